using System.Text.Json;
using Xunit.Abstractions;

namespace Steading.Tests.Replay;

/// <summary>Public logs of real plants. The labels of the solar plant's days are model-labelled.</summary>
public sealed class RealLogTests(ITestOutputHelper output)
{
    [SkippableFact]
    public async Task On_ordinary_days_the_pump_matches_the_logged_controller_and_nothing_is_raised()
    {
        JsonElement[] days = await Task.WhenAll("20170415 20170515 20170715 20180415 20180515 20180615".Split(' ').Select(Day));
        double[] agreementsPct = [.. days.Select(day => day.Number("pump_agreement_pct"))];
        output.WriteLine($"Mean {agreementsPct.Average():0.0} %, least {agreementsPct.Min():0.0} %");
        Assert.InRange(agreementsPct.Average(), 90, 100);
        Assert.Empty(days.SelectMany(day => day.Codes()));
    }

    [SkippableTheory]
    [InlineData("20170315", "night-circulation stagnation", 0)]
    [InlineData("20170610", "night-circulation stagnation", 0)]
    [InlineData("20180115", "night-circulation", 0)]
    [InlineData("20170115", "night-circulation", 0)]
    [InlineData("20170819", "night-circulation", 2)]
    [InlineData("20170820", "night-circulation stagnation no-flow", 2)]
    [InlineData("20190715", "tank-overheat", 0)]
    [InlineData("20190716", "tank-overheat", 0)]
    [InlineData("20170716", "", 1)]
    [InlineData("20171225", "", 1)]
    [InlineData("20180131", "", 2)]
    [InlineData("20161228", "", 0)]
    [InlineData("20171127", "", 0)]
    [InlineData("20170106", "", 0)]
    [InlineData("20180215", "", 0)]
    public async Task Each_other_day_raises_what_it_shows_and_skips_its_damaged_rows(string day, string codes, int skipped)
    {
        JsonElement result = await Day(day);
        Assert.Equal((codes, skipped), (string.Join(' ', result.Codes()), result.Number("rows_skipped")));
    }

    [SkippableFact]
    public async Task The_battery_log_is_read_as_it_is_and_ends_nearly_empty()
    {
        JsonElement result = await Cli.Json("replay", Repository.Data("battery"), "--set", "battery.capacity_ah=17");
        Assert.Equal((13221, 0), (result.Number("rows_read"), result.Number("rows_skipped")));
        Assert.Equal(3, result.GetProperty("columns").GetProperty("battery_discharge_current").Number("number"));
        Assert.InRange(result.Number("soc_final_pct"), 0, 15);
    }

    /// <summary>The monitor sends its readings in every other block.</summary>
    [SkippableTheory]
    [InlineData("bvm702.dump", 453)]
    [InlineData("smartsolar_1.39.dump", 493)]
    public async Task A_VE_Direct_capture_gives_a_row_a_second(string name, int rows)
    {
        JsonElement result = await Cli.Json("replay", Repository.Data("battery/" + name));
        Assert.Equal(rows, result.Number("rows_read"));
        Assert.Equal(rows, result.Number("hours") * 3600, 2.0);
    }

    private static Task<JsonElement> Day(string day) => Cli.Json("replay", Repository.Data($"solar-thermal/{day}.csv"));
}
