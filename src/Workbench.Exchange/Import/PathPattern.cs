using System.Text.RegularExpressions;
using Workbench.Core.Files;

namespace Workbench.Exchange.Import;

/// <summary>What --names takes: the end of a path, such as "{algorithm}/F{objective}_D{dimension}*.txt".</summary>
internal sealed partial class PathPattern
{
    private static readonly ColumnRole[] Words = [ColumnRole.Algorithm, ColumnRole.Objective];
    private static readonly ColumnRole[] Roles =
    [
        .. Words,
        ColumnRole.Dimension,
        ColumnRole.Instance,
        ColumnRole.Run,
        ColumnRole.Seed,
    ];

    private readonly Regex form;

    /// <exception cref="InputException">It has no role in braces, or an unknown one.</exception>
    public PathPattern(string text)
    {
        Text = text;
        if (text.Length > 500 || !text.Contains('{', StringComparison.Ordinal))
            throw Fault("needs a role in braces, as in \"{algorithm}_{objective}.txt\"");
        var parts = Piece().Replace(text.Replace('\\', '/'), piece => PatternOf(piece.Value));
        form = new Regex(
            $"/{parts}\\z",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.NonBacktracking
        );
    }

    public string Text { get; }

    /// <summary>
    /// Empty if the path does not fit. An earlier role takes as much as it can: L_SHADE in L_SHADE_F1.
    /// </summary>
    public Dictionary<ColumnRole, string> Match(ImportFile file)
    {
        var groups = form.Match(Path.GetFullPath(file.Path).Replace(Path.DirectorySeparatorChar, '/')).Groups;
        var labels = Roles
            .Where(role => groups[role.ToString()].Success)
            .ToDictionary(role => role, role => groups[role.ToString()].Value);
        if (labels.GetValueOrDefault(ColumnRole.Objective) is { } number && number.All(char.IsAsciiDigit))
            labels[ColumnRole.Objective] = "F" + number;
        return labels;
    }

    private static string PatternOf(string piece)
    {
        if (piece is not ['{', .. var name, '}'])
            return piece is "*" ? "[^/]*" : Regex.Escape(piece);
        var role = ColumnNames.RoleCalled(name, Roles, "--names");
        return $"(?<{role}>{(Words.Contains(role) ? "[^/]+" : "[0-9]+")})";
    }

    private static InputException Fault(string message) => new(null, null, $"--names {message}");

    [GeneratedRegex(@"\{[^{}]*\}|.")]
    private static partial Regex Piece();
}
