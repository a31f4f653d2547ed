using System.Globalization;
using Steading.Bench.Simulation;
using Steading.Bench.Sites;
using Xunit.Abstractions;

namespace Steading.Tests.Battery;

/// <summary>The whole firmware's estimate against the bench's bank and against a real one.</summary>
public sealed class ChargeAccuracyTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData("plant.sensor.current_offset_a=2", false)]
    [InlineData("plant.sensor.current_offset_a=-2", false)]
    [InlineData("plant.battery.capacity_ah=1300", false)]
    [InlineData("plant.battery.capacity_ah=700", true)]
    public void The_present_charge_is_within_three_points_on_the_bench(string change, bool isFaded)
    {
        RunSummary run = Run("dairy-farm", change);
        Assert.InRange(run.SocPct.Mae!.Value, 0, 3);
        Assert.Equal(isFaded, run.Alarms.Any(alarm => alarm.Code == "battery-fading"));
    }

    /// <summary>The truth is the log's own current, summed back from the end of each discharge.</summary>
    [SkippableTheory]
    [InlineData(17)]
    [InlineData(13)]
    [InlineData(25)]
    public async Task After_one_cycle_the_charge_left_in_a_real_battery_is_within_seven_percent(int settingAh)
    {
        string log = Repository.Data("battery/telemetry_861508033133471_2017-03-25_2017-04-04.csv");
        using ScratchFolder folder = new();
        await Cli.Json("replay", log, "--map", "battery_discharge_current=current", "--set", $"battery.capacity_ah={settingAh}", "--set", "battery.nominal_v=12", "--csv", folder.PathOf("out.csv"));

        double[] worstPct = [.. Discharges(folder.PathOf("out.csv")).Select(rows => rows.Max(row => Math.Abs(row.SocPct - (100 * (1 - (row.DrawnAh / rows[^1].DrawnAh))))))];
        output.WriteLine($"Worst error in each discharge, in points: {string.Join(", ", worstPct.Select(pct => Math.Round(pct, 1)))}");
        Assert.Equal(7, worstPct.Length);
        Assert.All(worstPct[1..], pct => Assert.InRange(pct, 0, 7));
    }

    private static RunSummary Run(string site, params string[] changes) =>
        FarmRun.Complete(new Scenario(SiteFile.Open(site), Farms.Almaty) { StartDay = 40, Days = 90, StepS = 60, Overrides = ["strategy=conventional", .. changes] });

    /// <summary>Each stretch without charging that takes the battery under 10.7 V.</summary>
    private static IEnumerable<List<(double DrawnAh, double SocPct)>> Discharges(string csv)
    {
        string[][] table = [.. File.ReadLines(csv).Select(line => line.Split(','))];
        double Cell(int row, string column) => double.TryParse(table[row][Array.IndexOf(table[0], column)], CultureInfo.InvariantCulture, out double value) ? value : 0;
        List<(double DrawnAh, double SocPct)> rows = [];
        (double drawnAh, double lowestV) = (0, double.MaxValue);
        for (int row = 2; row <= table.Length; row++)
        {
            if (row == table.Length || Cell(row, "battery_current_a") > 0.05)
            {
                if (lowestV < 10.7)
                {
                    yield return rows;
                }

                (rows, drawnAh, lowestV) = ([], 0, double.MaxValue);
            }
            else if (Cell(row, "battery_current_a") < -0.3)
            {
                drawnAh -= Cell(row - 1, "battery_current_a") * (Cell(row, "time_s") - Cell(row - 1, "time_s")) / 3600;
                lowestV = Math.Min(lowestV, Cell(row, "battery_voltage_v"));
                rows.Add((drawnAh, Cell(row, "soc_pct")));
            }
        }
    }
}
