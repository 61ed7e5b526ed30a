namespace Workbench.Sdk.Parts;

/// <summary>Crossover along the principal axes of some members, in place of the coordinate axes.</summary>
public sealed class EigenCrossover
{
    private readonly SymmetricEigen eigen;
    private readonly Population deviations;
    private readonly Matrix covariance;
    private readonly Matrix transposed;
    private readonly Point mean;
    private readonly Point alongAxes;
    private readonly Point zero;
    private readonly double[] equalWeights;

    /// <summary>Starts with the coordinate axes, and room for <paramref name="capacity"/> chosen members.</summary>
    public EigenCrossover(int dimension, int capacity)
    {
        eigen = new SymmetricEigen(dimension);
        deviations = new Population(capacity, dimension);
        covariance = new Matrix(dimension);
        transposed = new Matrix(dimension);
        equalWeights = [.. Enumerable.Repeat(1.0, capacity)];
        var scratch = new Population(3, dimension);
        mean = scratch[0];
        alongAxes = scratch[1];
        zero = scratch[2];
        eigen.Vectors.SetIdentity();
        transposed.SetIdentity();
    }

    /// <summary>Takes the axes from the covariance of the chosen members.</summary>
    public void FindAxes(Population population, ReadOnlySpan<int> chosen)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(chosen.Length, equalWeights.Length);
        mean.Blocks.Clear();
        foreach (var i in chosen)
            Arithmetic.AddScaled(mean, 1.0 / chosen.Length, population[i]);

        deviations.Resize(chosen.Length);
        var largest = 1e-300;
        for (var k = 0; k < chosen.Length; k++)
        {
            Arithmetic.Combine(deviations[k], 1, population[chosen[k]], -1, mean);
            foreach (var deviation in deviations[k].Span)
                largest = Math.Abs(deviation) > largest ? Math.Abs(deviation) : largest;
        }

        // A common factor leaves the axes as they are, and this one keeps the squares from overflowing or vanishing.
        for (var k = 0; k < chosen.Length; k++)
            Arithmetic.Combine(deviations[k], 1 / largest, deviations[k], 0, zero);
        covariance.Clear();
        covariance.AddOuters(equalWeights.AsSpan(0, chosen.Length), deviations);
        eigen.Decompose(covariance);
        transposed.SetTransposeOf(eigen.Vectors);
    }

    /// <summary>
    /// <see cref="Crossover.Binomial"/> along the axes. The trial may leave the box, even if both points are in it.
    /// </summary>
    public void Binomial(Point mutant, Point target, double cr, RandomSource random) =>
        Apply(static (v, x, rate, stream) => Crossover.Binomial(v, x, rate, stream), mutant, target, cr, random);

    /// <summary>Any crossover that picks each coordinate from the mutant or the target, along the axes.</summary>
    /// <param name="crossover">It is given the other four arguments, with both points turned to the axes.</param>
    /// <param name="mutant">The mutant, which becomes the trial.</param>
    /// <param name="target">The member that the trial will compete with.</param>
    /// <param name="cr">The crossover rate.</param>
    /// <param name="random">The trial's stream.</param>
    public void Apply(
        Action<Point, Point, double, RandomSource> crossover,
        Point mutant,
        Point target,
        double cr,
        RandomSource random
    )
    {
        // To cross Bᵀv with Bᵀx is to cross Bᵀ(v - x) with 0, which saves a rotation.
        Arithmetic.AddScaled(mutant, -1, target);
        transposed.MultiplyTransposed(alongAxes, mutant);
        crossover(alongAxes, zero, cr, random);
        eigen.Vectors.MultiplyTransposed(mutant, alongAxes);
        Arithmetic.AddScaled(mutant, 1, target);
    }
}
