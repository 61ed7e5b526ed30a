using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Prose;
using Workbench.Reporting.Sections;
using Workbench.Reporting.Sections.Ablations;
using Workbench.Reporting.Sections.Paper;
using Workbench.Reporting.Sections.Problems;
using Workbench.Reporting.Sections.Protocols;
using Workbench.Reporting.Sections.Rankings;
using Workbench.Reporting.Sections.Setup;
using Workbench.Reporting.Sections.Speed;
using Workbench.Reporting.Sections.Tuning;
using Workbench.Reporting.Tables;
using Workbench.Reporting.Warnings;

namespace Workbench.Reporting.Exhibits;

/// <summary>Every table, in the order in which an export has them.</summary>
internal static class TableKinds
{
    private const string Runs = "runs";
    private const string Rivals = "two algorithms that ran the same problems";
    private const string Ablation = "an algorithm with 'ablate'";

    public static IReadOnlyList<ExhibitKind<Table>> All { get; } =
    [
        new("means", "the mean and standard deviation on each problem, with signs and totals", Runs, Means)
        {
            Usual = UsualMeans,
        },
        new("medians", "the median on each problem, with signs", Runs, report => Medians(report, RunOrder.Final)),
        new("median-runs", "the same, with the evaluations that solved runs took", "solved runs", report =>
            Medians(report, RunOrder.Convergence)
        ),
        new("ranking", "the table of page 1: win shares, tests and speed-ups", Rivals, report =>
            Ranked(report.Front).Select(scope => new StandingsTable(report.Front, scope).Of())
        ),
        new("rivals", "Friedman ranks, and R+, R− and p against each rival", $"{Rivals}, two or more", report =>
            Ranked(report).Select(scope => RivalTable.Of(report, scope, scope.Leading))
        )
        {
            Usual = report =>
                Ranked(report)
                    .SelectMany(scope => scope.Contests, (scope, contest) => RivalTable.Of(report, scope, contest)),
        },
        new("groups", "mean ranks in each group of functions", "two algorithms and two groups of functions", report =>
            Ranked(report).SelectMany(scope => GroupTables.Of(report, scope))
        ),
        new("budgets", "the ranking at each budget", "several budgets", report => Standings(report, FacetKind.Budget)),
        new("suites", "the ranking on each suite", "several suites", report => Standings(report, FacetKind.Suite)),
        new("speedups", "the speed-up on each problem", "traces of two algorithms on two problems", report =>
            report.Scopes.Select(scope => RuntimeTables.Speedups(report, scope))
        ),
        new(
            "expected-runtime",
            "the expected running time on each problem",
            "runs that reach an error of 100",
            ExpectedRuntimes
        ),
        new("problem", "all statistics and tests of one problem", Runs, report =>
            report.Analysis.Problems.Select(problem => ProblemTable.Alone(report, problem))
        ),
        new("values", "the best, median, mean and worst cost", "a constrained problem or one of your own", report =>
            report.Solutions.Select(solution => SolutionSection.Values(report, solution))
        ),
        new(
            "designs",
            "each algorithm's best design, with its variables and cost",
            "a feasible point that was stored",
            report => report.Analysis.Problems.Select(problem => DesignTable.Of(report, problem))
        )
        {
            Usual = report => report.Solutions.Select(solution => DesignTable.Of(report, solution.Problem)),
        },
        new("score", "a competition's score", "a 'protocol' that has a score", report =>
            OfProtocol(report, tables => [tables.Scores()])
        ),
        new("competition", "the tables that a competition asks of each algorithm", "a 'protocol'", report =>
            OfProtocol(report, tables => report.Analysis.Algorithms.SelectMany(tables.Of))
        ),
        new(
            "complexity",
            "a competition's T0, T1 and T2",
            "a 'protocol', and a run with 'cost' among the report's sections",
            report => OfProtocol(report, tables => [tables.Complexities()])
        ),
        new("cost", "processor times", "runs that were timed", Costs)
        {
            Usual = report => report.Experiment.Report.Includes(CostSection.Name, onRequest: true) ? Costs(report) : [],
        },
        new("ablation", "what each part adds", Ablation, report =>
            report.Ablations.Select(ablation => AblationTables.Effects(report, ablation))
        ),
        new("ablation-groups", "the same in each group of functions", $"{Ablation}, and groups of functions", report =>
            report.Ablations.SelectMany(ablation => AblationTables.Groups(report, ablation))
        ),
        new("ablation-means", "the means of an algorithm and its ablated forms", Ablation, report =>
            report.Ablations.SelectMany(ablation => AblationSection.Means(report.OfForms(ablation), ablation))
        ),
        new("tuning", "what each tuning spent, and the values that it chose", "a tuned algorithm", Tunings),
        new("algorithms", "the algorithms with their parameters", Runs, report => [SetupTables.Algorithms(report)]),
        new("problems", "the problems with their budgets", Runs, report => [SetupTables.Problems(report)]),
        new("counts", "the evaluations that gave NaN", "such evaluations", report => [SetupTables.Counts(report)]),
        new("code", "the versions and hashes of the code", "runs of your own", report =>
            report.Experiment.Plugins.Count > 0 ? [SetupTables.Plugins(report.Experiment)] : []
        ),
    ];

    private static IEnumerable<Scope> Ranked(ReportContext report) =>
        report.RankedScopes.Where(scope => scope.Leading.Ranking?.Order.Count > 1);

    private static IEnumerable<Table> Means(ReportContext report) =>
        report.Analysis.Results.HasOnlyMeans
            ? QuotedTables.Alone(report.Experiment, report.Room)
            : report.Scopes.SelectMany(scope => PaperSection.Means(report, scope));

    private static IEnumerable<Table> UsualMeans(ReportContext report)
    {
        if (report.Analysis.Results.HasOnlyMeans)
            return Means(report);
        return report.Scopes.SelectMany(OfScope);

        IEnumerable<Table> OfScope(Scope scope)
        {
            var columns = QuotedTables.Columns(report, scope);
            foreach (var some in columns.Chunk(SuiteTables.MostSideBySide))
                yield return SuiteTables.Means(report, scope, some, isStacked: false);
            foreach (var table in columns.Count > SuiteTables.MostSideBySide ? PaperSection.Means(report, scope) : [])
                yield return table with
                {
                    Name = $"means-wide-{scope.Slug}",
                };
        }
    }

    private static IEnumerable<Table> Medians(ReportContext report, RunOrder order) =>
        from scope in report.Scopes
        where scope.Problems.Any(problem => order == RunOrder.Final || problem.HasSolvingTimes)
        from labels in report.Room.Series(scope.Algorithms, PaperSection.MostColumns)
        select SuiteTables.Medians(report, scope, labels, order);

    private static IEnumerable<Table> Standings(ReportContext report, FacetKind kind) =>
        from facet in report.Analysis.Facets
        where facet.Kind == kind
        from part in facet.Parts
        where part.Scope.Leading.Ranking?.Order.Count > 1
        select new StandingsTable(report, part.Scope).Of() with
        {
            Name = $"{FacetText.Noun(kind)}s-{part.Name}",
        };

    private static IEnumerable<Table> ExpectedRuntimes(ReportContext report) =>
        report
            .Scopes.Select(report.Traces.Of)
            .Where(traces => traces.ReachesTargets(traces.TargetProblems))
            .SelectMany(traces => RuntimeTables.Expected(report, traces));

    private static IEnumerable<Table?> OfProtocol(
        ReportContext report,
        Func<CompetitionTables, IEnumerable<Table?>> choose
    ) => report.Competition is { } competition ? choose(new CompetitionTables(report, competition)) : [];

    private static IEnumerable<Table?> Costs(ReportContext report) =>
        report.Scopes.Select(scope => CostSection.TableOf(report, scope));

    private static IEnumerable<Table> Tunings(ReportContext report) =>
        report.Analysis.Tuned() is [_, ..] tuned
            ?
            [
                TuningSection.Efforts(report),
                .. tuned.Select(each => TuningSection.Parameters(report, each.Label, each.Tuning)),
            ]
            : [];
}
