using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.EvolutionStrategies;

[Algorithm(
    "ma-es",
    Name = "MA-ES",
    Cites = "Beyer and Sendhoff 2017",
    Fidelity = Fidelity.Paper,
    Summary = "CMA-ES that adapts a square root of the covariance directly, so a sample costs O(D²)."
)]
public sealed class MaEs : LightCma
{
    private protected override CmaCore NewDistribution(CmaConstants constants) =>
        new MatrixAdaptation(constants, Sigma);
}

/// <summary>A step is y = M·z, for a standard normal z. There is no C, p_c or h.</summary>
internal sealed class MatrixAdaptation : CmaCore
{
    // Mᵀ, so that M·z is a weighted sum of rows.
    private readonly Matrix transposed;
    private readonly Population z;
    private readonly Population left;
    private readonly Population right;
    private readonly double[] weights;
    private readonly Point meanZ;
    private readonly Point variances;
    private double trace;

    public MatrixAdaptation(CmaConstants constants, double sigma)
        : base(constants, sigma)
    {
        var n = constants.Dimension;
        transposed = new Matrix(n);
        transposed.SetIdentity();
        trace = n;
        z = new Population(constants.Weights.Length, n);
        left = new Population(constants.Mu + 1, n);
        right = new Population(constants.Mu + 1, n);
        weights = [.. constants.Weights[..constants.Mu].ToArray().Select(w => constants.CMu / 2 * w), constants.C1 / 2];
        meanZ = NewVector();
        variances = NewVector();
    }

    protected override double Trace => trace;

    public override void Sample(Population steps, Span<double> squaredLengths, RandomSource random)
    {
        for (var i = 0; i < steps.Count; i++)
        {
            random.FillNormal(z[i].Span);
            transposed.MultiplyTransposed(steps[i], z[i]);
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
        Recombine(meanZ, z, ranking);
        var pathLength = UpdateSigmaPath(meanZ);

        // M ← (1 - c_1/2 - c_μ/2)·M + (c_μ/2)·Σ w_i·y_i·z_iᵀ + (c_1/2)·(M·p_σ)·p_σᵀ
        for (var t = 0; t < k.Mu; t++)
        {
            left[t].CopyFrom(z[ranking[t]]);
            right[t].CopyFrom(steps[ranking[t]]);
        }
        left[k.Mu].CopyFrom(SigmaPath);
        transposed.MultiplyTransposed(right[k.Mu], SigmaPath);
        transposed.Scale(1 - k.C1 / 2 - k.CMu / 2);
        transposed.AddOuters(weights, left, right);

        UpdateSigma(pathLength);
        MeasureAxes();
    }

    // The stop rules make do with the diagonal of C = M·Mᵀ.
    private void MeasureAxes()
    {
        var sums = variances.Blocks;
        sums.Clear();
        for (var j = 0; j < transposed.Size; j++)
        {
            var column = transposed[j].Blocks;
            for (var b = 0; b < sums.Length; b++)
                sums[b] += column[b] * column[b];
        }
        trace = MeasureDiagonal(variances);
    }
}
