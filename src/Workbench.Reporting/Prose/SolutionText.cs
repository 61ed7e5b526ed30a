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
        var problem = solution.Problem.Record;
        var values = problem.Spell(detail.BestPoint);
        if (detail.BestPoint.Length > 0)
            yield return problem.Variables is { } names
                ? Listed([.. names.Zip(values, (variable, value) => $"{variable.Name} = {value}")], most)
                : $"x = {Listed([.. values], most)}";

        var (count, tolerance) = problem.Equalities ?? (0, 0);
        var constraints = Array.ConvertAll(detail.Constraints, value =>
            value.ToString("G6", CultureInfo.InvariantCulture)
        );
        var inequalities = Math.Max(0, constraints.Length - count);
        if (inequalities > 0)
            yield return $"constraints (each holds if at most 0) = {Listed(constraints[..inequalities], most)}";
        if (inequalities < constraints.Length)
            yield return $"equalities (each holds within ±{Typed(tolerance)}) = "
                + $"{Listed(constraints[inequalities..], most)}";
    }

    private static string Listed(string[] values, int most) =>
        string.Join(", ", values.Take(most))
        + (values.Length > most ? $" and {Whole(values.Length - most)} more in solutions.csv" : "");
}
