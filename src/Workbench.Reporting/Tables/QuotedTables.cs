using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Tables;

/// <summary>
/// How published means are shown: as columns of the table of means, or alone where there are no runs.
/// </summary>
internal static class QuotedTables
{
    private const int MostColumns = 4;

    public static string NameOf(string algorithm) => $"{algorithm} (quoted)";

    /// <summary>The columns of a scope's table of means: the algorithms with runs, and then the quoted ones.</summary>
    public static List<MeansColumn> Columns(ReportContext report, Scope scope) =>
        [
            .. scope.Algorithms.Select(label => new MeansColumn(label, IsQuoted: false)),
            .. report
                .Analysis.Quotations.In(scope)
                .Select(quotation => new MeansColumn(quotation.Source.Algorithm, IsQuoted: true))
                .Distinct(),
        ];

    /// <summary>The sentences that the caption of a table with these quoted columns needs.</summary>
    public static string Guide(ReportContext report, Scope scope, IEnumerable<string> algorithms)
    {
        var shown = report
            .Analysis.Quotations.In(scope)
            .Where(quotation => algorithms.Contains(quotation.Source.Algorithm))
            .ToList();
        if (shown.Count == 0)
            return "";
        var reference = report.Styles.InText(report.Analysis.Reference);
        var sides = report.Analysis.Rules.Candidate is null
            ? $"a quoted mean as {Guides.Signs} than that of {reference}"
            : $"the mean of {reference} as {Guides.Signs} than the quoted one";
        var tests = shown.Exists(quotation => quotation.P is not null)
            ? $" There, a sign marks {sides}, in Welch's t-test at {Guides.Level(report)}, {Guides.Correction(report)}."
            : "";
        var untested = shown.Exists(quotation => quotation is { P: null, Loss: not null })
            ? " A test needs each side's deviation and number of runs."
            : "";
        var apart = shown.Exists(quotation => quotation.Loss is null)
            ? " A quoted mean that does not fit the scale of the runs is left out."
            : "";
        return $" Quoted columns are published figures, and have no rank.{tests}{untested}{apart}";
    }

    /// <summary>For the terminal: how each quoted algorithm's means fare against the reference.</summary>
    public static IEnumerable<string> Summaries(ReportContext report)
    {
        var analysis = report.Analysis;
        foreach (var own in analysis.Quotations.All.GroupBy(quotation => quotation.Source.Algorithm))
        {
            var name = NameOf(own.Key);
            var tally = analysis.Quotations.TallyOf(own.Key, analysis.Overall);
            var sides = analysis.Rules.Candidate is null
                ? $"{name} against {analysis.Reference}"
                : $"{analysis.Reference} against {name}";
            yield return tally.Problems > 0
                ? $"{sides}, by Welch's test of the means: better on {Count(tally.Wins, "problem")}, "
                    + $"worse on {tally.Losses}, and not significantly different on {tally.Ties}."
                : $"{name} is not tested: that needs its deviations and its number of runs (import --runs).";
            if (own.Count(quotation => quotation.Loss is null) is > 0 and var apart)
                yield return $"{name} has {Count(apart, "mean")} not on the scale of the runs; "
                    + "check import --values and --suite.";
        }
    }

    /// <summary>The published means of an experiment without runs, in each dimension.</summary>
    public static IEnumerable<Table> Alone(Experiment experiment, Room room) =>
        from means in (experiment.Quoted ?? []).GroupBy(mean => mean.Dimension)
        from algorithms in room.Series([.. means.Select(mean => mean.Algorithm).Distinct()], MostColumns)
        select Alone([.. means], algorithms, new PrintedNames(experiment));

    private static Table Alone(List<QuotedMean> means, string[] algorithms, PrintedNames names)
    {
        var rows = means.GroupBy(mean => mean.Objective).Select(Row);
        var quantity = means.TrueForAll(mean => mean.IsError) ? "errors" : "results";
        return new Table(
            [
                Column.Words("Problem"),
                .. algorithms.Select(label => new Column(NameOf(label)) { Parts = ["mean", "SD"] }),
            ],
            [.. rows]
        )
        {
            TextSize = 7.75,
            Name = $"quoted-{means[0].Dimension}d",
            Caption =
                $"Published mean {quantity} in {means[0].Dimension}-D, with the standard deviation where it is known.",
        };

        Cell[] Row(IGrouping<string, QuotedMean> own) =>
            [
                names.Objective(own.Key),
                .. algorithms.Select(label => CellOf(own.FirstOrDefault(mean => mean.Algorithm == label))),
            ];

        static Cell CellOf(QuotedMean? mean) =>
            mean is null
                ? NumberText.None
                : Cells.WithBrackets(
                    Cells.Scientific(mean.Mean),
                    mean.Deviation is { } spread ? Cells.Scientific(spread) : null
                );
    }
}

/// <summary>An algorithm in the table of means. One label may have both runs and a published mean.</summary>
internal sealed record MeansColumn(string Label, bool IsQuoted);
