using Workbench.Analysis.Scores;

namespace Workbench.Tuning.Racing;

/// <summary>One elitist race: settings run on one instance after another, and those that fall behind go.</summary>
/// <param name="entrants">The elites first. One that has results stays until the race has passed them all.</param>
/// <param name="instances">Their order, without end.</param>
internal sealed class Race(IEnumerable<Entrant> entrants, IEnumerable<int> instances)
{
    private readonly List<Entrant> alive = [.. entrants];
    private readonly List<int> passed = [];
    private RaceTest test = new(0);

    /// <summary>The runs that it may spend once no elite is protected.</summary>
    public required int Budget { get; init; }

    /// <summary>The runs that it may never pass.</summary>
    public required int Limit { get; init; }

    /// <summary>It ends when no more are alive than this.</summary>
    public required int Survivors { get; init; }

    /// <summary>It ends when this many tests in a row drop nothing.</summary>
    public int IdleTests { get; init; } = 2;
    public int Spent { get; private set; }

    /// <summary>Those that are alive, best first.</summary>
    public List<Entrant> Ranking =>
        [
            .. alive
                .Index()
                .OrderByDescending(each => each.Item.Results.Count)
                .ThenBy(each => test.RankSums[each.Index])
                .Select(each => each.Item),
        ];

    /// <summary>The runs of each round, which must all have ended before the next is asked for.</summary>
    public IEnumerable<List<WantedRun>> Rounds()
    {
        var unpassed = alive.ToDictionary(entrant => entrant, entrant => entrant.Results.Keys.ToHashSet());
        Recount();

        // Nothing is tested before these have run, so they may as well keep many workers busy.
        var opening = instances.Take(RaceBudget.FirstTest).SelectMany(Missing).ToList();
        if (opening.Count > 0 && opening.Count <= Budget)
        {
            Spent += opening.Count;
            yield return opening;
        }

        var idle = 0;
        foreach (var instance in instances)
        {
            var round = Missing(instance).ToList();
            if (Spent + round.Count > (alive.Exists(IsProtected) ? Limit : Budget))
                yield break;
            Spent += round.Count;
            if (round.Count > 0)
                yield return round;

            Pass(instance);
            foreach (var own in unpassed.Values)
                own.Remove(instance);
            if (passed.Count < RaceBudget.FirstTest)
                continue;

            var dropped = Drop([.. test.Losers().Select(place => alive[place]).Where(loser => !IsProtected(loser))]);
            if (alive.Exists(IsProtected))
                continue;
            idle = dropped ? 0 : idle + 1;
            if (alive.Count <= Survivors || idle >= IdleTests)
                yield break;
        }

        bool IsProtected(Entrant entrant) => unpassed[entrant].Count > 0;
    }

    private IEnumerable<WantedRun> Missing(int instance) =>
        alive
            .Where(entrant => !entrant.Results.ContainsKey(instance))
            .Select(entrant => new WantedRun(entrant, instance));

    private void Pass(int instance)
    {
        passed.Add(instance);
        test.Add(alive.Select(entrant => entrant.Results[instance]));

        // Where all fail, the fault is more likely the problem's.
        var failed = alive.FindAll(entrant => entrant.Results[instance].Tier == Tier.Failed);
        if (failed.Count == alive.Count)
            return;
        failed.ForEach(entrant => entrant.IsFaulty = true);
        Drop(failed);
    }

    private bool Drop(List<Entrant> losers)
    {
        if (alive.RemoveAll(losers.Contains) == 0)
            return false;
        Recount();
        return true;
    }

    // Ranks are among the living alone.
    private void Recount()
    {
        test = new RaceTest(alive.Count);
        foreach (var instance in passed)
            test.Add(alive.Select(entrant => entrant.Results[instance]));
    }
}
