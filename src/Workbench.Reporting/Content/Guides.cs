using Workbench.Analysis.Ablations;
using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Content;

/// <summary>The sentences that say how to read signs and orders, which many captions share.</summary>
internal static class Guides
{
    public const string Signs = "significantly better (+), not significantly different (≈) or significantly worse (−)";

    public const string Orders =
        "By convergence, a run that solves a problem sooner is the better; by the other order, solved runs tie. "
        + "In both, unsolved runs follow by their score.";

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
        var by = order is { } known && report.Analysis.Overall.OrdersDiffer ? $" by {report.NameOf(known)}" : "";
        return $"{sides}{by}, in a Wilcoxon rank-sum test at {Level(report)}, {Correction(report)}.";
    }

    /// <summary>"of 10⁻⁸ or less".</summary>
    public static string SolvedError(ReportContext report) =>
        report.Experiment.Precision > 0 ? $"of {NumberText.Short(report.Experiment.Precision)} or less" : "of 0";

    /// <summary>" by convergence", or nothing where the two orders are one.</summary>
    public static string By(ReportContext report, Scope scope, RunOrder order) =>
        scope.OrdersDiffer ? $" by {report.NameOf(order)}" : "";

    public static string By(ReportContext report, Ablation ablation, RunOrder order) =>
        ablation.OrdersDiffer ? $" by {report.NameOf(order)}" : "";
}
