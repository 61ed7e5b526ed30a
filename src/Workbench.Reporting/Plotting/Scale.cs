using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Plotting;

/// <summary>A labelled value, at a position from 0 to 1 along its axis.</summary>
internal readonly record struct Tick(double Position, string Label);

/// <summary>An axis: where values lie along it, from 0 to 1, and which are labelled.</summary>
internal sealed record Scale(string Title, Func<double, double> Position, IReadOnlyList<Tick> Ticks)
{
    private const double Largest = 1e300,
        Slot = 0.11;

    /// <summary>Where a dotted line sets off a place that is not to scale: 0 on a log axis, or no result.</summary>
    public IReadOnlyList<double> Breaks { get; init; } = [];

    /// <summary>How a value on it reads by itself.</summary>
    public Func<double, string> TextOf { get; init; } =
        value =>
            double.IsInteger(value) && Math.Abs(value) < 1e9 ? Whole((long)value) : NumberText.Significant(value, 6);

    /// <summary>
    /// From one value to another, which may be the smaller, with a share of the span added at each end.
    /// </summary>
    public static Scale Linear(
        string title,
        double from,
        double to,
        double pad = 0,
        int most = 6,
        Func<double, string>? format = null
    )
    {
        if (Math.Max(Math.Abs(from), Math.Abs(to)) > Largest)
            return Huge(title, from, to, pad, most);
        var least = Math.Max(1e-6 * Math.Abs(from), 1 / Largest);
        if (Math.Abs(to - from) < least)
            (from, to) = from == 0 ? (-1, 1) : (from - least, from + least);
        var margin = pad * (to - from);
        from -= margin;
        to += margin;
        double Position(double value) => (value - from) / (to - from);
        return new Scale(
            title,
            Position,
            [
                .. RoundValues(Math.Min(from, to), Math.Max(from, to), most)
                    .Select(value => new Tick(Position(value), (format ?? Label)(value))),
            ]
        );
    }

    // The span of values near the largest double would overflow, so they are placed in larger units.
    private static Scale Huge(string title, double from, double to, double pad, int most)
    {
        const double unit = 1e10;
        var scale = Linear(title, Reduced(from), Reduced(to), pad, most, LabelOf);
        return scale with { Position = value => scale.Position(value / unit) };

        static double Reduced(double value) => Math.Clamp(value, double.MinValue, double.MaxValue) / unit;
        static string LabelOf(double reduced) => double.IsFinite(reduced * unit) ? Label(reduced * unit) : "";
    }

    /// <summary>Between two positive values.</summary>
    public static Scale Log(string title, double from, double to, double pad = 0, int most = 7)
    {
        var low = Math.Log10(from);
        var high = Math.Log10(to);
        var margin = high - low < 1e-3 ? 0.5 : pad * (high - low);
        low = low - margin;
        high = high + margin;
        double Position(double value) => (Math.Log10(value) - low) / (high - low);

        var decades = Enumerable.Range((int)Math.Floor(low), (int)(high - low) + 2).ToList();
        var stride = RoundStep(Math.Max(1, (high - low) / most), [1, 2, 3, 4, 5, 10]);
        var ticks =
            high - low >= 2.2
                ? decades
                    .Where(exponent => exponent % stride == 0)
                    .Select(exponent => new Tick((exponent - low) / (high - low), NumberText.PowerOfTen(exponent)))
                : (
                    high - low >= 0.9
                        ? decades.SelectMany(
                            _ => (double[])[1, 2, 5],
                            (exponent, digit) => digit * Math.Pow(10, exponent)
                        )
                        : RoundValues(Math.Pow(10, low), Math.Pow(10, high), Math.Max(3, most - 2))
                ).Select(value => new Tick(Position(value), Label(value)));
        return new Scale(title, Position, [.. ticks.Where(tick => tick.Position is >= -1e-9 and <= 1 + 1e-9)]);
    }

    /// <summary>
    /// A log axis around values that are not negative. Zeros get a place of their own below the rest.
    /// </summary>
    public static Scale LogAround(string title, IEnumerable<double> values, int most = 7)
    {
        var finite = values.Where(double.IsFinite).ToList();
        var positive = finite.FindAll(value => value > 0);
        if (positive.Count == 0)
            return new Scale(title, value => value > 0 ? 2 : 0.5, finite.Count == 0 ? [] : [new Tick(0.5, "0")]);
        var scale = Log(title, positive.Min(), positive.Max(), pad: 0.04, most);
        return positive.Count == finite.Count ? scale : scale.WithSlot("0", atEnd: false, value => value <= 0);
    }

    /// <summary>Logarithmic if the values are not negative and span a wide range, else linear.</summary>
    public static Scale Around(
        string title,
        IEnumerable<double> values,
        int most = 6,
        Func<double, string>? format = null
    )
    {
        var finite = values.Where(double.IsFinite).Order().ToList();
        if (finite.Count == 0 || (finite[0] >= 0 && finite[^1] >= 30 * finite.Find(value => value > 0)))
            return LogAround(title, finite, most);
        var (low, high) =
            finite[0] == finite[^1]
                ? (finite[0] - 0.1 * Math.Abs(finite[0]), finite[0] + 0.1 * Math.Abs(finite[0]))
                : (finite[0], finite[^1]);
        // Long labels need more room each.
        var scale = Linear(title, low, high, pad: 0.05, most, format);
        return scale.Ticks.Any(tick => tick.Label.Length > 6)
            ? Linear(title, low, high, pad: 0.05, Math.Min(most, 4), format)
            : scale;
    }

    /// <summary>Ranks, with the best at the top or the right.</summary>
    public static Scale Ranks(string title, int among) =>
        Linear(title, Math.Max(2, among), 1, pad: 0.05) is var scale && among > 8
            ? scale with
            {
                Ticks = [.. scale.Ticks.Where(tick => tick.Position < 0.88), new Tick(scale.Position(1), "1")],
            }
            : scale with
            {
                Ticks = [.. Enumerable.Range(1, among).Select(rank => new Tick(scale.Position(rank), Whole(rank)))],
            };

    public static Scale Shares(string title) => Linear(title, 0, 1, pad: 0.025, format: NumberText.Percent);

    public static Scale WinShares { get; } = Linear("Win share", 0, 1, pad: 0.03);

    public static Scale BudgetSpent { get; } =
        new(
            "Share of the budget",
            percent => percent / 100,
            [.. Enumerable.Range(0, 5).Select(k => new Tick(k / 4.0, NumberText.Percent(k / 4.0)))]
        )
        {
            TextOf = percent => NumberText.Short(percent) + "%",
        };

    /// <summary>Evenly spaced names, for the values 0, 1, 2 and so on.</summary>
    public static Scale Categories(string title, IReadOnlyList<string> names) =>
        new(
            title,
            value => (value + 0.5) / names.Count,
            [.. names.Select((name, i) => new Tick((i + 0.5) / names.Count, name))]
        )
        {
            TextOf = value => names[(int)Math.Round(value)],
        };

    /// <summary>Makes room at one end for values that have no place on the axis itself.</summary>
    public Scale WithSlot(string label, bool atEnd, Func<double, bool> belongs)
    {
        double Squeezed(double position) => position * (1 - Slot) + (atEnd ? 0 : Slot);
        var slot = atEnd ? 1 - 0.35 * Slot : 0.35 * Slot;
        return new Scale(
            Title,
            value => belongs(value) ? slot : Squeezed(Position(value)),
            [.. Ticks.Select(tick => tick with { Position = Squeezed(tick.Position) }), new Tick(slot, label)]
        )
        {
            TextOf = TextOf,
            Breaks = [.. Breaks.Select(Squeezed), atEnd ? 1 - 0.9 * Slot : 0.9 * Slot],
        };
    }

    /// <summary>A count, such as "20k".</summary>
    public static string Abbreviated(double count) =>
        count >= 1e6 ? NumberText.Short(count / 1e6) + "M"
        : count >= 1e3 ? NumberText.Short(count / 1e3) + "k"
        : NumberText.Short(count);

    private static string Label(double value) =>
        NumberText.Short(value) is var plain && Math.Abs(value) >= 1e5 && plain.TrimEnd('0').Length <= 3
            ? NumberText.Significant(value, 2).Replace(".0×", "×", StringComparison.Ordinal)
            : plain;

    private static IEnumerable<double> RoundValues(double low, double high, int most)
    {
        var step = RoundStep((high - low) / most, [1, 2, 5, 10]);
        var first = Math.Ceiling(low / step - 1e-9);
        return Enumerable
            .Range(0, most + 1)
            .Select(i => (first + i) * step)
            .Where(value => value <= high + 1e-9 * step);
    }

    private static double RoundStep(double least, double[] digits)
    {
        var unit = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return unit * digits.FirstOrDefault(digit => digit * unit >= least, 10);
    }
}
