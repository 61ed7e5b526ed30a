using Workbench.Reporting.Formatting;
using Workbench.Reporting.Plotting;
using Workbench.Watching.Filming;

namespace Workbench.Watching.Pictures;

/// <summary>
/// Turns a scene's values into heights from 0 to 1. All its landscapes share one, so that their colours compare.
/// </summary>
internal sealed class HeightScale
{
    private const double Largest = 1e300;

    private readonly double best,
        range,
        knee;
    private readonly bool maximize;

    /// <param name="scene">Whose values to span.</param>
    /// <param name="log">Null for a log scale only if a linear one would leave most of the surface flat.</param>
    public HeightScale(Scene scene, bool? log)
    {
        var values = scene
            .Films.Select(film => film.Landscape)
            .Distinct()
            .SelectMany(landscape => landscape.Values)
            .Where(double.IsFinite)
            .Select(value => Math.Clamp(value, -Largest, Largest))
            .DefaultIfEmpty()
            .Order()
            .ToList();
        maximize = scene.Maximize;
        range = values[^1] - values[0];
        best = maximize ? values[^1] : values[0];

        // The log is of the distance from the best value. Below the knee it turns linear, so that the best value itself
        // has a place.
        var gaps = values
            .Select(value => Math.Abs(value - best))
            .Where(gap => gap > 0)
            .DefaultIfEmpty(1)
            .Order()
            .ToList();
        knee = Math.Max(gaps[gaps.Count / 1000], 1e-12 * range);
        IsLog = log ?? gaps[gaps.Count / 2] < 0.2 * range;
        Ticks =
            range == 0 ? [new Tick(0.5, Label(best))]
            : IsLog
                ?
                [
                    .. Enumerable
                        .Range(0, 5)
                        .Select(k => Roundest(ValueAt(k / 4.0 - 0.08), ValueAt(k / 4.0 + 0.08), ValueAt(k / 4.0)))
                        .Select(value => new Tick(Of(value), Label(value)))
                        .DistinctBy(tick => tick.Label),
                ]
            : [.. Scale.Linear("", values[0], values[^1], most: 5).Ticks];
    }

    public bool IsLog { get; }
    public IReadOnlyList<Tick> Ticks { get; }
    public string Title => IsLog ? "f, log scale" : "f";

    /// <summary>NaN for a value that is not finite.</summary>
    public double Of(double value)
    {
        if (!double.IsFinite(value) || range == 0)
            return double.IsFinite(value) ? 0.5 : double.NaN;
        var gap = Math.Min(Math.Abs(Math.Clamp(value, -Largest, Largest) - best), range);
        return Badness(IsLog ? Math.Log(1 + gap / knee) / Math.Log(1 + range / knee) : gap / range);
    }

    /// <summary>0 at the height of the best value, and 1 at the worst's. It is its own inverse.</summary>
    public double Badness(double height) => maximize ? 1 - height : height;

    private double ValueAt(double height) =>
        best + (maximize ? -knee : knee) * (Math.Pow(1 + range / knee, Badness(Math.Clamp(height, 0, 1))) - 1);

    // Of the numbers between the two ends that have the fewest digits, the nearest to the middle one.
    private static double Roundest(double low, double high, double middle)
    {
        if (low <= 0 && high >= 0)
            return 0;
        var exponent = (int)Math.Ceiling(Math.Log10(Math.Max(Math.Abs(low), Math.Abs(high))));
        foreach (
            var step in Enumerable
                .Range(0, 15)
                .SelectMany(k => (double[])[Math.Pow(10, exponent - k), 5 * Math.Pow(10, exponent - k - 1)])
        )
        {
            var first = Math.Ceiling(low / step);
            var last = Math.Floor(high / step);
            if (first <= last)
                return step * Math.Clamp(Math.Round(middle / step), first, last);
        }
        return middle;
    }

    private static string Label(double value)
    {
        var plain = NumberText.Short(value);
        var exponent = (int)Math.Floor(Math.Log10(Math.Max(1, Math.Abs(value))));
        if (exponent < 5 || plain.TrimEnd('0').Length > 3)
            return plain;
        var mantissa = NumberText.Short(value / Math.Pow(10, exponent));
        return (mantissa == "1" ? "" : mantissa + "×") + NumberText.PowerOfTen(exponent);
    }
}
