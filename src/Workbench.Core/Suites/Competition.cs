namespace Workbench.Core.Suites;

/// <summary>The ways in which competitions have turned runs into one number for each algorithm.</summary>
internal enum ScoreRule
{
    None,

    /// <summary>Sums of mean errors and of their ranks, as in 2017.</summary>
    ErrorsAndRanks,

    /// <summary>Sums of normalised best errors and of the ranks of mean errors, as in 2020.</summary>
    NormalisedErrorsAndRanks,

    /// <summary>Ranks of runs by error and then by the evaluations that they took, as in 2022.</summary>
    RanksOfRuns,

    /// <summary>Ranks of runs by when they reach the field's mean final error, as in 2024.</summary>
    UScore,

    /// <summary>Points from each pair of runs, for the lower error and for being the sooner, as in 2026.</summary>
    AccuracyAndSpeed,

    /// <summary>Values and violations, scaled to the field, as for the real-world problems. Lower is better.</summary>
    AdjustedValues,
}

/// <summary>What a competition's papers tabulate.</summary>
internal enum CompetitionTable
{
    FinalErrors,
    FeasibilityAndSuccess,
    ValuesAndViolations,
    ExpectedRuntimes,
}

/// <summary>How a competition has algorithms timed.</summary>
/// <param name="Function">The function that is timed; null for all.</param>
/// <param name="Evaluations">Of each timing.</param>
/// <param name="Runs">On each function.</param>
/// <param name="Rounds">Of the arithmetic loop that gives T0; 0 where there is no T0.</param>
internal sealed record TimingRule(int? Function, long Evaluations, int Runs, int Rounds)
{
    public TimingLoop Loop { get; init; }

    /// <summary>Whether T1 is taken one point at a time, and not in batches.</summary>
    public bool OneAtATime { get; init; }
}

/// <summary>The forms of the arithmetic loop that gives T0.</summary>
internal enum TimingLoop
{
    /// <summary>Each round goes on with the last one's x, and ends with x/(x + 2), as from 2017.</summary>
    Carried,

    /// <summary>Round i starts from 0.55 + i, as in 2014.</summary>
    Restarted,

    /// <summary>It starts so too, and ends with x/x, as in 2013.</summary>
    RestartedAndCancelled,
}

/// <summary>A competition's rules, which a manifest's <c>protocol</c> names.</summary>
/// <param name="suite">Gives it its functions, and its name, budget and checkpoints unless it states others.</param>
internal sealed class Competition(Suite suite)
{
    /// <summary>Errors up to this count as 0 in a competition, whatever the experiment's precision.</summary>
    public const double Precision = 1e-8;

    public string Name { get; init; } = suite.Name;
    public string Title { get; init; } = suite.Title;

    /// <summary>What its objectives' ids start with, before the slash.</summary>
    public string Suite => suite.Name;
    public IReadOnlyList<int> Functions => suite.Functions;

    /// <summary>Null where each function has its own.</summary>
    public IReadOnlyList<int>? Dimensions { get; init; }
    public IReadOnlyList<int> Instances { get; init; } = [1];

    /// <summary>On each instance.</summary>
    public required int Runs { get; init; }

    public BudgetRule Budget
    {
        get => field ?? suite.Budget ?? throw new InvalidOperationException($"{Name} has no budget");
        init;
    }
    public string BudgetText => Budget.Text;
    public double? StopError { get; init; } = Precision;

    /// <summary>The error up to which it calls a run a success, and so the experiment's precision.</summary>
    public double Success { get; init; } = Precision;

    /// <summary>The pairs of a function and a dimension that are not run.</summary>
    public IReadOnlyList<(int Function, int Dimension)> LeftOut { get; init; } = [];
    public CheckpointRule Checkpoints { get; init; } = suite.Checkpoints;

    public long[] MilestonesIn(long budget) => suite.MilestonesIn(budget) ?? [];

    public CompetitionTable Table { get; init; }
    public ScoreRule Score { get; init; }
    public TimingRule? Timing { get; init; }

    /// <summary>What of these rules could not be checked against the organisers' own account, for the report.</summary>
    public string? Caveat { get; init; }

    /// <summary>The evaluations in a dimension; null where the rules give none.</summary>
    public long? BudgetIn(int dimension) => Budget.In(dimension);

    public bool LowerScoreWins => Score == ScoreRule.AdjustedValues;

    public BestKnown? BestKnownOf(int function) => suite.BestKnownOf(function);

    public string IdOf(int function) => suite.IdOf(function);

    /// <summary>Null for an objective that is not one of <see cref="Functions"/>.</summary>
    public int? FunctionOf(string id) =>
        suite.FunctionOf(id) is { } number && Functions.Contains(number) ? number : null;

    public bool LeavesOut(string id, int dimension) =>
        FunctionOf(id) is { } function && LeftOut.Contains((function, dimension));
}
