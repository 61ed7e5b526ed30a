using System.Text.Json.Serialization;

namespace Workbench.Core.Records;

/// <summary>What asking again has shown of a user's algorithm or objective. Bundled code has none.</summary>
internal sealed record Conduct
{
    /// <summary>The user said <c>verify: false</c>, so nothing was asked.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsSpared { get; init; }

    /// <summary>It gave no answer, or another one on another platform, so some trials could not be checked.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsUnchecked { get; init; }

    /// <summary>An objective gives one point different values, and does not declare that.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsNoisy { get; init; }

    /// <summary>What it does depends on what it did before: a warm start, seeded noise, or a static field.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Remembers { get; init; }

    /// <summary>It does not repeat itself, even in a fresh process.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsUnseeded { get; init; }

    /// <summary>A program prints one answer more than it is asked for, so that each belongs to another point.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsOutOfStep { get; init; }

    public Conduct With(Conduct other) =>
        new()
        {
            IsSpared = IsSpared || other.IsSpared,
            IsUnchecked = IsUnchecked || other.IsUnchecked,
            IsNoisy = IsNoisy || other.IsNoisy,
            Remembers = Remembers || other.Remembers,
            IsUnseeded = IsUnseeded || other.IsUnseeded,
            IsOutOfStep = IsOutOfStep || other.IsOutOfStep,
        };
}
