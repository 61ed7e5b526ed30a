using System.Diagnostics;
using Workbench.Engine.Plugins;
using Workbench.Engine.Programs;
using Workbench.Engine.Specs;
using Workbench.Engine.Trials;

namespace Workbench.Benchmarks;

/// <summary>
/// What the host spends on each evaluation of a program that is an algorithm, on a 30-D sphere. This process does a
/// worker's job, so its processor time is the host's; the time on the clock includes the program's and the waiting.
/// </summary>
internal static class ProgramCosts
{
    private const int Evaluations = 100_000,
        Rounds = 5;

    public static void Run(Bench bench)
    {
        bench.Time(["cc", "-O2", Path.Combine(Bench.Root, "tests/Workbench.Benchmarks/Rivals/asker.c"), "-o", "asker"]);
        Console.WriteLine("| points asked at once | host's processor time, µs | time on the clock, µs |");
        Console.WriteLine("| ---: | ---: | ---: |");
        foreach (var batch in new[] { 1, 10, 100 })
        {
            var rounds = Enumerable.Range(0, Rounds).Select(_ => Measure(bench.Folder, batch)).ToList();
            var processor = Bench.Median(rounds.Select(round => round.Processor));
            var clock = Bench.Median(rounds.Select(round => round.Clock));
            Console.WriteLine($"| {batch} | {processor:F1} | {clock:F1} |");
        }
    }

    private static (double Processor, double Clock) Measure(string folder, int batch)
    {
        var program = new ProgramAlgorithm(["./asker", $"{batch}"], folder, [], default, TimeSpan.FromMinutes(1));
        var algorithm = new ProgramAlgorithmSpec(
            program,
            new HostOptions(),
            ProgramAlgorithmSpec.HashOfFiles(program.Words, folder)
        );
        var problem = new ProblemSpec(
            new ProbeObjectiveSpec(Probe.ShiftedSphere),
            30,
            1,
            new() { Budget = Evaluations }
        );

        var before = Environment.CpuUsage.TotalTime;
        var clock = Stopwatch.StartNew();
        var evaluations = new TrialExecutor().Run(algorithm, problem, seed: 1).Evaluations;
        var processor = Environment.CpuUsage.TotalTime - before;
        return (processor.TotalMicroseconds / evaluations, clock.Elapsed.TotalMicroseconds / evaluations);
    }
}
