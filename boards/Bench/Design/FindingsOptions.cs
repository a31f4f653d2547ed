using System.CommandLine;
using Steading.Bench.Files;
using Steading.Bench.Reports;

namespace Steading.Bench.Design;

/// <summary>The options that every design command has for its <see cref="Findings"/>.</summary>
internal sealed class FindingsOptions
{
    private readonly Option<string> _report = new("--report") { HelpName = "FILE.html", Description = "Writes one self-contained page with charts." };
    private readonly Option<bool> _json = new("--json") { Description = "Prints one JSON object in place of the summary." };

    public FindingsOptions(Command command)
    {
        command.Add(_report);
        command.Add(_json);
    }

    /// <summary>Opens the report before the work starts, so that a wrong path costs no waiting.</summary>
    /// <param name="otherFiles">What the work reads or writes, which the report must not replace.</param>
    public void Deliver(ParseResult parsed, IEnumerable<string?> otherFiles, Func<Findings> work)
    {
        using OutputFile? report = parsed.GetValue(_report) is string path ? OutputFile.Create(path, otherFiles) : null;
        Findings findings = work();
        if (report is not null)
        {
            findings.Page.Write(report.Writer);
            report.Commit();
        }

        if (parsed.GetValue(_json))
        {
            Screen.PrintJson(parsed.InvocationConfiguration.Output, findings.Json);
        }
        else
        {
            findings.Print(parsed.InvocationConfiguration.Output);
        }
    }
}
