using System.Diagnostics;
using Workbench.Engine.Plugins;
using Workbench.Objectives.Plain;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Benchmarks;

/// <summary>
/// The suites' kernels against plain scalar forms of the same definitions, at uniform points, with the transposition
/// included.
/// </summary>
internal static class SuiteSpeedups
{
    private const int Points = 512,
        Rounds = 7;

    public static void Run()
    {
        Console.WriteLine(
            "| suite | D | batches: geometric mean | batches: "
                + "least | one point at a time: geometric mean |\n| --- | --- | --- | --- | --- |"
        );
        foreach (
            var (suite, dimension) in new[]
            {
                ("bbob", 10),
                ("bbob", 40),
                ("cec2017", 10),
                ("cec2017", 30),
                ("cec2022", 10),
                ("cec2022", 20),
            }
        )
        {
            var data = Path.Combine(Bench.Root, "../shared/reference", suite, "input_data");
            var speedups = Catalogue
                .Match(Bench.Catalogue.Objectives, suite + "/*")
                .Select(type => Measure(type, dimension, type.DataFolderFromEnvironment ?? data))
                .ToList();
            var least = speedups.MinBy(speedup => speedup.Batch);
            Console.WriteLine(
                $"| {suite} | {dimension} | {Math.Exp(speedups.Average(speedup => Math.Log(speedup.Batch))):F1}x | "
                    + $"{least.Batch:F1}x ({least.Id}) | "
                    + $"{Math.Exp(speedups.Average(speedup => Math.Log(speedup.Single))):F1}x |"
            );
        }
    }

    private static (string Id, double Batch, double Single) Measure(ObjectiveType type, int dimension, string data)
    {
        var ours = (LaneObjective)type.Create(new ObjectiveContext(type.Id, dimension, 1, data), []);
        var plain = PlainFunctions.Create(type.Id, dimension, 1, data);
        var points = new Population(Points, dimension);
        Sampling.Fill(points, InitKind.Uniform, ours.Bounds, new RandomSource(1));
        var arrays = Enumerable.Range(0, Points).Select(i => points[i].Span.ToArray()).ToArray();
        var columns = new Population(1, 64 * points.BlocksInPoint)[0];

        var plainTime = Time(step: 1, i => plain(arrays[i]));
        var batchTime = Time(step: Lanes.Count, i =>
        {
            Transpose.Members(points, i, Lanes.Count, ours.Bounds, columns.Blocks);
            return ours.EvaluateBatch(columns.Blocks[..dimension])[0];
        });
        return (type.Id, plainTime / batchTime, plainTime / Time(step: 1, i => ours.Evaluate(points[i])));
    }

    private static double Time(int step, Func<int, double> evaluate) =>
        Bench.Median(
            Enumerable
                .Range(0, Rounds)
                .Select(_ =>
                {
                    var started = Stopwatch.GetTimestamp();
                    for (var i = 0; i < Points; i += step)
                        evaluate(i);
                    return (double)(Stopwatch.GetTimestamp() - started);
                })
        );
}
