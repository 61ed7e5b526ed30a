using Workbench.Core.Records;

namespace Workbench.Engine.Planning;

/// <summary>A piece of code that a trial rests on. Its parts are those of a <see cref="CodeAlias"/>.</summary>
internal sealed record CodeUse(string Plugin, string? Id, string Code)
{
    public static CodeUse Of(PlannedAlgorithm algorithm) =>
        new(algorithm.Plugin.Name, algorithm.Record.Id, algorithm.Spec.KeyInputs().Plugin.Hash);

    public static CodeUse Of(PlannedInstance problem) =>
        new(problem.PluginName, problem.Spec.Objective.Id, problem.Spec.KeyInputs().Plugin.Hash);

    /// <summary>Null if it reads none.</summary>
    public static CodeUse? FilesOf(PlannedInstance problem) =>
        problem.Spec.FilesHash is { } hash ? new(CodeAlias.Files, problem.Label, hash) : null;

    /// <summary>Null unless it is a program with scripts.</summary>
    public static CodeUse? FilesOf(PlannedAlgorithm algorithm) =>
        algorithm.Record.FilesHash is { } hash ? new(CodeAlias.Files, algorithm.Record.Label, hash) : null;

    public static IEnumerable<CodeUse> In(PlannedTrial trial) =>
        new[]
        {
            Of(trial.Algorithm),
            FilesOf(trial.Algorithm),
            Of(trial.Problem),
            FilesOf(trial.Problem),
        }.OfType<CodeUse>();

    /// <summary>All that the trials rest on, those of their objectives first.</summary>
    public static IEnumerable<CodeUse> In(IReadOnlyList<PlannedTrial> trials)
    {
        var problems = trials.Select(trial => trial.Problem).Distinct().ToList();
        var algorithms = trials.Select(trial => trial.Algorithm).Distinct().ToList();
        return problems
            .Select(Of)
            .Concat(problems.Select(FilesOf).OfType<CodeUse>())
            .Concat(algorithms.Select(Of))
            .Concat(algorithms.Select(FilesOf).OfType<CodeUse>())
            .Distinct();
    }
}
