using Workbench.Analysis.Ablations;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Sections.Ablations;

/// <summary>What each part of an ablated algorithm adds: over all problems, and in each group of them.</summary>
internal static class AblationTables
{
    private const int MostGroups = 7;

    public static Table Effects(ReportContext report, Ablation ablation)
    {
        var columns = ColumnsOf(report, ablation);
        var table = Table.Of(
            Enumerable.Range(0, ablation.Removals.Count),
            [(Column.Words("Part"), row => PartOf(ablation.Removals[row])), .. columns]
        );
        var objectives = ablation.Problems.DistinctBy(problem => problem.Function).Count();
        var test =
            ablation.Unit == EvidenceUnit.Objectives
                ? $"Its 95% interval and the signed-rank test are over the {Count(objectives, "objective")}"
                : "The objectives are too few for a test across them, so its 95% interval and van Elteren’s test are "
                    + "over the runs, and speak only of these problems";
        return table with
        {
            Name = $"ablation-{ablation.Algorithm}",
            Caption =
                $"What each part adds to {report.Names[ablation.Algorithm]}{Guides.By(report, report.LeadingOrder)}.",
            Notes =
                "A₁₂ is the "
                + "chance that a run with the part beats a run "
                + $"without it; 0.5 is even. {test}. p has Holm’s correction over the rows. At {Guides.Level(report)}, "
                + "the part helps (+), shows no effect (≈) or hurts (−); + / ≈ / − counts the single problems."
                + (
                    HasSpeedups(report, ablation)
                        ? " The speed-up is how many times the evaluations a run needs without the part."
                        : ""
                ),
            TextSize = 8,
        };
    }

    public static IEnumerable<Table> Groups(ReportContext report, Ablation ablation)
    {
        var order = report.LeadingOrder;
        foreach (var groups in report.Room.Series([.. ablation.Groups.Index()], MostGroups))
        {
            var table = Table.Of(
                ablation[order],
                [(Column.Words("Part"), own => own.Removal.Title), .. groups.Select(GroupColumn)]
            );
            yield return table with
            {
                Name = $"ablation-{ablation.Algorithm}-groups",
                Caption =
                    $"A₁₂ of each part of {report.Names[ablation.Algorithm]}{Guides.By(report, order)} in each "
                    + "group, with its number of problems.",
                Notes =
                    "On the group’s own problems the part helps (+), shows no effect (≈) or "
                    + "hurts (−), by van Elteren’s test with Holm’s correction over all parts and groups.",
                TextSize = 8,
            };
        }
    }

    private static bool HasSpeedups(ReportContext report, Ablation ablation) =>
        ablation[report.LeadingOrder].Any(own => own.Speedup is not null);

    private static Cell PartOf(Removal removal) =>
        removal.IsOfAll ? removal.Title : $"{removal.Part} (off:\u00A0{removal.Off[0].Value})";

    private static IEnumerable<(Column, Func<int, Cell>)> ColumnsOf(ReportContext report, Ablation ablation)
    {
        yield return ColumnOf("A₁₂", own => Cells.Fixed(own.Overall.A12));
        yield return ColumnOf(Column.Interval("Interval"), own => IntervalOf(own.Overall));
        yield return ColumnOf("p", own => Signed(Cells.P(own.Overall.PHolm, report.Alpha), own.Overall.Verdict));
        yield return ColumnOf(new Column("+ / ≈ / −") { Parts = ["+", "≈", "−"] }, own => Cells.Tally(own.Duel.Tally));
        if (HasSpeedups(report, ablation))
            yield return ColumnOf(SpeedupText.Column("Speed-up"), own => SpeedupText.InTable(own.Speedup));

        (Column, Func<int, Cell>) ColumnOf(Column header, Func<Contribution, Cell> cell) =>
            (header, row => cell(ablation[report.LeadingOrder][row]));
    }

    private static (Column, Func<Contribution, Cell>) GroupColumn((int Index, ProblemGroup Group) entry)
    {
        var column = new Column($"{entry.Group.Name} ({entry.Group.Problems.Count})", Align.Centre);
        return (column, own => CellOf(own.ByGroup[entry.Index].Effect));

        static Cell CellOf(Effect effect) =>
            Signed(Cells.Fixed(effect.A12), effect.Verdict) with
            {
                Fill = effect.Verdict switch
                {
                    Verdict.Better => Theme.Good.Tint(0.3),
                    Verdict.Worse => Theme.Bad.Tint(0.3),
                    _ => null,
                },
            };
    }

    private static Cell IntervalOf(Effect effect) =>
        effect.Interval is var (low, high) ? Cells.Between(Cells.Fixed(low), Cells.Fixed(high)) : NumberText.None;

    private static Cell Signed(Cell cell, Verdict verdict) => cell with { Mark = NumberText.Sign(verdict) };
}
