using Workbench.Core.Records;

namespace Workbench.Tuning.Racing;

/// <summary>
/// Iterated racing (López-Ibáñez et al. 2016): each race's best settings are the parents of the next one's. It runs
/// nothing itself, and what it asks for depends on its seed and on the results alone.
/// </summary>
internal sealed class IteratedRace
{
    private readonly RaceBudget plan;
    private readonly Draws draws;
    private readonly Sampler sampler;
    private readonly double[] start;
    private readonly List<Entrant> tried = [];

    // The elites of all races: the latest race's first, and each race's best first.
    private List<Entrant> finalists = [];
    private int left;

    /// <param name="parameters">What to tune.</param>
    /// <param name="start">The first setting to try.</param>
    /// <param name="isAllowed">Whether a setting may run.</param>
    /// <param name="budget">The runs to spend; at least <see cref="RaceBudget.LeastRuns"/>.</param>
    /// <param name="seed">Of its random numbers.</param>
    /// <param name="withoutUnused">Puts NaN for the values that have no effect in a setting.</param>
    public IteratedRace(
        IReadOnlyList<TunedParameter> parameters,
        double[] start,
        Func<double[], bool> isAllowed,
        int budget,
        long seed,
        Func<double[], double[]>? withoutUnused = null
    )
    {
        plan = new RaceBudget(parameters.Count);
        draws = new Draws(seed);
        sampler = new Sampler(parameters, isAllowed, withoutUnused ?? (values => values), draws);
        this.start = start;
        left = budget;
    }

    public IReadOnlyList<Entrant> Tried => tried;

    /// <summary>Null if no setting was allowed.</summary>
    public Entrant? Best => finalists.FirstOrDefault();

    private int Seen => tried.SelectMany(entrant => entrant.Results.Keys).DefaultIfEmpty(-1).Max() + 1;

    /// <summary>The runs of each round, which must all have ended before the next is asked for.</summary>
    public IEnumerable<List<WantedRun>> Rounds()
    {
        List<Entrant> elites = [];
        for (var iteration = 1; plan.Of(iteration, left, elites.Count, Seen) is { } size; iteration++)
        {
            var iterations = Math.Max(iteration, plan.Iterations);
            var newcomers =
                iteration == 1
                    ? sampler.First(start, size.Settings)
                    : sampler.Children(elites, size.Settings - elites.Count, iteration, iterations);
            if (newcomers.Count == 0)
                break;
            tried.AddRange(newcomers);

            var race = new Race([.. elites, .. newcomers], Instances(size.OpensWithNew))
            {
                Budget = size.Runs,
                Limit = left,
                Survivors = plan.Elites,
            };
            foreach (var round in race.Rounds())
                yield return round;
            left -= race.Spent;
            elites = [.. race.Ranking.Take(plan.Elites)];
            finalists = [.. elites.Union(finalists).Where(entrant => !entrant.IsFaulty)];
        }

        foreach (var round in LastRace())
            yield return round;
    }

    private IEnumerable<List<WantedRun>> LastRace()
    {
        // As many take part as can catch up on all the instances so far.
        var seen = Seen;
        var needed = 0;
        List<Entrant> entrants = [];
        foreach (var finalist in finalists)
        {
            needed += seen - finalist.Results.Count;
            if (needed > left)
                break;
            entrants.Add(finalist);
        }
        if (entrants.Count < 2)
            yield break;

        var race = new Race(entrants, Instances(opensWithNew: false))
        {
            Budget = left,
            Limit = left,
            Survivors = 1,
            IdleTests = int.MaxValue,
        };
        foreach (var round in race.Rounds())
            yield return round;
        finalists = race.Ranking;
    }

    private IEnumerable<int> Instances(bool opensWithNew)
    {
        var seen = Seen;
        var fresh = Enumerable.Range(seen, int.MaxValue - seen);
        var opening = opensWithNew ? 1 : 0;
        return fresh.Take(opening).Concat(draws.Shuffled(seen)).Concat(fresh.Skip(opening));
    }
}
