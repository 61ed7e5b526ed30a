using System.Text.RegularExpressions;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Systems;
using Workbench.Core.Text;

namespace Workbench.Reproducing;

/// <summary>A command of a report, and the name by which --command gives it.</summary>
internal sealed record WantedCommand(string Name, string Role, IReadOnlyList<string> Words)
{
    public bool HasGap => CommandOutline.HasGap(Words);

    /// <summary>The same on every system, and without double quotes, which are hard to pass on Windows.</summary>
    public string Text =>
        string.Join(' ', Words.Select(word => word == CommandOutline.Gap ? word : Quoting.ForPosix(word)));
}

/// <summary>
/// Says which value of --command stands for which command of a report. Only words that the user typed are ever started,
/// so no flag can allow a command that they have not seen.
/// </summary>
internal sealed partial class TypedCommands(IReadOnlyList<string> typed, IReadOnlyList<WantedCommand> wanted)
{
    /// <returns>Null if the user has not given it.</returns>
    /// <exception cref="InputException">What they gave is no command.</exception>
    public string[]? For(WantedCommand command)
    {
        if (typed.LastOrDefault(text => NamedBy(text) == command) is { } named)
            return WordsOf(named[(command.Name.Length + 1)..]);
        if (!command.HasGap)
            return typed.Contains(command.Text) ? WordsOf(command.Text) : null;

        var open = wanted.Where(each => each.HasGap && !typed.Any(text => NamedBy(text) == each)).ToList();
        var bare = typed
            .Where(text => NamedBy(text) is null && !wanted.Any(each => each.Text == text))
            .Distinct()
            .ToList();
        if (open.Count == 1 && bare.Count == 1)
            return WordsOf(bare[0]);
        var fitting = bare.FindAll(text => Fits(text, command));
        return fitting is [var only] && open.Count(each => Fits(only, each)) == 1 ? WordsOf(only) : null;
    }

    public static string NeedOf(WantedCommand command)
    {
        var need = $"needs a program as {command.Role}, and a report never starts one by itself; ";
        if (!command.HasGap)
            return $"{need}if you trust it, go to the folder of its files and add --command "
                + $"{ShellWords.Quote(command.Text)}";
        return $"{need}it leaves out a part of the command, so ask its author for that, go to the folder of its files "
            + $"and add --command {ShellWords.Quote($"{command.Name}={command.Text}")} with the whole command "
            + $"after the =";
    }

    /// <summary>
    /// Splits at spaces, and takes quotes as a shell does. A backslash is kept, for the paths of Windows.
    /// </summary>
    private static string[] WordsOf(string text)
    {
        var words = Word().Matches(text).Select(word => Quoted().Replace(word.Value, "${text}")).ToArray();
        if (words.Length == 0 || !string.IsNullOrWhiteSpace(Word().Replace(text, "")))
            throw new InputException(
                null,
                null,
                $"--command {Spelling.Quote(text)}: write a program and its arguments, and close each quote"
            );
        if (words.Contains(CommandOutline.Gap))
            throw new InputException(
                null,
                null,
                $"--command {Spelling.Quote(text)}: write the arguments in place of the {CommandOutline.Gap}"
            );
        return words;
    }

    private static bool Fits(string text, WantedCommand command)
    {
        var names = WordsOf(text).Select(word => PathText.NameOf(word.Split('=')[^1])).ToHashSet();
        return command.Words.SkipLast(1).Select(PathText.NameOf).All(names.Contains);
    }

    // A label may itself hold an equals sign.
    private WantedCommand? NamedBy(string text) =>
        wanted
            .Where(command => text.StartsWith($"{command.Name}=", StringComparison.OrdinalIgnoreCase))
            .MaxBy(command => command.Name.Length);

    [GeneratedRegex("""(?>'[^']*'|"[^"]*"|\\['"]|[^\s'"])+""")]
    private static partial Regex Word();

    [GeneratedRegex("""'(?<text>[^']*)'|"(?<text>[^"]*)"|\\(?<text>['"])""")]
    private static partial Regex Quoted();
}
