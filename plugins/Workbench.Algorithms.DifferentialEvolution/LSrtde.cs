using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.DifferentialEvolution;

[Algorithm(
    "lsrtde",
    Name = "L-SRTDE",
    Cites = "Stanovov and Semenkin 2024",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    TakesEpsilon = true,
    Set = "champions",
    Summary = "DE on two shrinking populations, the newest and the best points, "
        + "with F and greed set by the success rate."
)]
[Preset("published", Validated = true)]
public sealed class LSrtde() : DeVariant(RepairKind.Resample)
{
    [Parameter("np", Min = 3, WhenNull = "20*D", Summary = "size of each population at the start")]
    public int? Size { get; init; }

    [Parameter("np-min", Min = 3, Summary = "size of each population at the end")]
    public int LastSize { get; init; } = 4;

    [Parameter("memory", Min = 1, Max = 1_000_000, Summary = "slots in the memory of CR, H")]
    public int MemorySize { get; init; } = 5;

    [Parameter("cr", Min = 0, Max = 1, Summary = "every slot of M_CR at the start")]
    public double Cr { get; init; } = 1;

    /// <summary>How many trials may be evaluated together. It has no effect on the results.</summary>
    internal int Batch { get; init; } = Lanes.Count;

    public override IEnumerable<ParameterFault> Validate(int dimension) =>
        ValidateShrinking(Size ?? 20 * dimension, LastSize);

    public override void Run(Search search)
    {
        var random = search.Random;
        var firstSize = Size ?? 20 * search.Dimension;
        var newest = FirstPopulation(firstSize, search);
        newest.Sort();
        var top = new SortedPopulation(newest);
        var front = new SrtdeFront(newest, search, Batch);
        var trial = search.NewPoint();
        var memoryCr = new SuccessMemory(MemorySize, Cr);
        var successRate = 0.5;

        while (search.NextGeneration(newest))
        {
            top.Reassess(search);
            var size = newest.Count;
            var meanF = SuccessRate.MeanF(successRate);
            var elite = EliteCount(size, successRate);
            var ranking = newest.Ranking();
            for (var t = 0; t < size; t++)
            {
                var i = random.Index(size);
                var f = SuccessRate.DrawF(meanF, random);
                var slot = random.Index(MemorySize);
                var cr = random.Normal(memoryCr[slot], 0.05);
                int taken;
                do
                {
                    var pbest = random.IndexExcept(elite, i);
                    int a;
                    do a = ranking[ExponentialRank.Draw(size, random)];
                    while (a == pbest);
                    var b = random.IndexExcept(size, pbest, a);

                    front.BringUpToDate(i, a);
                    Mutation.Differential(trial, newest[i], f, top[pbest], newest[i], f, newest[a], top[b]);
                    taken = CrossAndRepair(trial, newest[i], cr, search);
                } while (search.Regenerate(trial));
                front.Submit(trial, i, realisedCr: (double)taken / search.Dimension);
            }
            front.EvaluateWaiting();

            successRate = (double)front.Winners.Count / size;
            search.Record("f", meanF);
            search.Record("cr", memoryCr.Oldest);
            search.Record("success-rate", successRate);
            if (front.GoodCr.Count > 0)
            {
                var meanCr = front.GoodCr.TotalWeight > 0 ? front.GoodCr.LehmerMean : 1;
                memoryCr.Write((memoryCr.Oldest + meanCr) / 2);
            }

            size = Math.Max(LastSize, (int)(firstSize - (firstSize - LastSize) * search.Progress));
            top.Merge(front.Winners, size);
            front.EndGeneration(size);
        }
    }

    internal static int EliteCount(int size, double successRate) =>
        Math.Max(2, (int)(0.7 * size * ScalarMath.Exp(-7 * successRate)));
}
