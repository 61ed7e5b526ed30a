using System.Diagnostics;

namespace Workbench.Validation;

/// <summary>
/// Runs the manifests through the real tool as their results are asked for. It keeps finished trials.
/// </summary>
internal sealed class ToolRuns(string root, string tool, string output, string reference)
{
    private readonly Dictionary<string, ILookup<(string, string, int), Row>> trialsOf = [];

    public static string Publish(string root, string folder)
    {
        Execute(
            new(
                "dotnet",
                ["publish", Path.Combine(root, "src", "Workbench.Cli"), "-c", "Release", "-v", "quiet", "-o", folder]
            )
        );
        return Path.Combine(folder, "workbench");
    }

    public IReadOnlyList<Run> Of(string manifest, string label, string objective, int dimension)
    {
        if (!trialsOf.TryGetValue(manifest, out var trials))
            trialsOf[manifest] = trials = RunManifest(manifest).ToLookup(ProblemOf);
        Run[] runs =
        [
            .. trials[(label, objective, dimension)]
                .Select(row => new Run(row.Number("error"), row.Whole("evaluations"))),
        ];
        return runs.Length > 0
            ? runs
            : throw new IOException($"{manifest}.yaml does not run '{label}' on {objective} in {dimension}-D");
    }

    /// <summary>The folder of a manifest's results as its competition's files.</summary>
    public string CompetitionFiles(string manifest)
    {
        RunManifest(manifest);
        var folder = Path.Combine(output, manifest, "cec");
        Execute(new(tool, ["export", Path.Combine(output, manifest), "--format", "cec", "--out", folder]));
        return folder;
    }

    private static (string, string, int) ProblemOf(Row row) =>
        (row["algorithm"], row["objective"], row.Whole("dimension"));

    private List<Row> RunManifest(string name)
    {
        Console.Error.WriteLine($"running {name}.yaml");
        var manifest = Path.Combine(root, "experiments", "validation", name + ".yaml");
        var folder = Path.Combine(output, name);
        var start = new ProcessStartInfo(tool, ["run", manifest, "--out", folder, "--no-report"]);
        foreach (var year in (int[])[2014, 2017, 2020, 2022])
            start.Environment[$"WORKBENCH_CEC{year}_DATA"] = Path.Combine(reference, $"cec{year}", "input_data");
        Execute(start);
        return Table.Read(Path.Combine(folder, "trials.csv"));
    }

    private static void Execute(ProcessStartInfo start)
    {
        // Standard output is for the tables alone.
        start.RedirectStandardOutput = true;
        using var process = Process.Start(start)!;
        var printed = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
            throw new IOException(
                $"{printed}'{start.FileName} {string.Join(' ', start.ArgumentList)}' ended with code {process.ExitCode}"
            );
    }
}
