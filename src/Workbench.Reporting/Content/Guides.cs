using Workbench.Analysis.Ablations;
using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Core.Records;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Content;

/// <summary>The sentences that say how to read signs and orders, which many captions share.</summary>
internal static class Guides
{
    public const string Signs = "significantly better (+), not significantly different (≈) or significantly worse (−)";

    public const string ByConvergence =
        "By convergence, of two runs that end level the one that got there first is the better.";

    /// <summary>"the 5% level".</summary>
    public static string Level(ReportContext report) => $"the {NumberText.Short(100 * report.Alpha)}% level";

    /// <summary>How the tests on single problems are corrected.</summary>
    public static string Correction(ReportContext report) =>
        report.Analysis.Rules.Correction == Core.Records.Correction.None
            ? "with no correction for multiple tests"
            : "with Holm’s correction over the problems of a dimension";

    /// <summary>Whose side a sign on a single problem is from, and which test gave it.</summary>
    public static string SignsOnProblems(ReportContext report, RunOrder? order)
    {
        if (report.Analysis.Algorithms.Count < 2)
            return "";
        var reference = report.Styles.InText(report.Analysis.Reference);
        var sides = report.Analysis.Rules.Candidate is null
            ? $"A sign marks an algorithm as {Signs} than {reference}"
            : $"A sign marks {reference} as {Signs} than that rival";
        var by = order is { } known ? By(report, known) : "";
        return $"{sides}{by}, in a Wilcoxon rank-sum test at {Level(report)}, {Correction(report)}.";
    }

    /// <summary>"of 10⁻⁸ or less".</summary>
    public static string SolvedError(ReportContext report) =>
        report.Experiment.SolvedError > 0 ? $"of {NumberText.Short(report.Experiment.SolvedError)} or less" : "of 0";

    /// <summary>" by convergence", or nothing where the report knows only the final order.</summary>
    public static string By(ReportContext report, RunOrder order) =>
        order == RunOrder.Final && report.LeadingOrder == RunOrder.Final ? "" : $" by {report.NameOf(order)}";

    /// <summary>A clause on those that are known to pace themselves; else nothing.</summary>
    public static string Pacing(
        ReportContext report,
        IEnumerable<string> labels,
        IReadOnlyList<ProblemAnalysis> problems
    ) =>
        labels.Where(label => problems.Any(problem => problem.Find(label)?.PacesItself == true)).ToList() switch
        {
            [] => "",
            [var one] => $"{report.Styles.InText(one)} paces itself by the budget",
            { Count: > AlgorithmStyles.MostNamed } many => $"{many.Count} algorithms pace themselves by the budget",
            var several => $"{report.Styles.InText(several)} pace themselves by the budget",
        };
}
