using System.Diagnostics;
using Workbench.Core.Text;
using Workbench.Engine.Plugins;
using Workbench.Store;

namespace Workbench.Benchmarks;

/// <summary>A whole <c>workbench run</c>, from the start of its process to the end.</summary>
internal sealed record TimedRun(double Seconds, long Evaluations, double MedianError, double WorkerMegabytes)
{
    public double Nanoseconds => 1e9 * Seconds / Evaluations;
}

/// <summary>A scratch folder, and the means to time programs in it.</summary>
internal sealed class Bench : IDisposable
{
    public static string Root { get; } = Path.GetFullPath(Path.Combine(AppContext.BaseDirectory, "../../../../.."));

    /// <summary>The checkout's Release build, unless WORKBENCH_TOOL names another, such as a published one.</summary>
    public static string Tool { get; } =
        Environment.GetEnvironmentVariable("WORKBENCH_TOOL")
        ?? Path.Combine(Root, "src/Workbench.Cli/bin/Release/net10.0/workbench");

    public static Catalogue Catalogue =>
        field ??= new CatalogueLoader(Path.Combine(Path.GetDirectoryName(Tool)!, "plugins")).Load([]);

    public string Folder { get; } = Directory.CreateTempSubdirectory("workbench-bench-").FullName;

    public static double Median(IEnumerable<double> values) =>
        values.Order().ToList() is var sorted ? sorted[sorted.Count / 2] : 0;

    /// <param name="manifest">Its text.</param>
    /// <param name="workers">Null for one worker that shares one core with the parent.</param>
    /// <param name="prefix">What goes before the tool on the command line.</param>
    public TimedRun Run(string manifest, int? workers = null, params string[] prefix) =>
        RunOf(Tool, manifest, workers, prefix);

    public TimedRun RunOf(string tool, string manifest, int? workers = null, params string[] prefix)
    {
        var folder = Path.Combine(Folder, "out");
        if (Directory.Exists(folder))
            Directory.Delete(folder, recursive: true);
        File.WriteAllText(Path.Combine(Folder, "m.yaml"), manifest);

        var peak = 0.0;
        string[] line = [.. prefix, tool, "run", "m.yaml", "--no-report", "--out", folder, $"--workers={workers ?? 1}"];

        // Watching memory takes processor time, so it is done only where a core is spare.
        var (seconds, _) = workers is null
            ? Time(OnOneCore(line), parent => peak = Math.Max(peak, PeakOfChildren(parent)))
            : Time(line);
        using var store = StoreReader.Open(folder);
        var trials = store.Results.Trials;
        return new TimedRun(
            seconds,
            trials.Sum(trial => trial.Evaluations),
            Median(trials.Select(trial => trial.Error ?? double.NaN)),
            peak
        );
    }

    /// <summary>Of this process and all that it has waited for. Linux counts hundredths of a second.</summary>
    public static double ProcessorSeconds() =>
        File.ReadAllText("/proc/self/stat").Split(") ")[^1].Split(' ')[11..15].Sum(ticks => Numbers.Real(ticks)!.Value)
        / 100;

    public static string[] OnOneCore(params string[] line) => ["taskset", "-c", "0", .. line];

    public (double Seconds, string Output) Time(string[] line, Action<int>? watch = null)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(
            new ProcessStartInfo(line[0], line[1..])
            {
                WorkingDirectory = Folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        while (!process.WaitForExit(200))
            watch?.Invoke(process.Id);
        var seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0
            ? (seconds, output.Result)
            : throw new InvalidOperationException($"{string.Join(' ', line)}: {errors.Result}");
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    public static long PeakMegabytes(int process) => (long)PeakIn([Status($"/proc/{process}")]);

    private static double PeakOfChildren(int parent) =>
        PeakIn(
            Directory
                .EnumerateDirectories("/proc")
                .Where(folder => char.IsAsciiDigit(folder[^1]))
                .Select(Status)
                .Where(status => status.Contains($"PPid:\t{parent}"))
        );

    private static double PeakIn(IEnumerable<string[]> statuses) =>
        statuses
            .SelectMany(status => status.Where(line => line.StartsWith("VmHWM:", StringComparison.Ordinal)))
            .Select(line => Numbers.Real(line[6..^2]) / 1024 ?? 0)
            .DefaultIfEmpty()
            .Max();

    private static string[] Status(string process)
    {
        try
        {
            return File.ReadAllLines(Path.Combine(process, "status"));
        }
        catch (IOException)
        {
            return [];
        }
    }
}
