using System.Globalization;
using Workbench.Analysis.Conclusions;
using Workbench.Analysis.Scores;
using Workbench.Reporting.Content;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Prose;

/// <summary>The best point of a design or a user's own problem, in words and in numbers that can be copied.</summary>
internal static class SolutionText
{
    public static string Name(ReportContext report, Solution solution) =>
        report.Names.Among(report.Analysis, solution.Problem);

    public static string Value(double? value) =>
        value is { } known ? NumberText.Short(Rounding.ToDigits(known, 9)) : NumberText.None;

    public static RichText Summary(ReportContext report, Solution solution)
    {
        var (problem, trial, detail) = solution;
        var instance = problem.Record.Instances.Count > 1 ? $" of instance {trial.Slot.Instance}" : "";
        var finder = $"{report.Styles.InText(trial.Slot.Algorithm)} in run {trial.Slot.Run}{instance}";
        if (!trial.IsFeasible)
        {
            var violation = NumberText.Significant(trial.Violation!.Value);
            return $"No run found a feasible point. The nearest, by {finder}, violates the constraints by {violation}.";
        }
        var noise = problem.Record is { IsNoisy: true, Reevaluations: 0 } ? " It is one noisy evaluation." : "";
        var optimum = problem.Scoring.DeclaredOptimum(trial) is { } known
            ? $" The declared optimum is {Value(known)}."
            : "";
        var unstored =
            problem.Record.Constrained && detail.Constraints.Length == 0
                ? " It meets all constraints; their values were not stored with this run."
                : "";
        return $"The best value is {Value(trial.Best):b}, found by {finder}.{noise}{optimum}{unstored}";
    }

    /// <summary>"x = …" with all digits, since a rounded point may be infeasible; then "g = …".</summary>
    public static IEnumerable<string> Lines(Solution solution, int most)
    {
        var detail = solution.Detail;
        if (detail.BestPoint.Length > 0)
            yield return $"x = {Numbers(detail.BestPoint, "R", most)}";
        if (detail.Constraints.Length > 0)
            yield return $"constraints (each holds if at most 0) = {Numbers(detail.Constraints, "G6", most)}";
    }

    private static string Numbers(double[] values, string format, int most)
    {
        var shown = values.Take(most).Select(value => value.ToString(format, CultureInfo.InvariantCulture));
        return string.Join(", ", shown)
            + (values.Length > most ? $" and {Whole(values.Length - most)} more in solutions.csv" : "");
    }
}
