using Workbench.Core.Records;
using Workbench.Core.Text;

namespace Workbench.Exchange.Import;

/// <summary>One run as another tool recorded it, in <paramref name="File"/>.</summary>
internal sealed record ImportedRun(string Algorithm, ProblemRecord Problem, int Instance, string File)
{
    /// <summary>The id of an imported algorithm or problem that no plugin of ours is known to provide.</summary>
    public const string ForeignId = AlgorithmRecord.ImportedId;

    /// <summary>What tells apart algorithms that were logged under one name.</summary>
    public string Variant { get; init; } = "";

    /// <summary>What tells apart problems that have one label, such as a level of noise.</summary>
    public string Qualifier { get; init; } = "";

    /// <summary>Set if the qualifier is nothing but one of several budgets.</summary>
    public Quantity? Step { get; init; }

    public IReadOnlyList<Condition> Conditions { get; init; } = [];
    public RunOrigin Origin { get; init; }
    public int? Line { get; init; }

    /// <summary>Null where the source does not number its runs.</summary>
    public int? Run { get; init; }
    public long? Seed { get; init; }
    public TrialStatus Status { get; init; }
    public long Evaluations { get; init; }
    public long? Budget { get; init; }
    public long? StatedSolvedAt { get; init; }

    /// <summary>
    /// Where a source holds only errors, so do this and the trace, and <see cref="Optimum"/> is null.
    /// </summary>
    public double? Best { get; init; }
    public double? Error { get; init; }

    /// <summary>Whether the source does not say if <see cref="Best"/> is the function's value or an error.</summary>
    public bool MayBeError { get; init; }
    public double? Violation { get; init; }
    public double? Optimum { get; init; }
    public TracePoint[] Trace { get; init; } = [];
    public double[] BestPoint { get; init; } = [];

    /// <summary>Not null if this is no run, but a published mean of runs.</summary>
    public Quote? Quote { get; init; }

    public RunIdentity Identity =>
        new(
            Algorithm,
            Problem.Objective.ToUpperInvariant(),
            Problem.Dimension,
            Instance,
            string.Join(' ', Conditions),
            Run,
            Seed
        );

    public static ProblemRecord ProblemNamed(string label, int dimension, bool maximize) =>
        BbobNames.NumberOf(label) is { } number && !maximize
            ? BbobNames.Problem(number, dimension)
            : new()
            {
                Objective = LogText.Label(label),
                Id = ForeignId,
                Dimension = dimension,
                Maximize = maximize,
            };
}

/// <summary>All the labels of a run.</summary>
internal readonly record struct RunIdentity(
    string Algorithm,
    string Objective,
    int Dimension,
    int Instance,
    string Conditions,
    int? Run,
    long? Seed
);

/// <summary>What comes with a published mean. <see cref="QuotedMean"/> describes each part.</summary>
internal sealed record Quote(double? Deviation, double? Median, int? Runs, double Resolution);

internal enum RunOrigin
{
    Log,
    Table,
    Matrix,

    /// <summary>A matrix of a thousand checkpoints, whose functions are mostly numbered 1 to 29.</summary>
    MatrixFrom2024,
}
