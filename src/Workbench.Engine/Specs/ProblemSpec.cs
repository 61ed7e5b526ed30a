using Workbench.Core.Text;
using Workbench.Engine.Plugins;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;
using Workbench.Sdk.Vectors;

namespace Workbench.Engine.Specs;

/// <summary>All that a worker needs to build a problem instance, and the rules of a trial on it.</summary>
internal sealed record ProblemSpec(ObjectiveSpec Objective, int Dimension, int Instance, long Budget)
{
    public double[]? Lower { get; init; }
    public double[]? Upper { get; init; }

    /// <summary>Counted from 0.</summary>
    public int[]? Integers { get; init; }
    public double? Optimum { get; init; }
    public double? Tolerance { get; init; }
    public double? StopError { get; init; }
    public long? StopGenerations { get; init; }

    /// <summary>The manifest's <c>start</c>, or its <c>guess</c> alone.</summary>
    public double[][]? Start { get; init; }
    public int Reevaluations { get; init; }

    /// <summary>Those of a protocol, where a trace would not otherwise be exact at them.</summary>
    public long[]? Checkpoints { get; init; }

    /// <summary>Of the data files or scripts that it reads; null if it reads none.</summary>
    public string? FilesHash { get; init; }

    /// <summary>Whether its trials use the arithmetic of release 1.0.0.</summary>
    public bool UsesCLibrary { get; init; }

    /// <summary>Builds the instance: once in the planner, to check it, and once in each worker.</summary>
    public BuiltProblem Build(PluginCache plugins)
    {
        using var arithmetic = CLibrary.Use(UsesCLibrary);
        var box = Box();
        var (objective, files) = Objective.Create(this, plugins);
        var problem = new Problem(objective, box, Optimum, Tolerance, Integers);
        return new BuiltProblem(problem, files, files.Count > 0 ? Hashes.OfFiles(files) : null);
    }

    /// <summary>The manifest's box, for a kind of objective that has none of its own.</summary>
    public Bounds RequiredBox() => Box() ?? throw new InvalidOperationException($"A {Objective.Id} needs a box.");

    public ProblemKeyInputs KeyInputs() =>
        Objective.KeyInputs(this) with
        {
            Lower = Lower,
            Upper = Upper,
            Integers = Integers,
            Optimum = Optimum,
            Tolerance = Tolerance,
            StopError = StopError,
            StopGenerations = StopGenerations,
            Start = Start,
            Checkpoints = Checkpoints,
            FilesHash = FilesHash,
            Reevaluations = Reevaluations > 0 ? Reevaluations : null,
            Arithmetic = UsesCLibrary ? null : "portable",
        };

    private Bounds? Box() => Lower is null || Upper is null ? null : new Bounds(Lower, Upper);
}

/// <summary>A problem instance, and the files that it reads.</summary>
internal sealed record BuiltProblem(Problem Problem, IReadOnlyList<string> Files, string? FilesHash);
