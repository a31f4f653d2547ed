using Steading.Model.Design.Sizing;

namespace Steading.Model.Design.Papers;

internal static class Polvonov
{
    /// <summary>Table 1's consumers. It gives hours but no times, and takes rows 5 to 8 without loss.</summary>
    private static readonly (double Watts, double Hours, double Efficiency)[] Table1 =
        [(1000, 0.25, 0.8), (1200, 12, 0.8), (1000, 6, 0.8), (1500, 0.25, 0.8), (80, 6, 1), (60, 6, 1), (30, 4, 1), (30, 2, 1)];

    /// <summary>The bus powers that can be made out in Table 2's busiest five minutes.</summary>
    private static readonly double[] Table2PeakW = [1500, 1000, 1800, 30, 30];

    public static Paper Recompute()
    {
        static Load OnBus(double watts, double from, double to) => new("", watts, DailySpan.OfHours(from, to), Efficiency: 1);
        static PlantSize Size(params Load[] loads) => new(loads, new SizingChoices { BusV = 48 }, new SunHours(1, 1));

        LoadCurve table1 = new([.. Table1.Select(row => new Load("", row.Watts, DailySpan.OfHours(0, row.Hours), row.Efficiency))]);
        PlantSize night = Size(OnBus(4360, 16, 16 + (1.0 / 3)), OnBus(2700, 16 + (1.0 / 3), 8));
        return new(
            "O. Polvonov (2020)",
            "Method of Calculating Power Capacity of Solar Power Plants",
            [
                new("All of Table 1 on the bus", "W", 0, 5950, table1.Peak.BusW, "The table divides rows 1 and 2 by 0.8, but multiplies rows 3 and 4 by 1.2."),
                new("Energy a day", "Wh", 1, 26982.5, table1.DailyWh, "The same."),
                new("Peak of Table 2", "W", 0, 4360, new LoadCurve([.. Table2PeakW.Select(watts => OnBus(watts, 7 + (5.0 / 60), 7 + (10.0 / 60)))]).Peak.BusW),
                new("Bank for the two-step night (eq. 15)", "Ah", 1, null, night.Bank.NeededAh, "The paper prints the night but not the result. This is at 48 V and 70 %."),
                new("Bank for the peak all night (eq. 6)", "Ah", 1, null, night.Bank.PeakAllNightAh, "The same."),
                new("Charger's highest voltage for a 12 V block", "V", 1, 16.5, night.ChargerW / night.ChargerA / night.Bank.InSeries),
                new("Inverter for stove and kettle in turn", "W", 0, 2340, Size(OnBus(1250, 7, 7.25), OnBus(1800, 7.25, 7.5)).InverterW),
            ]);
    }
}
