namespace Steading.Hal.Drivers
{
    /// <summary>What a sensor is and how it is connected. docs/wiring.md has each circuit.</summary>
    internal enum SensorType
    {
        Max31865,
        Ds18b20,
        Pulses,
        VeDirect,

        // From here on, the types that the ADC reads.
        Pt1000,
        Ntc,
        Divider,
        RmsTransducer,
        HallCurrent,
    }
}
