namespace Workbench.Objectives.Classic;

/// <summary>
/// A classical function f in its three forms. With x* its own optimum, o a seeded point and R a seeded rotation, they
/// are f(x), f(x* + x - o) for "shifted/" ids, and f(x* + R(x - o)) for "rotated/" ids.
/// </summary>
public abstract class ClassicObjective : LaneObjective
{
    private protected const string Unimodal = "unimodal";
    private protected const string Multimodal = "multimodal";
    private protected const string Yao = "Yao, Liu and Lin 1999";
    private protected const string Moved =
        "Its optimum is moved to a seeded point; rotated/ also turns the axes about that point.";

    private readonly double[] optimumPoint;
    private readonly LaneMatrix? rotation;
    private readonly LaneBuffer offsets;

    private protected ClassicObjective(ObjectiveContext context, double lower, double upper, double optimumAt = 0)
        : this(context, lower, upper, [.. Enumerable.Repeat(optimumAt, context.Dimension)]) { }

    private protected ClassicObjective(ObjectiveContext context, double lower, double upper, double[] ownOptimum)
    {
        Bounds = new(context.Dimension, lower, upper);
        IsMoved = context.Id.Split('/')[0] is "shifted" or "rotated";
        IsCentred = !IsMoved && ownOptimum.All(x => x == 0);
        optimumPoint = ownOptimum;
        offsets = new(context.Dimension);
        if (!IsMoved)
            return;

        var random = new RandomSource(Seed(context));
        optimumPoint = [.. ownOptimum.Select(_ => lower + random.Uniform(0.1, 0.9) * (upper - lower))];
        if (context.Id.StartsWith("rotated/", StringComparison.Ordinal))
        {
            RotationLimit.Check(context.Dimension);
            rotation = LaneMatrix.RandomRotation(context.Dimension, random);
        }
    }

    public sealed override Bounds Bounds { get; }
    public override double? Optimum => 0;
    public sealed override IReadOnlyList<double> OptimumPoint => Array.AsReadOnly(optimumPoint);

    private protected bool IsMoved { get; }
    private protected bool IsRotated => rotation is not null;
    private protected ReadOnlySpan<double> Shift => optimumPoint;

    /// <summary>Whether x is its own offset from the optimum.</summary>
    private bool IsCentred { get; }

    public sealed override Lanes EvaluateBatch(Span<Lanes> x)
    {
        if (IsCentred)
            return Formula(x);
        var shift = Shift[..x.Length];
        for (var j = 0; j < x.Length; j++)
            x[j] -= shift[j];
        if (rotation is null)
            return Formula(x);
        rotation.Multiply(x, offsets.Span);
        return Formula(offsets.Span);
    }

    public override double Evaluate(ReadOnlySpan<double> x)
    {
        if (IsRotated)
            return base.Evaluate(x);
        var d = offsets.Span[..x.Length];
        var shift = Shift[..x.Length];
        for (var j = 0; j < x.Length; j++)
            d[j] = x[j] - shift[j];
        return Formula(d)[0];
    }

    public override bool OptimumHoldsIn(Bounds box) => GlobalOptimum.IsIn(box, this);

    /// <summary>f(x* + d), which may overwrite d. The offset keeps digits that adding x* would round away.</summary>
    private protected abstract Lanes Formula(Span<Lanes> d);

    /// <summary>Σ max(0, |x| - limit)⁴ times 100, at x = d + centre.</summary>
    private protected static Lanes QuarticPenalty(ReadOnlySpan<Lanes> d, double centre, double limit)
    {
        Lanes sum = 0;
        foreach (var value in d)
        {
            var excess = Abs(value + centre) - limit;
            sum += Select(excess > 0, Square(Square(excess)), 0);
        }
        return 100 * sum;
    }

    // FNV-1a of the plain id, so that the shifted and rotated forms of an instance share their optimum.
    private static ulong Seed(ObjectiveContext context)
    {
        var hash = 0xCBF29CE484222325;
        foreach (var letter in context.Id.Split('/')[^1])
            hash = (hash ^ letter) * 0x100000001B3;
        return hash + (ulong)context.Instance;
    }
}
