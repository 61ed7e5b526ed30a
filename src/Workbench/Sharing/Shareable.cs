using Workbench.Core.Records;

namespace Workbench.Sharing;

/// <summary>
/// Results in the form that others may see. All that goes into a PDF, a page or an export passes through here: it then
/// has no comment of the manifest, no absolute path, no argument of a command but its files, and no words of a failed
/// program or plugin. It reads nothing but the records, so a store of any release gives the same form everywhere.
/// </summary>
internal sealed class Shareable
{
    private readonly PathNames paths;

    public Shareable(Experiment experiment)
    {
        var commands = new SharedCommands(experiment);
        paths = new PathNames(experiment);
        var shared = paths.CutIn(
            experiment with
            {
                Algorithms = [.. experiment.Algorithms.Select(commands.In)],
                Problems = [.. experiment.Problems.Select(commands.In)],
            }
        );
        Experiment = shared with
        {
            Problems = [.. shared.Problems.Zip(experiment.Problems, KnownAs)],
            Protocol = shared.Protocol is { } protocol
                ? protocol with
                {
                    ManifestText = new SharedManifest(commands, paths).Of(protocol.ManifestText),
                }
                : null,
        };
    }

    public Experiment Experiment { get; }

    public static ResultSet Of(ResultSet results)
    {
        var shareable = new Shareable(results.Experiment);
        var trials = results.Trials.Select(shareable.Trial).ToList();
        var renamed = trials
            .Zip(results.Trials)
            .Where(pair => pair.First.Slot != pair.Second.Slot)
            .ToDictionary(pair => pair.First.Slot, pair => pair.Second);
        return results with
        {
            Experiment = shareable.Experiment,
            Trials = trials,
            DetailOf = trial => results.DetailOf(renamed.GetValueOrDefault(trial.Slot, trial)),
            Missing = [.. results.Missing.Select(shareable.Slot)],
        };
    }

    public string Label(string label) => paths.Cut(label);

    public TrialRecord Trial(TrialRecord trial)
    {
        var slot = Slot(trial.Slot);
        if (trial.Status != TrialStatus.Ok)
            return trial with { Slot = slot, Message = SharedFailure.Of(trial.Message) };
        return slot == trial.Slot ? trial : trial with { Slot = slot };
    }

    // What is left out of a problem's settings may be what tells whether an algorithm was tuned on it.
    private static ProblemRecord KnownAs(ProblemRecord shared, ProblemRecord whole) =>
        shared with
        {
            Identities = TrainingProblem.IdentitiesOf(whole),
            Function = ProblemFunctions.KeyOf(whole),
        };

    private TrialSlot Slot(TrialSlot slot) =>
        slot with
        {
            Algorithm = Label(slot.Algorithm),
            Objective = Label(slot.Objective),
        };
}
