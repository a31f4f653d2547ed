using System.Globalization;
using System.Text.Json;
using static Steading.Tests.Replay.MadeUpLog;

namespace Steading.Tests.Replay;

public sealed class ReplayTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task The_settings_change_Steadings_side_of_the_comparison()
    {
        JsonElement result = await Replay(Ordinary, "--set", "tank.max_c=35");
        Assert.Equal(0, result.Number("steading_pump_h"));
        Assert.Equal(4.48, result.Number("logged_pump_h"), 0.02);
        Assert.Equal(JsonValueKind.Null, result.GetProperty("soc_final_pct").ValueKind);
    }

    [Fact]
    public async Task The_plan_collects_for_longer_than_the_rule_alone()
    {
        double ruleH = (await Replay(Ordinary, PlainRule)).Number("steading_pump_h");
        Assert.Equal(16 - (10 + (20 / 60.0)), ruleH, 0.03);

        // The collector moves by 6 K an hour, and the plan starts 4 K sooner and stops 3.5 K later.
        Assert.Equal(ruleH + (7.5 / 6), (await Replay(Ordinary, "--set", "kick.enabled=no")).Number("steading_pump_h"), 0.05);
    }

    [Fact]
    public async Task Without_a_store_to_compare_with_no_pump_is_decided_and_a_note_says_why()
    {
        JsonElement result = await Replay(hour => (2.8 * CollectorC(hour), 60, 75, 0), "--map", "tank=none", "--map", "tank_top=none");
        Assert.Equal(JsonValueKind.Null, result.GetProperty("pump_agreement_pct").ValueKind);
        Assert.Contains("--map tank=COLUMN", result.Notes(), StringComparison.Ordinal);
        Assert.Equal(["stagnation"], result.Codes());
    }

    [SkippableFact]
    public async Task The_report_draws_no_pumping_in_a_gap_and_shows_what_to_check_on_a_phone()
    {
        await using Browser browser = await Browser.Open(width: 360);
        static (double, double, double, double) Pumping(double hour) => (2.8 * CollectorC(hour), 60, 75, 100);
        await Cli.Json("replay", _folder.Write("log.csv", Text([.. Rows(Pumping), .. Rows(Pumping, day: 9)])), "--report", _folder.PathOf("out.html"));
        await browser.Page.GotoAsync(new Uri(_folder.PathOf("out.html")).AbsoluteUri);
        await browser.Page.WaitForSelectorAsync("body[data-drawn]");

        bool[] isFilled = await browser.Page.Locator(".js-fill").First.EvaluateAsync<bool[]>(
            "(area) => { const box = area.getBBox(); return [0.05, 0.5, 0.95].map(x => area.isPointInFill(new DOMPoint(box.x + x * box.width, box.y + 0.8 * box.height))); }");
        Assert.Equal([true, false, true], isFilled);
        Assert.InRange(await browser.Page.Locator("td", new() { HasText = "glycol" }).EvaluateAsync<double>("cell => cell.getBoundingClientRect().right"), 0, 360);
    }

    [Fact]
    public async Task A_pump_that_runs_at_night_on_the_tanks_own_heat_is_named_after_ten_minutes()
    {
        JsonElement result = await Replay(hour => hour < 16 ? Ordinary(hour) : (35, 30, 40, 100));
        Assert.Equal(["night-circulation"], result.Codes());
        Assert.Equal(22 * 3600 + 600, result.GetProperty("alarms")[0].Number("first_s"), 61.0);
    }

    [Fact]
    public async Task A_collector_that_stays_warm_all_night_with_the_pump_off_is_named() =>
        Assert.Equal(["night-circulation"], (await Replay(hour => (Math.Max(40, CollectorC(hour)), 50, 65, 0))).Codes());

    [Theory]
    [InlineData(6)]
    [InlineData(7.5)]
    [InlineData(9)]
    [InlineData(12)]
    [InlineData(15)]
    public async Task Sunshine_under_a_wrong_clock_is_no_night_circulation(double lateH) =>
        Assert.Empty((await Replay(hour => Ordinary((hour + 24 - lateH) % 24))).Codes());

    [Fact]
    public async Task A_collector_far_above_the_tank_is_no_flow_only_while_the_logged_pump_runs()
    {
        Assert.Equal(["no-flow"], (await Replay(hour => (2 * CollectorC(hour), 30, 40, Ordinary(hour).Pump))).Codes());
        Assert.Equal(["stagnation"], (await Replay(hour => (2.8 * CollectorC(hour), 60, 75, 0))).Codes());
    }

    [Fact]
    public async Task A_loggers_mark_for_a_broken_sensor_raises_its_alarm_and_is_no_temperature()
    {
        JsonElement result = await Replay(hour => hour is > 12 and < 12.3 ? (888.8, 30, 40, 0) : Ordinary(hour));
        Assert.Equal(["collector-open"], result.Codes());
        Assert.Equal(52, result.Number("collector_max_c"));
    }

    [Theory]
    [InlineData(1, "current")]
    [InlineData(-1, "current")]
    [InlineData(-1000, "discharge current (mA)")]
    public async Task A_banks_charge_falls_by_what_was_drawn_whichever_way_the_log_counts_it(int factor, string heading)
    {
        // 5 A for 8 h take 40 of 100 Ah from a full bank, whose voltage falls with its charge.
        IEnumerable<string> rows = Enumerable.Range(0, 481).Select(minute =>
            string.Create(CultureInfo.InvariantCulture, $"{Day.AddMinutes(minute):s},{(minute == 0 ? 12.9 : 12.68 - (minute / 480.0 * 0.5)):0.00},{(minute == 0 ? 0 : -5 * factor)}"));
        JsonElement result = await Cli.Json("replay", _folder.Write("bank.csv", Text(rows, $"time,voltage,{heading}")), "--set", "battery.capacity_ah=100");
        Assert.Equal(60, result.Number("soc_final_pct"), 6.0);
        Assert.Contains("battery.nominal_v = 12", result.Notes(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("dairy-farm")]
    [InlineData("basic-panel")]
    [InlineData("wind-solar-heater")]
    public async Task The_benchs_own_log_replays_without_a_fault_and_with_its_battery(string site)
    {
        await Cli.Json("simulate", "--site", site, "--start", "02-10", "--days", "3", "--csv", _folder.PathOf("run.csv"));
        JsonElement result = await Cli.Json("replay", _folder.PathOf("run.csv"));
        Assert.Equal((4320, 0), (result.Number("rows_read"), result.Number("rows_skipped")));
        Assert.All(result.GetProperty("alarms").EnumerateArray(), alarm => Assert.Equal("notice", alarm.GetProperty("severity").GetString()));
        Assert.InRange(result.Number("soc_final_pct"), 20, 100);
    }

    [Fact]
    public async Task The_summary_the_report_and_the_CSV_show_the_run_and_keep_a_heading_as_text()
    {
        string log = _folder.Write("log.csv", Text(Rows(hour => (2.8 * CollectorC(hour), 60, 75, 0)), "time,<b>[red]roof,tank,tank top,pump"));
        Cli run = await Cli.Run("replay", log, "--map", "collector=2", "--csv", _folder.PathOf("out.csv"), "--report", _folder.PathOf("out.html"));
        Assert.Matches(@"(?s)1440 rows.*145\.6 °C.*stagnation.*<b>\[red\]roof.*--map", run.Output);
        Assert.Matches(@"(?s)stagnation.*<figcaption>Temperatures.*<figcaption>Pump.*&lt;b&gt;\[red\]roof", File.ReadAllText(_folder.PathOf("out.html")));
        Assert.Matches("^46800.0,2024-04-25 13:00:00,145.60,60.00,75.00,.*collector too hot,stagnation$", File.ReadLines(_folder.PathOf("out.csv")).ElementAt(781));

        JsonElement again = await Cli.Json("replay", _folder.PathOf("out.csv"));
        Assert.Equal((1440, 145.6), (again.Number("rows_read"), again.Number("collector_max_c")));
        Assert.Contains("reads or writes that file", await Cli.Refusal("replay", log, "--map", "collector=2", "--csv", log), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_long_logs_report_keeps_its_size_by_longer_means()
    {
        string log = _folder.Write("log.csv", Text(Enumerable.Range(0, 25).SelectMany(day => Rows(Ordinary, day: day))));
        await Cli.Json("replay", log, "--report", _folder.PathOf("out.html"));
        Assert.Contains("Means over 4 min", File.ReadAllText(_folder.PathOf("out.html")), StringComparison.Ordinal);
    }

    private Task<JsonElement> Replay(Func<double, (double, double, double, double)> at, params string[] options) =>
        Cli.Json(["replay", _folder.Write("log.csv", Text(Rows(at))), .. options]);
}
