namespace Workbench.Sdk.Hosting;

internal enum StopReason
{
    Returned,
    Budget,
    Error,
    Generations,
    Stalled,
    Value,
    Stagnation,
    Seconds,
}

/// <summary>What a trial found. Values are in the user's own sign.</summary>
internal sealed record TrialOutcome
{
    public required long Evaluations { get; init; }
    public required double Best { get; init; }
    public required double Violation { get; init; }

    /// <summary>Null where no optimum is known, or the best point is infeasible.</summary>
    public required double? Error { get; init; }
    public required double[] BestPoint { get; init; }

    /// <summary>Each g(x) and then each h(x), as they were when the best point was evaluated.</summary>
    public double[] Constraints { get; init; } = [];
    public required long NaNs { get; init; }

    /// <summary>How many of those are of points at which a program crashed or hung.</summary>
    public long FailedPoints { get; init; }

    /// <summary>Sentences for a report, on how it was run.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];
    public IReadOnlyList<BestSoFar> Milestones { get; init; } = [];

    /// <summary>Whether some of the fresh evaluations that scored it gave NaN.</summary>
    public bool HasPartialScore { get; init; }

    public required IReadOnlyList<Sample> Trace { get; init; }
    public required IReadOnlyDictionary<string, List<Sample>> Series { get; init; }

    /// <summary>How many were complete at some counts of evaluations.</summary>
    public List<Sample> Generations { get; init; } = [];
    public required StopReason Stop { get; init; }

    /// <inheritdoc cref="Trial.ReadBudget"/>
    public bool ReadBudget { get; init; }

    /// <summary>
    /// Whether the algorithm went on long after the stop, and had to be ended. Its result stands, as nothing more was
    /// evaluated.
    /// </summary>
    public required bool IgnoredStop { get; init; }
}

internal readonly record struct Sample(long Evaluations, double Value);

/// <summary>The trial has no result. The message tells the user why, and needs no stack trace.</summary>
internal sealed class TrialFailedException(string message, FailureCause cause = FailureCause.Other) : Exception(message)
{
    public FailureCause Cause { get; } = cause;
}

/// <summary>Why a trial failed, as far as the host acts on it. The message is for people alone.</summary>
internal enum FailureCause
{
    Other,

    /// <summary>The algorithm asked for the value of a point outside the box.</summary>
    OutsideBox,

    /// <summary>Two threads of the algorithm asked for values at once.</summary>
    Overlap,

    /// <summary>SIGTERM ended its worker or its program.</summary>
    Terminated,

    /// <summary>SIGKILL ended its worker or its program, and did not come from us.</summary>
    Killed,
}
