namespace Steading.Tests.Settings;

public sealed class ReferencePageTests
{
    [Theory]
    [InlineData("settings")]
    [InlineData("alarms")]
    public async Task The_generated_page_is_current(string page)
    {
        string written = await File.ReadAllTextAsync(Path.Combine(Repository.Root, "docs", $"{page}.md"));
        Assert.True(written == (await Cli.Run("reference", page)).Output, $"Run: steading reference {page} > docs/{page}.md");
    }
}
