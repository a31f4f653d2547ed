using Steading.Model.Papers;

namespace Steading.Model.Design.Papers;

internal static class Chaikovskaya
{
    /// <summary>The time between the rows of Table 3.</summary>
    public const int RowS = 3000;

    private static readonly double[] PrintedFlowsKgPerS = [0.0024, 0.0043, 0.0060, 0.0073];

    public static IReadOnlyList<Row> Table3 { get; } =
    [
        new(1, 12, 57.5, 0.0473), new(1, 18, 57.5, 0.0817), new(1, 24, 57.5, 0.1285), new(1, 30, 57.5, 0.1946), new(1, 36, 57.5, 0.2987), new(1, 42, 57.5, 0.4865),
        new(2, 42, 92, 0.3198), new(2, 54, 114.9, 0.3321), new(2, 72, 114.9, 0.6285), new(2, 78, 114.9, 0.7914),
        new(3, 78, 137.9, 0.5785), new(3, 114, 172.4, 0.8676), new(3, 120, 172.4, 1),
        new(4, 120, 183.9, 0.8856), new(4, 150, 230, 0.8894), new(4, 156, 230, 1),
    ];

    public static Paper Recompute()
    {
        Row worst = Table3.MaxBy(row => Math.Abs(row.Forecast - row.Charge))!;
        HeaterResponse first = HeaterResponse.Levels[0];
        const double TopHz = HeaterLevels.Top * HeaterLevels.HzPerLevel;
        double rpmSpan = (TopHz - HeaterLevels.HzPerLevel) * HeaterLevels.RpmPerHz;
        double flowSpan = HeaterLevels.FlowKgPerS(HeaterLevels.Top) - HeaterLevels.FlowKgPerS(1);
        return new(
            "E. Chaikovskaya (2019)",
            "Development of Energy-Saving Technology to Maintain the Functioning of a Wind-Solar Electrical System",
            [
                new("Charge in the worst of Table 3's 16 rows", "Ah", 2, 100 * worst.Charge, 100 * worst.Forecast, "One constant for each level was fitted to this table."),
                new("Charge at 15,000 s (eq. 25)", "Ah", 2, 48.65, 100 * Table3[15000 / RowS].Forecast, "The same."),
                new("Pump at 15,000 s (eq. 26)", "rpm", 1, 1069.7, 992.3 + ((0.1998 - 0.1636) * rpmSpan)),
                new("Flow at 15,000 s (eq. 27)", "kg/s", 4, 0.0045, 0.0040 + ((0.6505 - 0.5420) * flowSpan)),
                new("Pump at level 4", "rpm", 0, 2850, TopHz * HeaterLevels.RpmPerHz),
                new("U2 at level 4", "V", 0, 230, TopHz * HeaterLevels.VoltsPerHz),
                .. PrintedFlowsKgPerS.Select((flow, i) => new PaperCheck(
                    $"Flow at level {i + 1}", "kg/s", 4, flow, HeaterLevels.FlowKgPerS(i + 1), i == 0 ? "The flows need water at 5 °C, though Table 3 says 30 °C." : i == 3 ? "Rounding." : "")),
                new("Heater surface at level 1", "m²/m", 4, null, PrintedFlowsKgPerS[0] * CollectorAndTank.WaterJPerKgK / (first.TransferWPerM2K * first.TransferLengthM), "Implied by Table 2."),
                new("ξ at level 1", "", 2, 3.32, HeaterResponse.LengthM / first.TransferLengthM, "The length, 0.44 m, is implied by Table 2 and rounded."),
                new("ε* at level 1", "", 4, 0.1116, first.Epsilon, "Table 2's ε* is not 1 − L*, as eq. 2 defines it."),
                .. HeaterResponse.Levels.Select((heater, i) => new PaperCheck(
                    $"Step response to 95 %, level {i + 1}", "s", 0, null, heater.SecondsTo(0.95), i == 0 ? "The paper prints the transform but no times." : "The same.")),
                new("Step response after one row of Table 3", "", 2, 1, first.ShareAt(RowS), "The table takes each row as settled. It needs 2/π in eq. 22, where 1/2π is printed."),
                new(
                    "Charging time saved against a ballast", "%", 0, 30, 100 * (1 - (HeatStoreRace.HoursToCharge(byLevels: true) / HeatStoreRace.HoursToCharge(byLevels: false))),
                    "Claimed as \"up to\". Measured on Table 3's supply with a 100 L store and a 48 V bank, both assumed. No energy is gained: the bank fills later instead."),
            ]);
    }

    /// <summary>A row of Table 3. The printed charge is a share of capacity.</summary>
    internal sealed record Row(int Level, double U1V, double U2V, double Charge)
    {
        public double Forecast => RatioForecast.Charge(Level, U1V, U2V);
    }
}
