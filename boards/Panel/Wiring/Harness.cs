using System;
using System.Device.Adc;
using System.Device.Gpio;
using nanoFramework.Device.OneWire;
using Steading.Hal;
using Steading.Hal.Drivers;

namespace Steading.Boards
{
    /// <summary>Opens a driver for each fitted terminal of a wiring that has passed its checks.</summary>
    internal sealed class Harness
    {
        /// <summary>By <see cref="Terminal"/>; null where nothing is fitted.</summary>
        internal readonly object?[] Drivers = new object?[Terminals.Count];

        /// <summary>Null where no DS18B20 is fitted.</summary>
        internal OneWireHost? OneWire;

        private readonly Board _board;
        private readonly WiringSettings _wiring;
        private readonly IClock _clock;
        private readonly GpioController _gpio = new();
        private AdcController? _adc;
        private Calibration? _toMillivolts;
        private VeDirectPort? _veDirect;

        internal Harness(Board board, WiringSettings wiring, IClock clock)
        {
            _board = board;
            _wiring = wiring;
            _clock = clock;
        }

        /// <summary>Leaves every output off. Throws, naming the terminal, where the board refuses one.</summary>
        internal PanelIo Open()
        {
            foreach (Wire wire in _wiring.Fitted())
            {
                try
                {
                    Drivers[(int)wire.Terminal] = Open(wire);
                }
                catch (Exception error)
                {
                    throw new InvalidOperationException(wire.Prefix + " cannot be opened: " + error.Message);
                }
            }

            object?[] drivers = Drivers;
            return new PanelIo
            {
                CollectorC = (ISensor?)drivers[(int)Terminal.Collector],
                TankC = (ISensor?)drivers[(int)Terminal.Tank],
                TankTopC = (ISensor?)drivers[(int)Terminal.TankTop],
                SubstrateC = (ISensor?)drivers[(int)Terminal.Substrate],
                AirC = (ISensor?)drivers[(int)Terminal.Air],
                U1V = (ISensor?)drivers[(int)Terminal.U1],
                U2V = (ISensor?)drivers[(int)Terminal.U2],
                FrequencyHz = (ISensor?)drivers[(int)Terminal.Frequency],
                BatteryV = (ISensor?)drivers[(int)Terminal.BatteryVoltage],
                BatteryA = (ISensor?)drivers[(int)Terminal.BatteryCurrent],
                BatteryC = (ISensor?)drivers[(int)Terminal.BatteryTemperature],
                GasAlarm = (IContact?)drivers[(int)Terminal.GasAlarm],
                GasPressureLow = (IContact?)drivers[(int)Terminal.GasPressure],
                ResetButton = (IContact?)drivers[(int)Terminal.ResetButton],
                Pump = (ISpeedOutput?)drivers[(int)Terminal.Pump],
                Heater = (ISpeedOutput?)drivers[(int)Terminal.Heater],
                Boiler = (IRelay?)drivers[(int)Terminal.Boiler],
                CoilPump = (IRelay?)drivers[(int)Terminal.CoilPump],
                Agitator = (IRelay?)drivers[(int)Terminal.Agitator],
                Generator = (IRelay?)drivers[(int)Terminal.Generator],
                LoadShed = (IRelay?)drivers[(int)Terminal.LoadShed],
                AlarmLamp = (IRelay?)drivers[(int)Terminal.AlarmLamp],
            };
        }

        private object Open(Wire wire)
        {
            if (wire.Terminal > Terminal.Heater)
            {
                return new Relay(_gpio.OpenPin(wire.Pin), wire.IsInverted);
            }

            if (wire.Terminal >= Terminal.Pump)
            {
                _board.OpenPwm(wire.Pin, wire.Terminal);
                return new PwmOutput(wire.Pin, wire.Terminal == Terminal.Pump ? (PwmProfile)_wiring.PumpProfile : PwmProfile.Linear, wire.IsInverted);
            }

            if (wire.Terminal >= Terminal.GasAlarm)
            {
                return new Contact(_gpio.OpenPin(wire.Pin), wire.IsInverted);
            }

            ISensor sensor = OpenSensor(wire);
            Calibration? calibration = Wire.ParseCalibration(wire.Calibration);
            return calibration == null ? sensor : new CalibratedSensor(sensor, calibration);
        }

        private ISensor OpenSensor(Wire wire)
        {
            switch (wire.Type)
            {
                case SensorType.Pulses:
                    return _board.OpenFrequency(wire.Pin, _clock);
                case SensorType.Max31865:
                    return new Max31865(_board.OpenSpi(), wire.Pin, _wiring.ReferenceOhms, _wiring.IsThreeWire, _clock);
                case SensorType.Ds18b20:
                    // One of several probes is never guessed: until it is named it gets an id that none has, and reads as open.
                    byte[]? id = wire.ParseProbe() ?? (_wiring.Count(SensorType.Ds18b20) > 1 ? new byte[8] : null);
                    return new Ds18b20(OneWire ??= _board.OpenOneWire(), id, _clock);
                case SensorType.VeDirect:
                    VeDirectField field = wire.Terminal switch
                    {
                        Terminal.U1 => VeDirectField.PanelV,
                        Terminal.BatteryVoltage => VeDirectField.BatteryV,
                        Terminal.BatteryCurrent => VeDirectField.BatteryA,
                        _ => VeDirectField.BatteryC,
                    };
                    return new VeDirectSensor(_veDirect ??= new VeDirectPort(_board.OpenSerial(), _clock), field);
                default:
                    _adc ??= new AdcController();
                    _toMillivolts ??= Wire.ParseCalibration(_wiring.AdcCalibration) ?? Wire.ParseCalibration(_board.AdcCalibration);
                    bool isSlow = wire.Type <= SensorType.Ntc && wire.Terminal != Terminal.Collector;
                    return new AnalogSensor(_adc.OpenChannel(_board.FindAdcChannel(wire.Pin)), _toMillivolts!, wire.Type, wire.Rating, isSlow ? _clock : null);
            }
        }
    }
}
