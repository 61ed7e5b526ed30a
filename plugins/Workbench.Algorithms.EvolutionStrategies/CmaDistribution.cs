namespace Workbench.Algorithms.EvolutionStrategies;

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
