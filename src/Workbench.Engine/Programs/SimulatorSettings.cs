using System.Text.Json.Serialization;

namespace Workbench.Engine.Programs;

internal enum FailedPoints
{
    /// <summary>A crash or a hang fails the trial.</summary>
    Fail,

    /// <summary>It counts as NaN, and the program is started again.</summary>
    Worst,
}

/// <summary>How a program that is an objective is run.</summary>
/// <param name="Words">The program and its arguments.</param>
/// <param name="Folder">Where it runs.</param>
internal sealed record SimulatorSettings(string[] Words, string Folder)
{
    public const string Role = "objective";

    public int Inequalities { get; init; }
    public int Equalities { get; init; }
    public double ReplyTimeoutSeconds { get; init; } = 600;
    public int Copies { get; init; } = 1;

    /// <summary>Whether a copy is sent all its points of a generation before its answers are read.</summary>
    public bool Batch { get; init; }

    /// <summary>Whether a Python function takes an array of points.</summary>
    public bool Vectorized { get; init; }
    public bool PerPoint { get; init; }
    public FailedPoints FailedPoints { get; init; }

    /// <summary>Whether it was found to repeat its answers, so that no point need be asked twice.</summary>
    public bool Repeats { get; init; }

    /// <summary>The numbers in an answer.</summary>
    public int Width => 1 + Inequalities + Equalities;

    [JsonIgnore]
    public TimeSpan ReplyTimeout => TimeSpan.FromSeconds(ReplyTimeoutSeconds);

    /// <param name="scratch">A folder for this copy alone.</param>
    public ChildProgram Start(string scratch) =>
        new(
            Role,
            Words,
            Folder,
            new("standard error", 1500, IsShown: false),
            new() { ["WORKBENCH_SCRATCH"] = scratch }
        );
}
