using Steading.Bench.Files;

namespace Steading.Bench.Sites;

/// <summary>The text of a site's settings, from a user's file or one of the examples that ship with the tool.</summary>
/// <param name="Name">The example's name or the file's path.</param>
/// <param name="Text">Not yet checked.</param>
internal sealed record SiteFile(string Name, string Text)
{
    public const string Default = "dairy-farm";

    private const string MesophilicEnding = "-37";

    public static IReadOnlyList<string> Examples { get; } = [Default, "basic-panel", "wind-solar-heater", Default + MesophilicEnding, "basic-panel" + MesophilicEnding];

    public static SiteFile Open(string nameOrPath)
    {
        if (Examples.FirstOrDefault(name => name.Equals(nameOrPath, StringComparison.OrdinalIgnoreCase)) is string example)
        {
            return new SiteFile(example, example.EndsWith(MesophilicEnding, StringComparison.Ordinal)
                ? Embedded.Text($"{example[..^MesophilicEnding.Length]}.conf") + Embedded.Text("mesophilic.conf")
                : Embedded.Text($"{example}.conf"));
        }

        return Path.Exists(nameOrPath)
            ? new SiteFile(nameOrPath, TextFile.ReadAll(nameOrPath, SizeLimit.Settings))
            : throw new BadInputException($"The site '{Spelling.Printable(nameOrPath)}' is neither a file that exists nor an example.{Spelling.Suggestion(nameOrPath, Examples)} The examples are {string.Join(", ", Examples)}.");
    }
}
