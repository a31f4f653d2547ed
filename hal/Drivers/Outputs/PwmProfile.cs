namespace Steading.Hal.Drivers
{
    /// <summary>How a pump reads its duty. Without a signal, a solar profile stops and a heating profile runs at full speed.</summary>
    internal enum PwmProfile
    {
        GrundfosSolar,
        GrundfosHeating,
        WiloSolar,
        WiloHeating,
        Linear,
    }
}
