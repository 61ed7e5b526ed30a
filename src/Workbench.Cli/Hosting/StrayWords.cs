using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using Workbench.Core.Text;

namespace Workbench.Cli.Hosting;

/// <summary>Finds the words that the parser takes for names, though nobody can have meant them so.</summary>
internal static partial class StrayWords
{
    public static List<string> In(ParseResult parsed)
    {
        var command = parsed.CommandResult;
        var flags = command.Command.Options.Where(option => !option.Hidden).Select(option => option.Name).ToList();

        // After "--", a word is a name whatever it starts with.
        var names = parsed.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash).Select(token => token.Value);
        var unknown = command
            .Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens.Select(token => token.Value))
            .Concat(parsed.UnmatchedTokens)
            .Except(names)
            .Where(word => Flag().IsMatch(word))
            .Select(word => word.Split('=')[0])
            .Select(flag => $"unknown option {Spelling.Quote(flag)}; {Spelling.Mend(flag, flags)}");
        var empty = command
            .Children.Where(result => result.Tokens.Any(token => token.Value.Length == 0))
            .Select(result =>
                result is OptionResult option ? option.Option.Name : ((ArgumentResult)result).Argument.Name
            )
            .Select(name => $"{name} is empty; if a shell's variable should give it, check that it is set");
        return [.. unknown, .. empty];
    }

    [GeneratedRegex("^--?[A-Za-z]")]
    private static partial Regex Flag();
}
