using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Sections.Setup;

/// <summary>Tables of what was run.</summary>
internal static class SetupTables
{
    public static Table Algorithms(ReportContext report)
    {
        var algorithms = report.Experiment.Algorithms;
        return Table.Of(
            algorithms,
            (Column.Words("Algorithm"), algorithm => report.Names[algorithm.Label]),
            algorithms.Any(algorithm => algorithm.Id != report.Names[algorithm.Label])
                ? (Column.Words("Id"), algorithm => algorithm.Id)
                : null,
            algorithms.Any(algorithm => algorithm.Revision is not null)
                ? (new Column("Rev.", Align.Left), algorithm => Revision(algorithm.Revision))
                : null,
            (Column.Words("Parameters"), algorithm => Joined(algorithm.Parameters)),
            (Column.Words("Source"), algorithm => algorithm.Cites ?? NumberText.None),
            (Column.Words("Fidelity"), algorithm => algorithm.Fidelity switch
                {
                    AlgorithmFidelity.Validated => "checked against published results",
                    AlgorithmFidelity.Paper => "written to its paper",
                    AlgorithmFidelity.Reconstruction => "reconstruction",
                    AlgorithmFidelity.Adaptation => "adaptation",
                    _ => "not stated",
                })
        ) with
        {
            Name = "algorithms",
            Caption = "The algorithms, with every parameter.",
            Notes = (
                algorithms.Any(algorithm =>
                    algorithm.Fidelity is AlgorithmFidelity.Reconstruction or AlgorithmFidelity.Adaptation
                )
                    ? "The results of a reconstruction or an adaptation are not those of the published algorithm."
                    : ""
            ),
            TextSize = 8,
        };
    }

    public static Table Problems(ReportContext report)
    {
        var problems = report.Experiment.Problems;
        return Table.Of(
            problems,
            (Column.Words("Objective"), problem => new Cell(report.Names[problem]) { Link = problem.Title }),
            problems.Any(problem => problem.Revision is not null)
                ? (new Column("Rev.", Align.Left), problem => Revision(problem.Revision))
                : null,
            (new Column("D", Align.Left), problem => Cells.Whole(problem.Dimension)),
            (new Column("Budget", Align.Left), problem =>
                problem.Budget is { } budget ? Cells.Whole(budget) : NumberText.None
            ),
            (Column.Words("Instances"), problem => Stretches(problem.Instances.Select(instance => instance.Number))),
            (Column.Words("Optimum"), Optimum),
            (Column.Words("Definition"), problem =>
                string.Join(
                    "; ",
                    new[]
                    {
                        problem.Id == report.Names[problem] ? null : problem.Id,
                        problem.Name == report.Names[problem] ? null : problem.Name,
                        problem.Maximize ? "maximised" : null,
                        problem.Settings.Count == 0 ? null : Joined(problem.Settings),
                    }.OfType<string>()
                )
            )
        ) with
        {
            Name = "problems",
            Caption = "The problems.",
            Notes = "The budget is in evaluations for each run; a problem’s runs are " + "those on all its instances.",
            TextSize = problems.Count > 20 ? 7 : 8,
        };
    }

    public static Table Plugins(Experiment experiment) =>
        Table.Of(
            experiment.Plugins,
            (Column.Words("Assembly"), plugin => plugin.Name + (plugin.Bundled ? "" : " (not bundled)")),
            (Column.Words("Version"), plugin =>
                plugin.Version + (plugin.Revision is null ? "" : $", rev.\u00A0{Revision(plugin.Revision)}")
            ),
            (new Column("SHA-256", Align.Left), plugin => plugin.Hash.Length > 64 ? plugin.Hash[..64] : plugin.Hash)
        ) with
        {
            Name = "code",
            Caption = "The code that decided the results.",
            Notes = (
                experiment.Plugins.Any(plugin => plugin.Revision is not null)
                    ? "The revision (rev.) of the Sdk, of a bundled algorithm or of an objective goes up "
                        + "whenever its results change, so any build with these revisions will do."
                    : ""
            ),
            TextSize = 7.75,
        };

    /// <summary>Null if no run met a NaN or checked a constraint outside its budget.</summary>
    public static Table? Counts(ReportContext report)
    {
        var trials = report.Analysis.Results.Trials;
        var nans = trials.Any(trial => trial.NaNs > 0);
        var checks = trials.Any(trial => trial.ConstraintChecks > 0);
        var trialsOf = trials.ToLookup(trial => trial.Slot.Algorithm);
        return !nans && !checks
            ? null
            : Table.Of(
                report.Analysis.Algorithms,
                report.Styles.NameColumn,
                ("Evaluations", label => Cells.Whole(trialsOf[label].Sum(trial => trial.Evaluations))),
                nans ? ("Gave NaN", label => Cells.Whole(trialsOf[label].Sum(trial => trial.NaNs))) : null,
                checks
                    ? ("Constraint checks", label => Cells.Whole(trialsOf[label].Sum(trial => trial.ConstraintChecks)))
                    : null
            ) with
            {
                Name = "counts",
                Caption = "Totals over all runs.",
                Notes = (
                    checks
                        ? "Regeneration checks constraints outside the budget, "
                            + "which is an advantage where they are costly."
                        : ""
                ),
            };
    }

    private static string Revision(int? revision) => revision is { } number ? $"{number}" : NumberText.None;

    private static Cell Optimum(ProblemRecord problem) =>
        problem.Instances.Select(instance => instance.Optimum).Distinct().ToList() switch
        {
            _ when !problem.OptimumKnown => "unknown",
            [{ } optimum] => Cells.Short(optimum),
            [] or [null] => "known",
            _ => "by instance",
        };

    private static string Joined(IReadOnlyList<Setting> settings) =>
        settings.Count == 0
            ? NumberText.None
            : string.Join(", ", settings.Select(setting => $"{setting.Name}\u00A0=\u00A0{setting.Value}"));

    /// <summary>Such as "1–5, 31–40".</summary>
    private static string Stretches(IEnumerable<int> numbers) =>
        string.Join(
            ", ",
            numbers
                .Distinct()
                .Order()
                .Index()
                .GroupBy(entry => entry.Item - entry.Index, entry => entry.Item)
                .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}–{run.Last()}")
        );
}
