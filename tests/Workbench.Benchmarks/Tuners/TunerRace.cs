using System.Diagnostics;
using System.Text.Json;
using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Manifests;
using Workbench.Store;

namespace Workbench.Benchmarks.Tuners;

/// <summary>What one tuner chose with one seed, and what that took.</summary>
/// <param name="Load">The machine's load average over the minute before it ended.</param>
internal sealed record Tuned(string Parameters, int Runs, double WallSeconds, double CpuSeconds, double Load);

/// <summary>
/// <c>workbench tune</c> beside irace and random search, judged on held-out instances. Each tuning is kept in
/// reports/tuners, so that the command goes on where it stopped.
/// </summary>
internal sealed class TunerRace(Bench bench, TuningTask task)
{
    private const int Seeds = 10;
    private const string Defaults = "defaults";
    private static readonly string[] Tuners = ["workbench", "irace", "random"];

    private readonly string folder = Directory
        .CreateDirectory(Path.Combine(Bench.Root, "reports", "tuners", task.Name))
        .FullName;

    /// <param name="bench">Where programs run.</param>
    /// <param name="only">Nothing for all; or a task; or a task and seeds, which are then tuned but not judged.</param>
    /// <returns>Whether ours is never significantly worse than irace, and always better than the defaults.</returns>
    public static bool Run(Bench bench, string[] only)
    {
        var tasks = only is [var name, ..] ? [TuningTask.All.Single(task => task.Name == name)] : TuningTask.All;
        var races = tasks.Select(task => new TunerRace(bench, task)).ToList();
        if (only is not [_, _, ..])
            return races.ConvertAll(race => race.Judge()).TrueForAll(passes => passes);
        foreach (var seed in only[1..])
            Array.ForEach(Tuners, tuner => races[0].Kept(tuner, (int)Numbers.Whole(seed)!));
        return true;
    }

    private bool Judge()
    {
        var tunings = (
            from seed in Enumerable.Range(1, Seeds)
            from tuner in Tuners
            select (Tuner: tuner, Label: $"{tuner}-{seed}", Tuned: Kept(tuner, seed))
        ).ToList();
        var manifest = Path.Combine(folder, "held-out.yaml");
        var entrants = tunings.Select(each => (each.Label, each.Tuned.Parameters)).Prepend((Defaults, "{}"));
        File.WriteAllText(manifest, task.ToJudge(entrants));
        var output = Path.Combine(folder, "held-out");
        bench.Time([Bench.Tool, "run", manifest, "--out", output, "--no-report", "--workers=1"]);

        using var store = StoreReader.Open(output);
        var analysis = ExperimentAnalysis.Of(store.Results);
        var ranking = Ranking.Of(analysis.Algorithms, analysis.Problems, RunOrder.Convergence)!;
        var byTuner = tunings.ToLookup(each => each.Tuner);
        List<double> Shares(string tuner) => [.. byTuner[tuner].Select(each => ranking.WinShare(each.Label))];

        Console.WriteLine($"\n{task.Name}: the defaults have a win share of {ranking.WinShare(Defaults):F3}\n");
        Console.WriteLine(
            "| tuner | win share | least to most | p against workbench | A12 against the defaults | seeds ahead | p "
                + "| runs | wall, s | CPU, s | load |\n|"
                + string.Concat(Enumerable.Repeat(" --- |", 11))
        );
        var passes = true;
        foreach (var own in byTuner)
        {
            var shares = Shares(own.Key);
            var againstOurs = RankSumTest.Of(shares, Shares(Tuners[0]));
            var leads = own.Select(each => ranking.Advantages(each.Label, Defaults).Average()).ToList();
            var againstDefaults = SignedRankTest.Of(leads);
            double Mean(Func<Tuned, double> figure) => own.Average(each => figure(each.Tuned));
            Console.WriteLine(
                $"| {own.Key} | {shares.Average():F3} | {shares.Min():F3} to {shares.Max():F3} | {againstOurs.P:G2} "
                    + $"| {0.5 + leads.Average():F3} | {leads.Count(lead => lead > 0)} | {againstDefaults.P:G2} "
                    + $"| {Mean(one => one.Runs):F0} | {Mean(one => one.WallSeconds):F1} "
                    + $"| {Mean(one => one.CpuSeconds):F1} | {Mean(one => one.Load):F1} |"
            );
            if (own.Key == "irace")
                passes &= againstOurs.P >= Significance.UsualLevel || againstOurs.A12 > 0.5;
            if (own.Key == Tuners[0])
                passes &=
                    againstDefaults.P < Significance.UsualLevel && againstDefaults.Positive > againstDefaults.Negative;
        }
        return passes;
    }

    private Tuned Kept(string tuner, int seed)
    {
        var path = Path.Combine(folder, $"{tuner}-{seed}.json");
        if (!File.Exists(path))
        {
            Console.Error.WriteLine($"{task.Name}: {tuner} with seed {seed}");
            File.WriteAllText(path, JsonSerializer.Serialize(Tune(tuner, seed)));
        }
        return JsonSerializer.Deserialize<Tuned>(File.ReadAllText(path))!;
    }

    private Tuned Tune(string tuner, int seed)
    {
        var plan = task.Plan(seed);
        var rivals = new Rivals(plan, seed);
        var cpuBefore = Bench.ProcessorSeconds();
        var clock = Stopwatch.StartNew();
        var (best, runs) = tuner switch
        {
            "irace" => (rivals.Irace(bench.Folder), rivals.Runs),
            "random" => (rivals.RandomSearch(), rivals.Runs),
            _ => Ours(seed),
        };
        var wall = clock.Elapsed.TotalSeconds;
        var cpu = Bench.ProcessorSeconds() - cpuBefore;
        var load = Numbers.Real(File.ReadAllText("/proc/loadavg").Split(' ')[0])!.Value;
        var settings = plan.Algorithms[0].SettingsWith(best).Select(setting => $"{setting.Name}: {setting.Value}");
        return new Tuned($"{{ {string.Join(", ", settings)} }}", runs, wall, cpu, load);
    }

    private (List<string> Best, int Runs) Ours(int seed)
    {
        var name = Path.Combine(bench.Folder, $"{task.Name}-{seed}");
        File.WriteAllText($"{name}.yaml", task.ToTune(seed));
        bench.Time([Bench.Tool, "tune", $"{name}.yaml", "--workers=1"]);
        var record = ManifestReader.Read($"{name}.tuned.yaml", new([], [], [])).Tuned.Single().Record;
        return ([.. record.Best], record.Runs);
    }
}
