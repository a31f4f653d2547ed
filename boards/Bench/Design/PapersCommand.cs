using System.CommandLine;
using Steading.Bench.Reports;
using Steading.Model.Design.Papers;

namespace Steading.Bench.Design;

/// <summary><c>steading papers</c>: each result that the five papers print, beside what Steading's models give.</summary>
internal static class PapersCommand
{
    private static readonly string[] Headings = ["Result", "Unit", "Paper", "Ours", "Difference", "Cause"];

    public static Command Create()
    {
        Command command = new("papers", "Recomputes the results of the papers that Steading is built on, and says where they differ.");
        FindingsOptions output = new(command);
        Option<bool> markdown = new("--markdown") { Description = "Prints only the tables, as the manual has them." };
        command.Add(markdown);
        command.SetAction(parsed =>
        {
            if (!parsed.GetValue(markdown))
            {
                output.Deliver(parsed, [], () => Describe(Paper.RecomputeAll()));
            }
            else if (parsed.CommandResult.Children.Count(child => child is System.CommandLine.Parsing.OptionResult { Implicit: false }) > 1)
            {
                throw new BadInputException("--markdown prints only the tables. Leave out --json and --report.");
            }
            else
            {
                parsed.InvocationConfiguration.Output.Write(string.Join('\n', Paper.RecomputeAll().Select(Markdown)));
            }
        });
        return command;
    }

    private static Findings Describe(Paper[] papers)
    {
        object json = new
        {
            papers = papers.Select(paper => new
            {
                authors = paper.Authors,
                title = paper.Title,
                results = paper.Checks.Select(c => new { result = c.Result, unit = c.Unit, paper = c.Printed, ours = c.Ours, difference = c.Difference, cause = c.Cause }),
            }),
        };
        Findings findings = new("The papers, recomputed", "A dash means that the paper gives the method but prints no figure.", json);
        foreach (Paper paper in papers)
        {
            findings.Heading(paper.Authors);
            findings.Say(paper.Title);
            findings.Table(Headings, paper.Checks.Select(Row));
        }

        double[] seconds = [.. Enumerable.Range(0, 61).Select(i => 10.0 * i)];
        findings.Page.Heading("Charts")
            .Chart(new Chart(
                "Chaikovskaya's Table 3, and the ratio forecast", "Ah", Axis.Numbers("Hours", Chaikovskaya.Table3.Select((_, i) => Math.Round(i * Chaikovskaya.RowS / 3600.0, 2))),
                new Series("Printed", Chaikovskaya.Table3.Select(row => 100 * row.Charge), Ink.Battery, Mark.Points),
                new Series("Ours", Chaikovskaya.Table3.Select(row => 100 * row.Forecast), Ink.Muted)))
            .Chart(new Chart(
                "Chaikovskaya's heater after a step in power", "% of the final change", Axis.Numbers("Seconds", seconds),
                HeaterResponse.Levels.Select((heater, i) => new Series($"Level {i + 1}", seconds.Select(time => 100 * heater.ShareAt(time)), (Ink)i))));
        return findings;
    }

    private static string Markdown(Paper paper)
    {
        IEnumerable<string[]> rows = [Headings, ["---", "---", "--:", "--:", "--:", "---"], .. paper.Checks.Select(Row)];
        return $"### {paper.Authors}\n\n*{paper.Title}*\n\n{string.Concat(rows.Select(row => $"| {string.Join(" | ", row)} |\n"))}";
    }

    private static string[] Row(PaperCheck check)
    {
        string Fixed(double value) => (Math.Round(value, check.Decimals) + 0.0).ToString($"F{check.Decimals}", System.Globalization.CultureInfo.InvariantCulture);
        string difference = check.Difference is not double gap ? "–" : Math.Round(gap, check.Decimals) > 0 ? $"+{Fixed(gap)}" : Fixed(gap);
        string printed = check.Printed is double value ? FormattableString.Invariant($"{value:0.####}") : "–";
        return [check.Result, check.Unit, printed, Fixed(check.Ours), difference, check.Cause];
    }
}
