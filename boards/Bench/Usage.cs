using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using Steading.Bench.Files;

namespace Steading.Bench;

/// <summary>Answers a slip on the command line with what was probably meant.</summary>
internal static class Usage
{
    public static void Check(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        if (command is RootCommand && parsed.Action is ParseErrorAction)
        {
            string[] names = [.. command.Subcommands.Select(known => known.Name)];
            string cause = parsed.UnmatchedTokens is [string word, ..] ? $"there is no command {Spelling.Quote(word)}.{Spelling.Suggestion(word, names)}" : "name a command.";
            throw new BadInputException($"{cause} The commands are {string.Join(", ", names)}. 'steading --help' says what each does.");
        }

        // The parser takes an unknown option for the command's file, where it has one.
        string help = $"'steading {command.Name} --help' lists what is accepted.";
        IEnumerable<string> loose = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens).Select(token => token.Value).Concat(parsed.UnmatchedTokens);
        if (parsed.Action is not HelpAction && loose.FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal))?.Split('=')[0] is string option)
        {
            throw new BadInputException($"{command.Name} has no option {Spelling.Quote(option)}.{Spelling.Suggestion(option, command.Options.Select(known => known.Name))} {help}");
        }

        if (parsed.Action is ParseErrorAction)
        {
            throw new BadInputException($"{string.Join(' ', parsed.Errors.Select(e => e.Message))} {help}");
        }
    }
}
