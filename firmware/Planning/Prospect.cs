namespace Steading.Firmware.Planning
{
    /// <summary>What the plan needs to know of a forecast, besides its curves. Charges are those that sun and loads alone would bring.</summary>
    internal sealed class Prospect
    {
        internal const int NearSteps = 8;

        /// <summary>The substrate's rise on free heat, less its wall's loss, from now to the end of each half hour.</summary>
        internal readonly float[] GainK = new float[NearSteps];

        /// <summary>How far the substrate would fall within the day on free heat alone.</summary>
        internal double LackK;

        /// <summary>The same until free heat next lifts it.</summary>
        internal double NearLackK;

        /// <summary>On the bus, as a half hour's mean.</summary>
        internal double PeakLoadW;

        /// <summary>Until the collector gives more than the feed takes.</summary>
        internal double SunInH;

        /// <summary>The stores fill up while the collector still has sun.</summary>
        internal bool IsSunRefused;

        /// <summary>Within the day.</summary>
        internal double LowestPct;

        /// <summary>When the usual sun next covers the loads.</summary>
        internal double DawnPct;

        /// <summary>Today's highest, counting on past full.</summary>
        internal double PeakPct;
        internal double PeakInH;
    }
}
