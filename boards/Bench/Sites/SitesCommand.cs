using System.CommandLine;

namespace Steading.Bench.Sites;

/// <summary><c>steading sites</c>: lists the example sites, or prints one to start a file from.</summary>
internal static class SitesCommand
{
    public static Command Create()
    {
        Argument<string?> name = new("name") { Arity = ArgumentArity.ZeroOrOne, Description = "The example to print." };
        name.AcceptOnlyFromAmong([.. SiteFile.Examples]);
        Command command = new("sites", "Lists the example sites, or prints one as a settings file to edit.") { name };
        command.SetAction(parsed => parsed.InvocationConfiguration.Output.Write(
            parsed.GetValue(name) is string example ? SiteFile.Open(example).Text : string.Join('\n', SiteFile.Examples) + "\n"));
        return command;
    }
}
