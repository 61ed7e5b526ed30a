using Workbench.Analysis.Conclusions;
using Workbench.Analysis.Scores;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Tables;

/// <summary>Each algorithm's best point on a problem, with its variables and its value.</summary>
internal static class DesignTable
{
    private const int VariableDigits = 7,
        ValueDigits = 9;

    /// <summary>Null if no run's point is known.</summary>
    public static Table? Of(ReportContext report, ProblemAnalysis problem)
    {
        var record = problem.Record;
        var designs = problem
            .Samples.Select(sample => sample.BestTrial)
            .Select(trial => new Solution(problem, trial, report.Analysis.Results.DetailOf(trial)))
            .ToList();
        if (!designs.Exists(HasPoint))
            return null;

        var values = designs.Where(design => design.Trial.IsFeasible).Select(design => design.Trial.Best).ToList();
        var best = Cells.Significant(record.Maximize ? values.Max() : values.Min(), ValueDigits).Text;
        var table = Table.Of(
            designs,
            [
                (report.Styles.ShortNameColumn.Item1, design => report.Names[design.Trial.Slot.Algorithm]),
                .. Enumerable.Range(0, record.Dimension).Select(place => VariableColumn(record, place)),
                (record.Maximize ? "Value" : "Cost", ValueOf),
            ]
        );
        var instances = record.Instances.Count > 1 ? " Each is of the instance on which that algorithm did best." : "";
        var rounding = record.Constrained ? ", which may break a constraint that they only just meet" : "";
        return table with
        {
            Name = $"designs-{problem.Slug}",
            Caption = $"The best design of each algorithm {report.Where(problem)}.",
            Notes = $"The best is bold.{instances} The variables are rounded to {VariableDigits} digits{rounding}.",
            TextSize = 7.75,
        };

        Cell ValueOf(Solution design)
        {
            if (!design.Trial.IsFeasible)
                return design.Trial.Status == TrialStatus.Ok ? "infeasible" : "failed";
            var cell = Cells.Significant(design.Trial.Best, ValueDigits);
            return cell with { Bold = cell.Text == best };
        }
    }

    private static bool HasPoint(Solution design) => design.Trial.IsFeasible && design.Detail.BestPoint.Length > 0;

    private static (Column, Func<Solution, Cell>) VariableColumn(ProblemRecord problem, int place)
    {
        var subscript = string.Concat(Numbers.Format(place + 1).Select(digit => (char)('₀' + digit - '0')));
        return (problem.NameOf(place) ?? $"x{subscript}", design =>
            HasPoint(design) ? CellOf(design.Detail.BestPoint[place]) : NumberText.None
        );

        Cell CellOf(double value) =>
            problem.WordFor(value, place) is { } word ? word
            : double.IsInteger(value) && Math.Abs(value) < 1e7 ? Cells.Short(value)
            : Cells.Significant(value, VariableDigits);
    }
}
