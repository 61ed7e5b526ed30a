namespace Workbench.Sdk.Hosting;

/// <summary>How a variable's values are laid out on the interval that is searched.</summary>
internal abstract class Scale(double lower, double upper)
{
    public double Lower => lower;
    public double Upper => upper;

    /// <summary>Whether every whole number in the interval stands for a value of its own, and no others do.</summary>
    public virtual bool IsWhole => false;

    public abstract double ValueAt(double coordinate);

    /// <summary>A coordinate that has this value.</summary>
    public virtual double CoordinateOf(double value) => value;

    /// <summary>The allowed value that is nearest. A continuous variable allows all.</summary>
    public virtual double Nearest(double value) => value;

    public sealed class Plain(double from, double to) : Scale(from, to)
    {
        public override double ValueAt(double coordinate) => coordinate;
    }

    public sealed class Logarithmic(double from, double to) : Scale(ScalarMath.Log10(from), ScalarMath.Log10(to))
    {
        public override double ValueAt(double coordinate) =>
            coordinate <= Lower ? from
            : coordinate >= Upper ? to
            : Math.Clamp(ScalarMath.Pow(10, coordinate), from, to);

        public override double CoordinateOf(double value) => ScalarMath.Log10(value);
    }

    /// <summary>The interval reaches half a step beyond the first and the last value.</summary>
    public sealed class Stepped : Scale
    {
        private readonly Grid grid;

        public Stepped(double from, double to, double step)
            : this(Grid.Of(from, to, step), step) { }

        private Stepped(Grid grid, double step)
            : base(grid.At(grid.First) - step / 2, grid.At(grid.Last) + step / 2)
        {
            this.grid = grid;
            Step = step;
        }

        public double First => grid.At(grid.First);
        public double Last => grid.At(grid.Last);
        public double Step { get; }

        public override bool IsWhole => Step == 1 && double.IsInteger(First);

        // Halves go away from zero.
        public override double ValueAt(double coordinate) =>
            grid.At(Math.Round(grid.StepsTo(coordinate), MidpointRounding.AwayFromZero));

        public override double Nearest(double value) => ValueAt(value);

        public double AtOrBelow(double value) => grid.At(Math.Floor(grid.StepsTo(value)));
    }

    /// <summary>A value stands for all up to the next.</summary>
    public sealed class LogarithmicSteps(Stepped steps)
        : Scale(ScalarMath.Log10(steps.First), ScalarMath.Log10(steps.Last + steps.Step))
    {
        public Stepped Steps => steps;

        public override double ValueAt(double coordinate) => steps.AtOrBelow(ScalarMath.Pow(10, coordinate));

        public override double CoordinateOf(double value) => ScalarMath.Log10(value + steps.Step / 2);

        public override double Nearest(double value) => steps.Nearest(value);
    }

    /// <summary>A coordinate is a place in the list, counted from 0.</summary>
    public sealed class Listed(double[] rising) : Scale(-0.5, rising.Length - 0.5)
    {
        public IReadOnlyList<double> Values => rising;

        public override bool IsWhole => true;

        public override double ValueAt(double coordinate) =>
            rising[Math.Clamp((int)Math.Round(coordinate, MidpointRounding.AwayFromZero), 0, rising.Length - 1)];

        // Of two that are as near, the larger.
        public override double CoordinateOf(double value)
        {
            var place = 0;
            while (place + 1 < rising.Length && rising[place + 1] - value <= value - rising[place])
                place++;
            return place;
        }

        public override double Nearest(double value) => ValueAt(CoordinateOf(value));
    }

    /// <summary>
    /// The numbers (origin + k·stride)/unit. The unit is a power of ten that makes the others whole, so that three
    /// steps of 0.1 give 0.3, and not 0.30000000000000004.
    /// </summary>
    private sealed record Grid(double Unit, double Origin, double Stride, double First, double Last)
    {
        public static Grid Of(double from, double to, double step)
        {
            var unit = 1.0;
            while (unit < 1e22 && !(IsWholeIn(from, unit) && IsWholeIn(step, unit)))
                unit *= 10;
            if ((unit > 1 && unit * Math.Max(Math.Abs(from), Math.Abs(to)) > 1e15) || unit >= 1e22)
                return new(1, from, step, 0, Math.Floor((to - from) / step + 1e-9));
            var start = Math.Round(from * unit);
            var stride = Math.Round(step * unit);
            var first = Math.Floor(start / stride);
            return new(
                unit,
                start - first * stride,
                stride,
                first,
                first + Math.Floor((to * unit - start) / stride + 1e-9)
            );
        }

        public double StepsTo(double value) => (value * Unit - Origin) / Stride;

        // Adding 0 turns -0 into 0.
        public double At(double steps) => (Origin + Math.Clamp(steps, First, Last) * Stride) / Unit + 0;

        private static bool IsWholeIn(double number, double unit) => Math.Round(number * unit) / unit == number;
    }
}
