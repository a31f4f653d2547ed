using Steading.Virtual;

namespace System.Device.Adc;

internal sealed class AdcController
{
    private static readonly int[] Esp32Pins = [36, 37, 38, 39, 32, 33, 34, 35, -1, -1, 4, 0, 2, 15, 13, 12, 14, 27, 25, 26];
    private static readonly int[] Stm32Pins = [6, 4, 34, 90, 88];

    private readonly Chip _chip = Chip.Current;

    public AdcChannel OpenChannel(int channelNumber)
    {
        int[] pins = _chip.IsEsp32 ? Esp32Pins : Stm32Pins;
        return channelNumber >= 0 && channelNumber < pins.Length && pins[channelNumber] >= 0
            ? new AdcChannel(_chip[pins[channelNumber]], _chip.IsEsp32, channelNumber)
            : throw new ArgumentException($"No pin has ADC channel {channelNumber}.");
    }
}

/// <summary>Raw 12-bit counts with noise. The ESP32's follow Espressif's line for a 1100 mV reference, so it is blind under 142 mV.</summary>
internal sealed class AdcChannel(Pad pad, bool isEsp32, int channelNumber)
{
    private const int FirstAdc2Channel = 10;

    /// <summary>Where the ESP32 leaves its line, and where it saturates.</summary>
    private const double KneeMv = 2460;
    private const double TopMv = 3150;

    private readonly Random _noise = new(channelNumber);

    public int ReadValue()
    {
        if (isEsp32 && channelNumber >= FirstAdc2Channel)
        {
            throw new InvalidOperationException("ADC2 cannot be read while Wi-Fi is on.");
        }

        double mv = pad.Millivolts;
        double counts = !isEsp32 ? mv * 4095 / 3300
            : mv <= KneeMv ? Esp32Line(mv)
            : double.Lerp(Esp32Line(KneeMv), 4095, (mv - KneeMv) / (TopMv - KneeMv));
        return (int)Math.Clamp(Math.Round(counts + ((_noise.NextDouble() - 0.5) * (isEsp32 ? 12 : 4))), 0, 4095);
    }

    private static double Esp32Line(double mv) => (mv - 142) * 65536 * 4096 / (1100.0 * 196602);
}
