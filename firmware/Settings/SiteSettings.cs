using Steading.Hal;

namespace Steading.Firmware.Settings
{
    /// <summary>Where the farm is, how it is plumbed, and what is wired to the panel.</summary>
    internal sealed class SiteSettings
    {
        internal const int BasicPanel = (1 << (int)Terminal.Collector) | (1 << (int)Terminal.Tank) | (1 << (int)Terminal.Substrate)
            | (1 << (int)Terminal.U1) | (1 << (int)Terminal.U2) | (1 << (int)Terminal.Frequency)
            | (1 << (int)Terminal.Pump) | (1 << (int)Terminal.Boiler);

        internal bool IsSeries;
        internal bool IsPredictive;
        internal double LatitudeDeg;
        internal double LongitudeDeg;
        internal double UtcOffsetH;
        internal double OverrideMaxMin;

        /// <summary>One bit for each <see cref="Terminal"/>.</summary>
        internal int Fitted;

        internal void Describe(SettingVisitor v)
        {
            int choice = IsPredictive ? 1 : 0;
            v.Choice(ref choice, "strategy", "conventional|predictive", 1, Access.Remote);
            v.Help("`conventional` reacts to thresholds. `predictive` moves those thresholds by its forecast.");
            IsPredictive = choice == 1;

            choice = IsSeries ? 0 : 1;
            v.Choice(ref choice, "site.layout", "series|buffer", 0);
            v.Help("`series` is Keshuov's one loop: collector, boiler, digester coil, tank coil. In `buffer` the pump charges the tank, and a coil pump feeds the digester from it through the boiler.");
            IsSeries = choice == 0;

            v.Number(ref LatitudeDeg, "site.latitude_deg", "°", -90, 90, 43.25);
            v.Help("North is positive. The default is Almaty.");
            v.Number(ref LongitudeDeg, "site.longitude_deg", "°", -180, 180, 76.9);
            v.Help("East is positive.");
            v.Number(ref UtcOffsetH, "site.utc_offset_h", "h", -12, 14, 5);
            v.Help("Standard time. The panel keeps no summer time.");
            v.Number(ref OverrideMaxMin, "override.max_min", "min", 1, 1440, 60);
            v.Help("Every manual override lapses within this time (Tasmota's default).");

            for (int i = 0; i < Terminals.Count; i++)
            {
                int bit = 1 << i;
                bool isFitted = (Fitted & bit) != 0;
                v.Flag(ref isFitted, "fitted." + Terminals.Name((Terminal)i), (BasicPanel & bit) != 0);
                v.Help("Whether this input or output is wired.");
                Fitted = isFitted ? Fitted | bit : Fitted & ~bit;
            }
        }
    }
}
