using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Plotting;
using Workbench.Sharing;

namespace Workbench.Watching.Filming;

// What the engine hands to the pictures. None of it is stored. Values are in the user's own sign.

/// <summary>Some algorithms on one problem instance, from one seed, seen in the plane of two variables.</summary>
internal sealed record Scene
{
    public required string Objective { get; init; }
    public required int Dimension { get; init; }
    public required int Instance { get; init; }
    public required int Run { get; init; }
    public required long Seed { get; init; }
    public required SceneAxis Across { get; init; }

    /// <summary>
    /// Null if only one variable is free. The surface is then a curve drawn out sideways, with a lane for each member.
    /// </summary>
    public required SceneAxis? Along { get; init; }

    /// <summary>
    /// Whether more variables are free than are shown, so that each film has a landscape of its own and spots are
    /// projections.
    /// </summary>
    public required bool IsSlice { get; init; }
    public required IReadOnlyList<Film> Films { get; init; }

    /// <summary>Empty unless they have names.</summary>
    public IReadOnlyList<Sdk.Variable> Variables { get; init; } = [];

    public bool Maximize { get; init; }
    public bool IsNoisy { get; init; }
    public bool HasEqualities { get; init; }
    public double? Optimum { get; init; }
    public Spot? OptimumSpot { get; init; }

    /// <summary>
    /// The same films on a small part of the plane, if the whole has ripples too fine to see. Its frames have only the
    /// members that are in view, but a best point may lie outside.
    /// </summary>
    public Scene? CloseUp { get; init; }

    /// <summary>
    /// The first frame of a film in which the infeasible region is shaded. That region is the slice's, and an earlier
    /// best point, which lay in another slice, would seem to be infeasible in it.
    /// </summary>
    public int ShadedFrom(Film film) =>
        IsSlice
            ? film.Frames.ToList()
                .FindLastIndex(frame =>
                    frame.Best is { Violation: 0 } best && film.Landscape.IsWellInsideInfeasible(best.Spot)
                ) + 1
            : 0;

    /// <summary>The scene as others may see it, with the names and the styles that the report has.</summary>
    public Scene As(Shareable shareable)
    {
        var experiment = StyleSlots.Settled(shareable.Experiment);
        var names = new PrintedNames(experiment);
        var films = Films.Select(film => film with { Trial = shareable.Trial(film.Trial) }).ToList();
        var algorithms = films.ConvertAll(film =>
            experiment.Algorithms.First(each => each.Label == film.Trial.Slot.Algorithm)
        );
        var problem = experiment.Problems.First(each => each.Objective == shareable.Label(Objective));
        var slots = StyleSlots.Of(algorithms, experiment);
        return this with
        {
            Objective = names.WithSuite(problem) + problem.Objective[problem.PlainObjective.Length..],
            Films =
            [
                .. films.Zip(algorithms, (film, algorithm) =>
                    film with
                    {
                        Name = names[algorithm.Label],
                        Style = SeriesStyle.Nth(slots[algorithm.Label]).In(algorithm.Color),
                    }
                ),
            ],
            CloseUp = CloseUp?.As(shareable),
        };
    }
}

/// <summary>A variable, counted from 0, and its range.</summary>
internal sealed record SceneAxis(int Variable, double Lower, double Upper)
{
    /// <summary>Null for a variable without a name.</summary>
    public string? Title { get; init; }
}

/// <summary>A place in the plane, with each variable's range scaled to [0, 1].</summary>
internal readonly record struct Spot(double U, double V)
{
    public bool IsInView => U is >= 0 and <= 1 && V is >= 0 and <= 1;
}

/// <summary>The objective on a square grid, row by row from the lower bounds.</summary>
/// <param name="Size">Points on a side.</param>
/// <param name="Values">NaN where the objective has none.</param>
/// <param name="Margins">
/// How many cells each point lies inside the infeasible region, roughly; null without constraints.
/// </param>
/// <param name="Through">The point that gives the other variables their values.</param>
internal sealed record Landscape(int Size, double[] Values, double[]? Margins, double[] Through)
{
    /// <summary>By more than a cell, so that a point on the region's edge is not.</summary>
    public bool IsWellInsideInfeasible(Spot spot) =>
        spot.IsInView && Margins?[Nearest(spot.V) * Size + Nearest(spot.U)] > 1;

    private int Nearest(double share) => (int)Math.Round(share * (Size - 1));
}

/// <summary>One trial. Its frames are in order, and the last is its end.</summary>
internal sealed record Film(TrialRecord Trial, Landscape Landscape, IReadOnlyList<Frame> Frames)
{
    public string Name { get; init; } = Trial.Slot.Algorithm;

    public SeriesStyle Style { get; init; } = SeriesStyle.Distinct[0];
}

/// <summary>The population after a generation, and the best point so far.</summary>
/// <param name="Generation">
/// Null for an algorithm without generations, whose members here are its latest points.
/// </param>
/// <param name="Evaluations">Spent so far.</param>
/// <param name="Size">The number of members, of whom <paramref name="Members"/> may be an even sample.</param>
/// <param name="Members">Where they are.</param>
/// <param name="Best">Null until a point has had a value.</param>
internal sealed record Frame(long? Generation, long Evaluations, int Size, Spot[] Members, BestSpot? Best);

internal sealed record BestSpot(Spot Spot, double[] X, double Value, double Violation);
