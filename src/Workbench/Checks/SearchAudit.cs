using Workbench.Core.Records;
using Workbench.Engine.Specs;
using Workbench.Engine.Trials;
using Workbench.Sdk;
using static System.FormattableString;

namespace Workbench.Checks;

/// <summary>
/// What a reviewer would ask of a correct algorithm: does it beat random search, and does it favour a part of the box?
/// </summary>
internal sealed class SearchAudit(ProbeRunner runner, Mends mends)
{
    private const int Dimension = 10,
        Runs = 11,
        ShortBudget = 2000,
        LongBudget = 20_000;
    private const int NoiseDimension = 5,
        NoiseRuns = 100,
        NoiseBudget = 5000;

    // Below this, an optimum at 0 wins only because doubles lie closer together there.
    private const double Solved = 1e-8;
    private const double BiasFactor = 100,
        NoiseSignificance = 0.001;

    public IEnumerable<Finding> Run()
    {
        var results = runner.Run([
            .. ProbeRunner.Runs(Probe.ShiftedSphere, Dimension, LongBudget, Runs),
            .. ProbeRunner.Runs(Probe.CentredSphere, Dimension, LongBudget, Runs),
            .. ProbeRunner.Runs(Probe.ShiftedSphere, Dimension, ShortBudget, Runs),
            .. ProbeRunner.Runs(Probe.CentredSphere, Dimension, ShortBudget, Runs),
            .. ProbeRunner.Runs(Probe.Noise, NoiseDimension, NoiseBudget, NoiseRuns),
        ]);
        if (results.FirstOrDefault(result => result.Status != TrialStatus.Ok) is { } failure)
            return [new("audit", $"a trial failed: {failure.Message}", mends.Debug)];

        var errors = results
            .Take(4 * Runs)
            .Chunk(Runs)
            .Select(runs => runs.Select(run => Math.Max(Solved, run.Best ?? 0)).Order().ToArray())
            .ToList();
        return
        [
            Progress(errors[0]),
            CentreBias((errors[0], errors[1]), (errors[2], errors[3])),
            Clustering([.. results.Skip(4 * Runs)]),
        ];
    }

    private Finding Progress(double[] errors)
    {
        var random = Enumerable.Range(1, Runs).Select(RandomSearch).Order().ToArray();
        var evidence =
            $"median error {Finding.Figure(Median(errors))} on a shifted sphere, "
            + $"where random search has {Finding.Figure(Median(random))}";
        return Median(errors) < Math.Min(random[0], Median(random) / 2)
            ? new("progress", evidence)
            : new("progress", $"no better than random search: {evidence}", mends.Progress);
    }

    private static Finding CentreBias(params (double[] Shifted, double[] Centred)[] budgets)
    {
        var (shifted, centred) = budgets.MaxBy(errors => Median(errors.Shifted) / Median(errors.Centred));
        var evidence =
            $"median error {Finding.Figure(Median(centred))} with the optimum "
            + $"at the centre, {Finding.Figure(Median(shifted))} with it shifted";
        return Median(shifted) >= BiasFactor * Median(centred) && centred[Runs * 3 / 4] < shifted[Runs / 4]
            ? new(
                "centre bias",
                evidence,
                "build steps from differences of points: a step that scales a position pulls it to the origin"
            )
            : new("centre bias", evidence);
    }

    // On pure noise every place is as good as any other, so an unbiased search ends anywhere with equal chance.
    private Finding Clustering(List<TrialResult> runs)
    {
        var coordinates = Enumerable
            .Range(0, NoiseDimension)
            .Select(j => runs.Select(run => (run.Detail.BestPoint[j] + 5) / 10).Order().ToArray())
            .ToList();
        var distance = coordinates.Max(sorted =>
            sorted.Select((x, i) => Math.Max((i + 1.0) / NoiseRuns - x, x - (double)i / NoiseRuns)).Max()
        );

        // Kolmogorov-Smirnov for each variable, by the Dvoretzky-Kiefer-Wolfowitz bound, with Bonferroni's correction.
        if (2 * NoiseDimension * Math.Exp(-2 * NoiseRuns * distance * distance) >= NoiseSignificance)
            return new(
                "clustering",
                Invariant($"final points on pure noise show no clear clustering (largest KS distance {distance:F2})")
            );

        var all = coordinates.SelectMany(x => x).ToList();
        var middle = all.Average(x => Math.Abs(x - 0.5) < 0.1 ? 1 : 0);
        var edges = all.Average(x => Math.Abs(x - 0.5) > 0.4 ? 1 : 0);
        return new(
            "clustering",
            Invariant($"final points on pure noise cluster: {100 * middle:F0}% of coordinates ")
                + Invariant($"in the middle fifth, {100 * edges:F0}% in the outer fifth ")
                + Invariant($"(KS distance {distance:F2})"),
            "clipping gathers points on the bounds, and averaging in the middle; "
                + $"{mends.Clustering}, or state the bias in your paper"
        );
    }

    private static double RandomSearch(int run)
    {
        var sphere = new ProbeObjective(Probe.ShiftedSphere, Dimension);
        var random = new RandomSource((ulong)run);
        var point = new Population(1, Dimension)[0];
        var best = double.PositiveInfinity;
        for (var k = 0; k < LongBudget; k++)
        {
            Sampling.Uniform(point, sphere.Bounds, random);
            best = Math.Min(best, sphere.Evaluate(point));
        }
        return best;
    }

    private static double Median(double[] sorted) => sorted[sorted.Length / 2];
}
