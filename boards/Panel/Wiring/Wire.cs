using Steading.Firmware.Settings;
using Steading.Firmware.Text;
using Steading.Hal;
using Steading.Hal.Drivers;

namespace Steading.Boards
{
    /// <summary>The settings of one terminal.</summary>
    internal sealed class Wire
    {
        internal readonly Terminal Terminal;

        /// <summary>What its keys start with.</summary>
        internal readonly string Prefix;

        /// <summary>Empty for the board's default.</summary>
        internal string PinName = "";

        /// <summary>The pin's number, once <see cref="WiringCheck"/> has passed it.</summary>
        internal int Pin = -1;
        internal string Probe = "";
        internal string Calibration = "";

        /// <summary>An NTC's B value, a divider's upper resistor in kΩ, or a transducer's full scale.</summary>
        internal double Rating;

        /// <summary>An active-low output, or a normally open contact.</summary>
        internal bool IsInverted;

        /// <summary>Counts through the choices of the type key.</summary>
        private int _choice;

        internal Wire(Terminal terminal)
        {
            Terminal = terminal;
            Prefix = "wiring." + Terminals.Name(terminal);
        }

        /// <summary>Meaningful for sensors only.</summary>
        internal SensorType Type => Terminal switch
        {
            Terminal.U2 => SensorType.RmsTransducer,
            Terminal.Frequency => SensorType.Pulses,
            Terminal.U1 or Terminal.BatteryVoltage => _choice == 0 ? SensorType.Divider : SensorType.VeDirect,
            Terminal.BatteryCurrent => _choice == 0 ? SensorType.HallCurrent : SensorType.VeDirect,
            _ => _choice switch { 0 => SensorType.Pt1000, 1 => SensorType.Max31865, 2 => SensorType.Ntc, 3 => SensorType.Ds18b20, _ => SensorType.VeDirect },
        };

        internal PinUse Use =>
            Terminal > Terminal.Heater ? (IsInverted ? PinUse.PulledUp : PinUse.Output)
            : Terminal >= Terminal.Pump ? PinUse.Pwm
            : Terminal >= Terminal.GasAlarm || Type == SensorType.Pulses ? PinUse.Input
            : Type == SensorType.Max31865 ? PinUse.Output
            : Type >= SensorType.Pt1000 ? PinUse.Analog
            : PinUse.None;

        /// <summary>Reads "shown:true", or two such pairs. Null where it is neither, or where the slope is too wild to be meant.</summary>
        internal static Calibration? ParseCalibration(string text)
        {
            string[] words = text.Split(' ', ':');
            double[] numbers = new double[4];
            int count = 0;
            foreach (string word in words)
            {
                if (word.Length > 0 && (count == numbers.Length || !Decimals.TryParse(word, out numbers[count++])))
                {
                    return null;
                }
            }

            if (count == 2)
            {
                numbers[2] = numbers[0] + 1;
                numbers[3] = numbers[1] + 1;
            }

            bool isPaired = count > 0 && count == 2 * (text.Split(':').Length - 1);
            Calibration? line = isPaired && numbers[0] != numbers[2] ? new Calibration(numbers[0], numbers[1], numbers[2], numbers[3]) : null;
            return line != null && line.Gain >= 0.5 && line.Gain <= 2 ? line : null;
        }

        /// <summary>The bytes of <see cref="Probe"/>; null unless they are a DS18B20's id with a good CRC.</summary>
        internal byte[]? ParseProbe()
        {
            string digits = Probe.ToLower();
            byte[] id = new byte[8];
            bool isHex = digits.Length == 2 * id.Length;
            for (int i = 0; isHex && i < digits.Length; i++)
            {
                int digit = "0123456789abcdef".IndexOf(digits[i]);
                id[i / 2] = (byte)((id[i / 2] << 4) | digit);
                isHex = digit >= 0;
            }

            return isHex && id[0] == Ds18b20.Family && Ds18b20.HasGoodCrc(id) ? id : null;
        }

        internal void Describe(SettingVisitor v)
        {
            v.Text(ref PinName, Prefix + ".pin", 8, "");
            v.Help("A GPIO number on the ESP32, a header name such as `D7` on the STM32. Empty takes the board's default.");
            if (Terminal >= Terminal.Pump)
            {
                v.Flag(ref IsInverted, Prefix + ".active_low", false);
                v.Help("For a relay that a low pin switches on, or a level shifter that inverts.");
            }
            else if (Terminal >= Terminal.GasAlarm)
            {
                v.Flag(ref IsInverted, Prefix + ".normally_open", Terminal == Terminal.ResetButton);
                v.Help("`no` is a contact that opens when tripped, so that a broken wire trips too.");
            }
            else
            {
                DescribeSensor(v);
                v.Text(ref Calibration, Prefix + ".calibration", 48, "");
                v.Help("`shown:true` shifts the reading. Two pairs, such as `0.4:0 61.2:60`, also correct its slope.");
            }
        }

        private void DescribeSensor(SettingVisitor v)
        {
            string type = Prefix + ".type";
            if (Terminal == Terminal.U2)
            {
                v.Number(ref Rating, Prefix + ".full_scale_v", "V", 10, 600, 300);
                v.Help("What the RMS transducer reads at 20 mA.");
            }
            else if (Terminal == Terminal.BatteryCurrent)
            {
                v.Choice(ref _choice, type, "hall|vedirect", 1);
                v.Help("A Hall sensor on an ADC pin, or a Victron shunt.");
                v.Number(ref Rating, Prefix + ".full_scale_a", "A", -2000, 2000, 200);
                v.Help("The current that moves the Hall sensor by 2 V. Negative where it is mounted the other way round.");
            }
            else if (Terminal == Terminal.U1 || Terminal == Terminal.BatteryVoltage)
            {
                v.Choice(ref _choice, type, "divider|vedirect", Terminal == Terminal.U1 ? 0 : 1);
                v.Help("A divider on an ADC pin, or a Victron device.");
                v.Number(ref Rating, Prefix + ".divider_kohm", "kΩ", 50, 5000, Terminal == Terminal.U1 ? 1000 : 330);
                v.Help("The divider's upper resistor. Each kΩ gives about 0.23 V of range.");
            }
            else if (Terminal != Terminal.Frequency)
            {
                // A DS18B20 ends at 125 °C, under the collector's emergency stop, and so does the NTC's circuit.
                bool isCollector = Terminal == Terminal.Collector;
                bool isBattery = Terminal == Terminal.BatteryTemperature;
                v.Choice(
                    ref _choice,
                    type,
                    isCollector ? "pt1000|max31865" : "pt1000|max31865|ntc|ds18b20" + (isBattery ? "|vedirect" : ""),
                    isCollector ? 0 : isBattery ? 4 : Terminal == Terminal.Tank || Terminal == Terminal.Substrate ? 2 : 3);
                v.Help("`pt1000` has an amplifier before its ADC pin. With `max31865` the pin is the chip select.");
                if (!isCollector)
                {
                    v.Number(ref Rating, Prefix + ".ntc_beta", "K", 2000, 6000, 3950);
                    v.Help("The B value of a 10 kΩ thermistor.");
                    v.Text(ref Probe, Prefix + ".probe", 16, "");
                    v.Help("A DS18B20's id, as commissioning lists it. The only probe of a panel needs none.");
                }
            }
        }
    }
}
