using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Specs;
using Workbench.Engine.Trials;
using Workbench.Engine.Workers;
using Workbench.Interaction;
using Workbench.Store;

namespace Workbench.Verifying;

/// <summary>
/// Asks the users' own code again, since no hash sees all that it reads. One serves all the trials of a command, and
/// does nothing for bundled code.
/// </summary>
internal sealed class Verifier(
    WorkerPool pool,
    StoreWriter store,
    WorkerOptions options,
    IUserOutput output,
    CancellationToken cancel
) : IDisposable
{
    private readonly Asker asker = new(pool, options, cancel);
    private readonly Dictionary<string, VerifiedObjective> objectives = [];
    private readonly Dictionary<string, VerifiedAlgorithm> algorithms = [];

    /// <summary>Where the stored trials ran that have no version, as those of earlier releases do not.</summary>
    public string EarlierPlatform { get; init; } = Planner.Machine;

    /// <summary>The algorithm that is replayed for a trial. A tuning has too many settings to replay each.</summary>
    public Func<PlannedTrial, PlannedAlgorithm> SubjectOf { get; init; } = trial => trial.Algorithm;

    /// <summary>
    /// Sets aside what is stored of these trials, and their journals, unless today's code upholds it.
    /// </summary>
    public void Before(IReadOnlyList<PlannedTrial> trials)
    {
        var ofAlgorithm = ByAlgorithm(trials);
        var ofObjective = ByObjective(trials);
        if (ofAlgorithm.Count + ofObjective.Count == 0)
            return;

        var versions = new Lazy<ILookup<string, CodeVersion>>(() =>
            store.Versions.WithTrials().ToLookup(version => version.Subject)
        );
        Replacing(ofAlgorithm, "the algorithm runs otherwise than it did", () =>
        {
            Establish(ofAlgorithm.FindAll(own => !algorithms.ContainsKey(SubjectOf(own[0]).Fingerprint)), versions);
            foreach (var own in ofAlgorithm)
                AlgorithmOf(own[0])!.Claim(own, EarlierPlatform);
        });
        Replacing(ofObjective, "the objective answers otherwise than it did", () =>
        {
            foreach (var own in ofObjective)
                Establish(own[0].Problem, versions).Confirm(own, EarlierPlatform);
        });
    }

    /// <summary>Discards the journals whose answers the objective would not give today.</summary>
    public void CheckJournals(IEnumerable<PlannedTrial> pending)
    {
        if (options.Journals is not { } journals)
            return;
        var byValidity = pending
            .Where(journals.HasAnswersFor)
            .ToLookup(trial => ObjectiveOf(trial)?.Upholds(journals.PathOf(trial)!) ?? true);
        foreach (var trial in byValidity[false])
            journals.Discard(trial);
        if (byValidity[true].Count() is > 0 and var resuming)
            output.Inform($"Resuming {Count(resuming, "trial")} from the answers in the journals.");
        if (byValidity[false].Count() is > 0 and var discarded)
            output.Inform(
                $"Starting {Count(discarded, "trial")} afresh, "
                    + $"as the objective does not repeat the answers in the journals."
            );
    }

    /// <summary>
    /// The trial as it must run: marked with today's versions, and with a clean start if its code needs one.
    /// </summary>
    public PlannedTrial Prepared(PlannedTrial trial)
    {
        var algorithm = AlgorithmOf(trial)?.Version;
        var objective = ObjectiveOf(trial)?.Version;
        if (algorithm is null && objective is null)
            return trial;
        var given = trial.Given(algorithm?.Conduct, objective?.Conduct);
        return given with
        {
            Problem = objective?.RepeatsExactly() == true ? given.Problem.Repeating : given.Problem,
            AlgorithmVersion = algorithm?.Id,
            ObjectiveVersion = objective?.Id,
        };
    }

    /// <summary>Checks trials that have just run. Some may then be set aside, and have to run again.</summary>
    /// <returns>Whether any were.</returns>
    public bool After(IReadOnlyList<PlannedTrial> ran)
    {
        var ofAlgorithm = ByAlgorithm(ran);
        var ofObjective = ByObjective(ran);
        var replaced = Replacing(
            ofAlgorithm,
            "the algorithm carries something over from trial to trial, so each now gets a clean start",
            () => ofAlgorithm.ForEach(own => AlgorithmOf(own[0])!.Confirm(own))
        );
        replaced += Replacing(ofObjective, "the objective changed while they ran", () =>
            ofObjective.ForEach(own => ObjectiveOf(own[0])!.Confirm(own, earlierPlatform: null))
        );
        return replaced > 0;
    }

    public void Dispose() => asker.Dispose();

    private List<List<PlannedTrial>> ByAlgorithm(IEnumerable<PlannedTrial> trials) =>
        [
            .. trials
                .Where(trial => trial.Algorithm.IsVerified)
                .GroupBy(trial => SubjectOf(trial).Fingerprint, (_, own) => own.ToList()),
        ];

    private static List<List<PlannedTrial>> ByObjective(IEnumerable<PlannedTrial> trials) =>
        [
            .. trials
                .Where(trial => trial.Problem.Asking is not null)
                .GroupBy(trial => trial.Problem.Fingerprint, (_, own) => own.ToList()),
        ];

    private VerifiedAlgorithm? AlgorithmOf(PlannedTrial trial) =>
        trial.Algorithm.IsVerified ? algorithms[SubjectOf(trial).Fingerprint] : null;

    private VerifiedObjective? ObjectiveOf(PlannedTrial trial) =>
        trial.Problem.Asking is null ? null : objectives[trial.Problem.Fingerprint];

    private VerifiedObjective Establish(PlannedInstance problem, Lazy<ILookup<string, CodeVersion>> versions)
    {
        if (objectives.TryGetValue(problem.Fingerprint, out var known))
            return known;
        if (problem.Spec.Objective.IsExternal)
            output.Inform($"Asking {problem.Label} for a few points, to see how it answers today.");
        var objective = new VerifiedObjective(problem, asker, store, output);
        objective.Establish([.. versions.Value[problem.Fingerprint]]);
        objectives[problem.Fingerprint] = objective;
        return objective;
    }

    // Most algorithms repeat themselves, and those are all settled in one worker, or two if they are new.
    private void Establish(List<List<PlannedTrial>> groups, Lazy<ILookup<string, CodeVersion>> versions)
    {
        var specimens = new Specimens(asker);
        var all = groups.ConvertAll(own => new VerifiedAlgorithm(
            SubjectOf(own[0]),
            own,
            [.. versions.Value[SubjectOf(own[0]).Fingerprint]],
            asker,
            store
        ));
        var first = specimens.Take(all.ConvertAll(algorithm => algorithm.Order));
        var strangers = all.Where((algorithm, k) => first[k] is not null && !algorithm.Recognises(first[k])).ToList();
        var second = strangers
            .Zip(specimens.TakeAfterOtherWork(strangers.ConvertAll(algorithm => algorithm.Order)))
            .ToDictionary();
        foreach (var (k, algorithm) in all.Index())
        {
            var specimen = first[k];
            var conduct = new Conduct();
            if (second.TryGetValue(algorithm, out var later) && later != specimen)
            {
                specimen = specimens.Take([algorithm.Order])[0];
                var repeats = specimen == specimens.Take([algorithm.Order])[0];
                conduct = new() { Remembers = repeats, IsUnseeded = !repeats };
            }
            algorithm.Establish(specimen, conduct, groups[k]);
            algorithms[algorithm.Order.Algorithm.Fingerprint] = algorithm;
        }
    }

    /// <summary>Does the work, and warns of the stored trials that it sets aside.</summary>
    /// <returns>How many those are.</returns>
    private int Replacing(List<List<PlannedTrial>> groups, string why, Action work)
    {
        if (groups.Count == 0)
            return 0;
        var before = StoredTrial.Among(groups.SelectMany(own => own), store).ConvertAll(each => each.Trial);
        work();
        var gone = before.Except(StoredTrial.Among(before, store).Select(each => each.Trial)).ToList();
        if (gone.Count > 0)
            output.Warn($"{StoredTrials.Named(gone)} will be replaced: {why}");
        return gone.Count;
    }
}
