using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.EvolutionStrategies;

[Algorithm(
    "sep-cmaes",
    Name = "sep-CMA-ES",
    Cites = "Ros and Hansen 2008",
    Fidelity = Fidelity.Paper,
    Summary = "CMA-ES with a diagonal covariance, so a sample costs O(D). It cannot learn a rotation."
)]
public sealed class SepCmaes : LightCma
{
    private protected override CmaCore NewDistribution(CmaConstants constants)
    {
        // The constants of 2008. With only n numbers to learn, c_cov may be (n + 2)/3 times as large.
        double n = constants.Dimension;
        var muEff = constants.MuEff;
        var rankOne = 2 / (muEff * (n + Math.Sqrt(2)) * (n + Math.Sqrt(2)));
        var rankMu = (1 - 1 / muEff) * Math.Min(1, (2 * muEff - 1) / ((n + 2) * (n + 2) + muEff));
        var cCov = Math.Min(1, (n + 2) / 3 * (rankOne + rankMu));
        constants.CSigma = (muEff + 2) / (n + muEff + 3);
        constants.Cc = 4 / (n + 4);
        constants.C1 = cCov / muEff;
        constants.CMu = cCov * (1 - 1 / muEff);
        return new DiagonalAdaptation(constants, Sigma);
    }
}

/// <summary>A step is y_j = √c_j·z_j, for a standard normal z.</summary>
internal sealed class DiagonalAdaptation : CmaCore
{
    private readonly Point variances;
    private readonly Point deviations;
    private readonly Point meanZ;
    private double trace;

    public DiagonalAdaptation(CmaConstants constants, double sigma)
        : base(constants, sigma)
    {
        variances = NewVector();
        deviations = NewVector();
        meanZ = NewVector();
        variances.Blocks.Fill(1);
        deviations.Blocks.Fill(1);
        trace = constants.Dimension;
    }

    protected override double Trace => trace;

    public override void Sample(Population steps, Span<double> squaredLengths, RandomSource random)
    {
        for (var i = 0; i < steps.Count; i++)
        {
            var y = steps[i];
            random.FillNormal(y.Span);
            for (var b = 0; b < y.Blocks.Length; b++)
                y.Blocks[b] *= deviations.Blocks[b];
        }
    }

    public override void Adapt(
        Point meanStep,
        Population steps,
        ReadOnlySpan<int> ranking,
        ReadOnlySpan<double> squaredLengths
    )
    {
        var k = Constants;
        Generations++;
        for (var j = 0; j < meanZ.Length; j++)
            meanZ[j] = meanStep[j] / deviations[j];
        var pathLength = UpdateSigmaPath(meanZ);
        UpdateCovariancePath(meanStep, HSigma(pathLength));

        // c_j ← (1 - c_1 - c_μ)·c_j + c_1·p_c,j² + c_μ·Σ w_i·y_ij²
        var c = variances.Blocks;
        for (var b = 0; b < c.Length; b++)
        {
            Lanes squares = 0;
            for (var t = 0; t < k.Mu; t++)
                squares += k.Weights[t] * LaneMath.Square(steps[ranking[t]].Blocks[b]);
            c[b] =
                Math.Max(0, 1 - k.C1 - k.CMu) * c[b]
                + k.C1 * LaneMath.Square(CovariancePath.Blocks[b])
                + k.CMu * squares;
            deviations.Blocks[b] = LaneMath.Sqrt(c[b]);
        }

        UpdateSigma(pathLength);
        trace = MeasureDiagonal(variances);
    }
}
