using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.EvolutionStrategies;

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

    public void DrawAndEvaluate(Point mean, CmaCore distribution)
    {
        var repairKind = repair == CmaRepair.Fold ? RepairKind.Fold : RepairKind.Clip;
        distribution.Sample(Steps, SquaredLengths, search.Random);
        for (var i = 0; i < lambda; i++)
        {
            Arithmetic.Combine(drawn, 1, mean, distribution.Sigma, Steps[i]); // Eq. 40
            Points[i].CopyFrom(drawn);
            Repair.Apply(repairKind, Points[i], mean, search.Bounds, search.Random);
            squaredExcess[i] = repair == CmaRepair.Penalty ? Arithmetic.SquaredDistance(drawn, Points[i]) : 0;
        }
        search.Evaluate(Points);
    }

    public ReadOnlySpan<int> Ranking(CmaCore distribution) =>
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
