namespace Steading.Firmware.Battery
{
    /// <summary>What the panel believes of the bank now.</summary>
    internal sealed class BankEstimate
    {
        /// <summary>Whether <see cref="SocPct"/> is good enough to switch on.</summary>
        internal bool IsKnown;
        internal double SocPct;

        /// <summary>The charger is holding back, so more power is to be had than is being used.</summary>
        internal bool IsThrottling;
    }
}
