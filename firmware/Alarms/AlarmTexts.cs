using Steading.Firmware.Text;
using Steading.Hal;

namespace Steading.Firmware.Alarms
{
    /// <summary>Each alarm's stable code, what was seen, and what to check.</summary>
    internal static class AlarmTexts
    {
        internal static string Code(Alarm alarm) => Part(alarm, 0);

        internal static string WhatWasSeen(Alarm alarm, double seen) => Decimals.Fill(Part(alarm, 1), seen);

        internal static string WhatToCheck(Alarm alarm) => Part(alarm, 2);

        internal static string Name(Severity severity) => severity == Severity.Notice ? "notice" : severity == Severity.Fault ? "fault" : "lockout";

        private static string Part(Alarm alarm, int index)
        {
            if (alarm < Alarm.FirstSensor)
            {
                return PlantText(alarm).Split('|')[index];
            }

            int offset = alarm - Alarm.FirstSensor;
            string part = SensorText((SensorFault)(offset % AlarmBoard.FaultsPerSensor)).Split('|')[index];
            return index == 2 ? part : Terminals.Name((Terminal)(offset / AlarmBoard.FaultsPerSensor)) + part;
        }

        private static string SensorText(SensorFault fault) => fault switch
        {
            SensorFault.Open => "-open| sensor reads as an open circuit|its cable and terminals",
            SensorFault.Shorted => "-short| sensor reads as a short circuit|its cable for damage or water",
            SensorFault.Lost => "-lost| sensor gives no usable value|its supply, cable and type setting",
            SensorFault.Stuck => "-stuck| sensor stays at # while the plant changes|its seat, cable and fuse; replace it",
            SensorFault.Drift => "-drift| sensor is # K from what the others imply|it against a thermometer",
            _ => "-spike| sensor jumps, once to #|for a loose terminal or a cable beside mains wiring",
        };

        private static string PlantText(Alarm alarm) => alarm switch
        {
            Alarm.GasAlarm => "gas-alarm|the gas detector tripped|shut off the gas and ventilate; find the leak before a reset",
            Alarm.SubstrateOverheat => "substrate-overheat|the boiler took the substrate to # °C|the boiler relay and the substrate sensor",
            Alarm.BoilerNoHeat => "boiler-no-heat|# min of firing brought no heat|gas supply, ignition and the boiler's pump",
            Alarm.BoilerStuckOn => "boiler-stuck-on|heat arrives with the boiler off|shut off the gas; the relay may be welded",
            Alarm.BoilerLockout => "boiler-lockout|# burns in a row brought no heat|as for boiler-no-heat, then reset",
            Alarm.SubstrateDrift => "substrate-drift|the reading moved to # °C in a way that the substrate cannot|the sensor, in its pocket, against a thermometer",
            Alarm.GasPressureLow => "gas-pressure-low|the gas pressure switch opened|gas store, bottle and condensate trap",
            Alarm.TickError => "tick-error|a control step failed; outputs were switched off|the wiring settings and the debug log",
            Alarm.ForecastError => "forecast-error|forecasting or reporting failed; the plain rules run|the debug log",
            Alarm.BadSettings => "bad-settings|the settings file has an error|it with 'steading check'",
            Alarm.NoStore => "no-store|nothing can be stored; a restart forgets lockouts and counters|the flash, FRAM or backup cell",
            Alarm.TankOverheat => "tank-overheat|the tank reached # °C|the heater, the pump relay and the check valve",
            Alarm.SubstrateHot => "substrate-hot|the substrate reached # °C|the pumps, the check valve and the boiler relay",
            Alarm.SubstrateCold => "substrate-cold|the substrate fell to # °C|the boiler, the coil and the feed",
            Alarm.NoFlow => "no-flow|the collector stays # K above the store while pumping|for a seized pump, air in the loop or a closed valve",
            Alarm.NightCirculation => "night-circulation|the collector is at # °C without sun|the check valve and the pump relay",
            Alarm.SensorsSwapped => "sensors-swapped|collector and tank behave like each other|which sensor is on which terminal",
            Alarm.CoilFouled => "coil-fouled|the coil passes # % of its heat|the coil for crust and sediment, and its pump",
            Alarm.CollectorWeak => "collector-weak|the collector gives # % of its heat|for shade, dirt, snow or failed tubes",
            Alarm.InverterOff => "inverter-off|the inverter gives # V|its breaker and the bank",
            Alarm.InverterVoltage => "inverter-voltage|the inverter gives # V|its load and settings",
            Alarm.InverterFrequency => "inverter-frequency|the inverter runs at # Hz|its settings and the generator's speed",
            Alarm.BatteryFading => "battery-fading|the bank holds # % of its rating|each block's voltage under load",
            Alarm.GeneratorNoCharge => "generator-no-charge|the generator was called but the bank gets # A|its fuel, starter and breaker",
            Alarm.DisinfectionMissed => "disinfection-missed|the tank was last disinfected # days ago|the heater and the bank's charge",
            Alarm.Stagnation => "stagnation|the collector reached # °C|pressure and glycol, if it happens often",
            Alarm.BatteryLow => "battery-low|the bank is down to # %|the loads and the generator",
            Alarm.Limping => "limping|the boiler heats on an estimate for # h more|the substrate sensor",
            Alarm.ForecastPoor => "forecast-poor|the forecasts have been poor; the conventional rules run|the plant's settings, if it lasts",
            Alarm.ClockJump => "clock-jump|the clock jumped by # h|the time server",
            _ => "small-store|the store's # bytes keep only the most vital state|whether to fit a FRAM",
        };
    }
}
