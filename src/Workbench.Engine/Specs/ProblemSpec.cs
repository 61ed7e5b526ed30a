using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Formulas;
using Workbench.Engine.Plugins;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Specs;

/// <summary>All that a worker needs to build a problem instance, and the rules of a trial on it.</summary>
internal sealed record ProblemSpec(ObjectiveSpec Objective, int Dimension, int Instance, TrialRules Rules)
{
    /// <summary>With a bound for each variable, if it has bounds.</summary>
    public StatedSpace Space { get; init; } = new();

    public FormulaSet Formulas { get; init; } = new();
    public double? Optimum { get; init; }
    public double? Tolerance { get; init; }

    /// <summary>Of the data files or scripts that it reads; null if it reads none.</summary>
    public string? FilesHash { get; init; }

    /// <summary>Builds the instance: once in the planner, to check it, and once in each worker.</summary>
    public BuiltProblem Build(PluginCache plugins)
    {
        var box = Box();
        var (objective, files) = Objective.Create(this, plugins);
        var problem = new Problem(objective, box, Optimum, Tolerance, Space.Integers);
        return new BuiltProblem(problem, files, files.Count > 0 ? Hashes.OfFiles(files) : null);
    }

    /// <summary>The user's box, for a kind of objective that has none of its own.</summary>
    public Bounds RequiredBox() => Box() ?? SearchSpace.BoundsOf(Space.NamedVariables());

    private Bounds? Box() => Space is { Lower: { } lower, Upper: { } upper } ? new Bounds(lower, upper) : null;
}

/// <summary>A problem instance, and the files that it reads.</summary>
internal sealed record BuiltProblem(Problem Problem, IReadOnlyList<string> Files, string? FilesHash);
