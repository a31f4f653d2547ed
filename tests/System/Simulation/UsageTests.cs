using System.Text.Json;

namespace Steading.Tests.Simulation;

public class UsageTests
{
    [Theory]
    [InlineData("", "simulate, replay")]
    [InlineData("simulat --days 3", "Did you mean 'simulate'?")]
    [InlineData("simulate --wether year.epw", "Did you mean '--weather'?")]
    [InlineData("simulate --day=3", "Did you mean '--days'?")]
    [InlineData("size --jsno", "Did you mean '--json'?")]
    [InlineData("replay --reprot day.html log.csv", "Did you mean '--report'?")]
    [InlineData("simulate --days", "steading simulate --help")]
    [InlineData("sites diary-farm", "Did you mean 'dairy-farm'?")]
    public async Task A_slip_on_the_command_line_is_answered_with_what_was_meant(string arguments, string mend) =>
        Assert.Contains(mend, await Cli.Refusal(arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)), StringComparison.Ordinal);

    [Fact]
    public async Task An_option_takes_a_decimal_comma_unless_it_could_part_thousands()
    {
        Assert.Equal(0.5, (await Cli.Json("simulate", "--days", "0,5", "--step", "60")).GetProperty("days").GetDouble());
        Assert.Contains("--days", await Cli.Refusal("simulate", "--days", "3,650"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_empty_site_file_is_not_run_on_the_defaults()
    {
        using ScratchFolder folder = new();
        Assert.Contains("mine.conf is empty", await Cli.Refusal("simulate", "--days", "1", "--site", folder.Write("mine.conf", "\n")), StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_examples_are_listed_as_JSON_and_each_prints_its_settings()
    {
        JsonElement listed = (await Cli.Json("sites")).GetProperty("sites");
        Assert.Equal(Bench.Sites.SiteFile.Examples, listed.EnumerateArray().Select(name => name.GetString()));
        Assert.Equal((await Cli.Run("sites", "basic-panel")).Output, (await Cli.Json("sites", "Basic-Panel")).GetProperty("settings").GetString());
    }
}
