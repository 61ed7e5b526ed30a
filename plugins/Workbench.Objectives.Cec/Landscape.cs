namespace Workbench.Objectives.Cec;

/// <summary>The value at one point, in every lane.</summary>
internal delegate Lanes PointKernel(ReadOnlySpan<double> x);

/// <summary>A function of x without its bias, and the point where it is 0. It leaves x as it is.</summary>
internal sealed record Landscape(Kernel Evaluate, double[] Bottom)
{
    /// <summary>The same bits as <see cref="Evaluate"/>.</summary>
    public PointKernel EvaluatePoint { get; init; } = InAllLanes(Evaluate, Bottom.Length);

    /// <summary>The same function of x less the bottom, which it may overwrite; null if it has no such form.</summary>
    public Kernel? OfOffset { get; private init; }

    /// <summary>g(x - o).</summary>
    public static Landscape Of(double[] shift, Kernel kernel)
    {
        var buffer = new LaneBuffer(shift.Length);
        Kernel shifted = x =>
        {
            var d = buffer.Span;
            Subtract(x, shift, d);
            return kernel(d);
        };
        return new(shifted, shift) { OfOffset = kernel };
    }

    /// <summary>g(M (x - o)).</summary>
    public static Landscape Of(double[] shift, LaneMatrix matrix, Kernel kernel)
    {
        var z = new LaneBuffer(matrix.Rows);
        var offset = new double[shift.Length];
        Kernel rotated = d =>
        {
            matrix.Multiply(d, z.Span);
            return kernel(z.Span);
        };
        PointKernel alone = x =>
        {
            for (var j = 0; j < offset.Length; j++)
                offset[j] = x[j] - shift[j];
            matrix.MultiplyPoint(offset, z.Span);
            return kernel(z.Span);
        };
        return Of(shift, rotated) with { EvaluatePoint = alone };
    }

    private static void Subtract(ReadOnlySpan<Lanes> x, ReadOnlySpan<double> shift, Span<Lanes> d)
    {
        x = x[..shift.Length];
        d = d[..shift.Length];
        for (var j = 0; j < shift.Length; j++)
            d[j] = x[j] - shift[j];
    }

    private static PointKernel InAllLanes(Kernel kernel, int dimension)
    {
        var buffer = new LaneBuffer(dimension);
        return x =>
        {
            var lanes = buffer.Span;
            for (var j = 0; j < lanes.Length; j++)
                lanes[j] = x[j];
            return kernel(lanes);
        };
    }
}
