namespace Workbench.Algorithms.Swarm;

[Algorithm(
    "gwo",
    Name = "GWO",
    Cites = "Mirjalili, Mirjalili and Lewis 2014",
    Fidelity = Fidelity.Paper,
    Regenerates = true,
    DrawnToOrigin = true,
    Set = "popular",
    Summary = "The grey wolf optimiser: wolves close in on three leaders. It is biased towards the origin."
)]
public sealed class Gwo : IAlgorithm
{
    private const int Alpha = 0;
    private const int Beta = 1;
    private const int Delta = 2;

    [Parameter("np", Min = 1, Summary = "pack size")]
    public int Size { get; init; } = 30;

    [Parameter("init", Summary = "how the first positions are spread")]
    public InitKind Init { get; init; } = InitKind.Uniform;

    public void Run(Search search)
    {
        var wolves = search.RandomPopulation(Size, Init);
        var leaders = search.NewPopulation(3);

        while (search.NextGeneration(wolves))
        {
            ChooseLeaders(leaders, wolves);
            var a = 2 * (1 - search.Progress);
            for (var i = 0; i < Size; i++)
            {
                Hunt(wolves[i], leaders, a, search.Random);
                Repair.Clip(wolves[i], search.Bounds);
            }
            search.Evaluate(wolves);
        }
    }

    /// <summary>As in the authors' code, a displaced leader is dropped, and does not move down a rank.</summary>
    internal static void ChooseLeaders(Population leaders, Population wolves)
    {
        var rank = leaders.Fitness;
        for (var i = 0; i < wolves.Count; i++)
        {
            var f = wolves.Fitness[i];
            if (f < rank[Alpha])
                leaders.Set(Alpha, wolves[i], f);
            else if (f > rank[Alpha] && f < rank[Beta])
                leaders.Set(Beta, wolves[i], f);
            else if (f > rank[Alpha] && f > rank[Beta] && f < rank[Delta])
                leaders.Set(Delta, wolves[i], f);
        }

        // A rank that no wolf has taken yet stands at α.
        for (var leader = Beta; leader <= Delta; leader++)
        {
            if (rank[leader] == Fitness.Worst)
                leaders[leader].CopyFrom(leaders[Alpha]);
        }
    }

    /// <summary>x = (X_α + X_β + X_δ)/3, where X = leader - A·|C·leader - x|.</summary>
    internal static void Hunt(Point wolf, Population leaders, double a, RandomSource random)
    {
        var x = wolf.Blocks;
        for (var b = 0; b < x.Length; b++)
        {
            Lanes sum = 0;
            for (var rank = Alpha; rank <= Delta; rank++)
            {
                var leader = leaders[rank].Blocks[b];
                var reach = a * (2 * random.UniformLanes() - 1); // A
                var emphasis = 2 * random.UniformLanes(); // C
                sum += leader - reach * LaneMath.Abs(emphasis * leader - x[b]);
            }
            x[b] = sum / 3;
        }
    }
}
