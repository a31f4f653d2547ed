using System.Globalization;
using System.Text.Json;

namespace Steading.Tests.Design;

public sealed class TuneCommandTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task The_Krakow_runs_give_the_same_optimum_built_in_and_from_a_table()
    {
        string table = _folder.PathOf("runs.csv");
        JsonElement[] results = [await Cli.Json("tune", "--csv", table), await Cli.Json("tune", table)];

        Assert.Equal(32, (await File.ReadAllLinesAsync(table)).Length);
        Assert.All(results.SelectMany(result => new[] { result.GetProperty("hooke_jeeves"), result.GetProperty("gauss_seidel") }), optimum =>
        {
            Assert.Equal([-2, 2, 2, 2], optimum.GetProperty("coded").Deserialize<double[]>()!);
            Assert.Equal(4.76, optimum.GetProperty("predicted").GetDouble(), 0.005);
        });
    }

    [Fact]
    public async Task A_plan_that_is_filled_in_gives_its_optimum_and_then_its_confirmation()
    {
        string table = await FilledPlan((flow, tilt) => 50 - Math.Pow(flow - 4, 2) - (0.01 * Math.Pow(tilt - 40, 2)));

        JsonElement first = await Cli.Json("tune", table);
        await File.AppendAllTextAsync(table, "14,4,40,50\n");
        JsonElement second = await Cli.Json("tune", table);

        Assert.Equal(["flow = 4", "tilt = 40"], first.GetProperty("settings").Deserialize<string[]>()!);
        Assert.Equal((JsonValueKind.Null, 50), (first.GetProperty("confirmed").ValueKind, second.GetProperty("confirmed").GetDouble()));
    }

    [Fact]
    public async Task An_inadequate_fit_is_said_and_the_best_run_is_advised()
    {
        Cli run = await Cli.Run("tune", await FilledPlan((flow, _) => flow == 1 ? -10 : 0), "--goal", "min");

        Assert.Contains("The fit is inadequate", run.Output);
        Assert.Matches(@"flow = 1\s+tilt = 45", run.Output);
    }

    [Fact]
    public async Task A_result_that_is_missing_is_named_by_its_line()
    {
        await Cli.Json("tune", "--plan", "--factor", "a=1:9", "--factor", "b=1:9", "--csv", _folder.PathOf("plan.csv"));

        Assert.Contains("plan.csv, line 2: the empty cell under 'response'", await Cli.Refusal("tune", _folder.PathOf("plan.csv")));
    }

    [Fact]
    public async Task Units_labels_and_run_numbers_in_a_spreadsheets_table_are_not_factors()
    {
        string table = _folder.Write("runs.csv", "Versuch;flow;who;tilt;yield\n" + string.Concat(
            from i in Enumerable.Range(0, 9)
            select $"{i + 1};{i % 3},5 L/min;Ann;{10 * (i / 3)}°;{80 - Math.Pow((i % 3) - 1, 2) - (i / 3)} %\n"));

        JsonElement tuned = await Cli.Json("tune", table);

        Assert.Equal(["flow = 1.5", "tilt = 0"], tuned.GetProperty("settings").Deserialize<string[]>()!);
        Assert.Contains("Not used: 'Versuch', 'who'", tuned.GetProperty("warnings")[1].GetString());
    }

    [Theory]
    [InlineData("a,b,y\n0,0,1\n2,2,2\n3,3,4\n", "cannot determine a quadratic")]
    [InlineData("a,b,y\n0,1,1\n2,1,2\n3,2,4\n", "'b' has fewer than three")]
    [InlineData("a,y\n1,1\n2,2\n", "two to five factors")]
    public async Task A_table_that_cannot_be_fitted_says_why(string text, string cause) => Assert.Contains(cause, await Cli.Refusal("tune", _folder.Write("runs.csv", text)));

    [Theory]
    [InlineData("two to five", "--factor", "solar.start_k=5:9")]
    [InlineData("KEY=LOW:HIGH", "--factor", "solar.start_k", "--factor", "pump.min_pct=20:60")]
    [InlineData("HIGH must", "--factor", "solar.start_k=9:5", "--factor", "pump.min_pct=20:60")]
    [InlineData("'solar.start_k'?", "--factor", "solar.strat_k=5:9", "--factor", "pump.min_pct=20:60")]
    [InlineData("solar.stop_k", "--factor", "solar.start_k=2:9", "--factor", "pump.min_pct=20:60")]
    [InlineData("boiler_gas_kwh", "--response", "happiness")]
    [InlineData("--days is for runs on the bench", "runs.csv", "--days", "3")]
    public async Task A_bad_request_is_refused_before_any_run(string cause, params string[] options) => Assert.Contains(cause, await Cli.Refusal(["tune", .. options]));

    [Fact]
    public async Task On_the_bench_the_settings_lines_give_the_confirmed_result_when_simulated()
    {
        string[] days = ["--start", "04-10", "--days", "2", "--step", "60"];

        JsonElement tuned = await Cli.Json(["tune", .. days, "--response", "pv_kwh", "--factor", "plant.pv.peak_w=4000:6000", "--factor", "plant.pv.loss=0.1:0.3"]);
        string[] lines = tuned.GetProperty("settings").Deserialize<string[]>()!;
        JsonElement simulated = await Cli.Json(["simulate", .. days, "--set", lines[0], "--set", lines[1]]);

        // PV goes with the rating and with what the losses leave, from 4800 W and 14.08 %.
        Assert.Equal(["plant.pv.peak_w = 6000", "plant.pv.loss = 0.1"], lines);
        Assert.True(tuned.GetProperty("adequate").GetBoolean());
        Assert.Equal(simulated.GetProperty("pv_kwh").GetDouble(), tuned.GetProperty("confirmed").GetDouble());
        Assert.Equal(6000 * 0.9 / (4800 * 0.8592), tuned.GetProperty("confirmed").GetDouble() / tuned.GetProperty("before").GetDouble(), 0.001);
    }

    [Fact]
    public async Task Settings_that_change_nothing_are_left_as_they_are()
    {
        JsonElement tuned = await Cli.Json("tune", "--days", "0.2", "--step", "60", "--response", "pv_kwh", "--factor", "solar.start_k=7:9", "--factor", "solar.stop_k=1:3");

        Assert.Equal("no-effect", tuned.GetProperty("verdict").GetString());
        Assert.Contains("keep them", tuned.GetProperty("advice").GetString());
    }

    private async Task<string> FilledPlan(Func<double, double, double> response)
    {
        string path = _folder.PathOf("plan.csv");
        await Cli.Json("tune", "--plan", "--factor", "flow=1:9", "--factor", "tilt=20:70", "--csv", path);
        string[] lines = await File.ReadAllLinesAsync(path);
        double Cell(string line, int column) => double.Parse(line.Split(',')[column], CultureInfo.InvariantCulture);
        await File.WriteAllLinesAsync(path, [lines[0], .. lines.Skip(1).Select(line => FormattableString.Invariant($"{line}{response(Cell(line, 1), Cell(line, 2))}"))]);
        return path;
    }
}
