using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Sdk.Hosting;
using Workbench.Watching.Tracing;

namespace Workbench.Watching.Filming;

/// <summary>The two variables that a picture shows, or the one, if no other is free.</summary>
internal sealed record Plane(SceneAxis Across, SceneAxis? Along, bool IsSlice)
{
    /// <param name="problem">Its axes span the box in which the members move.</param>
    /// <param name="wanted">Two variables, counted from 0; null for the first that are not fixed.</param>
    /// <exception cref="InputException">There is nothing to draw in those variables.</exception>
    public static Plane Of(Problem problem, (int, int)? wanted)
    {
        var box = problem.SearchBox;
        var free = Enumerable.Range(0, box.Dimension).Where(j => problem.Bounds.Width[j] > 0).ToList();
        if (free.Count == 0)
            throw new InputException(
                null,
                null,
                "every variable of this objective is fixed, so there is nothing to draw; widen its bounds"
            );
        int[] shown = wanted is var (first, second) ? [first, second] : [.. free.Take(2)];
        foreach (var j in shown.Except(free))
        {
            throw new InputException(
                null,
                null,
                j < box.Dimension
                    ? $"--axes: {Notation.Variable(j)} is fixed; choose a variable that has a range"
                    : $"--axes: there is no {Notation.Variable(j)} in a problem "
                        + $"of dimension {Numbers.Format(box.Dimension)}; choose another"
            );
        }
        var axes = Array.ConvertAll(shown, j => new SceneAxis(j, box.Lower[j], box.Upper[j])
        {
            Title = TitleOf(problem.Space, j),
        });
        return new Plane(axes[0], axes.ElementAtOrDefault(1), free.Count > axes.Length);
    }

    /// <summary>An algorithm may keep members outside the box; they are drawn on its edge.</summary>
    public Spot Place(ReadOnlySpan<double> x, double lane = 0.5) =>
        new(Share(Across, x), Along is null ? lane : Share(Along, x));

    public void Move(Span<double> x, Spot spot)
    {
        x[Across.Variable] = At(Across, spot.U);
        if (Along is not null)
            x[Along.Variable] = At(Along, spot.V);
    }

    // Members move in the box that is searched, which for some variables is not in their own units.
    private static string? TitleOf(SearchSpace space, int place) =>
        space.Variables.ElementAtOrDefault(place) switch
        {
            null => null,
            { Words: not null } or { Scale: Scale.Listed } => $"{space.NameOf(place)}: place in its list, from 0",
            { Scale: Scale.Logarithmic or Scale.LogarithmicSteps } => $"log₁₀ {space.NameOf(place)}",
            _ => space.NameOf(place),
        };

    private static double Share(SceneAxis axis, ReadOnlySpan<double> x) =>
        Math.Clamp(double.MaxNumber((x[axis.Variable] - axis.Lower) / (axis.Upper - axis.Lower), 0), 0, 1);

    private static double At(SceneAxis axis, double share) =>
        Math.Min(axis.Lower + share * (axis.Upper - axis.Lower), axis.Upper);
}
