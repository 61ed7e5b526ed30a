using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Traces;
using Workbench.Reporting.Charts;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Plotting;
using Workbench.Reporting.Sections;
using Workbench.Reporting.Sections.Ablations;
using Workbench.Reporting.Sections.Dynamics;
using Workbench.Reporting.Sections.Paper;
using Workbench.Reporting.Sections.Problems;
using Workbench.Reporting.Sections.Rankings;
using Workbench.Reporting.Sections.Speed;
using Workbench.Reporting.Sections.Tuning;
using Workbench.Reporting.Warnings;

namespace Workbench.Reporting.Exhibits;

/// <summary>Every figure, in the order in which an export has them.</summary>
internal static class FigureKinds
{
    /// <summary>The one kind that takes the name of what was recorded.</summary>
    public const string Parameter = "parameter";

    private const string Traces = "runs with traces";
    private const string Recorded = "runs of your own, of algorithms with a population";
    private const string Targets = "traces of runs that reach an error of 100";
    private const string Dimensions = "objectives in several dimensions";
    private const string Ablation = "an algorithm with 'ablate'";
    private const double Height = RuntimeSection.Height;

    public static IReadOnlyList<ExhibitKind<Figure>> All { get; } =
    [
        new("convergence", "the median error against evaluations, with a panel for each problem", Traces, report =>
            InEach(report, (_, scope) => PaperSection.Grids(report, scope, fewest: 1))
        ),
        new("runs", "the same with the single runs, in a figure for each problem", Traces, report =>
            report.Analysis.Problems.Select(problem => ProblemCharts.Runs(report, problem))
        )
        {
            Usual = _ => [],
        },
        new(
            "generations",
            "the median error against generations",
            "runs that counted their generations, which those of 1.1.0 and earlier did not",
            report => InEach(report, GenerationCharts.Of)
        ),
        new("boxes", "box plots, with a panel for each problem", "runs that differ", report =>
            InEach(report, ProblemCharts.BoxGrids)
        ),
        new(
            "critical-difference",
            "the critical-difference diagram",
            "three algorithms, and enough problems for a test across them",
            report =>
                report
                    .RankedScopes.Where(scope => RankingSection.HasDiagram(scope.Leading))
                    .Select(scope => CriticalDifferenceChart.Of(report, scope, scope.Leading))
        ),
        new("pairs", "the tests of all pairs", "three algorithms", report =>
            report
                .RankedScopes.Where(scope => RankingSection.HasPairs(scope.Leading))
                .SelectMany(scope => RankMaps.AllPairs(report, scope, scope.Leading))
        ),
        new("ranks-by-problem", "each algorithm's rank on each problem", "two algorithms on two problems", report =>
            InEach(report, RanksByProblem)
        ),
        new(
            "wins",
            "the map of page 1: where the candidate wins and loses",
            "two algorithms on two problems, on equal budgets",
            Wins
        ),
        new("speedups", "the speed-up over each rival, with its interval", "traces of two algorithms", report =>
            report.RankedScopes.Select(scope => RuntimeSection.Speedups(report, scope))
        ),
        new("win-share", "the win share over the budget", "traces of two algorithms", report =>
            OverTime(report, TimeCharts.WinShares)
        ),
        new("ecdf", "the ECDF of runtimes", Targets, report => OverTime(report, TimeCharts.Ecdf)),
        new("ecdf-groups", "the same in each group of functions", $"{Targets}, in several groups", report =>
            InEach(report, (_, scope) => RuntimeSection.ByGroup(report, report.Traces.Of(scope)))
        ),
        new("final-errors", "the ECDF of final errors", "known optima, and errors that span a decade", report =>
            [WithLegend(report, FinalCharts.Errors(report, Height))]
        ),
        new("places", "the ECDF of the runs' places among all runs", "runs", report =>
            [WithLegend(report, FinalCharts.Places(report, Height))]
        ),
        new("budgets", "the win share at each budget", "several budgets", report => OfFacet(report, FacetKind.Budget)),
        new("suites", "the win share on each suite", "several suites", report => OfFacet(report, FacetKind.Suite)),
        new("scaling-ranks", "the mean rank against the dimension", Dimensions, ScalingSection.Ranks),
        new("scaling-scores", "the median against the dimension", Dimensions, ScalingSection.Scores),
        new(
            "scaling-runtime",
            "the expected running time against the dimension",
            $"{Dimensions}, and solved runs",
            ScalingSection.Runtimes
        ),
        new("diversity", "the diversity, with a panel for each problem and the algorithms overlaid", Recorded, report =>
            InEach(report, SeriesCharts.Diversity)
        ),
        new(
            Parameter,
            "the same of a recorded parameter, such as `parameter: np`",
            "algorithms that record it",
            report =>
                InEach(report, (_, scope) =>
                    SeriesCharts
                        .SharedNames(report, scope)
                        .SelectMany(name => SeriesCharts.Parameter(report, scope, name))
                )
        ),
        new(
            "parameters",
            "each algorithm's changing parameters, with the problems overlaid",
            "algorithms that record them",
            report => InEach(report, SeriesCharts.ByAlgorithm)
        ),
        new(
            "exploration",
            "exploration against exploitation, with a panel for each algorithm and problem",
            Recorded,
            report => InEach(report, (_, scope) => ExplorationChart.Of(report, scope, scope.Algorithms))
        )
        {
            Usual = report =>
                InEach(report, (_, scope) => ExplorationChart.Of(report, scope, [report.Analysis.Reference])),
        },
        new("sweep", "the effect of each swept parameter, and of each two", "a sweep", report =>
            SweepSection.Of(report).OfType<Figure>()
        ),
        new("ablation", "what each part adds", Ablation, report =>
            report.Ablations.Select(ablation => AblationChart.Effects(report, ablation))
        ),
        new("ablation-speedups", "the speed-up that each part gives", Ablation, report =>
            report.Ablations.Select(ablation => AblationChart.Speedups(report, ablation))
        ),
        new("ablation-convergence", "the convergence of an algorithm and its ablated forms", Ablation, report =>
            report.Ablations.SelectMany(ablation => AblationSection.Curves(report.OfForms(ablation), ablation))
        ),
        new("tuning", "the settings that a tuning tried", "a tuned algorithm", report =>
            report.Analysis.Tuned().SelectMany(each => TuningChart.Of(report, each.Label, each.Tuning))
        ),
    ];

    /// <summary>The panels of the convergence and the box plots, each made to stand alone.</summary>
    public static IEnumerable<Figure?> OfEachProblem(ReportContext report) =>
        report.Analysis.Problems.SelectMany(
            IEnumerable<Figure?> (problem) =>
                [ProblemCharts.Convergence(report, problem), ProblemCharts.Boxes(report, problem)]
        );

    private static IEnumerable<Figure> InEach(
        ReportContext report,
        Func<ReportContext, Scope, IEnumerable<Figure>> figuresOf
    ) => report.Scopes.SelectMany(scope => figuresOf(report, scope));

    private static IEnumerable<Figure> RanksByProblem(ReportContext report, Scope scope) =>
        scope.Leading.Ranking is { Problems.Count: > 1, Order.Count: > 1 } ? RankMaps.ByProblem(report, scope) : [];

    private static IEnumerable<Figure> Wins(ReportContext report) =>
        report is { NamesWinners: true, Answer.Main: { Ranking.Problems.Count: > 1 } main }
            ? WinMap.Of(report.Front, main, [.. main.Rivals.Take(Matrix.MostRows)])
            : [];

    private static IEnumerable<Figure> OverTime(
        ReportContext report,
        Func<ReportContext, ScopeTraces, double, Figure?> chartOf
    ) =>
        from traces in report.RankedScopes.Select(report.Traces.Of)
        let chart = chartOf(report, traces, Height)
        where chart is not null
        select report.Styles.WithLegend(traces.Algorithms, chart);

    private static IEnumerable<Figure?> OfFacet(ReportContext report, FacetKind kind) =>
        from facet in report.Front.Analysis.Facets
        where facet.Kind == kind && report.NamesWinners
        select WithLegend(report, FacetChart.Of(report.Front, facet, Height));

    private static Figure? WithLegend(ReportContext report, Figure? figure) =>
        figure is null ? null : report.Styles.WithLegend(report.Analysis.Algorithms, figure);
}
