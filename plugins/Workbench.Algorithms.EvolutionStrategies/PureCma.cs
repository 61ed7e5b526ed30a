namespace Workbench.Algorithms.EvolutionStrategies;

/// <summary>
/// The plain CMA-ES that LSHADE-SPACMA and EA4eig embed. Unlike <see cref="CmaDistribution"/>, it learns from points
/// that it need not have drawn, in a number that shrinks, and nothing limits σ or C: those algorithms act on a
/// breakdown in their own ways. Lengths are those of the competitions' box, in which every range is 200 wide.
/// Equation numbers are those of the tutorial that <see cref="CmaConstants"/> cites.
/// </summary>
internal sealed class PureCma
{
    public const double Range = 200;

    private readonly int n;
    private readonly CmaConstants k;
    private readonly SymmetricEigen eigen;
    private readonly Population covariance;
    private readonly Population steps;
    private readonly Point units;
    private readonly Point axes;
    private readonly Point sigmaPath;
    private readonly Point covariancePath;
    private readonly Point meanStep;
    private readonly Point z;
    private readonly Point whitened;
    private readonly double[] logRanks;
    private readonly double[] weights;
    private readonly double[] factors;
    private int size;
    private double muEff;
    private long decomposedAt;

    /// <summary>The learning rates are those of the first population size, and stay.</summary>
    public PureCma(Bounds bounds, int firstSize, double sigma)
    {
        n = bounds.Dimension;
        logRanks = [.. Enumerable.Range(1, firstSize).Select(rank => LaneMath.Log(rank)[0])];
        var logMiddle = LaneMath.Log((firstSize + 1) / 2.0)[0];
        k = new CmaConstants(n, Array.ConvertAll(logRanks, logRank => logMiddle - logRank), active: false);
        eigen = new SymmetricEigen(n);
        covariance = new Population(n, n);
        steps = new Population(k.Mu, n);
        weights = new double[k.Mu];
        factors = new double[k.Mu];

        var vectors = new Population(8, n);
        Mean = vectors[0];
        units = vectors[1];
        axes = vectors[2];
        sigmaPath = vectors[3];
        covariancePath = vectors[4];
        meanStep = vectors[5];
        z = vectors[6];
        whitened = vectors[7];
        for (var j = 0; j < n; j++)
            units[j] = bounds.Width[j] / Range;
        Reset(sigma);
    }

    /// <summary>In the problem's own coordinates.</summary>
    public Point Mean { get; }
    public double Sigma { get; set; }

    /// <summary>Whether C was not finite, or had a negative eigenvalue, at its latest decomposition.</summary>
    public bool IsBroken { get; private set; }

    /// <summary>The longest axis of C over its shortest.</summary>
    public double AxisRatio { get; private set; }

    public void Reset(double sigma)
    {
        Sigma = sigma;
        sigmaPath.Blocks.Clear();
        covariancePath.Blocks.Clear();
        Rows.SetIdentity(covariance);
        Decompose();
    }

    /// <summary>Eq. 49: the better half of a population have weights in proportion to ln(middle) - ln(rank).</summary>
    public void SetWeights(int populationSize, double middle)
    {
        size = populationSize;
        steps.Resize(size / 2);
        var logMiddle = LaneMath.Log(middle)[0];
        var sum = 0.0;
        for (var t = 0; t < steps.Count; t++)
            sum += logMiddle - logRanks[t];
        var squares = 0.0;
        for (var t = 0; t < steps.Count; t++)
        {
            weights[t] = (logMiddle - logRanks[t]) / sum;
            squares += weights[t] * weights[t];
        }
        muEff = 1 / squares;
    }

    /// <summary>Eq. 42: the mean becomes the weighted mean of the better half of the points.</summary>
    public void CentreOn(Population points, ReadOnlySpan<int> ranking)
    {
        Mean.Blocks.Clear();
        for (var t = 0; t < steps.Count; t++)
            Arithmetic.AddScaled(Mean, weights[t], points[ranking[t]]);
    }

    /// <summary>Eqs. 38 to 40: m + σB(d∘z). A coordinate may be infinite.</summary>
    /// <returns>False if one is NaN.</returns>
    public bool TrySample(Point x, RandomSource random)
    {
        random.FillNormal(z.Span);
        for (var b = 0; b < z.Blocks.Length; b++)
            z.Blocks[b] *= axes.Blocks[b];
        Rows.Combine(x, z, eigen.Vectors);
        for (var b = 0; b < x.Blocks.Length; b++)
            x.Blocks[b] = Mean.Blocks[b] + Sigma * (units.Blocks[b] * x.Blocks[b]);
        return !double.IsNaN(Arithmetic.Dot(x, x));
    }

    /// <summary>Moves the mean to the better half of the points, and adapts σ and C to that move.</summary>
    public void Adapt(Population points, ReadOnlySpan<int> ranking, long evaluations)
    {
        MeasureSteps(points, ranking);
        CentreOn(points, ranking);
        var pathLength = UpdateSigmaPath();
        var h = HSigma(pathLength, evaluations);

        // Eq. 45
        Arithmetic.Combine(
            covariancePath,
            1 - k.Cc,
            covariancePath,
            h * Math.Sqrt(k.Cc * (2 - k.Cc) * muEff),
            meanStep
        );
        UpdateCovariance(h);
        Sigma *= LaneMath.Exp(k.CSigma / k.DSigma * (pathLength / k.Chi - 1))[0]; // Eq. 44
        if (evaluations - decomposedAt > size / (10 * n * (k.C1 + k.CMu)))
        {
            decomposedAt = evaluations;
            Decompose();
        }
    }

    /// <summary>y = (x - m)/σ for each of the better half, and their weighted mean by eq. 41.</summary>
    private void MeasureSteps(Population points, ReadOnlySpan<int> ranking)
    {
        for (var t = 0; t < steps.Count; t++)
        {
            var x = points[ranking[t]].Blocks;
            var y = steps[t].Blocks;
            for (var b = 0; b < y.Length; b++)
            {
                // A fixed variable makes no step.
                var unit = units.Blocks[b];
                y[b] = LaneMath.Select(unit > 0, (x[b] - Mean.Blocks[b]) / (unit * Sigma), 0);
            }
        }
        Rows.Combine(meanStep, weights.AsSpan(0, steps.Count), steps);
    }

    /// <summary>Eq. 43. Returns ‖p_σ‖.</summary>
    private double UpdateSigmaPath()
    {
        for (var j = 0; j < n; j++)
            z[j] = Arithmetic.Dot(eigen.Vectors[j], meanStep) / axes[j];
        Rows.Combine(whitened, z, eigen.Vectors);
        Arithmetic.Combine(sigmaPath, 1 - k.CSigma, sigmaPath, Math.Sqrt(k.CSigma * (2 - k.CSigma) * muEff), whitened);
        return Math.Sqrt(Arithmetic.Dot(sigmaPath, sigmaPath));
    }

    private int HSigma(double pathLength, long evaluations)
    {
        var bias = 1 - LaneMath.Pow(1 - k.CSigma, 2.0 * evaluations / size)[0];
        return pathLength * pathLength / (n * bias) < 2 + 4.0 / (n + 1) ? 1 : 0;
    }

    /// <summary>Eq. 47, row by row.</summary>
    private void UpdateCovariance(int h)
    {
        var kept = 1 - k.C1 - k.CMu + (1 - h) * k.C1 * k.Cc * (2 - k.Cc);
        for (var j = 0; j < n; j++)
        {
            for (var t = 0; t < steps.Count; t++)
                factors[t] = k.CMu * weights[t] * steps[t][j];
            Arithmetic.Combine(covariance[j], kept, covariance[j], k.C1 * covariancePath[j], covariancePath);
            Rows.Accumulate(covariance[j].Blocks, factors.AsSpan(0, steps.Count), steps);
        }
    }

    private void Decompose()
    {
        IsBroken = false;
        for (var i = 0; i < n; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                covariance[i][j] = covariance[j][i];
                IsBroken |= !double.IsFinite(covariance[i][j]);
            }
        }
        if (IsBroken)
            return;

        eigen.Decompose(covariance);
        var shortest = double.PositiveInfinity;
        var longest = 0.0;
        for (var j = 0; j < n; j++)
        {
            axes[j] = Math.Sqrt(eigen.Values[j]);
            shortest = Math.Min(shortest, axes[j]);
            longest = Math.Max(longest, axes[j]);
        }
        IsBroken = double.IsNaN(shortest);
        AxisRatio = longest / shortest;
    }
}
