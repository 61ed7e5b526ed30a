using Workbench.Core.Records;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;
using Workbench.Engine.Trials;
using static Workbench.Checks.AlgorithmCheck;

namespace Workbench.Checks;

/// <summary>Looks for mistakes with which an algorithm still runs, but not as its author meant.</summary>
/// <param name="run">Runs trials in order, in a fresh process.</param>
/// <param name="mends">The advice for this kind of algorithm.</param>
internal sealed class HabitCheck(Func<IEnumerable<ProbeCase>, IReadOnlyList<TrialResult>> run, Mends mends)
{
    private const int LongBudget = 19_997;

    /// <param name="type">The algorithm's class; null for a program, whose threads and populations are its own.</param>
    /// <param name="first">Its result on the <see cref="Ordinary"/> case.</param>
    /// <param name="repeats">Whether one seed gives it one result.</param>
    public List<Finding> Run(AlgorithmType? type, TrialResult first, bool repeats)
    {
        var otherSeed = Ordinary with { Run = 2 };
        if (type is null)
            return [OtherSeed(first, run([otherSeed])[0])];

        // The one that must equal the first result goes first, where no static state can change it.
        var results = run([
            Ordinary with
            {
                Probe = Probe.Populations,
            },
            Ordinary with
            {
                Probe = Probe.Members,
            },
            Ordinary with
            {
                Probe = Probe.Slow,
                Budget = 307,
            },
            otherSeed,
            // Restarts and other answers to stagnation are never reached while a search makes progress.
            Ordinary with
            {
                Probe = Probe.Plateau,
                Budget = LongBudget,
            },
            Ordinary with
            {
                Probe = Probe.Raised,
                Budget = LongBudget,
            },
        ]);
        return
        [
            type.HasFixedSeed
                ? new("other seed", "makes a generator with a fixed seed, so its runs share their draws", mends.Seed)
                : OtherSeed(first, results[3]),
            Threads(results[2]),
            Members(results[1], results[4], results[5]),
            repeats ? Populations(first, results[0]) : Finding.Skip("populations", NeedsRepeats),
        ];
    }

    private static Finding Threads(TrialResult slow) =>
        slow.Status == TrialStatus.Failed
            ? new("threads", slow.Message ?? "failed", "use no threads: the workers keep every core busy already")
            : new("threads", "evaluates on one thread at a time");

    private Finding Members(params TrialResult[] inspected) =>
        Array.Find(inspected, result => result.Status != TrialStatus.Ok) switch
        {
            null => new("members", "no member has the fitness of another point"),
            { Message: { } message } when message.StartsWith(MemberInspector.Complaint, StringComparison.Ordinal) =>
                new(
                    "members",
                    message,
                    "evaluate a member anew after moving it, as in a restart; repair a point before evaluating it, and "
                        + "build each trial in a point of its own: a Point is a view of a member, not a copy"
                ),
            var failure => new(
                "stagnation",
                $"fails once the search makes no more progress: {failure.Message}",
                $"guard divisions by a spread or a difference of values, which can be 0; {mends.Debug}"
            ),
        };

    private static Finding Populations(TrialResult first, TrialResult inspected)
    {
        const string Check = "populations";
        if (inspected.Status != TrialStatus.Ok)
            return new(Check, inspected.Message ?? "failed", "give the trials their own, from search.NewPopulation");
        return Same(first, inspected)
            ? new(Check, "keeps parents and trials apart, and no Point of a population that grows")
            : new(
                Check,
                "keeps a Point while its population grows, after which the Point no longer shows its member",
                "take the Point, or the Fitness span, anew after Add, Resize, CopyFrom and Selection.Plus; "
                    + "or copy it to search.NewPoint()"
            );
    }

    private Finding OtherSeed(TrialResult first, TrialResult other) =>
        Same(first, other)
            ? new(
                "other seed",
                "gave the same result from two seeds, so its runs would be one run repeated",
                $"{mends.Seed}; or, if it is meant to draw nothing, give it one run on each instance"
            )
            : new("other seed", "gives another result from another seed");
}
