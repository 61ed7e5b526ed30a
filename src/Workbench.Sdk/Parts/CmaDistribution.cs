namespace Workbench.Sdk.Parts;

/// <summary>
/// A normal distribution's shape C = B·diag(d²)·Bᵀ and size σ, as CMA-ES adapts them. The caller keeps the mean. To
/// make a variant, derive from this class and override the updates that differ. Equation numbers are those of the
/// tutorial that <see cref="CmaConstants"/> cites.
/// </summary>
public class CmaDistribution
{
    private readonly int n;
    private readonly CmaConstants k;
    private readonly SymmetricEigen eigen;
    private readonly Point axes;
    private readonly Point z;
    private readonly Point whitened;
    private readonly double[] stepWeights;
    private readonly int decompositionGap;

    /// <summary>A distribution with C = I and the step size <paramref name="sigma"/>.</summary>
    public CmaDistribution(CmaConstants constants, double sigma)
    {
        n = constants.Dimension;
        k = constants;
        eigen = new SymmetricEigen(n);
        Covariance = new Matrix(n);
        SigmaPath = NewVector(n);
        CovariancePath = NewVector(n);
        axes = NewVector(n);
        z = NewVector(n);
        whitened = NewVector(n);
        stepWeights = new double[k.Lambda];
        decompositionGap = Math.Max(1, (int)(1 / (10 * n * (k.C1 + k.CMu))));
        Reset(sigma);
    }

    /// <summary>The weights and learning rates.</summary>
    public CmaConstants Constants => k;

    /// <summary>σ, the step size.</summary>
    public double Sigma { get; set; }

    /// <summary>C. Samples follow it as it was at its latest decomposition.</summary>
    public Matrix Covariance { get; }

    /// <summary>How often <see cref="Adapt"/> has been called since the start or the latest reset.</summary>
    public long Generations { get; private set; }

    /// <summary>The greatest d, which is the root of C's greatest eigenvalue.</summary>
    public double LongestAxis { get; private set; }

    /// <summary>The least d.</summary>
    public double ShortestAxis { get; private set; }

    /// <summary>
    /// Whether an eigenvalue was below <see cref="LeastEigenvalue"/>, or not a number, at the latest decomposition.
    /// </summary>
    public bool IsDegenerate { get; private set; }

    /// <summary>σ²·tr C: the expected squared length of a step.</summary>
    public double Variance => Sigma * Sigma * Arithmetic.Dot(axes, axes);

    /// <summary>p_σ, the path that adapts the step size.</summary>
    protected Point SigmaPath { get; }

    /// <summary>p_c, the path of the rank-one update.</summary>
    protected Point CovariancePath { get; }

    /// <summary>Starts anew with C = I, empty paths and this step size.</summary>
    public void Reset(double sigma)
    {
        Sigma = sigma;
        Generations = 0;
        SigmaPath.Blocks.Clear();
        CovariancePath.Blocks.Clear();
        Covariance.SetIdentity();
        eigen.Decompose(Covariance);
        SetAxes(least: 1, greatest: 1, floor: 0);
    }

    /// <summary>Draws a step y = B(d∘z) by eqs. 38 and 39. The point to evaluate is the mean plus σ·y.</summary>
    /// <returns>‖z‖², which is ‖C^(-½)y‖².</returns>
    public virtual double Sample(Point y, RandomSource random)
    {
        random.FillNormal(z.Span);
        var squaredLength = Arithmetic.Dot(z, z);
        for (var b = 0; b < z.Blocks.Length; b++)
            z.Blocks[b] *= axes.Blocks[b];
        eigen.Vectors.MultiplyTransposed(y, z);
        return squaredLength;
    }

    /// <summary>Eq. 41: the weighted mean of the μ best of some points or steps.</summary>
    /// <param name="result">Receives the mean. It is none of the points.</param>
    /// <param name="points">The points or steps.</param>
    /// <param name="ranking">Their order, best first.</param>
    public void Recombine(Point result, Population points, ReadOnlySpan<int> ranking)
    {
        var weights = k.Weights[..k.Mu];
        result.Blocks.Clear();
        for (var t = 0; t < weights.Length; t++)
            Arithmetic.AddScaled(result, weights[t], points[ranking[t]]);
    }

    /// <summary>Learns from one generation: updates the two paths, C and σ, and decomposes C if that is due.</summary>
    /// <param name="meanStep">ȳ: how far the mean has moved, in units of σ.</param>
    /// <param name="steps">The steps y, one for each of the <see cref="CmaConstants.Weights"/>.</param>
    /// <param name="ranking">Their order, best first.</param>
    /// <param name="squaredLengths">
    /// What <see cref="Sample"/> returned for each step. It may be empty unless the update is active.
    /// </param>
    public void Adapt(Point meanStep, Population steps, ReadOnlySpan<int> ranking, ReadOnlySpan<double> squaredLengths)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(steps.Count, k.Weights.Length);
        ArgumentOutOfRangeException.ThrowIfNotEqual(ranking.Length, steps.Count);
        Generations++;
        var pathLength = UpdateSigmaPath(meanStep);
        var h = HSigma(pathLength);
        UpdateCovariancePath(meanStep, h);
        UpdateCovariance(steps, WeighSteps(ranking, squaredLengths), h);
        UpdateSigma(pathLength);
        if (IsDecompositionDue())
            Decompose();
    }

    /// <summary>result = C^(-½)·step, by the latest decomposition.</summary>
    protected virtual void Whiten(Point result, Point step)
    {
        eigen.Vectors.Multiply(z, step);
        for (var j = 0; j < n; j++)
            z[j] /= axes[j];
        eigen.Vectors.MultiplyTransposed(result, z);
    }

    /// <summary>h_σ: 0 while σ is far too small, so that C does not stretch in its place, and otherwise 1.</summary>
    /// <param name="pathLength">‖p_σ‖.</param>
    protected virtual int HSigma(double pathLength)
    {
        var unbiasedLength = pathLength / Math.Sqrt(1 - ScalarMath.Pow(1 - k.CSigma, 2.0 * Generations));
        var limit = (1.4 + 2.0 / (n + 1)) * k.Chi;
        return unbiasedLength < limit ? 1 : 0;
    }

    /// <summary>Eq. 47: what is kept of C, plus the rank-one update, plus the rank-μ update.</summary>
    /// <param name="steps">The generation's steps.</param>
    /// <param name="weights">Each step's weight by eq. 46, times c_μ.</param>
    /// <param name="h">This generation's <see cref="HSigma"/>.</param>
    protected virtual void UpdateCovariance(Population steps, ReadOnlySpan<double> weights, int h)
    {
        var kept = 1 - k.C1 - k.CMu * k.WeightSum + (1 - h) * k.C1 * k.Cc * (2 - k.Cc);
        Covariance.ScaleAndAddOuter(kept, k.C1, CovariancePath);
        Covariance.AddOuters(weights, steps);
    }

    /// <summary>Eq. 44, except that σ grows by a factor of e at most in one generation.</summary>
    /// <param name="pathLength">‖p_σ‖.</param>
    protected virtual void UpdateSigma(double pathLength) =>
        Sigma *= ScalarMath.Exp(Math.Min(1, k.CSigma / k.DSigma * (pathLength / k.Chi - 1)));

    /// <summary>Whether this generation ends with a decomposition: one in 1/(10n(c_1 + c_μ)) does.</summary>
    protected virtual bool IsDecompositionDue() => Generations % decompositionGap == 0;

    /// <summary>Makes C symmetric, and finds B and d.</summary>
    protected virtual void Decompose()
    {
        Covariance.Symmetrise();
        eigen.Decompose(Covariance);
        var least = double.PositiveInfinity;
        var greatest = 0.0;
        foreach (var value in eigen.Values)
        {
            least = Math.Min(least, value);
            greatest = Math.Max(greatest, value);
        }
        SetAxes(least, greatest, LeastEigenvalue(greatest));
    }

    /// <summary>
    /// What smaller eigenvalues are raised to: 1e-14 of the greatest, and at least 1e-100, as whitening divides by d.
    /// </summary>
    protected virtual double LeastEigenvalue(double greatest) => Math.Max(greatest / 1e14, 1e-100);

    private static Point NewVector(int n) => new Population(1, n)[0];

    /// <summary>Eq. 43: p_σ gathers the mean's steps, whitened. Returns ‖p_σ‖.</summary>
    private double UpdateSigmaPath(Point meanStep)
    {
        Whiten(whitened, meanStep);
        var gain = Math.Sqrt(k.CSigma * (2 - k.CSigma) * k.MuEff);
        Arithmetic.Combine(SigmaPath, 1 - k.CSigma, SigmaPath, gain, whitened);
        return Math.Sqrt(Arithmetic.Dot(SigmaPath, SigmaPath));
    }

    /// <summary>Eq. 45: p_c gathers the mean's steps as they are.</summary>
    private void UpdateCovariancePath(Point meanStep, int h)
    {
        var gain = h * Math.Sqrt(k.Cc * (2 - k.Cc) * k.MuEff);
        Arithmetic.Combine(CovariancePath, 1 - k.Cc, CovariancePath, gain, meanStep);
    }

    /// <summary>Eq. 46, times c_μ: a negative weight is divided by its step's squared length, in units of n.</summary>
    private ReadOnlySpan<double> WeighSteps(ReadOnlySpan<int> ranking, ReadOnlySpan<double> squaredLengths)
    {
        var weights = k.Weights;
        for (var t = 0; t < ranking.Length; t++)
        {
            var w = weights[t];
            stepWeights[ranking[t]] = k.CMu * (w >= 0 ? w : w * n / Math.Max(squaredLengths[ranking[t]], 1e-30));
        }
        return stepWeights.AsSpan(0, ranking.Length);
    }

    /// <summary>d becomes the roots of the eigenvalues, which run from least to greatest, raised to a floor.</summary>
    private void SetAxes(double least, double greatest, double floor)
    {
        var values = eigen.Values;
        for (var j = 0; j < n; j++)
            axes[j] = Math.Sqrt(Math.Max(values[j], floor));
        IsDegenerate = !(least >= floor);
        LongestAxis = Math.Sqrt(Math.Max(greatest, floor));
        ShortestAxis = Math.Sqrt(Math.Max(least, floor));
    }
}
