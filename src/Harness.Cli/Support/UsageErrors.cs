using System.CommandLine;
using System.CommandLine.Help;
using Harness.Data;
using Harness.Data.Yaml;

namespace Harness.Cli.Support;

/// <summary>Mistakes on the command line, reported like all other bad input.</summary>
internal static class UsageErrors
{
    public static void ThrowIfAny(ParseResult parsed)
    {
        if (parsed.Action is HelpAction)
        {
            return;
        }

        var command = parsed.CommandResult.Command;
        if (command.Subcommands.Count > 0 && parsed.UnmatchedTokens is [[not '-', ..] word, ..])
        {
            throw new InputException(Suggest.Unknown("command", word, command.Subcommands.Select(each => each.Name)));
        }

        // The parser takes a misspelt option for a file's name wherever a command accepts files.
        var stray = parsed.Tokens.TakeWhile(token => token.Type != System.CommandLine.Parsing.TokenType.DoubleDash).Select(token => token.Value)
            .Intersect(parsed.CommandResult.Tokens.Select(token => token.Value).Concat(parsed.UnmatchedTokens))
            .FirstOrDefault(each => each.StartsWith("--", StringComparison.Ordinal));
        if (stray is not null)
        {
            throw new InputException(Suggest.Unknown("option", stray.Split('=')[0], command.Options.Select(option => option.Name)));
        }

        if (parsed.Errors.Count > 0)
        {
            var path = string.Join(' ', command.Parents.Append(command).Select(each => each.Name).Prepend("harness").Distinct());
            throw new InputException([.. parsed.Errors.Select(error => new Mistake(null, $"{error.Message.TrimEnd('.')}: see '{path} --help'"))]);
        }
    }
}
