using System.CommandLine;
using System.Text.Json.Nodes;
using Steading.Bench.Reports;

namespace Steading.Bench.Sites;

/// <summary><c>steading sites</c>: lists the example sites, or prints one to start a file from.</summary>
internal static class SitesCommand
{
    public static Command Create()
    {
        Argument<string?> name = new("NAME") { Arity = ArgumentArity.ZeroOrOne, Description = $"The example to print: {string.Join(", ", SiteFile.Examples)}." };
        Option<bool> json = new("--json") { Description = "Prints one JSON object in place of the text." };
        Command command = new("sites", "Lists the example sites, or prints one as a settings file to edit.") { name, json };
        command.SetAction(parsed =>
        {
            SiteFile? site = parsed.GetValue(name) is string example ? SiteFile.Example(example) : null;
            TextWriter output = parsed.InvocationConfiguration.Output;
            if (parsed.GetValue(json))
            {
                Screen.PrintJson(output, site is null
                    ? new JsonObject { ["sites"] = new JsonArray([.. SiteFile.Examples.Select(known => JsonValue.Create(known))]) }
                    : new JsonObject { ["site"] = site.Name, ["settings"] = site.Text });
            }
            else
            {
                output.Write(site?.Text ?? string.Join('\n', SiteFile.Examples) + "\n");
            }
        });
        return command;
    }
}
