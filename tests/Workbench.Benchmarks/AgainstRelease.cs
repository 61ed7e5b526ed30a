namespace Workbench.Benchmarks;

/// <summary>
/// The processor time of whole commands, with their workers, in this build and in another. The two take turns.
/// </summary>
internal static class AgainstRelease
{
    private const int Rounds = 9;
    private const string Suite = "runs: 2\ndimensions: 30\nobjectives: cec2017/*\nalgorithms: ";
    private const string Alone = "runs: 1\ndimensions: 30\nalgorithms: pso-constriction\nobjectives: ";

    private static readonly (string Name, string Job, string? Manifest)[] Cases =
    [
        ("lshade", "L-SHADE on CEC 2017", Suite + "lshade"),
        ("jso", "jSO on CEC 2017", Suite + "jso"),
        ("lsrtde", "L-SRTDE on CEC 2017", Suite + "lsrtde"),
        ("alone-bbob", "PSO, one point at a time, on BBOB", Alone + "bbob/*"),
        ("alone-cec", "PSO, one point at a time, on CEC 2017", Alone + "cec2017/*"),
        ("quickstart", "the quickstart, with its report", null),
    ];

    /// <param name="bench">Where programs run.</param>
    /// <param name="otherTool">The other build's program.</param>
    /// <param name="only">The names of some cases, or nothing for all.</param>
    public static void Run(Bench bench, string otherTool, string[] only)
    {
        const string Variable = "WORKBENCH_CEC2017_DATA";
        if (Environment.GetEnvironmentVariable(Variable) is null)
            Environment.SetEnvironmentVariable(
                Variable,
                Path.Combine(Bench.Root, "../shared/reference/cec2017/input_data")
            );

        Console.WriteLine("| job | the other build, s | this build, s | speed-up |\n| --- | ---: | ---: | ---: |");
        foreach (var (_, job, manifest) in Cases.Where(each => only.Length == 0 || only.Contains(each.Name)))
        {
            var rounds = Enumerable
                .Range(0, Rounds)
                .Select(_ =>
                    (
                        Other: Seconds(bench, Path.GetFullPath(otherTool), manifest),
                        Ours: Seconds(bench, Bench.Tool, manifest)
                    )
                )
                .ToList();
            var other = Bench.Median(rounds.Select(round => round.Other));
            var ours = Bench.Median(rounds.Select(round => round.Ours));

            // Within a round, the two meet much the same speed of the machine.
            var speedUp = Bench.Median(rounds.Select(round => round.Other / round.Ours));
            Console.WriteLine($"| {job} | {other:F1} | {ours:F1} | {speedUp:F2}x |");
        }
    }

    private static double Seconds(Bench bench, string tool, string? manifest)
    {
        var folder = Path.Combine(bench.Folder, "out");
        if (Directory.Exists(folder))
            Directory.Delete(folder, recursive: true);
        File.WriteAllText(Path.Combine(bench.Folder, "m.yaml"), manifest);
        string[] job = manifest is null
            ? [Path.Combine(Bench.Root, "experiments/quickstart.yaml")]
            : ["m.yaml", "--no-report", "--workers=1"];

        var before = Bench.ProcessorSeconds();
        bench.Time([tool, "run", .. job, "--out", folder]);
        return Bench.ProcessorSeconds() - before;
    }
}
