namespace Workbench.Sdk.Parts;

/// <summary>
/// What all forms of CMA-ES share: the weighted mean, the two paths, and the step size σ. They differ in how they keep
/// and learn the shape of their normal distribution. Equation numbers are those of the tutorial that
/// <see cref="CmaConstants"/> cites.
/// </summary>
/// <param name="k">The weights and learning rates.</param>
/// <param name="sigma">The step size at the start.</param>
public abstract class CmaCore(CmaConstants k, double sigma)
{
    /// <summary>The weights and learning rates.</summary>
    public CmaConstants Constants => k;

    /// <summary>σ, the step size.</summary>
    public double Sigma { get; set; } = sigma;

    /// <summary>How often <see cref="Adapt"/> has been called since the start.</summary>
    public long Generations { get; protected set; }

    /// <summary>The distribution's greatest standard deviation along an axis, in units of σ.</summary>
    public double LongestAxis { get; protected set; } = 1;

    /// <summary>Its least.</summary>
    public double ShortestAxis { get; protected set; } = 1;

    /// <summary>Whether its shape can no longer be computed with.</summary>
    public bool IsDegenerate { get; protected set; }

    /// <summary>σ²·tr C: the expected squared length of a step.</summary>
    public double Variance => Sigma * Sigma * Trace;

    /// <summary>tr C.</summary>
    protected abstract double Trace { get; }

    /// <summary>p_σ, the path that adapts the step size.</summary>
    protected Point SigmaPath { get; } = new Population(1, k.Dimension)[0];

    /// <summary>p_c, the path of the rank-one update.</summary>
    protected Point CovariancePath { get; } = new Population(1, k.Dimension)[0];

    /// <summary>Draws a generation's steps y. The points to evaluate are the mean plus σ·y.</summary>
    /// <param name="steps">Receives the steps.</param>
    /// <param name="squaredLengths">Receives ‖C^(-½)y‖² of each, if the update needs it.</param>
    /// <param name="random">The trial's stream.</param>
    public abstract void Sample(Population steps, Span<double> squaredLengths, RandomSource random);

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

    /// <summary>Learns from one generation: updates the paths, the shape and σ.</summary>
    /// <param name="meanStep">ȳ: how far the mean has moved, in units of σ.</param>
    /// <param name="steps">The steps y, one for each of the <see cref="CmaConstants.Weights"/>.</param>
    /// <param name="ranking">Their order, best first.</param>
    /// <param name="squaredLengths">As they were sampled. It may be empty unless the update is active.</param>
    public abstract void Adapt(
        Point meanStep,
        Population steps,
        ReadOnlySpan<int> ranking,
        ReadOnlySpan<double> squaredLengths
    );

    /// <summary>A vector of zeros, with an entry for each variable.</summary>
    protected Point NewVector() => new Population(1, k.Dimension)[0];

    /// <summary>Eq. 43: p_σ gathers the mean's steps, whitened. Returns ‖p_σ‖.</summary>
    /// <param name="whitened">C^(-½)·ȳ.</param>
    protected double UpdateSigmaPath(Point whitened)
    {
        var gain = Math.Sqrt(k.CSigma * (2 - k.CSigma) * k.MuEff);
        Arithmetic.Combine(SigmaPath, 1 - k.CSigma, SigmaPath, gain, whitened);
        return Math.Sqrt(Arithmetic.Dot(SigmaPath, SigmaPath));
    }

    /// <summary>h_σ: 0 while σ is far too small, so that C does not stretch in its place, and otherwise 1.</summary>
    /// <param name="pathLength">‖p_σ‖.</param>
    protected virtual int HSigma(double pathLength)
    {
        var unbiasedLength = pathLength / Math.Sqrt(1 - ScalarMath.Pow(1 - k.CSigma, 2.0 * Generations));
        var limit = (1.4 + 2.0 / (k.Dimension + 1)) * k.Chi;
        return unbiasedLength < limit ? 1 : 0;
    }

    /// <summary>Eq. 45: p_c gathers the mean's steps as they are.</summary>
    protected void UpdateCovariancePath(Point meanStep, int h)
    {
        var gain = h * Math.Sqrt(k.Cc * (2 - k.Cc) * k.MuEff);
        Arithmetic.Combine(CovariancePath, 1 - k.Cc, CovariancePath, gain, meanStep);
    }

    /// <summary>Eq. 44, except that σ grows by a factor of e at most in one generation.</summary>
    /// <param name="pathLength">‖p_σ‖.</param>
    protected virtual void UpdateSigma(double pathLength) =>
        Sigma *= ScalarMath.Exp(Math.Min(1, k.CSigma / k.DSigma * (pathLength / k.Chi - 1)));

    /// <summary>Takes the axes to be those of the variables, with these variances. Returns their sum.</summary>
    protected double MeasureDiagonal(ReadOnlySpan<double> variances)
    {
        var sum = 0.0;
        var least = double.PositiveInfinity;
        var greatest = 0.0;
        foreach (var variance in variances)
        {
            sum += variance;
            least = variance < least ? variance : least;
            greatest = variance > greatest ? variance : greatest;
        }
        ShortestAxis = Math.Sqrt(least);
        LongestAxis = Math.Sqrt(greatest);
        IsDegenerate = !(double.IsFinite(sum) && least > 0);
        return sum;
    }
}
