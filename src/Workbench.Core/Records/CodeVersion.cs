namespace Workbench.Core.Records;

/// <summary>
/// How a user's algorithm or objective behaved while some trials ran. No hash sees all that code reads, so one key may
/// have trials of several versions, of which only those of a current one count. It is stored as JSON.
/// </summary>
internal sealed record CodeVersion
{
    public string Id { get; init; } = Guid.NewGuid().ToString("N")[..16];

    /// <summary>The fingerprint of the algorithm, or of the problem instance.</summary>
    public required string Subject { get; init; }

    /// <summary>The system and the processor that it was seen on.</summary>
    public required string Platform { get; init; }

    public DateTime FirstSeen { get; init; } = DateTime.UtcNow;

    /// <summary>When it was last compared with the code. Of two stores' opinions, the later counts.</summary>
    public DateTime Judged { get; init; } = DateTime.UtcNow;

    public bool IsCurrent { get; init; } = true;
    public Conduct Conduct { get; init; } = new();

    /// <summary>Of an objective: what a fresh process answered, in this order.</summary>
    public IReadOnlyList<PointAnswer> Answers { get; init; } = [];

    public Tolerance Tolerance { get; init; } = new();

    /// <summary>Of an algorithm: its run on a function of ours; null if that failed.</summary>
    public Specimen? Specimen { get; init; }

    /// <summary>Of a program that is an algorithm: a hash of the source files under its script's folder.</summary>
    public string? SourcesHash { get; init; }

    /// <summary>
    /// Whether the objective has given a point the very same numbers again, and shown no other habit.
    /// </summary>
    public bool RepeatsExactly()
    {
        var repeated = Answers
            .Where(answer => answer.Values is [not double.NaN, ..])
            .GroupBy(answer => string.Join(' ', answer.Point))
            .Where(own => own.Count() > 1)
            .ToList();
        return Conduct == new Conduct()
            && repeated.Count > 0
            && repeated.TrueForAll(own => own.All(answer => answer.Values.SequenceEqual(own.First().Values)));
    }

    /// <summary>Whether it holds anything by which the code can be known again.</summary>
    public bool HasEvidence() => Specimen is not null || Answers.Any(answer => answer.Values.Length > 0);

    /// <summary>Whether the two objectives are known to differ at a point, or the two algorithms in one run.</summary>
    public bool Contradicts(CodeVersion other)
    {
        if (Specimen is { } ours && other.Specimen is { } theirs)
        {
            return Conduct.IsUnseeded || other.Conduct.IsUnseeded
                ? SourcesHash != other.SourcesHash
                : (ours.Dimension, ours.Budget) == (theirs.Dimension, theirs.Budget) && ours.Digest != theirs.Digest;
        }
        var looser = Tolerance.Relative > other.Tolerance.Relative ? Tolerance : other.Tolerance;
        return Conduct.IsNoisy || other.Conduct.IsNoisy
            ? looser.IsShifted(Answers, other.Answers)
            : looser.FirstMismatch(Answers, other.Answers) is not null;
    }
}

/// <summary>A point, and the objective's value there, followed by its constraints. It is empty if none came.</summary>
internal sealed record PointAnswer(double[] Point, double[] Values);

/// <summary>A short run of an algorithm, and a hash of all that came of it.</summary>
internal sealed record Specimen(int Dimension, long Budget, string Digest);
