using Workbench.Core.Records;

namespace Workbench.Exchange.Joining;

/// <summary>One side's record of a problem, and its trials there.</summary>
internal sealed record Side(ResultSet Results, ProblemRecord Problem, IReadOnlyList<TrialRecord> Trials)
{
    public PluginRecord? Plugin => Results.Experiment.PluginNamed(Problem.Plugin);

    /// <summary>Whether it is a plugin or a program of the user's, which may read files that no hash covers.</summary>
    public bool IsUsers => Plugin is { Bundled: false } || Problem.Id == ProgramSettings.Id;

    public ILookup<int, CodeVersion?> VersionsByInstance =>
        Trials
            .Where(trial => trial.Status == TrialStatus.Ok)
            .DistinctBy(trial => (trial.Slot.Instance, trial.ObjectiveVersion))
            .ToLookup(
                trial => trial.Slot.Instance,
                trial => Results.Versions.GetValueOrDefault(trial.ObjectiveVersion ?? "")
            );
}

/// <summary>
/// Whether problems of one name that Workbench ran are known to be the same, from what is stored alone.
/// </summary>
internal static class Sameness
{
    /// <returns>Why they are not; null if they are.</returns>
    public static string? Doubt(IReadOnlyList<Side> all)
    {
        // Of imported results, only their name can be known.
        var sides = all.Where(side => side.Results.Experiment.Protocol is not null).ToList();
        if (sides.Count < 2)
            return null;
        if (sides.Select(side => side.Problem.FilesHash).OfType<string>().Distinct().Count() > 1)
            return "the objective’s scripts or data files differ";
        if (!sides.Exists(side => side.IsUsers))
            return null;
        if (sides.DistinctBy(side => side.Plugin?.Hash).Count() > 1 && sides.DistinctBy(CodeOf).Count() > 1)
            return "the objective’s code differs";

        var asked = sides
            .Where(side => side.Problem.Conduct is not { IsSpared: true })
            .Select(side => side.VersionsByInstance)
            .ToList();
        var versions = asked.SelectMany(byInstance => byInstance).ToLookup(own => own.Key, own => own.AsEnumerable());
        if (versions.SelectMany(sets => sets).SelectMany(own => own).Any(version => version?.HasEvidence() != true))
            return "one side has not asked its objective again, so it is not known to be the same "
                + "(run its manifest once more, which repeats no trial)";
        return versions.Any(sets => Contradict([.. sets.SelectMany(own => own).OfType<CodeVersion>()]))
            ? "the objective answers differently"
            : null;
    }

    private static string? CodeOf(Side side) =>
        side.Plugin is { Bundled: false } plugin ? plugin.Code ?? plugin.Hash : null;

    private static bool Contradict(List<CodeVersion> versions) => versions.Skip(1).Any(versions[0].Contradicts);
}
