using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Specs;
using Workbench.Engine.Trials;
using Workbench.Engine.Workers;
using Workbench.Store;

namespace Workbench.Verifying;

/// <summary>Keeps the stored trials of a user's algorithm true to how it runs today.</summary>
internal sealed class VerifiedAlgorithm
{
    private const int MostReplays = 2;

    private readonly Asker asker;
    private readonly StoreWriter store;
    private readonly IReadOnlyList<CodeVersion> stored;
    private readonly string? sourcesHash;
    private bool hasBeenReplayed;

    /// <param name="algorithm">What stands for the trials: in a tuning, its first setting.</param>
    /// <param name="trials">Some of them, for the size of its specimen.</param>
    /// <param name="stored">The versions that its stored trials rest on, the latest first.</param>
    /// <param name="asker">Who replays.</param>
    /// <param name="store">Where they are.</param>
    public VerifiedAlgorithm(
        PlannedAlgorithm algorithm,
        IEnumerable<PlannedTrial> trials,
        IReadOnlyList<CodeVersion> stored,
        Asker asker,
        StoreWriter store
    )
    {
        this.asker = asker;
        this.store = store;
        this.stored = stored;
        sourcesHash = SourceFiles.HashOf(algorithm);
        var problems = trials.Select(trial => trial.Problem.Spec).Distinct().OrderBy(spec => spec.Dimension).ToList();
        var held = stored.Select(version => version.Specimen).FirstOrDefault(specimen => specimen is not null);
        Order = new(
            algorithm,
            held?.Dimension ?? problems[0].Dimension,
            held?.Budget ?? Math.Min(problems[0].Rules.Budget, Specimens.MostEvaluations),
            problems.Select(spec => spec.Dimension).Distinct().Take(2).Last()
        );
        Version = new()
        {
            Subject = algorithm.Fingerprint,
            Platform = Planner.Machine,
            SourcesHash = sourcesHash,
        };
    }

    public Specimens.Order Order { get; }

    /// <summary>That of the trials that run from now on.</summary>
    public CodeVersion Version { get; private set; }

    /// <summary>
    /// Whether a specimen is that of a version which is known to repeat itself, so that no more need be taken.
    /// </summary>
    public bool Recognises(Specimen? specimen) =>
        specimen is not null
        && stored.Any(version =>
            version is { IsCurrent: true, Conduct: { Remembers: false, IsUnseeded: false } }
            && version.Specimen == specimen
        );

    /// <summary>Judges the versions that its stored trials rest on, and settles today's.</summary>
    /// <param name="specimen">Today's.</param>
    /// <param name="conduct">What taking it showed.</param>
    /// <param name="trials">Its trials in the plan.</param>
    public void Establish(Specimen? specimen, Conduct conduct, IReadOnlyList<PlannedTrial> trials)
    {
        var today = Version with { Specimen = specimen, Conduct = conduct };
        var judged = stored.Select(version => Judge(version, today, trials)).ToList();
        store.Versions.Save(judged);

        var same = judged.FindAll(version => version is { IsCurrent: true, Conduct.IsUnchecked: false });
        Adopt(same.FirstOrDefault(today));
        foreach (var twin in same.Skip(1).Where(version => version.Conduct == Version.Conduct))
            store.Versions.Unite(twin, Version);
    }

    /// <summary>Gives a version to the stored trials that have none, if today's code would have run them.</summary>
    public void Claim(IReadOnlyList<PlannedTrial> trials, string earlierPlatform)
    {
        var unstamped = StoredTrial.Among(trials, store).FindAll(each => each.Record.AlgorithmVersion is null);
        if (unstamped.Count == 0)
            return;

        // Without a clean start, each took something over from the one before.
        var conduct = Version.Conduct;
        var owner = Version;
        if (conduct.Remembers || (!conduct.IsUnseeded && Replays(unstamped) == false))
        {
            var isForeign = !conduct.Remembers && earlierPlatform != Planner.Machine;
            owner = new()
            {
                Subject = Version.Subject,
                Platform = earlierPlatform,
                IsCurrent = isForeign,
                Conduct = new() { IsUnchecked = true },
            };
        }
        store.Amend(unstamped.Select(each => each.Record with { AlgorithmVersion = owner.Id }));
        store.Versions.Save([owner]);
    }

    /// <summary>Replays the last of its new trials, which has had the most to take over from others.</summary>
    public void Confirm(IReadOnlyList<PlannedTrial> ran)
    {
        if (hasBeenReplayed || ran.Count < 2 || Version.Conduct is { Remembers: true } or { IsUnseeded: true })
            return;
        if (CheapToReplay(StoredTrial.Among(ran, store)).FirstOrDefault() is not { } last)
            return;
        hasBeenReplayed = true;
        var replay = asker.Replay(last.Trial)[0];
        if (replay.Status != TrialStatus.Ok || last.IsRepeatedBy(replay, store, new()))
            return;

        var again = asker.Replay(last.Trial)[0];
        if (again.Best != replay.Best || !again.Detail.BestPoint.SequenceEqual(replay.Detail.BestPoint))
        {
            Adopt(Version with { Conduct = new() { IsUnseeded = true } });
            return;
        }
        store.Versions.Save([Version with { IsCurrent = false, Judged = DateTime.UtcNow, Specimen = null }]);
        Adopt(
            new()
            {
                Subject = Version.Subject,
                Platform = Version.Platform,
                Specimen = Version.Specimen,
                SourcesHash = sourcesHash,
                Conduct = new() { Remembers = true },
            }
        );
    }

    private void Adopt(CodeVersion version)
    {
        Version = version;
        store.Versions.Save([version]);
    }

    private CodeVersion Judge(CodeVersion held, CodeVersion today, IReadOnlyList<PlannedTrial> trials)
    {
        var version = held with { Judged = DateTime.UtcNow };
        var hasSameSources = held.SourcesHash == sourcesHash;
        if (today.Specimen is null)
            return held.Specimen is null ? version : Unchecked(version);
        if (held.Specimen is null && !held.IsCurrent)
            return held;

        var isSame =
            held.Conduct.IsUnseeded || today.Conduct.IsUnseeded ? hasSameSources
            : held.Specimen is null ? hasSameSources && held.Platform == Planner.Machine
            : held.Specimen == today.Specimen
                && (held.Conduct.Remembers || !today.Conduct.Remembers)
                && (hasSameSources || (held.IsCurrent && Replays(TrialsOf(held, trials)) != false));
        if (isSame)
        {
            var conduct = (held.Conduct with { IsUnchecked = false }).With(today.Conduct);
            return version with
            {
                IsCurrent = true,
                Conduct = conduct,
                Specimen = today.Specimen,
                SourcesHash = sourcesHash,
            };
        }

        // Another system's libraries may round otherwise, so that is no proof of an edit.
        return held.Platform == Planner.Machine || held.Conduct.IsUnseeded
            ? version with
            {
                IsCurrent = false,
            }
            : Unchecked(version);

        static CodeVersion Unchecked(CodeVersion kept) =>
            kept with
            {
                Conduct = kept.Conduct with { IsUnchecked = true },
            };
    }

    private List<StoredTrial> TrialsOf(CodeVersion version, IReadOnlyList<PlannedTrial> trials) =>
        StoredTrial.Among(trials, store).FindAll(each => each.Record.AlgorithmVersion == version.Id);

    /// <summary>Whether a few of the trials come out as they are stored; null if none can be replayed.</summary>
    private bool? Replays(List<StoredTrial> trials)
    {
        var sample = CheapToReplay(trials).DistinctBy(each => each.Trial.Problem.Label).Take(MostReplays).ToList();
        var replays = asker.Replay([
            .. sample.Select(each => each.Trial with { NeedsCleanStart = Version.Conduct.Remembers }),
        ]);
        var answered = sample.Zip(replays).Where(pair => pair.Second.Status == TrialStatus.Ok).ToList();
        return answered.Count == 0
            ? null
            : answered.TrueForAll(pair => pair.First.IsRepeatedBy(pair.Second, store, new()));
    }

    // A user's objective may be costly, and may itself be why a trial differs.
    private static IEnumerable<StoredTrial> CheapToReplay(List<StoredTrial> trials) =>
        Enumerable
            .Reverse(trials)
            .Where(each => each is { IsOk: true, Trial.Problem: { IsUsers: false, IsTimed: false } })
            .OrderBy(each => each.Trial.Cost);
}
