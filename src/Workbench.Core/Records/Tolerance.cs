namespace Workbench.Core.Records;

/// <summary>When two answers of an objective count as the same.</summary>
internal sealed record Tolerance
{
    public const double Usual = 1e-9;

    /// <summary>So many answers to one point show the spread of its noise.</summary>
    public const int Repeats = 5;

    // A value near 0 is often a difference of large terms, and keeps their rounding.
    private const double RoundingOfTerms = 1e-14;

    public double Relative { get; init; } = Usual;

    /// <summary>For the value and each constraint, the size that it has far from the optimum.</summary>
    public double[] Sizes { get; init; } = [];

    /// <summary>With the least size that each number has in these answers.</summary>
    public Tolerance SizedBy(IReadOnlyList<PointAnswer> far)
    {
        var count = far.Select(answer => answer.Values.Length).DefaultIfEmpty().Max();
        var sizes = Enumerable.Range(0, count).Select(k => Finite(far, k).Select(Math.Abs).DefaultIfEmpty().Min());
        return this with { Sizes = [.. sizes] };
    }

    /// <summary>A missing answer agrees with any.</summary>
    public bool Agree(double[] a, double[] b) =>
        a.Zip(b).Index().All(pair => Agree(pair.Item.First, pair.Item.Second, pair.Index));

    /// <summary>The first point with other answers, for as long as the two lists ask the same points.</summary>
    public double[]? FirstMismatch(IReadOnlyList<PointAnswer> held, IReadOnlyList<PointAnswer> fresh) =>
        held.Zip(fresh)
            .TakeWhile(pair => pair.First.Point.SequenceEqual(pair.Second.Point))
            .Where(pair => !Agree(pair.First.Values, pair.Second.Values))
            .Select(pair => pair.First.Point)
            .FirstOrDefault();

    /// <summary>
    /// For a noisy objective: whether at some point the two sets of answers lie apart by more than their spread.
    /// </summary>
    public bool IsShifted(IReadOnlyList<PointAnswer> held, IReadOnlyList<PointAnswer> fresh)
    {
        return held.Any(answer =>
            Enumerable
                .Range(0, answer.Values.Length)
                .Any(k => IsShifted(At(held, answer.Point, k), At(fresh, answer.Point, k), k))
        );

        static List<double> At(IEnumerable<PointAnswer> answers, double[] point, int k) =>
            Finite(answers.Where(answer => answer.Point.SequenceEqual(point)), k);
    }

    private bool IsShifted(List<double> a, List<double> b, int k)
    {
        if (a.Count == 0 || b.Count == 0 || Math.Max(a.Count, b.Count) < Repeats)
            return false;
        var below = Math.Min(a.Max(), b.Max());
        var above = Math.Max(a.Min(), b.Min());
        var spread = Math.Max(a.Max() - a.Min(), b.Max() - b.Min());

        // A lone answer strays further than the edge of a group does.
        var margin = Math.Min(a.Count, b.Count) < Repeats ? 4 : 1;
        return above - below > margin * spread && !Agree(below, above, k);
    }

    private bool Agree(double a, double b, int k) =>
        a.Equals(b)
        || (
            double.IsFinite(a - b)
            && Math.Abs(a - b)
                <= Relative * Math.Max(Math.Abs(a), Math.Abs(b)) + RoundingOfTerms * Sizes.ElementAtOrDefault(k)
        );

    private static List<double> Finite(IEnumerable<PointAnswer> answers, int k) =>
        [
            .. answers
                .Where(answer => k < answer.Values.Length)
                .Select(answer => answer.Values[k])
                .Where(double.IsFinite),
        ];
}
