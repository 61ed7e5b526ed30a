using Workbench.Analysis.Scores;
using Workbench.Core.Records;

namespace Workbench.Reporting.Warnings;

internal enum WarningKind
{
    MissingTrials,
    FailedTrials,
    OptimumBeaten,
    UnequalBudgets,
    StoppedEarly,
    EqualTime,
    Noise,
    FoundNoise,
    Unchecked,
    Spared,
    Unseeded,
    RepeatedRun,
    IdenticalAlgorithms,
    DifferentInstances,
    UnofficialData,
    PrecisionTooLarge,
    RoundedToPrintedDigits,
    UnknownSolvingTimes,
    CoarseSolvingTimes,
    UncountedConstraintChecks,
    InfeasibleRuns,
    NaNs,
    FailedPoints,
    NotThePublishedAlgorithm,
    ClippedPoints,
    TooFewRuns,
    TooFewProblems,
    UnrankedProblems,
    NoBaseline,
    NoCandidate,
    UnequalRuns,

    CentredOptima,
    DrawnToOrigin,

    TunedOnTestProblems,
    UntunedRivals,
    UnequalTuning,
    ChangedSinceTuning,
    ChosenResults,
    CutRuns,
}

internal enum Severity
{
    /// <summary>Helps to read the results, and has no place on the first page.</summary>
    Hint,

    /// <summary>Limits what the results can show.</summary>
    Caution,

    /// <summary>May make the comparison wrong.</summary>
    Grave,
}

/// <summary>What a warning is about. With both lists empty, it is the whole experiment.</summary>
internal sealed record Subject(IReadOnlyList<string> Algorithms, IReadOnlyList<ProblemAnalysis> Problems)
{
    public static Subject Experiment { get; } = new([], []);

    public static Subject Of(IEnumerable<string> algorithms) => new([.. algorithms.Distinct()], []);

    public static Subject Of(IEnumerable<ProblemAnalysis> problems) => new([], [.. problems.Distinct()]);

    /// <summary>Their algorithms, from the one with the most of them.</summary>
    public static Subject Of(IEnumerable<TrialRecord> trials) =>
        Of(trials.CountBy(trial => trial.Slot.Algorithm).OrderByDescending(own => own.Value).Select(own => own.Key));
}

/// <summary>Something that a reader must know before trusting the results. Only people read its text.</summary>
internal sealed record Warning(WarningKind Kind, Severity Severity, Subject Subject, string Text)
{
    /// <summary>A short sentence for the headline, if it undoes the comparison.</summary>
    public string? Caveat { get; init; }
}
