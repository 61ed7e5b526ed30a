using BenchmarkDotNet.Attributes;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Benchmarks;

/// <summary>The steps of a DE generation in 30-D, each timed for one member of 104.</summary>
[MemoryDiagnoser]
public class Kernels
{
    private const int Size = 104,
        Dimension = 30;

    private readonly RandomSource random = new(1);
    private readonly Population parents = new(Size, Dimension),
        trials = new(Size, Dimension),
        columns = new(1, 8 * 32);
    private readonly Bounds box = new(Dimension, -5, 5);
    private readonly LaneObjective rastrigin = Function("rastrigin"),
        rosenbrock = Function("rosenbrock"),
        rotated = Function("bbob/f15");

    [GlobalSetup]
    public void Sample()
    {
        Sampling.Fill(parents, InitKind.Uniform, box, random);
        Sampling.Fill(trials, InitKind.Uniform, box, random);
        foreach (ref var fitness in parents.Fitness)
            fitness = new(random.Uniform());
    }

    [Benchmark(OperationsPerInvoke = Size)]
    public void Rand1()
    {
        for (var i = 0; i < Size; i++)
            Mutation.Rand1(trials[i], parents, i, 0.5, random);
    }

    [Benchmark(OperationsPerInvoke = Size)]
    public void Binomial()
    {
        for (var i = 0; i < Size; i++)
            Crossover.Binomial(trials[i], parents[i], 0.9, random);
    }

    [Benchmark(OperationsPerInvoke = Size)]
    public void Clip()
    {
        for (var i = 0; i < Size; i++)
            Repair.Clip(trials[i], box);
    }

    [Benchmark(OperationsPerInvoke = Size)]
    public void Normals()
    {
        for (var i = 0; i < Size; i++)
            random.FillNormal(trials[i].Span);
    }

    [Benchmark(OperationsPerInvoke = Size)]
    public int Ranking() => parents.Ranking()[0];

    [Benchmark(OperationsPerInvoke = Size)]
    public double Rastrigin() => Evaluate(rastrigin);

    [Benchmark(OperationsPerInvoke = Size)]
    public double Rosenbrock() => Evaluate(rosenbrock);

    [Benchmark(OperationsPerInvoke = Size)]
    public double BbobF15() => Evaluate(rotated);

    private static LaneObjective Function(string id) =>
        (LaneObjective)Bench.Catalogue.Objective(id)!.Create(new ObjectiveContext(id, Dimension), []);

    private double Evaluate(LaneObjective objective)
    {
        Lanes sum = 0;
        for (var first = 0; first < Size; first += Lanes.Count)
        {
            Transpose.Members(parents, first, Lanes.Count, objective.Bounds, columns[0].Blocks);
            sum += objective.EvaluateBatch(columns[0].Blocks[..Dimension]);
        }
        return sum.Sum();
    }
}
