using Workbench.Engine.Programs;
using Workbench.Sdk.Hosting;

namespace Workbench.Watching.Filming;

/// <summary>Samples an objective over a plane, without its noise and outside any trial's budget.</summary>
internal static class SurfaceSampler
{
    // In cells. A margin matters only near the edge of the feasible region; an equality's curve is widened until it can
    // be seen.
    private const double FarAway = 2,
        ThinnestBand = 0.75;

    /// <exception cref="TrialFailedException">The objective is a program, and it failed.</exception>
    public static Landscape Of(Problem problem, Plane plane, double[] through, int size)
    {
        var objective = problem.Objective;
        var x = new double[through.Length];
        var values = new double[size * size];
        var constraints = new double[values.Length][];
        for (var k = 0; k < values.Length; k++)
        {
            if (plane.Along is null && k >= size)
            {
                values[k] = values[k - size];
                constraints[k] = constraints[k - size];
                continue;
            }
            through.CopyTo(x, 0);
            problem.Space.Encode(x);
            plane.Move(x, new Spot(k % size / (size - 1.0), k / size / (size - 1.0)));
            problem.Space.Decode(x);
            constraints[k] = new double[objective.Inequalities + objective.Equalities];
            values[k] = ValueAt(problem, x, constraints[k]);
        }
        double[]? margins = problem.IsConstrained
            ? [.. Enumerable.Range(0, values.Length).Select(k => Margin(problem, constraints, k, size))]
            : null;
        return new Landscape(size, values, margins, through);
    }

    /// <summary>The values on a line across the plane, from one spot to another.</summary>
    public static double[] Line(Problem problem, Plane plane, double[] through, Spot from, Spot to, int size)
    {
        var x = new double[through.Length];
        var constraints = new double[problem.Objective.Inequalities + problem.Objective.Equalities];
        var values = new double[size];
        for (var k = 0; k < size; k++)
        {
            var share = k / (size - 1.0);
            through.CopyTo(x, 0);
            problem.Space.Encode(x);
            plane.Move(x, new Spot(double.Lerp(from.U, to.U, share), double.Lerp(from.V, to.V, share)));
            problem.Space.Decode(x);
            values[k] = ValueAt(problem, x, constraints);
        }
        return values;
    }

    private static double ValueAt(Problem problem, double[] x, double[] constraints)
    {
        try
        {
            var value = problem.Objective.Evaluate(x);
            if (problem.IsConstrained)
                problem.Objective.EvaluateConstraints(x, constraints);
            return Array.Exists(constraints, double.IsNaN) ? double.NaN : value;
        }
        catch (Exception) when (problem.Objective is not CommandObjective)
        {
            // The grid goes where no trial went, the corners for instance. A function that throws there has no value
            // there.
            return double.NaN;
        }
    }

    // Each constraint over its own slope is a distance, so constraints in different units can be compared and
    // interpolated.
    private static double Margin(Problem problem, double[][] constraints, int k, int size)
    {
        var column = k % size;
        var row = k / size;
        var margin = -FarAway;
        for (var c = 0; c < constraints[k].Length; c++)
        {
            double Slope(int step, int place)
            {
                var back = place > 0 ? 1 : 0;
                var ahead = place < size - 1 ? 1 : 0;
                return (constraints[k + ahead * step][c] - constraints[k - back * step][c]) / (back + ahead);
            }
            var value = constraints[k][c];
            var slope = double.Hypot(Slope(1, column), Slope(size, row));
            slope = double.IsFinite(slope) ? slope : 0;
            var excess =
                c < problem.Objective.Inequalities
                    ? value
                    : Math.Abs(value) - Math.Max(problem.EqualityTolerance, ThinnestBand * slope);
            margin = Math.Max(
                margin,
                slope > 0 && double.IsFinite(excess) ? excess / slope
                    : excess > 0 ? FarAway
                    : -FarAway
            );
        }
        return Math.Min(margin, FarAway);
    }
}
