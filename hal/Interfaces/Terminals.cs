namespace Steading.Hal
{
    public static class Terminals
    {
        public const int Count = (int)Terminal.AlarmLamp + 1;
        public const int SensorCount = (int)Terminal.GasAlarm;

        /// <summary>The name used in setting keys, commands and alarm codes.</summary>
        public static string Name(Terminal terminal) => terminal switch
        {
            Terminal.Collector => "collector",
            Terminal.Tank => "tank",
            Terminal.TankTop => "tank_top",
            Terminal.Substrate => "substrate",
            Terminal.Air => "air",
            Terminal.U1 => "u1",
            Terminal.U2 => "u2",
            Terminal.Frequency => "frequency",
            Terminal.BatteryVoltage => "battery_voltage",
            Terminal.BatteryCurrent => "battery_current",
            Terminal.BatteryTemperature => "battery_temperature",
            Terminal.GasAlarm => "gas_alarm",
            Terminal.GasPressure => "gas_pressure",
            Terminal.ResetButton => "reset_button",
            Terminal.Pump => "pump",
            Terminal.Heater => "heater",
            Terminal.Boiler => "boiler",
            Terminal.CoilPump => "coil_pump",
            Terminal.Agitator => "agitator",
            Terminal.Generator => "generator",
            Terminal.LoadShed => "load_shed",
            _ => "alarm_lamp",
        };
    }
}
