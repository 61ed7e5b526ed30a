using System.Diagnostics;

namespace Workbench.Benchmarks;

/// <summary>How long <c>explore</c> takes to answer each change of view, on 60,000 trials.</summary>
internal static class ViewChanges
{
    private const string Manifest = """
        algorithms: [de/rand/1/bin, de/best/1/bin, jde, jade, shade, lshade, pso, ga-real, cmaes, random]
        candidate: jade
        objectives: { id: bbob/*, instances: 1-5 }
        dimensions: [2, 3, 5, 10, 20]
        runs: 10
        budget: 200*D
        """;

    // No view is asked for twice.
    private static readonly (string Change, string[] Queries)[] Changes =
    [
        ("the first view", [""]),
        ("another candidate", ["candidate=lshade", "candidate=pso", "candidate=cmaes"]),
        (
            "fewer algorithms",
            [
                "algorithms=jade,jde,shade,lshade,pso,cmaes,random,ga-real",
                "algorithms=jade,de/*,pso",
                "algorithms=jade,shade",
            ]
        ),
        ("fewer problems", ["objectives=f1-f23", "objectives=f6-f20", "objectives=group:separable"]),
        ("fewer dimensions", ["dimensions=3,5,10,20", "dimensions=10,20", "dimensions=20"]),
        ("another point of the budget", ["at=50%25", "at=10%25", "at=75%25"]),
        ("one problem", ["problem=bbob/f8", "problem=bbob/f15&dimension=20", "problem=bbob/f21&dimension=5"]),
        ("another table or figure", ["table=means", "figure=ecdf", "figure=critical-difference"]),
    ];

    /// <param name="bench">Where to run the trials.</param>
    /// <param name="folders">Results to use in their place, of the same manifest.</param>
    public static void Run(Bench bench, string[] folders)
    {
        if (folders is [])
        {
            File.WriteAllText(Path.Combine(bench.Folder, "m.yaml"), Manifest);
            bench.Time([Bench.Tool, "run", "m.yaml", "--no-report", "--out=out"]);
            folders = [Path.Combine(bench.Folder, "out")];
        }

        var clock = Stopwatch.StartNew();
        using var server = Process.Start(
            new ProcessStartInfo(Bench.Tool, ["explore", "--no-browser", .. folders]) { RedirectStandardOutput = true }
        )!;
        try
        {
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false })
            {
                BaseAddress = new Uri(server.StandardOutput.ReadLine()!),
            };
            Console.WriteLine(
                $"| change | seconds |\n| --- | --- |\n| until the address is printed | "
                    + $"{clock.Elapsed.TotalSeconds:F2} |"
            );
            foreach (var (change, queries) in Changes)
                Console.WriteLine(
                    $"| {change} | {string.Join(", ", queries.Select(query => $"{Seconds(client, query):F2}"))} |"
                );
            server.Refresh();
            Console.WriteLine($"\nThe server took at most {server.PeakWorkingSet64 / 1e6:F0} MB.");
        }
        finally
        {
            server.Kill();
        }
    }

    private static double Seconds(HttpClient client, string query)
    {
        // A reader looks at one view before asking for the next.
        Thread.Sleep(TimeSpan.FromSeconds(query is "" ? 0 : 2));
        var clock = Stopwatch.StartNew();
        var screen = client.GetStringAsync(new Uri($"screen?{query}", UriKind.Relative)).GetAwaiter().GetResult();
        return screen.Contains("card notice", StringComparison.Ordinal)
            ? throw new InvalidOperationException(
                $"'{query}' shows no results: {screen[screen.IndexOf("card notice", StringComparison.Ordinal)..]}"
            )
            : clock.Elapsed.TotalSeconds;
    }
}
