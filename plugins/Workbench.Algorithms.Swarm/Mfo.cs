namespace Workbench.Algorithms.Swarm;

[Algorithm(
    "mfo",
    Name = "MFO",
    Cites = "Mirjalili 2015",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    Set = "popular",
    Summary = "Moth-flame optimisation: moths spiral round fewer and fewer of the best points."
)]
[Preset("published", Validated = true)]
public sealed class Mfo : PopularMethod
{
    [Parameter("np", Min = 2, Summary = "number of moths")]
    public int Size { get; init; } = 30;

    public override void Run(Search search)
    {
        var random = search.Random;
        var moths = search.RandomPopulation(Size, Init);
        var before = moths.Clone();
        var flames = moths.Clone();
        flames.Sort();

        while (search.NextGeneration(moths))
        {
            var progress = search.Progress;
            var burning = PopulationSchedule.Linear(Size, 1, progress);
            before.CopyFrom(moths);
            for (var i = 0; i < Size; i++)
            {
                // As in the author's code, the distance is to the moth's own flame, even if that is out.
                var x = moths[i].Blocks;
                var own = flames[i].Blocks;
                var circled = flames[Math.Min(i, burning - 1)].Blocks;
                for (var b = 0; b < x.Length; b++)
                {
                    var t = 1 - (2 + progress) * random.UniformLanes();
                    x[b] = circled[b] + LaneMath.Abs(own[b] - x[b]) * LaneMath.Exp(t) * LaneMath.CosPi(2 * t);
                }
            }
            ClipAndEvaluate(moths, search);

            // So the flames lag one generation behind.
            Selection.Plus(flames, before);
        }
    }
}
