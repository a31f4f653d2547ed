using System.CommandLine;

namespace Steading.Bench.Reference;

/// <summary><c>steading reference</c>: prints the manual's generated pages.</summary>
internal static class ReferenceCommand
{
    public static Command Create()
    {
        Argument<string> page = new("page") { Description = "Which list to print.", DefaultValueFactory = _ => "settings" };
        page.AcceptOnlyFromAmong("settings", "alarms");
        Command command = new("reference", "Prints every setting, or every alarm, as Markdown.") { page };
        command.SetAction(parsed => parsed.InvocationConfiguration.Output.Write(parsed.GetValue(page) == "alarms" ? AlarmReference.Page() : SettingsReference.Page()));
        return command;
    }
}
