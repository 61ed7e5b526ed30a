using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Speed;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;

namespace Workbench.Analysis.Ablations;

/// <summary>One form of an ablated algorithm.</summary>
/// <param name="Label">The form's label.</param>
/// <param name="Off">The parts that it lacks, each with its "off" value.</param>
/// <param name="ChangesNoRun">Whether its runs are those of the full algorithm, one for one.</param>
internal sealed record Removal(string Label, IReadOnlyList<Setting> Off, bool ChangesNoRun)
{
    public bool IsOfAll => Off.Count > 1;
    public string Part => AblatedForm.NameOf(Off);

    /// <summary>As tables and charts name it.</summary>
    public string Title => IsOfAll ? "all parts together" : Part;
}

/// <summary>A class of functions, or a dimension.</summary>
internal sealed record ProblemGroup(string Name, IReadOnlyList<ProblemAnalysis> Problems);

/// <summary>What the part that a form lacks adds, in one order of runs.</summary>
/// <param name="Removal">The form.</param>
/// <param name="Overall">On all problems.</param>
/// <param name="ByGroup">On each of the ablation's groups.</param>
/// <param name="Duel">The full algorithm against the form on each problem.</param>
/// <param name="Speedup">Of the full algorithm over the form.</param>
internal sealed record Contribution(
    Removal Removal,
    Effect Overall,
    IReadOnlyList<(ProblemGroup Group, Effect Effect)> ByGroup,
    Duel Duel,
    Speedup? Speedup
)
{
    /// <summary>Whether any test is significant: over all problems, on a group, or on a single problem.</summary>
    public bool ChangesResults =>
        Overall.Verdict != Verdict.Same
        || ByGroup.Any(own => own.Effect.Verdict != Verdict.Same)
        || !Duel.Tally.IsLevel;

    public bool ShowsEffect => ChangesResults || Speedup is { LeavesOutOne: true };

    public List<ProblemAnalysis> ProblemsWhere(Verdict verdict) =>
        [
            .. Duel
                .Comparisons.Where(comparison => comparison.Verdict == verdict)
                .Select(comparison => comparison.Problem),
        ];

    public List<string> GroupsWhere(Verdict verdict) =>
        [.. ByGroup.Where(own => own.Effect.Verdict == verdict).Select(own => own.Group.Name)];
}
