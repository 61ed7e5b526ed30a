namespace Workbench.Sdk.Parts;

/// <summary>
/// A normal distribution's shape C = B·diag(d²)·Bᵀ and size σ, as CMA-ES adapts them. The caller keeps the mean. To
/// make a variant, derive from this class and override the updates that differ. Equation numbers are those of the
/// tutorial that <see cref="CmaConstants"/> cites.
/// </summary>
public class CmaDistribution : CmaCore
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
        : base(constants, sigma)
    {
        n = constants.Dimension;
        k = constants;
        eigen = new SymmetricEigen(n);
        Covariance = new Matrix(n);
        axes = NewVector();
        z = NewVector();
        whitened = NewVector();
        stepWeights = new double[k.Lambda];
        decompositionGap = Math.Max(1, (int)(1 / (10 * n * (k.C1 + k.CMu))));
        Reset(sigma);
    }

    /// <summary>C. Samples follow it as it was at its latest decomposition.</summary>
    public Matrix Covariance { get; }

    /// <inheritdoc/>
    protected override double Trace => Arithmetic.Dot(axes, axes);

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

    /// <inheritdoc/>
    public override void Sample(Population steps, Span<double> squaredLengths, RandomSource random)
    {
        for (var i = 0; i < steps.Count; i++)
            squaredLengths[i] = Sample(steps[i], random);
    }

    /// <summary>Updates the two paths, C and σ, and decomposes C if that is due.</summary>
    public override void Adapt(
        Point meanStep,
        Population steps,
        ReadOnlySpan<int> ranking,
        ReadOnlySpan<double> squaredLengths
    )
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(steps.Count, k.Weights.Length);
        ArgumentOutOfRangeException.ThrowIfNotEqual(ranking.Length, steps.Count);
        Generations++;
        Whiten(whitened, meanStep);
        var pathLength = UpdateSigmaPath(whitened);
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

    /// <summary>Eq. 47: what is kept of C, plus the rank-one update, plus the rank-μ update.</summary>
    /// <param name="steps">The generation's steps.</param>
    /// <param name="weights">Each step's weight by eq. 46, times c_μ.</param>
    /// <param name="h">This generation's <see cref="CmaCore.HSigma"/>.</param>
    protected virtual void UpdateCovariance(Population steps, ReadOnlySpan<double> weights, int h)
    {
        var kept = 1 - k.C1 - k.CMu * k.WeightSum + (1 - h) * k.C1 * k.Cc * (2 - k.Cc);
        Covariance.ScaleAndAddOuter(kept, k.C1, CovariancePath);
        Covariance.AddOuters(weights, steps);
    }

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
