namespace Workbench.Sdk.Hosting;

/// <summary>A manifest's <c>start</c> or <c>guess</c>. The algorithm gets them once, not at each restart.</summary>
internal sealed class KnownPoints(IReadOnlyList<double[]>? points, SearchSpace space, Referee referee)
{
    private readonly Bounds box = space.Box;

    public bool AreWaiting { get; private set; } = points is not null;

    /// <summary>
    /// Overwrites the first members. If there are more points than members, all are evaluated and the best are taken.
    /// </summary>
    /// <returns>How many members were overwritten.</returns>
    public int Take(Population population, bool unitCube)
    {
        if (points is null || !AreWaiting || population.Count == 0)
            return 0;
        AreWaiting = false;

        var known = new Population(points.Count, box.Dimension);
        for (var i = 0; i < known.Count; i++)
        {
            var encoded = space.Encoded(points[i]);
            for (var j = 0; j < box.Dimension; j++)
                known[i][j] = Coordinate(encoded[j], j, unitCube);
        }
        if (known.Count > population.Count)
        {
            referee.Evaluate(known, unitCube);
            known.KeepBest(population.Count);
        }
        for (var i = 0; i < known.Count; i++)
        {
            population[i].CopyFrom(known[i]);

            // Paid for at once, so that the redrawing of other members cannot spend the budget first.
            referee.Regenerate(population[i], unitCube, attempts: 1);
        }
        return known.Count;
    }

    private double Coordinate(double given, int j, bool unitCube)
    {
        // The user's bounds of an integer variable may reach beyond the share of its last whole number.
        var inside = Math.Clamp(given, box.Lower[j], box.Upper[j]);
        if (!unitCube)
            return inside;
        return box.Width[j] > 0 ? (inside - box.Lower[j]) / box.Width[j] : 0;
    }
}
