namespace Workbench.Objectives.Cec;

/// <summary>Builds a landscape from the data's shift vector k, matrix k and permutation k.</summary>
internal delegate Landscape Recipe(SuiteData data, int k);

/// <summary>
/// The ways in which the suites put basic functions together. Scales, signs and permutations go into the matrix, once.
/// </summary>
internal static class Recipes
{
    /// <summary>g(M r (x - o)).</summary>
    public static Recipe Rotated(Basic basic) =>
        (data, k) =>
        {
            var shift = data.Shift(k);
            var m = data.Matrix(k);
            var matrix = new LaneMatrix(m.Length, m.Length, (i, j) => basic.Scale * m[i][j]);
            return Landscape.Of(shift, matrix, basic.ForLength(m.Length));
        };

    /// <summary>g(r (x - o)).</summary>
    public static Recipe Unrotated(Basic basic) =>
        (data, k) =>
        {
            var shift = data.Shift(k);
            double[] scales = [.. Enumerable.Repeat(basic.Scale, data.Dimension)];
            return Landscape.Of(shift, After(scales, basic.ForLength(data.Dimension)));
        };

    /// <summary>Lunacek's function, of which only the ripples are rotated.</summary>
    public static Landscape LunacekWithRotatedRipples(SuiteData data, int k)
    {
        var shift = data.Shift(k);
        var m = data.Matrix(k);
        var matrix = new LaneMatrix(m.Length, m.Length, (i, j) => m[i][j]);
        var c = new LaneBuffer(m.Length);
        var scales = Array.ConvertAll(shift, LunacekScale);
        Kernel lunacek = u =>
        {
            matrix.Multiply(u, c.Span);
            return SuiteFormulas.Lunacek(u, c.Span);
        };
        return Landscape.Of(shift, After(scales, lunacek));
    }

    /// <summary>Levy's function with its bottom not at o, but where M (x - o) is all ones.</summary>
    public static Landscape LevyAtOnes(SuiteData data, int k)
    {
        var shift = data.Shift(k);
        var m = data.Matrix(k);
        var bottom = LinearSystem.SolveForOnes(m);
        for (var j = 0; j < bottom.Length; j++)
            bottom[j] += shift[j];
        if (!bottom.All(x => Math.Abs(x) <= CecFunction.Limit))
            throw data.Matrices.Fault("holds a matrix that leaves no optimum in the box");
        var matrix = new LaneMatrix(m.Length, m.Length, (i, j) => m[i][j]);
        return Landscape.Of(bottom, matrix, z => Formulas.Levy(z));
    }

    /// <summary>g(r x), with its bottom at the origin.</summary>
    public static Landscape Unshifted(Basic basic, int dimension)
    {
        double[] scales = [.. Enumerable.Repeat(basic.Scale, dimension)];
        return new(After(scales, basic.ForLength(dimension)), new double[dimension]);
    }

    /// <summary>
    /// The sum of basic functions over consecutive blocks of the permuted M (x - o). Shares are rounded up, and the
    /// last block takes what is left.
    /// </summary>
    public static Recipe Hybrid(params (Basic Basic, double Share)[] blocks) => Hybrid(remainder: ^1, blocks);

    /// <summary>The same, with the block that takes what is left named.</summary>
    public static Recipe Hybrid(Index remainder, params (Basic Basic, double Share)[] blocks) =>
        (data, k) =>
        {
            var lengths = Array.ConvertAll(blocks, block => (int)Math.Ceiling(block.Share * data.Dimension));
            lengths[remainder] += data.Dimension - lengths.Sum();
            var kernels = new Kernel[blocks.Length];
            for (var b = 0; b < blocks.Length; b++)
            {
                if (lengths[b] < blocks[b].Basic.MinLength)
                    throw new SetupException(
                        $"cannot be cut into its {blocks.Length} blocks at D = {data.Dimension}; "
                            + data.Suite.Dimensions
                    );
                kernels[b] = blocks[b].Basic.ForLength(lengths[b]);
            }

            var shift = data.Shift(k);
            var m = data.Matrix(k);
            var permutation = data.Permutation(k);
            List<double[]> rows = [];
            for (var b = 0; b < blocks.Length; b++)
            {
                // In the official code Schaffer F7 reads from the start and not from its block, and so do Lunacek's
                // signs.
                var basic = blocks[b].Basic;
                var start = basic == Basic.SchafferF7 ? 0 : rows.Count;
                for (var i = 0; i < lengths[b]; i++)
                {
                    var scale = basic == Basic.Lunacek ? LunacekScale(shift[i]) : basic.Scale;
                    rows.Add(Array.ConvertAll(m[permutation[start + i]], entry => scale * entry));
                }
            }

            var matrix = new LaneMatrix(m.Length, m.Length, (i, j) => rows[i][j]);
            return Landscape.Of(shift, matrix, SumOverBlocks(kernels, lengths));
        };

    /// <summary>A mean of λg + b over components, in which each weighs more the closer x is to its bottom.</summary>
    public static Recipe Composition(params (Recipe Recipe, double Sigma, double Lambda, double Offset)[] components) =>
        (data, _) =>
        {
            var parts = new Landscape[components.Length];
            for (var k = 0; k < parts.Length; k++)
                parts[k] = components[k].Recipe(data, k);
            var blend = new Blend(parts, Array.ConvertAll(components, each => (each.Sigma, each.Lambda, each.Offset)));
            return new(blend.Evaluate, parts[0].Bottom) { EvaluatePoint = blend.EvaluatePoint };
        };

    /// <summary>The same, with the offsets 0, 100, 200 and so on.</summary>
    public static Recipe Composition(params (Recipe Recipe, double Sigma, double Lambda)[] components)
    {
        var withOffsets = new (Recipe, double, double, double)[components.Length];
        for (var k = 0; k < components.Length; k++)
            withOffsets[k] = (components[k].Recipe, components[k].Sigma, components[k].Lambda, 100.0 * k);
        return Composition(withOffsets);
    }

    public static double LunacekScale(double shift) => shift < 0 ? -Basic.Lunacek.Scale : Basic.Lunacek.Scale;

    private static Kernel SumOverBlocks(Kernel[] kernels, int[] lengths) =>
        y =>
        {
            Lanes sum = 0;
            var start = 0;
            for (var b = 0; b < kernels.Length; b++)
            {
                sum += kernels[b](y.Slice(start, lengths[b]));
                start += lengths[b];
            }
            return sum;
        };

    private static Kernel After(double[] scales, Kernel kernel)
    {
        var buffer = new LaneBuffer(scales.Length);
        return d =>
        {
            var z = buffer.Span;
            for (var j = 0; j < z.Length; j++)
                z[j] = scales[j] * d[j];
            return kernel(z);
        };
    }
}
