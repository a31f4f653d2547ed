namespace Steading.Firmware.Diagnosis
{
    /// <summary>What the collector's pump was told to do up to this tick. In a replay it is the logged controller's command, not Steading's.</summary>
    internal sealed class Observed
    {
        internal double PumpPct;

        /// <summary>Whoever sets this also sets <see cref="PumpPct"/> before each tick; below zero means that the log does not say.</summary>
        internal bool IsFromLog;

        /// <summary>The collector has shown sunshine in what the clock calls night.</summary>
        internal bool HasSeenSunAtNight;
    }
}
