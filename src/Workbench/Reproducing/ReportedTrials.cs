using System.Globalization;
using CsvHelper;
using Workbench.Core.Records;
using Workbench.Core.Text;

namespace Workbench.Reproducing;

/// <summary>Reads the trials.csv that a report carries, by the names of its columns.</summary>
internal static class ReportedTrials
{
    /// <exception cref="Core.Files.InputException">The table is not as a release wrote it.</exception>
    public static List<TrialRecord> Read(string text, string name)
    {
        using var table = new CsvReader(new StringReader(text), CultureInfo.InvariantCulture);
        try
        {
            List<TrialRecord> trials = [];
            table.Read();
            table.ReadHeader();
            while (table.Read())
                trials.Add(TrialIn(table));
            return trials.Count > 0 ? trials : throw ReportedRun.Damaged(name, null);
        }
        catch (Exception e) when (e is CsvHelperException or FormatException or OverflowException)
        {
            throw ReportedRun.Damaged(name, Math.Max(1, table.Parser.RawRow));
        }
    }

    private static TrialRecord TrialIn(CsvReader row)
    {
        var invariant = CultureInfo.InvariantCulture;
        return new TrialRecord
        {
            Key = "",
            Slot = new(Label("algorithm"), Objective(), Small("dimension"), Small("instance"), Small("run")),
            Seed = Count("seed"),
            Status = TrialStatusText.Parse(Cell("status")) ?? throw new FormatException(),
            Cause = Cell("status") == TrialStatusText.NotRun ? TrialCause.NotRun : TrialCause.None,
            Evaluations = Count("evaluations"),
            Best = Real("best"),
            Error = Real("error"),
            Violation = Real("violation"),
        };

        string Cell(string column) => row.GetField(column) ?? "";
        string Label(string column) => CsvText.Unguarded(Cell(column));
        string Objective() =>
            row.TryGetField("budget", out string? budget) && budget is { Length: > 0 }
                ? BudgetStep.LabelOf(Label("objective"), budget)
                : Label("objective");
        int Small(string column) => int.Parse(Cell(column), NumberStyles.None, invariant);
        long Count(string column) => long.Parse(Cell(column), NumberStyles.None, invariant);
        double? Real(string column) =>
            Cell(column) is { Length: > 0 } cell ? double.Parse(cell, NumberStyles.Float, invariant) : null;
    }
}
