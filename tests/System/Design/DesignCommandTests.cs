using System.Text.Json;

namespace Steading.Tests.Design;

public class DesignCommandTests
{
    [Theory]
    [InlineData("size", "319.9 Ah")]
    [InlineData("tune", "4.7619")]
    [InlineData("chp", "assumed")]
    [InlineData("papers", "1302.2")]
    public async Task Each_command_runs_on_its_example_and_says_the_same_on_a_page_with_charts(string command, string expected)
    {
        using ScratchFolder folder = new();

        Cli run = await Cli.Run(command, "--report", folder.PathOf("page.html"));

        string page = await File.ReadAllTextAsync(folder.PathOf("page.html"));
        Assert.Equal((0, ""), (run.Status, run.Error));
        Assert.All([run.Output, page], text => Assert.Contains(expected, text));
        Assert.Contains("<figure", page);
    }

    [Fact]
    public async Task Chp_takes_the_owners_fuel_and_marks_what_was_given()
    {
        JsonElement chp = await Cli.Json("chp", "--load", "86.4", "172.8", "--heating-value", "1000", "--set", "furnace.efficiency=0.5");

        Dictionary<string, string> sources = chp.GetProperty("constants").EnumerateArray().ToDictionary(c => c.GetProperty("key").GetString()!, c => c.GetProperty("source").GetString()!);
        Assert.Equal([2090, 4180], chp.GetProperty("cases").EnumerateArray().Select(c => c.GetProperty("released_kw").GetDouble()));
        Assert.Equal(("given", "assumed", "paper"), (sources["furnace.efficiency"], sources["oil.tank_m3"], sources["fuel.ash_share"]));
        Assert.Contains("under the 850 °C", chp.GetProperty("warnings")[0].GetString());
    }

    [Theory]
    [InlineData("--load", "0", "--load")]
    [InlineData("--load", "50,75", "spaces between")]
    [InlineData("--set", "oil.tank=5", "'oil.tank_m3'?")]
    [InlineData("--set", "oil.tank_m3=-5", "from 0.01 to 10000")]
    [InlineData("--set", "orc.h2_kj_kg=600", "must fall")]
    public async Task Chp_names_a_bad_value(string option, string value, string cause) => Assert.Contains(cause, await Cli.Refusal("chp", option, value));

    [Fact]
    public async Task Every_difference_from_a_paper_has_its_cause()
    {
        JsonElement[] results = [.. (await Cli.Json("papers")).GetProperty("papers").EnumerateArray().SelectMany(paper => paper.GetProperty("results").EnumerateArray())];

        Assert.All(results.Where(result => result.GetProperty("cause").GetString() == ""), result =>
            Assert.Equal(1, result.GetProperty("ours").GetDouble() / result.GetProperty("paper").GetDouble(), 0.011));
    }

    [Fact]
    public async Task The_manual_has_the_present_table_of_the_papers()
    {
        string manual = await File.ReadAllTextAsync(Path.Combine(Repository.Root, "docs", "models.md"));

        Cli run = await Cli.Run("papers", "--markdown");

        Assert.Equal(run.Output, manual[manual.IndexOf("### S. Keshuov", StringComparison.Ordinal)..]);
    }
}
