using System;
using System.Device.Wifi;
using System.Text;
using nanoFramework.Device.OneWire;
using nanoFramework.Hardware.Esp32;
using Steading.Hal;
using Steading.Hal.Drivers;
#if DESKTOP
using File = Steading.Virtual.File;
#else
using System.IO;
#endif

namespace Steading.Boards.Esp32
{
    /// <summary>An ESP32-WROVER on the firmware ESP32_PSRAM_REV3. A pin's name is its GPIO number.</summary>
    internal sealed class Esp32Board : Board
    {
        internal const string SettingsPath = "I:\\settings.txt";

        // The largest site needs every other pin, so these four take strapping pins. None can disturb a start: the heartbeat's
        // load pulls 2 low, 1-Wire idles high as 5 and 15 do, and 12, which the port needs in order to open, stays unconnected.
        private const int Heartbeat = 2;
        private const int OneWireTx = 5;
        private const int OneWireRx = 15;
        private const int SerialTx = 12;

        private const int SerialRx = 14;
        private const int SpiClock = 18;
        private const int SpiMiso = 19;
        private const int SpiMosi = 23;

        private readonly string? _builtInSettings;
        private WifiAdapter? _adapter;

        /// <param name="builtInSettings">They stand in where the flash holds no settings file.</param>
        internal Esp32Board(string? builtInSettings) => _builtInSettings = builtInSettings;

        internal override string DefaultPins => "36,39,,34,,35,32,33,,,,4,13,,25,27,26,18,19,21,22,23";

        internal override int HeartbeatPin => Heartbeat;

        /// <summary>Espressif's line for ADC1 at full attenuation and a reference of 1100 mV.</summary>
        internal override string AdcCalibration => "0:142 2880:2462";

        internal override bool HasShortClock => true;

        internal override int FindPin(string name)
        {
            for (int pin = 0; pin < 40; pin++)
            {
                if (name == pin.ToString() || name == "gpio" + pin.ToString())
                {
                    // The module does not bring these out.
                    return pin is 20 or 24 or (>= 28 and <= 31) or 37 or 38 ? -1 : pin;
                }
            }

            return -1;
        }

        internal override int FindAdcChannel(int pin) => pin >= 36 ? pin - 36 : pin >= 32 ? pin - 28 : -1;

        internal override string? Refuse(int pin, PinUse use, WiringSettings wiring) =>
            pin is 0 or 2 or 5 or 12 or 15 ? "is a strapping pin, which decides how the chip starts"
            : pin is 1 or 3 ? "carries the debug link"
            : pin is (>= 6 and <= 11) or 16 or 17 ? "belongs to the module's flash and PSRAM"
            : use == PinUse.Analog && pin is 4 or 13 or 14 or (>= 25 and <= 27) ? "is on ADC2, which cannot be read with Wi-Fi; use 32 to 36 or 39"
            : use >= PinUse.Output && pin >= 34 ? "is input only"
            : use >= PinUse.Output && pin == 14 ? "toggles as the chip starts, so it cannot be an output"
            : pin == SerialRx && wiring.Count(SensorType.VeDirect) > 0 ? "is used twice, also by VE.Direct"
            : pin is SpiClock or SpiMiso or SpiMosi && wiring.Count(SensorType.Max31865) > 0 ? "is used twice, also by the MAX31865's bus"
            : null;

        internal override string? ReadSettings() => File.Exists(SettingsPath) ? ReadFile(SettingsPath) : _builtInSettings;

        internal override string ReadFile(string path)
        {
            // nanoCLR cannot hold malformed UTF-8, such as a degree sign that an old editor put in a comment.
            byte[] bytes = File.ReadAllBytes(path);
            bool isComment = false;
            for (int i = 0; i < bytes.Length; i++)
            {
                if (bytes[i] == 0)
                {
                    // nanoCLR's text would end here, and leave the rest to the defaults.
                    throw new InvalidOperationException(path + " is damaged, or is not UTF-8");
                }

                isComment = bytes[i] != '\n' && (isComment || (bytes[i] == '#' && (i == 0 || bytes[i - 1] <= ' ')));
                bytes[i] = isComment && bytes[i] > '~' ? (byte)'?' : bytes[i];
            }

            return Encoding.UTF8.GetString(bytes, 0, bytes.Length);
        }

        internal override void JoinWifi(LinkOptions options)
        {
            if (options.WifiName.Length > 0)
            {
                _adapter ??= WifiAdapter.FindAllAdapters()[0];
                _adapter.Connect(options.WifiName, WifiReconnectionKind.Automatic, options.WifiPassword);
            }
        }

        internal override ISlots OpenSlots(WiringSettings wiring) => new FileSlots();

        internal override ISensor OpenFrequency(int pin, IClock clock) => new PulseCounterMeter(pin, clock);

        internal override OneWireHost OpenOneWire()
        {
            Configuration.SetPinFunction(OneWireTx, DeviceFunction.COM3_TX);
            Configuration.SetPinFunction(OneWireRx, DeviceFunction.COM3_RX);
            return new OneWireHost();
        }

        internal override int OpenSpi()
        {
            Configuration.SetPinFunction(SpiClock, DeviceFunction.SPI1_CLOCK);
            Configuration.SetPinFunction(SpiMiso, DeviceFunction.SPI1_MISO);
            Configuration.SetPinFunction(SpiMosi, DeviceFunction.SPI1_MOSI);
            return 1;
        }

        internal override string OpenSerial()
        {
            Configuration.SetPinFunction(SerialTx, DeviceFunction.COM2_TX);
            Configuration.SetPinFunction(SerialRx, DeviceFunction.COM2_RX);
            return "COM2";
        }

        /// <summary>Each on a timer of its own.</summary>
        internal override void OpenPwm(int pin, Terminal terminal) =>
            Configuration.SetPinFunction(pin, terminal == Terminal.Pump ? DeviceFunction.PWM1 : DeviceFunction.PWM3);
    }
}
