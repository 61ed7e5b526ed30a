using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;
using Workbench.Exchange.Import;

namespace Workbench.Reproducing;

/// <summary>Names the likeliest reason why a trial came out otherwise here than in a report.</summary>
internal static class LikelyCause
{
    public const string Altered = "the report's manifest or table was changed after the run";

    public static string Of(PlannedTrial trial, TrialRecord there, TrialRecord here, Experiment theirs, Experiment ours)
    {
        if (there.Seed != here.Seed)
            return Altered;
        if (here.Status == TrialStatus.Timeout)
            return "this machine is slower, and ran past the manifest's timeout";
        if (here.Status == TrialStatus.Failed)
            return $"it fails here: {LogText.Label(here.Message ?? "")}";

        var algorithm = trial.Algorithm.Record;
        var slot = trial.Slot;
        var problem = ours.Problems.First(record =>
            record.Objective == slot.Objective && record.Dimension == slot.Dimension
        );
        var settings = theirs.Algorithms.FirstOrDefault(record => record.Label == algorithm.Label)?.Parameters
            ?? algorithm.Parameters;
        if (ProgramSettings.FilesDiffer(algorithm.Parameters, settings))
            return $"the files of {algorithm.Label} are not the author's";
        if (algorithm.Parameters.Except(settings).FirstOrDefault() is { } setting)
            return $"{algorithm.Label} has {setting.Name} = {setting.Value} here, and not in the report";

        if (Revised(algorithm, problem, theirs, ours).ToList() is [_, ..] revised)
            return string.Join("; ", revised);

        var rebuilt = new[] { algorithm.Plugin, problem.Plugin, PluginFile.SdkName }
            .Distinct()
            .Select(name => (There: Find(theirs, name), Here: Find(ours, name)))
            .Where(builds => IsOtherCode(builds.There, builds.Here))
            .Select(builds =>
                $"{builds.Here?.Name} is another build ({Build(builds.There)} in the report, {Build(builds.Here)} here)"
            )
            .ToList();
        if (rebuilt.Count > 0)
            return string.Join("; ", rebuilt);

        if (ProgramSettings.IsProgram(algorithm))
            return $"{algorithm.Label} has another interpreter or other libraries here, or does not keep to its seed";
        var spec = trial.Problem.Spec;
        if (spec.Objective.IsExternal)
            return "the command's program or files are not the author's, or it does not give one value for one point";
        var made = theirs.Protocol?.Platform ?? "";
        var now = ours.Protocol?.Platform;
        var isPortable = !spec.UsesCLibrary && algorithm.Revision is not null && problem.Revision is not null;
        if (made != now && !isPortable)
            return $"the report was made on {LogText.Label(made)} and this is {now}, which may round otherwise";
        if (spec.FilesHash is not null)
            return $"the data files of {problem.Id} are not the author's";
        return $"the code is the same, so {Altered}, or a plugin draws on the clock, "
            + $"a generator of its own or an earlier trial's state";
    }

    private static IEnumerable<string> Revised(
        AlgorithmRecord algorithm,
        ProblemRecord problem,
        Experiment theirs,
        Experiment ours
    )
    {
        (string Name, int? There, int? Here)[] revisions =
        [
            (
                algorithm.Id,
                theirs.Algorithms.FirstOrDefault(each => each.Id == algorithm.Id)?.Revision,
                algorithm.Revision
            ),
            (problem.Id, theirs.Problems.FirstOrDefault(each => each.Id == problem.Id)?.Revision, problem.Revision),
            ("the Sdk", Find(theirs, PluginFile.SdkName)?.Revision, Find(ours, PluginFile.SdkName)?.Revision),
        ];
        var causes =
            from each in revisions
            let there = each.There ?? Revisions.First
            where each.Here is not null && each.Here != there
            select FormattableString.Invariant($"{each.Name} is revision {there} in the report, and {each.Here} here");
        return causes;
    }

    // Our own code has no such hash, and is told apart by its revisions.
    private static bool IsOtherCode(PluginRecord? there, PluginRecord? here) =>
        here?.Code is not null && here.Hash != there?.Hash && here.Code != there?.Code;

    private static PluginRecord? Find(Experiment experiment, string? name) =>
        experiment.Plugins.FirstOrDefault(plugin => plugin.Name == name);

    private static string Build(PluginRecord? plugin) =>
        plugin is null ? "none" : $"{LogText.Label(plugin.Version)} {string.Concat(plugin.Hash.Take(12))}";
}
