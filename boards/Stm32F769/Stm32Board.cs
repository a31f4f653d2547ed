using System.Device.Gpio;
using nanoFramework.Device.OneWire;
using Steading.Hal;
using Steading.Hal.Drivers;

namespace Steading.Boards.Stm32F769
{
    /// <summary>The STM32F769I-DISCO. A pin's name is that on its Arduino header, and its number is 16 times the port plus the line.</summary>
    internal sealed class Stm32Board : Board
    {
        private const int PortA = 0;
        private const int PortB = 16;
        private const int PortC = 32;
        private const int PortF = 80;
        private const int PortH = 112;
        private const int PortJ = 144;
        private const int AnalogInputs = 5;

        private const string Names = "a0 a1 a2 a3 a4 a5 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15";

        /// <summary>In the order of <see cref="Names"/>, whose first five are the ADC's channels 0 to 4.</summary>
        private readonly byte[] _pins =
        {
            PortA + 6, PortA + 4, PortC + 2, PortF + 10, PortF + 8, PortF + 9, PortC + 7, PortC + 6, PortJ + 1, PortF + 6, PortJ + 0,
            PortC + 8, PortF + 7, PortJ + 3, PortJ + 4, PortH + 6, PortA + 11, PortB + 15, PortB + 14, PortA + 12, PortB + 9, PortB + 8,
        };

        private readonly string? _builtInSettings;

        /// <param name="builtInSettings">The only ones, since the board has no files.</param>
        internal Stm32Board(string? builtInSettings) => _builtInSettings = builtInSettings;

        internal override string DefaultPins => "A0,A1,,A2,,A3,A4,D2,,,,D4,D3,D6,D5,D10,D7,A5,,,,D9";

        internal override int HeartbeatPin => PortJ + 4;

        internal override string AdcCalibration => "0:0 4095:3300";

        internal override bool HasShortClock => false;

        internal override int FindPin(string name)
        {
            string[] names = Names.Split(' ');
            for (int i = 0; i < names.Length; i++)
            {
                if (names[i] == name)
                {
                    return _pins[i];
                }
            }

            return -1;
        }

        internal override int FindAdcChannel(int pin)
        {
            int channel = AnalogInputs - 1;
            while (channel >= 0 && _pins[channel] != pin)
            {
                channel--;
            }

            return channel;
        }

        /// <summary>Pins with the same line number share one interrupt, so only one of each may be an input. A pin that stops being one takes the interrupt with it.</summary>
        internal override string? Refuse(int pin, PinUse use, WiringSettings wiring) =>
            pin is PortC + 6 or PortC + 7 ? "is kept for VE.Direct"
            : pin is PortB + 8 or PortB + 9 ? "is kept for the FRAM"
            : pin is PortA + 12 or PortB + 14 or PortB + 15 ? "is kept for the MAX31865's bus"
            : use == PinUse.Pwm && pin is not (PortC + 8 or PortA + 11) ? "has no PWM; use D5 or D10"
            : use is PinUse.Input or PinUse.PulledUp && pin is PortA + 6 or PortH + 6 or PortF + 8 ? "shares its interrupt with another pin, so it cannot be an input or active-low"
            : null;

        internal override string? ReadSettings() => _builtInSettings;

        internal override ISlots OpenSlots(WiringSettings wiring) => wiring.HasFram ? new FramSlots(1) : new BackupSlots();

        internal override ISensor OpenFrequency(int pin, IClock clock) => new EdgeEventMeter(new GpioController().OpenPin(pin), clock);

        internal override OneWireHost OpenOneWire() => new();

        internal override int OpenSpi() => 2;

        internal override string OpenSerial() => "COM6";
    }
}
