using Workbench.Core.Text;

namespace Workbench.Benchmarks;

/// <summary>
/// The whole tool beside pagmo and SciPy, in alternation on one core, with the same algorithm, population and budget.
/// </summary>
internal static class Race
{
    private const int Rounds = 5,
        Dimension = 30;

    // pagmo's DE and jDE redraw a coordinate that leaves the box, as does SciPy's; its CMA-ES has no active update.
    private static readonly Heat[] Heats =
    [
        new("de", "de/rand/1/bin", "np: 100, repair: resample", "rastrigin", 100, 300_000, OurRuns: 400),
        new("de", "de/rand/1/bin", "np: 100, repair: resample", "rosenbrock", 100, 300_000, OurRuns: 400),
        new("jde", "jde", "np: 100, repair: resample", "rastrigin", 100, 100_000, OurRuns: 1000),
        new("pso", "pso-constriction", "np: 40", "rastrigin", 40, 300_000, OurRuns: 300),
        new("cmaes", "cmaes", "np: 14, active: false", "rosenbrock", 14, 21_000, OurRuns: 100),
    ];

    public static void Run(Bench bench, string[] only)
    {
        var rivals = Path.Combine(Bench.Root, "tests/Workbench.Benchmarks/Rivals");
        var pagmo = Path.Combine(bench.Folder, "pagmo-driver");
        bench.Time([
            "g++",
            "-O3",
            "-std=c++17",
            "-I/usr/include/eigen3",
            Path.Combine(rivals, "pagmo_driver.cpp"),
            "-o",
            pagmo,
            "-lpagmo",
            "-lboost_serialization",
        ]);
        var python = Environment.GetEnvironmentVariable("WORKBENCH_PYTHON") ?? "/usr/bin/python3";

        Console.WriteLine(
            "| algorithm, function | program | ns an evaluation | speed over pagmo | median final error |\n"
                + "| --- | --- | --- | --- | --- |"
        );
        foreach (var heat in Heats.Where(heat => only.Length == 0 || only.Contains(heat.Rival)))
        {
            var entrants = new List<(string Name, Func<TimedRun> Run)>
            {
                ("pagmo", () => Rival(bench, heat, runs: 11, pagmo, heat.Rival)),
                ("Workbench", () => bench.Run(heat.Manifest)),
                ("Workbench without AVX-512", () => bench.Run(heat.Manifest, null, "env", "DOTNET_EnableAVX512=0")),
            };
            if (heat.Rival == "de")
                entrants.Add(
                    ("SciPy", () => Rival(bench, heat, runs: 1, python, Path.Combine(rivals, "scipy_driver.py")))
                );

            var rounds = Enumerable
                .Range(0, Rounds)
                .Select(_ => entrants.ConvertAll(entrant => entrant.Run()))
                .ToList();
            var times = entrants.Select((_, k) => Bench.Median(rounds.Select(round => round[k].Nanoseconds))).ToList();
            for (var k = 0; k < entrants.Count; k++)
            {
                Console.WriteLine(
                    $"| {(k == 0 ? $"{heat.Id}, {heat.Function}" : "")} | {entrants[k].Name} | {times[k]:N0} | "
                        + $"{times[0] / times[k]:0.0#}x | {rounds[0][k].MedianError:G3} |"
                );
            }
        }
    }

    // A rival times itself, so its start-up is left out, though ours is not. It prints a run a line: seconds,
    // evaluations, error.
    private static TimedRun Rival(Bench bench, Heat heat, int runs, params string[] program)
    {
        var (_, output) = bench.Time(
            Bench.OnOneCore([.. program, heat.Function, $"{Dimension}", $"{heat.Size}", $"{heat.Budget}", $"{runs}"])
        );
        var rows = output
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(' ').Select(cell => Numbers.Real(cell)!.Value).ToArray())
            .ToList();
        return new TimedRun(
            rows.Sum(row => row[0]),
            (long)rows.Sum(row => row[1]),
            Bench.Median(rows.Select(row => row[2])),
            0
        );
    }

    private sealed record Heat(
        string Rival,
        string Id,
        string Parameters,
        string Function,
        int Size,
        int Budget,
        int OurRuns
    )
    {
        // The boxes are pagmo's.
        public string Manifest =>
            $$"""
                runs: {{OurRuns}}
                dimensions: {{Dimension}}
                budget: {{Budget}}
                algorithms: { id: {{Id}}, parameters: { {{Parameters}} } }
                objectives: { id: {{Function}}, bounds: {{(Function == "rastrigin" ? "[-5.12, 5.12]" : "[-5, 10]")}} }
                """;
    }
}
