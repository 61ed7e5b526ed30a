using Workbench.Engine.Manifests;
using Workbench.Tuning;
using static System.FormattableString;

namespace Workbench.Benchmarks.Tuners;

/// <summary>An algorithm to tune on instances 101 to 105, and to judge on instances 1 to 5.</summary>
internal sealed record TuningTask(string Name, string Id, string Functions, int Dimension, string Ranges)
{
    public const int Runs = 1000;

    private const string GaRanges =
        "np: { from: 10, to: 200, log: true }, pc: { from: 0, to: 1 }, eta-c: { from: 1, to: 100, log: true }, "
        + "eta-m: { from: 1, to: 100, log: true }";

    public static IReadOnlyList<TuningTask> All { get; } =
    [
        new(
            "de",
            "de/rand/1/bin",
            "bbob/*",
            5,
            "f: { from: 0.05, to: 1.5 }, cr: { from: 0, to: 1 }, np: { from: 10, to: 200, log: true }, "
                + "repair: [clip, reflect, midpoint]"
        ),
        new(
            "pso",
            "pso-inertia",
            "bbob/f1-f14",
            10,
            "w: { from: 0, to: 1 }, w-end: { from: 0, to: 1 }, c1: { from: 0, to: 3 }, c2: { from: 0, to: 3 }, "
                + "np: { from: 10, to: 100, log: true }, topology: [global, ring]"
        ),
        new("ga-unimodal", "ga-sbx", "bbob/f1-f14", 5, GaRanges),
        new("ga", "ga-sbx", "bbob/f15-f24", 5, GaRanges),
    ];

    public string ToTune(int seed) =>
        Invariant($"seed: {seed}\n{Common}")
        + $"algorithms: [{{ id: {Id}, tune: {{ {Ranges} }} }}]\n"
        + Invariant($"tuning: {{ runs: {Runs}, objectives: [{{ id: {Functions}, instances: 101-105 }}] }}\n");

    public TuningPlan Plan(int seed) =>
        TuningPlan.Of(ManifestReader.Parse(ToTune(seed), "m.yaml", new([], [], [])), Bench.Catalogue);

    /// <param name="entrants">Each one's label, and its parameters as a manifest writes them.</param>
    public string ToJudge(IEnumerable<(string Label, string Parameters)> entrants) =>
        $"seed: 0\nruns: 5\n{Common}algorithms:\n"
        + string.Concat(
            entrants.Select(each => $"  - {{ id: {Id}, label: {each.Label}, parameters: {each.Parameters} }}\n")
        );

    private string Common =>
        Invariant($"budget: 5000\ndimensions: {Dimension}\nobjectives: [{{ id: {Functions}, instances: 1-5 }}]\n");
}
