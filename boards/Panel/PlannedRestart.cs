using Steading.Firmware;
using Steading.Firmware.Control;
using Steading.Hal;

namespace Steading.Boards
{
    /// <summary>Picks a quiet moment to restart a board whose clock, and every sleep with it, would wrap after 497 days.</summary>
    internal static class PlannedRestart
    {
        private const long DayMs = 86400000;
        private const long QuietFromMs = 400 * DayMs;
        private const long InsistFromMs = 450 * DayMs;

        /// <summary>True once the boiler is off and its heat carried away. At first it also waits for the generator and the pump to rest.</summary>
        internal static bool IsDue(Controller controller, long uptimeMs)
        {
            if (uptimeMs < QuietFromMs)
            {
                return false;
            }

            Outputs outputs = controller.State.Outputs;
            bool isInsisting = uptimeMs >= InsistFromMs;
            if (isInsisting)
            {
                controller.Commands.Override(Terminal.Boiler, 0, controller.State.Settings.Site.OverrideMaxMin);
            }

            return !outputs.Boiler.IsOn && outputs.Boiler.ForS >= controller.State.Settings.Boiler.RunOnS
                && (isInsisting || !(outputs.Generator.IsOn || outputs.Pump.IsOn));
        }
    }
}
