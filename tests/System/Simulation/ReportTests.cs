using Steading.Bench.Reports;

namespace Steading.Tests.Simulation;

public class ReportTests
{
    [Fact]
    public void Text_stays_text_in_every_part_of_a_page()
    {
        const string Hostile = "</script><img src=x>";
        using StringWriter html = new();
        new ReportPage(Hostile, Hostile).Heading(Hostile).Paragraph(Hostile).List([Hostile]).Figures(new Figure(Hostile, Hostile, Hostile)).Table([Hostile], [[Hostile]])
            .Chart(new Chart(Hostile, Hostile, Axis.Names([Hostile]), new Series(Hostile, [1], Ink.Sun)) { Events = [(DateTime.UnixEpoch, Hostile)] })
            .Write(html);
        Assert.DoesNotContain("<img", html.ToString(), StringComparison.Ordinal);
    }

    [SkippableFact]
    public async Task The_report_draws_and_zooms_with_no_network()
    {
        await using Browser browser = await Browser.Open();
        using ScratchFolder folder = new();
        await Cli.Json("simulate", "--days", "59", "--step", "60", "--fault", "gas-alarm@1400", "--report", folder.PathOf("run.html"));
        string address = new Uri(folder.PathOf("run.html")).AbsoluteUri;
        await browser.Page.GotoAsync(address);
        await browser.Page.WaitForSelectorAsync("body[data-drawn]");
        await browser.See("td", "gas-alarm");
        await browser.See("td", "Feb");
        await browser.See(".ytitle", "kW, daily mean");

        await browser.Page.GetByText("Week", new() { Exact = true }).First.ClickAsync();
        await browser.See(".ytitle:not(:has-text('daily'))", "% full");
        double[] daysShown = await browser.Page.EvaluateAsync<double[]>(
            "[...document.querySelectorAll('.chart')].map(c => c.layout.xaxis).filter(x => x.type == 'date').map(x => (new Date(x.range[1]) - new Date(x.range[0])) / 864e5)");
        Assert.Equal([7, 7, 7, 7, 7], daysShown);
        Assert.Equal([address], browser.Requests);
        Assert.Empty(browser.Errors);
    }
}
