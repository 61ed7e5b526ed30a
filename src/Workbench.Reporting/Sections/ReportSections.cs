using Workbench.Analysis.Comparisons;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Sections.Ablations;
using Workbench.Reporting.Sections.Dynamics;
using Workbench.Reporting.Sections.Paper;
using Workbench.Reporting.Sections.Problems;
using Workbench.Reporting.Sections.Protocols;
using Workbench.Reporting.Sections.Rankings;
using Workbench.Reporting.Sections.Setup;
using Workbench.Reporting.Sections.Speed;
using Workbench.Reporting.Sections.Tuning;

namespace Workbench.Reporting.Sections;

/// <summary>A part of the report that a manifest can name in <c>report.sections</c>.</summary>
/// <param name="Name">Its name in a manifest.</param>
/// <param name="Title">Its heading.</param>
/// <param name="Blocks">Its content. Without any, it is left out.</param>
/// <param name="OnRequest">Whether it is printed only when it is named.</param>
internal sealed record SectionType(
    string Name,
    string Title,
    Func<ReportContext, IEnumerable<Block>> Blocks,
    bool OnRequest = false
);

/// <summary>The sections that follow the first page, in the order in which they are printed.</summary>
internal static class ReportSections
{
    public const string Verdict = "verdict";
    public const string Setup = "setup";

    /// <summary>What stands before it is what most readers need.</summary>
    public const string FirstOfDetail = "runtime";

    public static IReadOnlyList<SectionType> All { get; } =
    [
        new("budgets", "Budget by budget", report => FacetSection.Of(report, FacetKind.Budget)),
        new("suites", "Suite by suite", report => FacetSection.Of(report, FacetKind.Suite)),
        new("ablation", "What each part adds", AblationSection.Of),
        new("sweeps", "Parameter sweeps", SweepSection.Of),
        new(PaperSection.Name, "Means and convergence", PaperSection.Of),
        new("ranking", "Ranking across problems", RankingSection.Of),
        new("competition", "By the competition’s rules", CompetitionSection.Of),
        new("solutions", "Best solutions", SolutionSection.Of),
        new(FirstOfDetail, "Speed", RuntimeSection.Of),
        new("scaling", "Scaling with the dimension", ScalingSection.Of),
        new("tuning", "Tuning", TuningSection.Of),
        new("problems", "Problem by problem", ProblemSection.Of),
        new("dynamics", "Inside the runs", DynamicsSection.Of),
        // Snapshots replay trials, so the caller supplies them.
        new("snapshots", "Snapshots of the search", _ => [], OnRequest: true),
        new(CostSection.Name, "Cost", CostSection.Of, OnRequest: true),
        new(Setup, "Set-up", SetupSection.Of),
    ];

    public static IReadOnlyList<string> Names { get; } = [Verdict, .. All.Select(section => section.Name)];
}
