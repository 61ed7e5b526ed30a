namespace Workbench.Tuning.Racing;

/// <summary>How one parameter of a setting's children is drawn: with a spread round its value, or by odds.</summary>
internal sealed record Model(Axis Axis, double Spread, double[] Odds)
{
    // The spread shrinks without end, and a normal distribution needs some.
    private const double LeastSpread = 1e-12;

    public static Model First(Axis axis) =>
        axis.Choices > 0
            ? new(axis, 0, [.. Enumerable.Repeat(1.0 / axis.Choices, axis.Choices)])
            : new(axis, axis.FirstSpread, []);

    /// <param name="value">The parent's.</param>
    /// <param name="narrowing">n^(−1/P), for n children and P parameters.</param>
    /// <param name="progress">(j − 1)/J, in iteration j of J.</param>
    /// <param name="cap">The most that any odds may be before they are normalised.</param>
    public Model Narrowed(double value, double narrowing, double progress, double cap)
    {
        var odds = Odds.Select((old, choice) => old * (1 - progress) + (choice == value ? progress : 0));
        return new(Axis, Math.Max(LeastSpread, Spread * narrowing), Normalised(odds.Select(one => Math.Min(one, cap))));
    }

    /// <summary>For a soft restart.</summary>
    public Model Widened(double narrowing) =>
        new(
            Axis,
            Axis.Choices > 0 ? 0 : Math.Min(Spread / (narrowing * narrowing), Axis.FirstSpread * narrowing),
            Normalised(Odds.Select(old => 0.9 * old + 0.1 * Odds.Max()))
        );

    /// <param name="value">The parent's; NaN if it has no place on the axis.</param>
    /// <param name="draws">The random numbers.</param>
    public double Draw(double value, Draws draws)
    {
        if (Axis.Choices > 0)
            return draws.Weighted(Odds);
        return Axis.ValueAt(double.IsNaN(value) ? draws.Uniform() : draws.Near(Axis.PlaceOf(value), Spread));
    }

    private static double[] Normalised(IEnumerable<double> odds)
    {
        var all = odds.ToArray();
        var sum = all.Sum();
        return Array.ConvertAll(all, one => one / sum);
    }
}
