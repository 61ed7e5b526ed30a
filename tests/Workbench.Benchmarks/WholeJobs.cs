namespace Workbench.Benchmarks;

/// <summary>What a user waits for, on all cores.</summary>
internal static class WholeJobs
{
    private const string AllOfBbob = """
        runs: 1
        dimensions: 10
        algorithms: [de/rand/1/bin, jade, lshade, pso-constriction, ipop-cmaes]
        objectives: { id: bbob/*, instances: 1-15 }
        """;

    /// <summary>From the command to the end of one short trial, which bounds the wait for the first.</summary>
    public static void EditAndRun(Bench bench)
    {
        Environment.SetEnvironmentVariable("XDG_CACHE_HOME", Path.Combine(bench.Folder, "cache"));
        bench.Time([Bench.Tool, "new", "algorithm", "Mine", "--from", "lshade"]);
        File.WriteAllText(
            Path.Combine(bench.Folder, "one.yaml"),
            "{ runs: 1, dimensions: 2, budget: 100, plugins: Mine/Mine.cs, algorithms: mine, objectives: sphere }"
        );
        double Seconds(int number) =>
            bench.Time([Bench.Tool, "run", "one.yaml", "--no-report", "--out", $"out{number}"]).Seconds;
        double AfterEdit(int number)
        {
            File.AppendAllText(Path.Combine(bench.Folder, "Mine/Mine.cs"), $"class Edit{number};\n");
            return Seconds(number);
        }

        Console.WriteLine("| one short trial of a copy of L-SHADE | seconds |\n| --- | --- |");
        Console.WriteLine($"| with an empty cache | {Seconds(0):F1} |");
        Console.WriteLine($"| after an edit | {Bench.Median(Enumerable.Range(1, 5).Select(AfterEdit)):F1} |");
        Console.WriteLine($"| with no edit | {Bench.Median(Enumerable.Range(6, 5).Select(Seconds)):F1} |");
    }

    public static void Run(Bench bench)
    {
        var quickstart = Path.Combine(Bench.Root, "experiments/quickstart.yaml");
        var crowd = Bench
            .Catalogue.Algorithms.Select(type => type.Id)
            .OrderBy(id => id.StartsWith("de/", StringComparison.Ordinal))
            .Take(45);
        File.WriteAllText(Path.Combine(bench.Folder, "bbob.yaml"), AllOfBbob);
        File.WriteAllText(
            Path.Combine(bench.Folder, "crowd.yaml"),
            $"runs: 1\ndimensions: [2, 10]\nbudget: 1000*D\nalgorithms: "
                + $"[{string.Join(", ", crowd)}]\nobjectives: {{id: bbob/*, instances: 1-15}}"
        );
        double Seconds(params string[] arguments) => bench.Time([Bench.Tool, .. arguments]).Seconds;

        Console.WriteLine("| job | seconds |\n| --- | --- |");
        Console.WriteLine(
            $"| `workbench list` | {Bench.Median(Enumerable.Range(0, 11).Select(_ => Seconds("list"))):F2} |"
        );
        Console.WriteLine($"| the quickstart, with its report | {Seconds("run", quickstart):F1} |");
        Console.WriteLine($"| the same again, with nothing to run | {Seconds("run", quickstart):F1} |");
        Console.WriteLine($"| its report alone | {Seconds("report", "reports/quickstart"):F1} |");
        Console.WriteLine($"| five algorithms on all of BBOB, with the report | {Seconds("run", "bbob.yaml"):F1} |");
        Seconds("run", "crowd.yaml", "--no-report");
        var report = Seconds("report", "reports/crowd");
        var megabytes = new FileInfo(Path.Combine(bench.Folder, "reports/crowd/report.pdf")).Length / 1e6;
        Console.WriteLine(
            $"| a report on 45 algorithms, 24 functions and 2 dimensions ({megabytes:F1} MB) | {report:F1} |"
        );
    }

    /// <summary>A table of a million runs: read alone, and then also stored and ranked.</summary>
    public static void Import(Bench bench)
    {
        var random = new Random(1);
        var rows = Enumerable
            .Range(0, 1_000_000)
            .Select(k =>
                FormattableString.Invariant(
                    $"A{k / 50_000},F{k / 200 % 250},{10 + k / 50 % 4},{1 + k % 50},{random.NextDouble()}"
                )
            );
        File.WriteAllLines(
            Path.Combine(bench.Folder, "runs.csv"),
            rows.Prepend("algorithm,function,dimension,run,error")
        );

        Console.WriteLine("| import of a million rows | seconds | MB |\n| --- | --- | --- |");
        foreach (
            var flags in (string[][])
                [
                    ["--dry-run"],
                    ["--out=out", "--no-report"],
                ]
        )
        {
            var peak = 0L;
            var (seconds, _) = bench.Time([Bench.Tool, "import", "runs.csv", .. flags], id =>
                peak = Math.Max(peak, Bench.PeakMegabytes(id))
            );
            Console.WriteLine($"| `{string.Join(' ', flags)}` | {seconds:F1} | {peak} |");
        }
    }
}
