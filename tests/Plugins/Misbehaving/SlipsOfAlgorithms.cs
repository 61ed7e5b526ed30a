namespace Misbehaving;

[Algorithm("slip/parallel")]
public sealed class EvaluatesInParallel : SoundDe
{
    protected override void Evaluate(Search search, Population trials) =>
        Parallel.For(0, Size, i => trials.Fitness[i] = search.Evaluate(trials[i]));
}

[Algorithm("sound/threads-in-turn")]
public sealed class EvaluatesInTurn : SoundDe
{
    protected override void Evaluate(Search search, Population trials)
    {
        trials.Fitness[0] = search.Evaluate(trials[0]);
        var other = new Thread(() =>
        {
            for (var i = 1; i < Size; i++)
                trials.Fitness[i] = search.Evaluate(trials[i]);
        });
        other.Start();
        other.Join();
    }
}

[Algorithm("slip/own-generator")]
public sealed class OwnGenerator : IAlgorithm
{
    [Parameter("seed")]
    public int Seed { get; init; } = 42;

    public void Run(Search search)
    {
        var random = new Random(Seed);
        var x = search.NewPoint();
        while (!search.Stopped)
        {
            for (var j = 0; j < x.Length; j++)
                x[j] = search.Bounds.Lower[j] + random.NextDouble() * search.Bounds.Width[j];
            search.Evaluate(x);
        }
    }
}

/// <summary>Its runs differ, since their first points do.</summary>
[Algorithm("slip/fixed-seed")]
public sealed class FixedSeed : SoundDe
{
    private readonly Random random = new(42);

    protected override double ScaleFactor(Search search, Population parents) => 0.4 + 0.2 * random.NextDouble();
}

[Algorithm("slip/changes-member")]
public sealed class ChangesMember : SoundDe
{
    protected override void Evaluate(Search search, Population trials)
    {
        search.Evaluate(trials);
        trials[0][0] *= 0.99;
    }
}

[Algorithm("slip/restarts-when-converged")]
public class RestartsWhenConverged : SoundDe
{
    protected override bool Continues(Search search, Population parents)
    {
        if (Math.Abs(parents[0][0] - parents[1][0]) + Math.Abs(parents[0][1] - parents[2][1]) < 1e-7)
            Restart(search, parents);
        return base.Continues(search, parents);
    }

    protected virtual void Restart(Search search, Population parents) =>
        Sampling.Uniform(parents[0], search.Bounds, search.Random);
}

[Algorithm("slip/fails-when-converged")]
public sealed class FailsWhenConverged : RestartsWhenConverged
{
    protected override void Restart(Search search, Population parents) => throw new ArithmeticException("no spread");
}

[Algorithm("slip/keeps-point")]
public sealed class KeepsPoint : SoundDe
{
    private Point best;

    protected override void Begin(Search search, Population parents) => best = parents[0];

    protected override void Finish(Point trial, Search search)
    {
        trial[0] = best[0];
        base.Finish(trial, search);
    }

    protected override void Select(Population parents, Population trials) => Selection.Plus(parents, trials);
}

[Algorithm("slip/one-population")]
public sealed class OnePopulation : IAlgorithm
{
    public void Run(Search search)
    {
        var parents = search.RandomPopulation(30);
        var trials = parents;
        while (search.NextGeneration(parents))
        {
            for (var i = 0; i < trials.Count; i++)
            {
                Mutation.Rand1(trials[i], parents, i, 0.5, search.Random);
                Repair.Fold(trials[i], search.Bounds);
            }
            search.Evaluate(trials);
            Selection.Greedy(parents, trials);
        }
    }
}

/// <summary>Like a library that knows no other way to end.</summary>
[Algorithm("slip/throws-at-limit")]
public sealed class ThrowsAtLimit : SoundDe
{
    private int generations;

    [Parameter("limit")]
    public int Limit { get; init; } = 1000;

    protected override bool Continues(Search search, Population parents) =>
        generations++ < Limit ? true : throw new InvalidOperationException("too many iterations");
}

[Algorithm("slip/no-generations")]
public sealed class NoGenerations : IAlgorithm
{
    public void Run(Search search)
    {
        var points = search.RandomPopulation(30);
        while (!search.Stopped)
            search.Evaluate(points);
    }
}

[Algorithm("slip/early-parameter")]
public sealed class EarlyParameter : SoundDe
{
    private readonly double f;

    public EarlyParameter() => f = 15.0 / Size;

    protected override double ScaleFactor(Search search, Population parents) => f;
}
