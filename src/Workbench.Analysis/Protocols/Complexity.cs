using Workbench.Core.Records;

namespace Workbench.Analysis.Protocols;

/// <summary>A row of a competition's table of algorithm complexity, in seconds.</summary>
/// <param name="Algorithm">Its label.</param>
/// <param name="Dimension">The number of variables.</param>
/// <param name="T0">Of the arithmetic loop; null where the rules have none.</param>
/// <param name="T1">Of the evaluations alone.</param>
/// <param name="T2">Of a whole run.</param>
internal sealed record Complexity(string Algorithm, int Dimension, double? T0, double T1, double T2)
{
    /// <summary>(T2 − T1)/T0, or (T2 − T1)/T1 without a T0; null if the clock was too coarse.</summary>
    public double? Ratio => (T0 ?? T1) is > 0 and var unit ? (T2 - T1) / unit : null;

    public static IEnumerable<Complexity> Of(CompetitionTimings timings, IReadOnlyList<string> algorithms) =>
        algorithms.SelectMany(label =>
            timings
                .Dimensions.Where(timed => timed.Runs.ContainsKey(label))
                .Select(timed => new Complexity(
                    label,
                    timed.Dimension,
                    timings.Loop.Count > 0 ? timings.Loop.Average() : null,
                    timed.Evaluations.Average(),
                    timed.Runs[label].Average()
                ))
        );
}
