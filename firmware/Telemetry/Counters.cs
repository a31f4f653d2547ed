using Steading.Firmware.Control;

namespace Steading.Firmware.Telemetry
{
    /// <summary>The lifetime totals by number, for the state and the hourly records alike.</summary>
    internal static class Counters
    {
        internal const int Count = 7;

        internal static string Key(int index) =>
            "solar_heat_kwh boiler_gas_kwh generator_gas_kwh diverted_kwh battery_in_kwh battery_out_kwh boiler_starts".Split(' ')[index];

        internal static double Total(Meters meters, int index) => index switch
        {
            0 => meters.SolarHeatKwh,
            1 => meters.BoilerGasKwh,
            2 => meters.GeneratorGasKwh,
            3 => meters.DivertedKwh,
            4 => meters.BatteryInKwh,
            5 => meters.BatteryOutKwh,
            _ => meters.BoilerStarts,
        };
    }
}
