using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Programs;
using Workbench.Engine.Specs;
using Workbench.Engine.Trials;
using Workbench.Engine.Workers;
using Workbench.Interaction;
using Workbench.Sdk;
using Workbench.Store;

namespace Workbench.Verifying;

/// <summary>Keeps the stored trials on one instance of a user's objective true to what it answers today.</summary>
internal sealed class VerifiedObjective(PlannedInstance problem, Asker asker, StoreWriter store, IUserOutput output)
{
    // An undone edit brings back the trials of one of the last few versions.
    private const int MostEarlierVersions = 3;

    private const string OutOfStep =
        "the program prints one answer more than it is asked for, so its answers belong to other points; "
        + "print exactly one line for each point, and all else on standard error";

    private const string NotRepeated =
        "the objective gives its best point another value when it is asked alone, and the trial does not repeat; "
        + "most likely its copies share a file or other state, so give each its own, or run with --workers 1";

    private readonly ObjectiveJudge judge = new(problem, asker);
    private readonly Asking asking = problem.Asking!;
    private bool hasUnrepeated;
    private bool hasToldOfWarmStart;

    /// <summary>That of the trials that run from now on.</summary>
    public CodeVersion Version
    {
        get => field ?? throw new InvalidOperationException("It has not been asked yet.");
        private set;
    }

    /// <summary>Judges the versions that its stored trials rest on, and settles today's.</summary>
    public void Establish(IReadOnlyList<CodeVersion> stored)
    {
        var known = stored.Where(version => version.HasEvidence()).ToLookup(version => version.IsCurrent);
        var judged = known[true].Select(judge.Judge).ToList();
        store.Versions.Save(judged);

        var current = judged.FindAll(version => version.IsCurrent);
        var found = current.Find(version => !version.Conduct.IsUnchecked)
            ?? known[false].Take(MostEarlierVersions).Select(judge.Judge).FirstOrDefault(version => version.IsCurrent);
        Adopt(found ?? judge.NewVersion());
        foreach (var twin in current.Where(version => version.Id != Version.Id && version.Conduct == Version.Conduct))
            store.Versions.Unite(twin, Version);
    }

    /// <summary>Whether the answers in an unfinished trial's journal still hold.</summary>
    public bool Upholds(string journal)
    {
        var answers = AnswerJournal.Read(journal, problem.Spec.Dimension, 1 + asking.Problem.LastConstraints.Length);
        if (answers.FirstOrDefault() is not { } first)
            return false;
        var best = answers.MinBy(answer => new Fitness(
            asking.Problem.Sign * answer.Values[0],
            asking.Problem.ViolationOf(answer.Values.AsSpan(1))
        ))!;
        return judge.Upholds([first, best, answers.Last()], Version);
    }

    /// <summary>
    /// Asks for the best points of the trials that have not been checked, and acts on what that shows.
    /// </summary>
    /// <param name="trials">On this instance.</param>
    /// <param name="earlierPlatform">Null if they have just run. Otherwise where those without a version ran.</param>
    public void Confirm(IReadOnlyList<PlannedTrial> trials, string? earlierPlatform)
    {
        var stored = StoredTrial.Among(trials, store);
        SetAside(stored.FindAll(WasScoredBySurvivors));
        var due = stored.FindAll(each => each.IsOk && each.Record.Asked != AskedInFull && !WasScoredBySurvivors(each));
        if (due.Count > 0 && !ConfirmBestPoints(due, earlierPlatform))
            return;
        var unstamped = StoredTrial
            .Among(trials, store)
            .Where(each => !each.IsOk && each.Record.ObjectiveVersion is null);
        store.Amend(unstamped.Select(each => each.Record with { ObjectiveVersion = Version.Id }));
    }

    private int AskedInFull => Version.Conduct.IsNoisy ? 1 + asking.Scoring : 1;

    // Earlier releases took the mean of the fresh evaluations that gave a number, however few those were.
    private bool WasScoredBySurvivors(StoredTrial each) =>
        each is { IsOk: true, Record.ObjectiveVersion: null }
        && problem.Spec.Rules.Reevaluations is > 0 and var count
        && 2 * each.Record.NaNs >= count;

    /// <returns>False if the objective has changed.</returns>
    private bool ConfirmBestPoints(List<StoredTrial> due, string? earlierPlatform)
    {
        var best = due.MinBy(each => new Fitness(
            asking.Problem.Sign * each.Record.Best!.Value,
            each.Record.Violation ?? 0
        ))!;
        if (!Holds(judge.WithPointsNear(Version, store.DetailOf(best.Record).BestPoint)))
            return false;

        // Noise that a plugin declares is added by the host, and is in a trial's value but in no answer.
        var suspects =
            asking.Problem.IsNoisy ? Accept(due)
            : IsOdd ? due
            : Mismatches(due);
        if (suspects.Count > 0 && !IsOdd && !Holds(judge.Judge(Version)))
            return false;
        if (Version.Conduct.IsUnchecked)
            return true;

        List<StoredTrial> unexplained =
        [
            .. suspects.Where(suspect => !IsOdd && !IsExplained(suspect, earlierPlatform is not null)),
        ];
        if (Version.Conduct.IsOutOfStep)
            Fail(due, OutOfStep);
        else if (Version.Conduct.IsNoisy)
            Score(due);
        else if (unexplained.Count > 0 && earlierPlatform is not null)
            return Disown(due, unexplained, earlierPlatform);
        else if (unexplained.Count > 0)
            Fail([.. unexplained, .. due.Except(suspects).Where(other => !Repeats(other))], NotRepeated);
        return true;
    }

    private bool IsOdd => Version.Conduct.IsNoisy || Version.Conduct.IsOutOfStep;

    private bool Holds(CodeVersion judged)
    {
        if (judged.Conduct.IsNoisy && !Version.Conduct.IsNoisy)
            output.Inform($"{problem.Label} gives one point different values, so it is treated as noisy.");
        store.Versions.Save([judged]);
        Adopt(judged.IsCurrent ? judged : judge.NewVersion());
        return judged.IsCurrent;
    }

    private void Adopt(CodeVersion version)
    {
        Version = version;
        store.Versions.Save([version]);
    }

    /// <summary>
    /// Accepts the trials whose best points answer as they did, and gives those that answer otherwise.
    /// </summary>
    private List<StoredTrial> Mismatches(List<StoredTrial> due)
    {
        var held = due.ConvertAll(HeldAnswer);
        var fresh = asker.AskInShares(problem, held.ConvertAll(answer => answer.Point));
        var byAgreement = due.Index()
            .Where(each => fresh[each.Index].Values.Length > 0)
            .ToLookup(
                each => Version.Tolerance.Agree(held[each.Index].Values, fresh[each.Index].Values),
                each => each.Item
            );
        Accept(byAgreement[true]);
        return [.. byAgreement[false]];
    }

    private PointAnswer HeldAnswer(StoredTrial each)
    {
        var detail = store.DetailOf(each.Record);
        return new(detail.BestPoint, [each.Record.Best!.Value, .. detail.Constraints]);
    }

    /// <summary>
    /// Whether noise, a slip while several copies were asked at once, or a warm start accounts for a mismatch.
    /// </summary>
    private bool IsExplained(StoredTrial suspect, bool isOld)
    {
        // One old trial that does not repeat speaks for all, and a replay costs as much as a trial.
        if (isOld && hasUnrepeated)
            return false;
        var held = HeldAnswer(suspect);
        var (diagnosed, fresh) = judge.Diagnose(Version, held.Point);
        Holds(diagnosed);
        if (IsOdd || fresh.Length == 0)
            return true;
        if (!Version.Tolerance.Agree(held.Values, fresh))
        {
            if (!Repeats(suspect))
                return false;
            NoteWarmStart();
        }
        Accept([suspect]);
        return true;
    }

    // An unseeded or timed run cannot ask its points again, so it has the benefit of a warm start that is known.
    private bool Repeats(StoredTrial each)
    {
        var isUnseeded = store.Versions.All().GetValueOrDefault(each.Record.AlgorithmVersion ?? "")?.Conduct.IsUnseeded
            ?? false;
        var repeats =
            isUnseeded || problem.IsTimed
                ? Version.Conduct.Remembers
                : each.IsRepeatedBy(asker.Replay(each.Trial.Given(null, Version.Conduct))[0], store, Version.Tolerance);
        hasUnrepeated |= !repeats;
        return repeats;
    }

    private void NoteWarmStart()
    {
        if (hasToldOfWarmStart)
            return;
        hasToldOfWarmStart = true;
        Adopt(Version with { Conduct = Version.Conduct with { Remembers = true } });
        output.Inform(
            $"{problem.Label} depends on the points that came before, as with a warm start, so trials are replayed to "
                + "check them. A larger 'repeatability' spares that."
        );
    }

    private List<StoredTrial> Accept(IEnumerable<StoredTrial> trials)
    {
        store.Amend(
            trials.Select(each =>
                each.Record with
                {
                    ObjectiveVersion = Version.Id,
                    Asked = Math.Max(1, each.Record.Asked),
                }
            )
        );
        return [];
    }

    private void Fail(IEnumerable<StoredTrial> trials, string why) =>
        store.Amend(trials.Select(each => each.Record.Failing(why) with { ObjectiveVersion = Version.Id }));

    private void Score(List<StoredTrial> due)
    {
        if (asking.Scoring == 0)
        {
            Accept(due);
            return;
        }
        foreach (var some in due.Chunk(NoisyScore.MostAtOnce))
        {
            var scored = NoisyScore.Of(
                [.. some.Select(each => (each.Record, store.DetailOf(each.Record)))],
                problem,
                asker
            );
            store.Add(scored.Select(each => (each.Record with { ObjectiveVersion = Version.Id }, each.Detail)));
        }
    }

    /// <summary>
    /// Old trials that today's objective does not give: of an earlier version, or of another platform.
    /// </summary>
    /// <returns>False if they are set aside.</returns>
    private bool Disown(List<StoredTrial> due, List<StoredTrial> unexplained, string earlierPlatform)
    {
        hasUnrepeated = false;
        var versions = store.Versions.All();
        var platform = versions.GetValueOrDefault(unexplained[0].Record.ObjectiveVersion ?? "")?.Platform
            ?? earlierPlatform;
        if (platform == Planner.Machine)
        {
            SetAside(due);
            return false;
        }
        var foreign = judge.Blank(platform);
        store.Versions.Save([foreign]);
        store.Amend(unexplained.Select(each => each.Record with { ObjectiveVersion = foreign.Id }));
        return true;
    }

    private void SetAside(List<StoredTrial> trials)
    {
        if (trials.Count == 0)
            return;
        var gone = judge.Blank(Planner.Machine) with { IsCurrent = false };
        store.Amend(trials.Select(each => each.Record with { ObjectiveVersion = gone.Id }));
        store.Versions.Save([gone]);
    }
}
