using System.Text.RegularExpressions;
using Workbench.Exchange.Containers;

namespace Workbench.Exchange.Import;

/// <summary>What Octave's plain 'save' writes: each variable's numbers, under comments that name it.</summary>
internal static partial class OctaveText
{
    public static bool Is(string text) => text.StartsWith("# Created by Octave", StringComparison.Ordinal);

    public static List<SavedVariable> Read(string text, string path) =>
        [.. Variable().Matches(text).Select(match => VariableOf(match, path))];

    private static SavedVariable VariableOf(Match match, string path)
    {
        var type = match.Groups["type"].Value;
        var isNumeric = type is "matrix" or "scalar" && !match.Value.Contains("# ndims", StringComparison.Ordinal);
        var matrix = isNumeric ? NumberMatrix.Parse(match.Groups["body"].Value, path) : null;
        return new(LogText.Label(match.Groups["name"].Value), matrix is null ? null : () => matrix.Rows)
        {
            IsScalar = type is "scalar",
        };
    }

    [GeneratedRegex(
        @"^# name: (?<name>.*)\n# type: (?<type>[^\r\n]*)(?<body>(\r?\n(?!# name: ).*)*)",
        RegexOptions.Multiline | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Variable();
}
