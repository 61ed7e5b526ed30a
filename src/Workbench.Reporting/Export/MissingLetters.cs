using System.Text;
using Workbench.Core.Records;
using Workbench.Reporting.Fonts;
using static System.FormattableString;

namespace Workbench.Reporting.Export;

/// <summary>Warns of the characters in a user's titles, names and labels that come out as code points.</summary>
internal static class MissingLetters
{
    private const int MostNamed = 3,
        MostShown = 40;

    /// <returns>One warning or none.</returns>
    public static IReadOnlyList<string> InPdf(Experiment experiment) =>
        InFonts([experiment.Name, experiment.Report.Title, .. experiment.Report.Authors, .. Labels(experiment)]);

    /// <returns>One warning or none.</returns>
    public static IReadOnlyList<string> InFigures(Experiment experiment) => InFonts(Labels(experiment));

    /// <returns>One warning or none.</returns>
    public static IReadOnlyList<string> InLatex(Experiment experiment, IEnumerable<string?> captions) =>
        Warning([.. Labels(experiment), .. captions], LatexText.Lacks, (texts, first) =>
            Invariant($"LaTeX lacks characters of {texts}, and gets codes such as [U+{first:X4}]; ")
            + "replace them in the .tex files, or use Latin or Greek labels"
        );

    private static IReadOnlyList<string> InFonts(IEnumerable<string?> printed) =>
        Warning(printed, Typeface.Lacks, (texts, first) =>
            Invariant($"the PDF's fonts lack characters of {texts}, and print them as codes such as ‹{first:X4}›; ")
            + "write them in Latin, Greek, Cyrillic, or common Chinese, Japanese or Korean characters"
        );

    private static IEnumerable<string?> Labels(Experiment experiment) =>
        [
            .. experiment.Algorithms.SelectMany(algorithm =>
                (string?[])[algorithm.PrintedName ?? algorithm.Label, algorithm.Name]
            ),
            .. experiment.Problems.SelectMany(problem => (string?[])[problem.Objective, problem.Name, problem.Group]),
        ];

    private static IReadOnlyList<string> Warning(
        IEnumerable<string?> texts,
        Func<Rune, bool> lacks,
        Func<string, int, string> wording
    )
    {
        var spoilt = texts.OfType<string>().Distinct().Where(text => text.EnumerateRunes().Any(lacks)).ToList();
        if (spoilt.Count == 0)
            return [];
        var named = string.Join(", ", spoilt.Take(MostNamed).Select(Quoted));
        var more = spoilt.Count > MostNamed ? Invariant($" and {spoilt.Count - MostNamed} more") : "";
        return [wording(named + more, spoilt[0].EnumerateRunes().First(lacks).Value)];
    }

    private static string Quoted(string text)
    {
        var runes = text.EnumerateRunes().ToList();
        return $"'{string.Concat(runes.Take(MostShown))}{(runes.Count > MostShown ? "…" : "")}'";
    }
}
