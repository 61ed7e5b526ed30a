// Started from Workbench's cmaes (Hansen and Ostermeier 2001; Hansen 2016). Samples a normal distribution and adapts
// its covariance and step size. It stops when it has converged or stalled.

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Workbench.Sdk;

[Algorithm(
    "mycma",
    Name = "MyCma",
    Summary = "A variant of CMA-ES.",
    Cites = "after Hansen and Ostermeier 2001; Hansen 2016"
)]
public sealed class MyCma : IAlgorithm
{
    [Parameter(
        "np",
        Min = 4,
        Max = 1_000_000,
        Summary = "λ, the points in a generation of the first run; auto is 4 + ⌊3·ln D⌋"
    )]
    public int? Size { get; init; }

    [Parameter("sigma", Min = 1e-10, Max = 5, Summary = "step size at the start, as a share of each variable's range")]
    public double Sigma { get; init; } = 0.3;

    [Parameter("active", Summary = "whether the worse half of a generation shrinks the covariance along its steps")]
    public bool Active { get; init; } = true;

    [Parameter("repair", Summary = "how a sample outside the box is evaluated; penalty clips it and lowers its rank")]
    public CmaRepair RepairBy { get; init; }

    public void Run(Search search) => Run(search.InUnitCube(), Size ?? CmaConstants.DefaultLambda(search.Dimension));

    private void Run(Search search, int firstLambda) => RunOnce(search, firstLambda, Sigma);

    /// <returns>True if the run ended by a rule of its own, and false if the trial is over.</returns>
    private bool RunOnce(Search search, int lambda, double sigma, long mostEvaluations = long.MaxValue)
    {
        var n = search.Dimension;
        var evaluationsBefore = search.Evaluations;
        var constants = new CmaConstants(n, lambda, Active);
        var distribution = new CmaDistribution(n, constants, sigma);
        var sample = new CmaSample(search, lambda, RepairBy);
        var mean = search.NewPoint();
        var meanStep = search.NewPoint();
        var stopRules = new CmaStopRules(distribution, n, lambda);
        Sampling.Uniform(mean, search.Bounds, search.Random);
        if (search.TakeGuess(mean))
            search.Evaluate(mean);

        while (true)
        {
            sample.DrawAndEvaluate(mean, distribution);
            if (!search.NextGeneration(sample.Points))
                return false;
            search.Record("sigma", distribution.Sigma);
            search.Record("axis-ratio", distribution.LongestAxis / distribution.ShortestAxis);

            var ranking = sample.Ranking(distribution);

            // Eq. 41, and eq. 42 with c_m = 1: the mean moves by the weighted mean of the μ best steps.
            meanStep.Blocks.Clear();
            for (var t = 0; t < constants.Mu; t++)
                Arithmetic.AddScaled(meanStep, constants.Weights[t], sample.Steps[ranking[t]]);
            Arithmetic.AddScaled(mean, distribution.Sigma, meanStep);
            distribution.Adapt(meanStep, sample.Steps, ranking, sample.SquaredLengths);

            stopRules.NoteBest(sample.Points.Fitness[ranking[0]]);
            if (stopRules.AnyIsMet || search.Evaluations - evaluationsBefore >= mostEvaluations)
                return true;
        }
    }
}

/// <summary>
/// The weights and learning rates of CMA-ES. Equation numbers, here and in the other parts of CMA-ES, are those of
/// Hansen (2016), "The CMA Evolution Strategy: A Tutorial", arXiv:1604.00772.
/// </summary>
internal sealed class CmaConstants
{
    public CmaConstants(int n, int lambda, bool active)
        : this(n, RawWeights(lambda), active) { }

    /// <summary>From λ weights that are yet to be scaled, of which the better half are positive.</summary>
    public CmaConstants(int n, double[] raw, bool active)
    {
        Mu = raw.Length / 2;
        var better = raw[..Mu];
        var worse = raw[Mu..];
        MuEff = EffectiveCount(better);

        Chi = Math.Sqrt(n) * (1 - 1 / (4.0 * n) + 1 / (21.0 * n * n));
        CSigma = (MuEff + 2) / (n + MuEff + 5); // Eq. 55
        DSigma = 1 + CSigma + 2 * Math.Max(0, Math.Sqrt((MuEff - 1) / (n + 1)) - 1); // Eq. 55
        Cc = (4 + MuEff / n) / (n + 4 + 2 * MuEff / n); // Eq. 56
        C1 = 2 / ((n + 1.3) * (n + 1.3) + MuEff); // Eq. 57
        CMu = Math.Min(1 - C1, 2 * (MuEff - 2 + 1 / MuEff) / ((n + 2.0) * (n + 2) + MuEff)); // Eq. 58
        DecompositionGap = Math.Max(1, (int)(1 / (10 * n * (C1 + CMu))));

        // Three limits on the total of the negative weights.
        var alphaMu = 1 + C1 / CMu; // Eq. 50
        var alphaMuEff = 1 + 2 * EffectiveCount(worse) / (MuEff + 2); // Eq. 51
        var alphaPositiveDefinite = (1 - C1 - CMu) / (n * CMu); // Eq. 52
        var alpha = Math.Min(Math.Min(alphaMu, alphaMuEff), alphaPositiveDefinite);

        // Eq. 53
        var positive = 1 / Sum(better);
        var negative = active ? alpha / -Sum(worse) : 0;
        Weights = [.. better.Select(a => a * positive), .. worse.Select(a => a * negative)];
        WeightSum = Sum(Weights);
    }

    /// <summary>μ: how many of the best points move the mean.</summary>
    public int Mu { get; }

    /// <summary>By rank. The first μ sum to 1; the rest are 0, or negative for the active update.</summary>
    public double[] Weights { get; }
    public double WeightSum { get; }

    /// <summary>μ_eff: how many equal weights would average as well as the first μ do.</summary>
    public double MuEff { get; }

    /// <summary>The expected length of a standard normal vector.</summary>
    public double Chi { get; }

    /// <summary>c_σ: the learning rate of the step size's path.</summary>
    public double CSigma { get; }

    /// <summary>d_σ: the damping of changes in the step size.</summary>
    public double DSigma { get; }

    /// <summary>c_c: the learning rate of the covariance's path.</summary>
    public double Cc { get; }

    /// <summary>c_1: the learning rate of the rank-one update.</summary>
    public double C1 { get; }

    /// <summary>c_μ: the learning rate of the rank-μ update.</summary>
    public double CMu { get; }

    /// <summary>The generations from one eigendecomposition to the next.</summary>
    public int DecompositionGap { get; }

    /// <summary>Eq. 48.</summary>
    public static int DefaultLambda(int n) => 4 + (int)(3 * ScalarMath.Log(n));

    private static double EffectiveCount(double[] weights) =>
        Sum(weights) * Sum(weights) / Sum(weights.Select(a => a * a));

    // In order, whatever the vector width.
    private static double Sum(IEnumerable<double> values) => values.Aggregate(0.0, (sum, value) => sum + value);

    // Eq. 49: the weights before they are scaled.
    private static double[] RawWeights(int lambda) =>
        [.. Enumerable.Range(1, lambda).Select(i => ScalarMath.Log((lambda + 1) / 2.0) - ScalarMath.Log(i))];
}

/// <summary>
/// A normal distribution's shape C = B·diag(d²)·Bᵀ and size σ, as CMA-ES adapts them. The caller keeps the mean.
/// Equation numbers are those of the tutorial that <see cref="CmaConstants"/> cites.
/// </summary>
internal sealed class CmaDistribution
{
    // C may have this condition number at most; and its axes may not vanish, or whitening a step would divide by 0.
    private const double MostCondition = 1e14;
    private const double LeastEigenvalue = 1e-100;

    private readonly int n;
    private readonly CmaConstants k;
    private readonly SymmetricEigen eigen;
    private readonly Point sigmaPath;
    private readonly Point covariancePath;
    private readonly Point axes;
    private readonly Point z;
    private readonly Point whitened;
    private readonly double[] weights;
    private readonly double[] factors;

    public CmaDistribution(int n, CmaConstants constants, double sigma)
    {
        this.n = n;
        k = constants;
        Sigma = sigma;
        eigen = new SymmetricEigen(n);
        Covariance = new Population(n, n);
        sigmaPath = NewVector(n);
        covariancePath = NewVector(n);
        axes = NewVector(n);
        z = NewVector(n);
        whitened = NewVector(n);
        weights = new double[k.Weights.Length];
        factors = new double[k.Weights.Length];
        Rows.SetIdentity(Covariance);
        Decompose();
    }

    public double Sigma { get; set; }
    public Population Covariance { get; }
    public long Generations { get; private set; }
    public double LongestAxis { get; private set; }
    public double ShortestAxis { get; private set; }

    /// <summary>Whether an eigenvalue had to be raised, being less than 1e-14 of the largest or not positive.</summary>
    public bool IsDegenerate { get; private set; }

    /// <summary>σ²·tr C: the expected squared length of a step.</summary>
    public double Variance => Sigma * Sigma * Arithmetic.Dot(axes, axes);

    /// <summary>Draws y = B(d∘z) by eqs. 38 and 39, and returns ‖z‖², which is ‖C^(-½)y‖².</summary>
    public double Sample(Point y, RandomSource random)
    {
        random.FillNormal(z.Span);
        var squaredLength = Arithmetic.Dot(z, z);
        for (var b = 0; b < z.Blocks.Length; b++)
            z.Blocks[b] *= axes.Blocks[b];
        Rows.Combine(y, z, eigen.Vectors);
        return squaredLength;
    }

    /// <param name="meanStep">ȳ: how far the mean has moved, in units of σ.</param>
    /// <param name="steps">The λ steps y.</param>
    /// <param name="ranking">Their order, best first.</param>
    /// <param name="squaredLengths">
    /// What <see cref="Sample"/> returned for each; only the active update reads them.
    /// </param>
    public void Adapt(Point meanStep, Population steps, ReadOnlySpan<int> ranking, ReadOnlySpan<double> squaredLengths)
    {
        Generations++;
        var pathLength = UpdateSigmaPath(meanStep);
        var h = HSigma(pathLength);
        UpdateCovariancePath(meanStep, h);
        WeighSteps(ranking, squaredLengths);
        UpdateCovariance(steps, h);
        UpdateSigma(pathLength);
        if (Generations % k.DecompositionGap == 0)
            Decompose();
    }

    /// <summary>Eq. 43: p_σ gathers the mean's steps, whitened by C^(-½). Returns ‖p_σ‖.</summary>
    private double UpdateSigmaPath(Point meanStep)
    {
        for (var j = 0; j < n; j++)
            z[j] = Arithmetic.Dot(eigen.Vectors[j], meanStep) / axes[j];
        Rows.Combine(whitened, z, eigen.Vectors);
        var gain = Math.Sqrt(k.CSigma * (2 - k.CSigma) * k.MuEff);
        Arithmetic.Combine(sigmaPath, 1 - k.CSigma, sigmaPath, gain, whitened);
        return Math.Sqrt(Arithmetic.Dot(sigmaPath, sigmaPath));
    }

    /// <summary>h_σ: 0 while σ is far too small, so that C does not stretch in its place, and otherwise 1.</summary>
    private int HSigma(double pathLength)
    {
        var unbiasedLength = pathLength / Math.Sqrt(1 - ScalarMath.Pow(1 - k.CSigma, 2.0 * Generations));
        var limit = (1.4 + 2.0 / (n + 1)) * k.Chi;
        return unbiasedLength < limit ? 1 : 0;
    }

    /// <summary>Eq. 45: p_c gathers the mean's steps as they are.</summary>
    private void UpdateCovariancePath(Point meanStep, int h)
    {
        var gain = h * Math.Sqrt(k.Cc * (2 - k.Cc) * k.MuEff);
        Arithmetic.Combine(covariancePath, 1 - k.Cc, covariancePath, gain, meanStep);
    }

    /// <summary>Eq. 46, times c_μ: a negative weight is divided by its step's squared length, in units of n.</summary>
    private void WeighSteps(ReadOnlySpan<int> ranking, ReadOnlySpan<double> squaredLengths)
    {
        for (var t = 0; t < ranking.Length; t++)
        {
            var w = k.Weights[t];
            weights[ranking[t]] = k.CMu * (w >= 0 ? w : w * n / Math.Max(squaredLengths[ranking[t]], 1e-30));
        }
    }

    /// <summary>Eq. 47, row by row: what is kept of C, plus the rank-one update, plus the rank-μ update.</summary>
    private void UpdateCovariance(Population steps, int h)
    {
        var kept = 1 - k.C1 - k.CMu * k.WeightSum + (1 - h) * k.C1 * k.Cc * (2 - k.Cc);
        for (var j = 0; j < n; j++)
        {
            Rows.WeighColumn(factors, weights, steps, j);
            Arithmetic.Combine(Covariance[j], kept, Covariance[j], k.C1 * covariancePath[j], covariancePath);
            Rows.Accumulate(Covariance[j].Blocks, factors, steps);
        }
    }

    /// <summary>Eq. 44, except that σ grows by a factor of e at most in one generation.</summary>
    private void UpdateSigma(double pathLength) =>
        Sigma *= ScalarMath.Exp(Math.Min(1, k.CSigma / k.DSigma * (pathLength / k.Chi - 1)));

    private static Point NewVector(int n) => new Population(1, n)[0];

    private void Decompose()
    {
        Rows.Symmetrise(Covariance);
        eigen.Decompose(Covariance);

        var least = double.PositiveInfinity;
        var most = LeastEigenvalue;
        foreach (var value in eigen.Values)
        {
            least = Math.Min(least, value);
            most = Math.Max(most, value);
        }
        var floor = Math.Max(most / MostCondition, LeastEigenvalue);
        for (var j = 0; j < n; j++)
            axes[j] = Math.Sqrt(Math.Max(eigen.Values[j], floor));
        IsDegenerate = !(least >= floor);
        LongestAxis = Math.Sqrt(most);
        ShortestAxis = Math.Sqrt(Math.Max(least, floor));
    }
}

/// <summary>
/// The eigendecomposition of a covariance matrix: Householder's reduction to tridiagonal form, then the QL method with
/// implicit shifts. Unlike a library's, it allocates nothing and gives the same bits at every vector width.
/// </summary>
internal sealed class SymmetricEigen(int n)
{
    private const int MostSweeps = 60;
    private const double Roundoff = 1.1102230246251565e-16;
    private const double Negligible = 1e-140;

    private readonly Population work = new(n, n);
    private readonly Population scratch = new(2, n);

    // Entry k joins rows k and k + 1 of the tridiagonal matrix.
    private readonly double[] coupling = new double[n];

    /// <summary>In no particular order.</summary>
    public double[] Values { get; } = new double[n];

    /// <summary>Row k is the unit eigenvector of value k.</summary>
    public Population Vectors { get; } = new(n, n);

    public void Decompose(Population matrix)
    {
        // With its largest entry at 1, no square that matters can overflow or vanish.
        var scale = 1e-200;
        for (var j = 0; j < n; j++)
            scale = Math.Max(scale, Math.Abs(matrix[j][j]));
        for (var j = 0; j < n; j++)
            Arithmetic.Combine(work[j], 1 / scale, matrix[j], 0, matrix[j]);

        Rows.SetIdentity(Vectors);
        for (var k = n - 1; k >= 0; k--)
        {
            Values[k] = work[k][k];
            if (k > 0)
                coupling[k - 1] = Reflect(k);
        }
        var last = -1;
        for (var k = 0; k < n; k++)
        {
            last = Isolate(k, last >= k ? last : EndOfBlock(k));
            Values[k] *= scale;
        }
    }

    /// <summary>Clears row k up to the entry beside its diagonal, and returns that entry.</summary>
    private double Reflect(int k)
    {
        var u = scratch[0];
        var p = scratch[1];
        u.CopyFrom(work[k]);
        u.Span[k..].Clear();
        var last = u[k - 1];
        var length = Math.Sqrt(Arithmetic.Dot(u, u));
        if (k == 1 || length < Negligible)
            return last;

        // The reflection is I - u·uᵀ/h.
        var entry = -Math.CopySign(length, last);
        var h = length * length - entry * last;
        u[k - 1] = last - entry;
        var factors = u.Span[..k];

        var blocks = (k + Lanes.Count - 1) / Lanes.Count;
        Rows.Combine(p.Blocks[..blocks], factors, work);
        p.Span[k..].Clear();
        Arithmetic.Combine(p, 1 / h, p, -Arithmetic.Dot(u, p) / h / (2 * h), u);
        Rows.SubtractOuters(work, k, u, p);

        Rows.Combine(p, factors, Vectors);
        var inverse = -1 / h;
        foreach (ref var block in u.Blocks[..blocks])
            block *= inverse;
        Rows.AddOuter(Vectors, factors, p);
        return entry;
    }

    /// <summary>
    /// Sweeps the block from row <paramref name="first"/> to row <paramref name="last"/> until its first row is joined
    /// to no other, which makes its diagonal entry an eigenvalue. Returns where the rest of the block then ends.
    /// </summary>
    private int Isolate(int first, int last)
    {
        for (var sweep = 0; sweep < MostSweeps && last > first && IsJoinedToNext(first); sweep++)
            last = Sweep(first, last);
        return last;
    }

    private int EndOfBlock(int row)
    {
        while (row < n - 1 && IsJoinedToNext(row))
            row++;
        return row;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsJoinedToNext(int k) => Joins(coupling[k], Values[k], Values[k + 1]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Joins(double coupling, double above, double below) =>
        Math.Abs(coupling) > Roundoff * (Math.Abs(above) + Math.Abs(below)) + Negligible;

    /// <summary>
    /// One QL step on an unreduced block, with Wilkinson's shift: rotations chase a bulge up from its last row.
    /// </summary>
    /// <returns>Where the block that starts in the second row now ends.</returns>
    private int Sweep(int first, int last)
    {
        var d = Values;
        var e = coupling;
        var vectors = Vectors.Blocks;
        var stride = Rows.Stride(Vectors);
        var gap = (d[first + 1] - d[first]) / (2 * e[first]);
        var shift = d[first] - e[first] / (gap + Math.CopySign(Math.Sqrt(gap * gap + 1), gap));

        var pivot = d[last] - shift;
        var sin = 1.0;
        var cos = 1.0;
        var moved = 0.0;
        var end = last;
        for (var k = last - 1; k >= first; k--)
        {
            var bulge = sin * e[k];
            var kept = cos * e[k];
            var radius = Math.Sqrt(bulge * bulge + pivot * pivot);
            e[k + 1] = radius;

            // The vectors turn one step late, while the processor waits for that root.
            if (k < last - 1)
                Rows.Rotate(vectors, k + 1, stride, cos, sin);
            if (radius == 0)
            {
                // The block has split here; the next sweep starts on the smaller one.
                d[k + 1] -= moved;
                e[last] = 0;
                return EndOfBlock(first + 1);
            }
            sin = bulge / radius;
            cos = pivot / radius;
            var below = d[k + 1] - moved;
            var mixed = (d[k] - below) * sin + cos * (2 * kept);
            moved = sin * mixed;
            pivot = cos * mixed - kept;
            d[k + 1] = below + moved;
            if (k < last - 1 && !Joins(radius, d[k + 1], d[k + 2]))
                end = k + 1;
        }
        Rows.Rotate(vectors, first, stride, cos, sin);
        d[first] -= moved;
        e[first] = pivot;
        e[last] = 0;
        return end;
    }
}

/// <summary>Arithmetic on matrices that are stored as populations, a row to a member.</summary>
internal static class Rows
{
    /// <summary>result = Σ factors[j]·rows[j]. The result is none of the rows.</summary>
    public static void Combine(Point result, ReadOnlySpan<double> factors, Population rows) =>
        Combine(result.Blocks, factors, rows);

    /// <summary>The same, for the first few blocks alone.</summary>
    public static void Combine(Span<Lanes> result, ReadOnlySpan<double> factors, Population rows)
    {
        foreach (ref var block in result)
            block = 0;
        Accumulate(result, factors, rows);
    }

    /// <summary>sum += Σ factors[j]·rows[j], added in the order of j.</summary>
    public static void Accumulate(Span<Lanes> sum, ReadOnlySpan<double> factors, Population rows)
    {
        var stride = Stride(rows);
        ref var first = ref FirstOf(rows, factors.Length, sum.Length);
        var k = 0;

        // Independent sums stay in registers, and hide the latency of addition.
        for (; k + 4 <= sum.Length; k += 4)
        {
            var sums = sum.Slice(k, 4);
            var a = sums[0];
            var b = sums[1];
            var c = sums[2];
            var d = sums[3];
            nint at = k;
            foreach (Lanes factor in factors)
            {
                ref var row = ref Unsafe.Add(ref first, at);
                a += factor * row;
                b += factor * Unsafe.Add(ref row, 1);
                c += factor * Unsafe.Add(ref row, 2);
                d += factor * Unsafe.Add(ref row, 3);
                at += stride;
            }
            sums[0] = a;
            sums[1] = b;
            sums[2] = c;
            sums[3] = d;
        }
        for (; k < sum.Length; k += 2)
        {
            // An odd block is summed twice, which costs less than to wait for one sum.
            var next = Math.Min(k + 1, sum.Length - 1);
            var a = sum[k];
            var b = sum[next];
            nint at = 0;
            foreach (Lanes factor in factors)
            {
                a += factor * Unsafe.Add(ref Unsafe.Add(ref first, k), at);
                b += factor * Unsafe.Add(ref Unsafe.Add(ref first, next), at);
                at += stride;
            }
            sum[k] = a;
            sum[next] = b;
        }
    }

    /// <summary>rows[j] += factors[j]·x.</summary>
    public static void AddOuter(Population rows, ReadOnlySpan<double> factors, Point x)
    {
        var xs = x.Blocks;
        var stride = Stride(rows);
        ref var first = ref FirstOf(rows, factors.Length, xs.Length);
        var k = 0;
        for (; k + 4 <= xs.Length; k += 4)
        {
            var a = xs[k];
            var b = xs[k + 1];
            var c = xs[k + 2];
            var d = xs[k + 3];
            nint at = k;
            foreach (Lanes factor in factors)
            {
                ref var row = ref Unsafe.Add(ref first, at);
                row += factor * a;
                Unsafe.Add(ref row, 1) += factor * b;
                Unsafe.Add(ref row, 2) += factor * c;
                Unsafe.Add(ref row, 3) += factor * d;
                at += stride;
            }
        }
        for (; k < xs.Length; k++)
        {
            var a = xs[k];
            nint at = k;
            foreach (Lanes factor in factors)
            {
                Unsafe.Add(ref first, at) += factor * a;
                at += stride;
            }
        }
    }

    /// <summary>Subtracts u·pᵀ + p·uᵀ from the first so many rows, in the blocks of as many columns.</summary>
    public static void SubtractOuters(Population rows, int count, Point u, Point p)
    {
        var blocks = (count + Lanes.Count - 1) / Lanes.Count;
        var stride = Stride(rows);
        ref var first = ref FirstOf(rows, count, blocks);
        var us = u.Span[..count];
        var ps = p.Span[..count];
        for (var k = 0; k < blocks; k++)
        {
            var uBlock = u.Blocks[k];
            var pBlock = p.Blocks[k];
            nint at = k;
            for (var j = 0; j < us.Length; j++)
            {
                Unsafe.Add(ref first, at) -= us[j] * pBlock + ps[j] * uBlock;
                at += stride;
            }
        }
    }

    /// <summary>A plane rotation of two rows that lie together: (x, y) becomes (c·x - s·y, s·x + c·y).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Rotate(Span<Lanes> rows, int first, int stride, Lanes c, Lanes s)
    {
        var both = rows.Slice(first * stride, 2 * stride);
        ref var x = ref MemoryMarshal.GetReference(both);
        for (var left = stride; left > 0; left--)
        {
            ref var y = ref Unsafe.Add(ref x, stride);
            var oldX = x;
            var oldY = y;
            x = c * oldX - s * oldY;
            y = s * oldX + c * oldY;
            x = ref Unsafe.Add(ref x, 1);
        }
    }

    /// <summary>result[i] = weights[i]·rows[i][j].</summary>
    public static void WeighColumn(Span<double> result, ReadOnlySpan<double> weights, Population rows, int j)
    {
        var entries = MemoryMarshal.Cast<Lanes, double>(rows.Blocks);
        var width = Stride(rows) * Lanes.Count;
        for (var i = 0; i < result.Length; i++)
            result[i] = weights[i] * entries[i * width + j];
    }

    /// <summary>Entries (i, j) and (j, i) become their mean.</summary>
    public static void Symmetrise(Population matrix)
    {
        var entries = MemoryMarshal.Cast<Lanes, double>(matrix.Blocks);
        var width = Stride(matrix) * Lanes.Count;
        for (var i = 1; i < matrix.Count; i++)
        {
            var mirrored = i;
            foreach (ref var entry in entries.Slice(i * width, i))
            {
                entry = (entry + entries[mirrored]) / 2;
                entries[mirrored] = entry;
                mirrored += width;
            }
        }
    }

    /// <summary>The blocks in a row.</summary>
    public static int Stride(Population matrix) => (matrix.Dimension + Lanes.Count - 1) / Lanes.Count;

    public static void SetIdentity(Population matrix)
    {
        matrix.Blocks.Clear();
        for (var j = 0; j < matrix.Count; j++)
            matrix[j][j] = 1;
    }

    /// <summary>The first block, once it is sure that the matrix has so many rows of so many blocks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref Lanes FirstOf(Population matrix, int rows, int blocks)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(rows, matrix.Count);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(blocks, Stride(matrix));
        return ref MemoryMarshal.GetReference(matrix.Blocks);
    }
}

/// <summary>
/// One generation of CMA-ES in the unit cube: its steps, the points that are evaluated for them, and their order.
/// </summary>
internal sealed class CmaSample(Search search, int lambda, CmaRepair repair)
{
    private readonly Population penalised = new(lambda, 1);
    private readonly Point drawn = search.NewPoint();
    private readonly double[] squaredExcess = new double[lambda];

    public Population Steps { get; } = search.NewPopulation(lambda);
    public Population Points { get; } = search.NewPopulation(lambda);

    /// <summary>‖C^(-½)y‖² of each step.</summary>
    public double[] SquaredLengths { get; } = new double[lambda];

    public void DrawAndEvaluate(Point mean, CmaDistribution distribution)
    {
        var repairKind = repair == CmaRepair.Fold ? RepairKind.Fold : RepairKind.Clip;
        for (var i = 0; i < lambda; i++)
        {
            SquaredLengths[i] = distribution.Sample(Steps[i], search.Random);
            Arithmetic.Combine(drawn, 1, mean, distribution.Sigma, Steps[i]); // Eq. 40
            Points[i].CopyFrom(drawn);
            Repair.Apply(repairKind, Points[i], mean, search.Bounds, search.Random);
            squaredExcess[i] = repair == CmaRepair.Penalty ? Arithmetic.SquaredDistance(drawn, Points[i]) : 0;
        }
        search.Evaluate(Points);
    }

    public ReadOnlySpan<int> Ranking(CmaDistribution distribution) =>
        squaredExcess.AsSpan().ContainsAnyExcept(0)
            ? Penalise(Points, squaredExcess, distribution.Variance, penalised)
            : Points.Ranking();

    /// <summary>
    /// A sample loses λ places for lying as far outside as a typical step is long. A penalty on ranks needs no scale
    /// for the values, so it holds for constraints and infinities too, and CMA-ES still depends on nothing but the
    /// order of its points.
    /// </summary>
    internal static ReadOnlySpan<int> Penalise(
        Population points,
        ReadOnlySpan<double> squaredExcess,
        double variance,
        Population penalised
    )
    {
        var ranking = points.Ranking();
        var place = 0;
        for (var t = 0; t < ranking.Length; t++)
        {
            // Equals share a place.
            place = points.Fitness[ranking[t]] > points.Fitness[ranking[place]] ? t : place;
            penalised.Fitness[ranking[t]] = new Fitness(place + points.Count * squaredExcess[ranking[t]] / variance);
        }
        return penalised.Ranking();
    }
}

/// <summary>How a sample from outside the box is evaluated. The updates always use it as it was drawn.</summary>
public enum CmaRepair
{
    /// <summary>Clipped, and moved down the ranking by how far outside it was.</summary>
    Penalty,

    /// <summary>
    /// Mirrored at the bounds. The mirror images of a basin compete with it, which costs dearly on multimodal
    /// functions.
    /// </summary>
    Fold,

    /// <summary>Clipped. Nothing leads back from the plateau that this makes outside the box.</summary>
    Clip,
}

/// <summary>
/// When a run of CMA-ES has converged or stalled. The rules bear Hansen's names, and lengths are in the unit cube.
/// His NoEffectAxis, NoEffectCoord and Stagnation are not used.
/// </summary>
internal sealed class CmaStopRules(CmaDistribution distribution, int n, int lambda)
{
    private const double ValueTolerance = 1e-12;
    private const double ShortestStep = 1e-12;
    private const double LongestStep = 10;

    // The best of each of the last 10 + ⌈30n/λ⌉ generations.
    private readonly Fitness[] recentBests = new Fitness[10 + (30 * n + lambda - 1) / lambda];
    private readonly double mostGenerations = 100 + 150.0 * (n + 3) * (n + 3) / Math.Sqrt(lambda);

    public bool AnyIsMet => TolX || TolXUp || ConditionCov || TolHistFun || MaxIter;

    /// <summary>Steps have vanished along every axis, or their length is not a number.</summary>
    private bool TolX => !(StepAlongLongestAxis >= ShortestStep);

    /// <summary>Steps are far longer than the box is wide.</summary>
    private bool TolXUp => StepAlongLongestAxis > LongestStep;

    /// <summary>The condition number of C has passed 1e14.</summary>
    private bool ConditionCov => distribution.IsDegenerate;

    /// <summary>The recent best values are level. Unlike TolFun, it ignores the rest of the last generation.</summary>
    private bool TolHistFun => distribution.Generations >= recentBests.Length && AreLevel(recentBests);

    /// <summary>The run has taken too many generations.</summary>
    private bool MaxIter => distribution.Generations > mostGenerations;

    private double StepAlongLongestAxis => distribution.Sigma * distribution.LongestAxis;

    /// <summary>Notes the best of the generation that the distribution has just been adapted to.</summary>
    public void NoteBest(Fitness best) => recentBests[distribution.Generations % recentBests.Length] = best;

    private static bool AreLevel(ReadOnlySpan<Fitness> fitnesses)
    {
        var best = fitnesses[0];
        var worst = fitnesses[0];
        foreach (var fitness in fitnesses)
        {
            best = fitness < best ? fitness : best;
            worst = fitness > worst ? fitness : worst;

            // Equal infinities give NaN, and so do not differ.
            var valuesDiffer = Math.Abs(best.Value - worst.Value) >= ValueTolerance;
            if (valuesDiffer || worst.Violation - best.Violation >= ValueTolerance)
                return false;
        }
        return true;
    }
}
