namespace Workbench.Sdk.Parts;

/// <summary>
/// The weights and learning rates of CMA-ES. Equation numbers, here and in <see cref="CmaDistribution"/>, are those of
/// Hansen (2016), "The CMA Evolution Strategy: A Tutorial", arXiv:1604.00772.
/// </summary>
public sealed class CmaConstants
{
    private readonly double[] weights;
    private readonly double furtherDamping;
    private int count;

    /// <summary>The tutorial's defaults.</summary>
    /// <param name="dimension">n, the number of variables.</param>
    /// <param name="lambda">λ, the points in a generation: at least 2.</param>
    /// <param name="active">Whether the worse half have negative weights, or 0.</param>
    public CmaConstants(int dimension, int lambda, bool active)
        : this(dimension, RawWeights(lambda), active) { }

    /// <summary>The tutorial's defaults for weights of your own.</summary>
    /// <param name="dimension">n, the number of variables.</param>
    /// <param name="raw">λ weights by rank, yet to be scaled. The better half are positive; the rest are not.</param>
    /// <param name="active">Whether the worse half have negative weights, or 0.</param>
    public CmaConstants(int dimension, ReadOnlySpan<double> raw, bool active)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(dimension);
        ArgumentOutOfRangeException.ThrowIfLessThan(raw.Length, 2);
        var n = dimension;
        Dimension = n;
        Mu = raw.Length / 2;
        var better = raw[..Mu];
        var worse = raw[Mu..];
        MuEff = EffectiveCount(better);

        Chi = Math.Sqrt(n) * (1 - 1 / (4.0 * n) + 1 / (21.0 * n * n));
        CSigma = (MuEff + 2) / (n + MuEff + 5); // Eq. 55
        furtherDamping = 2 * Math.Max(0, Math.Sqrt((MuEff - 1) / (n + 1)) - 1); // Eq. 55
        Cc = (4 + MuEff / n) / (n + 4 + 2 * MuEff / n); // Eq. 56
        C1 = 2 / ((n + 1.3) * (n + 1.3) + MuEff); // Eq. 57
        CMu = Math.Min(1 - C1, 2 * (MuEff - 2 + 1 / MuEff) / ((n + 2.0) * (n + 2) + MuEff)); // Eq. 58

        // Three limits on the total of the negative weights.
        var alphaMu = 1 + C1 / CMu; // Eq. 50
        var alphaMuEff = 1 + 2 * EffectiveCount(worse) / (MuEff + 2); // Eq. 51
        var alphaPositiveDefinite = (1 - C1 - CMu) / (n * CMu); // Eq. 52
        var alpha = Math.Min(Math.Min(alphaMu, alphaMuEff), alphaPositiveDefinite);

        // Eq. 53
        var positive = 1 / Sum(better);
        var negative = active ? alpha / -Sum(worse) : 0;
        count = raw.Length;
        weights = new double[count];
        for (var t = 0; t < count; t++)
            weights[t] = raw[t] * (t < Mu ? positive : negative);
        WeightSum = Sum(weights);
    }

    /// <summary>n: the number of variables.</summary>
    public int Dimension { get; }

    /// <summary>μ: how many of the best points move the mean.</summary>
    public int Mu { get; private set; }

    /// <summary>By rank. The first μ sum to 1; any others are 0, or negative for the active update.</summary>
    public ReadOnlySpan<double> Weights => weights.AsSpan(0, count);

    /// <summary>The sum of all the weights, the negative ones included.</summary>
    public double WeightSum { get; private set; }

    /// <summary>μ_eff: how many equal weights would average as well as the first μ do.</summary>
    public double MuEff { get; private set; }

    /// <summary>The expected length of a standard normal vector.</summary>
    public double Chi { get; }

    /// <summary>c_σ: the learning rate of the step size's path.</summary>
    public double CSigma { get; set; }

    /// <summary>d_σ: the damping of changes in the step size.</summary>
    public double DSigma => 1 + CSigma + furtherDamping;

    /// <summary>c_c: the learning rate of the covariance's path.</summary>
    public double Cc { get; set; }

    /// <summary>c_1: the learning rate of the rank-one update.</summary>
    public double C1 { get; set; }

    /// <summary>c_μ: the learning rate of the rank-μ update.</summary>
    public double CMu { get; set; }

    /// <summary>The most weights that there can be.</summary>
    internal int Lambda => weights.Length;

    /// <summary>The usual λ, 4 + ⌊3·ln n⌋, by eq. 48.</summary>
    public static int DefaultLambda(int dimension) => 4 + (int)(3 * ScalarMath.Log(dimension));

    /// <summary>Replaces the weights, for a population that has shrunk. The learning rates stay as they are.</summary>
    /// <param name="raw">The new μ weights by rank, all positive and yet to be scaled: at most the first λ.</param>
    public void Reweigh(ReadOnlySpan<double> raw)
    {
        ArgumentOutOfRangeException.ThrowIfZero(raw.Length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(raw.Length, weights.Length);
        count = raw.Length;
        var sum = Sum(raw);
        for (var t = 0; t < count; t++)
            weights[t] = raw[t] / sum;
        Mu = count;
        WeightSum = 1;
        MuEff = 1 / SumOfSquares(Weights);
    }

    private static double EffectiveCount(ReadOnlySpan<double> weights) =>
        Sum(weights) * Sum(weights) / SumOfSquares(weights);

    // In order, whatever the vector width.
    private static double Sum(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        foreach (var value in values)
            sum += value;
        return sum;
    }

    private static double SumOfSquares(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        foreach (var value in values)
            sum += value * value;
        return sum;
    }

    // Eq. 49: the weights before they are scaled.
    private static double[] RawWeights(int lambda) =>
        [.. Enumerable.Range(1, lambda).Select(i => ScalarMath.Log((lambda + 1) / 2.0) - ScalarMath.Log(i))];
}
