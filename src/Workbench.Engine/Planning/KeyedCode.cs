using Workbench.Core.Records;

namespace Workbench.Engine.Planning;

/// <summary>What stands for a user's code in the keys of a stored experiment. Null for the tool's own code.</summary>
internal static class KeyedCode
{
    public static string? Of(Experiment experiment, AlgorithmRecord algorithm) =>
        OfPlugin(experiment, algorithm.Plugin, algorithm.Id);

    public static string? Of(Experiment experiment, ProblemRecord problem) =>
        OfPlugin(experiment, problem.Plugin, problem.Id);

    public static string? OfFiles(Experiment experiment, AlgorithmRecord algorithm) =>
        algorithm.FilesHash is { } hash ? NameIn(experiment, new(CodeAlias.Files, algorithm.Label, hash)) : null;

    public static string? OfFiles(Experiment experiment, ProblemRecord problem) =>
        problem.FilesHash is { } hash ? NameIn(experiment, new(CodeAlias.Files, problem.Objective, hash)) : null;

    /// <summary>
    /// For each piece of a user's code that has changed: the alias that would make its stored trials the plan's own.
    /// </summary>
    public static List<CodeAlias> Changes(Experiment before, Plan plan)
    {
        var keys = new AliasedKeys(plan.Experiment.Aliases ?? []);
        var changes =
            from use in CodeUse.In(plan.Trials)
            let former = Former(use, before, plan.Experiment)
            where former is not null && former != keys.NameOf(use)
            select new CodeAlias(use.Plugin, use.Id, use.Code, former);
        return [.. changes];
    }

    private static string? Former(CodeUse use, Experiment before, Experiment now)
    {
        var files =
            from problem in now.Problems
            where problem.Objective == use.Id && problem.FilesHash == use.Code
            from earlier in before.Problems
            where earlier.Objective == problem.Objective && earlier.Dimension == problem.Dimension
            select OfFiles(before, earlier);
        var scripts = before.Algorithms.Where(each => each.Label == use.Id).Select(each => OfFiles(before, each));
        var algorithms = before.Algorithms.Where(each => each.Id == use.Id).Select(each => Of(before, each));
        var objectives = before.Problems.Where(each => each.Id == use.Id).Select(each => Of(before, each));
        var names = use.Plugin == CodeAlias.Files ? files.Concat(scripts) : algorithms.Concat(objectives);
        return names.FirstOrDefault(name => name is not null);
    }

    private static string? OfPlugin(Experiment experiment, string? name, string id) =>
        experiment.Plugins.FirstOrDefault(plugin => plugin.Name == name) switch
        {
            { Code: { } code } plugin => NameIn(experiment, new(plugin.Name, id, code)),
            { Bundled: false } released => released.Hash,
            _ => null,
        };

    private static string NameIn(Experiment experiment, CodeUse use) =>
        new AliasedKeys(experiment.Aliases ?? []).NameOf(use);
}
