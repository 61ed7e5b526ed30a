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

        if (Changes.OfTrial(theirs, ours, trial.Slot) is [_, ..] changes)
            return string.Join("; ", changes.Select(Describe)) + Remedy(changes, theirs);

        if (theirs.Algorithms.Any(each => each.Label == trial.Slot.Algorithm && each.Conduct is { IsUnseeded: true }))
            return $"{trial.Slot.Algorithm} does not keep to its seed, as the report says";
        if (theirs.Problems.Any(each => each.Objective == trial.Slot.Objective && each.Conduct is { IsUnseeded: true }))
            return $"{trial.Slot.Objective} has noise that no seed controls, as the report says";

        var algorithm = trial.Algorithm.Record;
        var problem = ours.Problems.First(record =>
            record.Objective == trial.Slot.Objective && record.Dimension == trial.Slot.Dimension
        );
        if (ProgramSettings.IsProgram(algorithm))
            return $"{algorithm.Label} has other arguments, another interpreter or other libraries here, "
                + "or does not keep to its seed";
        var spec = trial.Problem.Spec;
        if (spec.Objective.IsExternal)
            return "the command's program, arguments or files are not the author's, "
                + "or it does not give one value for one point";
        var made = theirs.Protocol?.Platform ?? "";
        var now = ours.Protocol?.Platform;
        var isPortable = algorithm.Revision is not null && problem.Revision is not null;
        if (made != now && !isPortable)
            return $"the report was made on {LogText.Label(made)} and this is {now}, which may round otherwise";
        if (spec.FilesHash is not null)
            return $"the data files of {problem.Id} are not the author's";
        return $"the code is the same, so {Altered}, or a plugin draws on the clock, "
            + $"a generator of its own or an earlier trial's state";
    }

    private static string Describe(Change change) =>
        $"{change.Aspect} changed ({(change.Subject is { } subject ? $"{LogText.Label(subject)}: " : "")}"
        + $"{LogText.Label(change.Before ?? "none")} in the report, {LogText.Label(change.After ?? "none")} here)";

    private static string Remedy(List<Change> changes, Experiment theirs) =>
        changes.Exists(change => change.IsOfRelease)
            ? $"; the report's digits are those of Workbench {LogText.Label(theirs.Protocol?.ToolVersion ?? "")}, "
                + "so run it with that release"
            : "";
}
