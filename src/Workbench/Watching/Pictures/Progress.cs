using Workbench.Reporting.Formatting;
using Workbench.Reporting.Plotting;
using Workbench.Watching.Filming;

namespace Workbench.Watching.Pictures;

/// <summary>
/// The axes of a scene's convergence chart: the error if the optimum is known, else the best value, against
/// evaluations.
/// </summary>
internal sealed class Progress
{
    private readonly Scene scene;

    public Progress(Scene scene)
    {
        this.scene = scene;
        var frames = scene.Films.SelectMany(film => film.Frames).ToList();
        var first = Math.Max(1, frames.Min(frame => frame.Evaluations));
        var last = Math.Max(2, frames.Max(frame => frame.Evaluations));

        // The frames of a long run are evenly spread on a log axis.
        var isLong = scene.Films.Any(film => film.Frames[^1].Generation > film.Frames.Count) || last > 2000 * first;
        Time = isLong
            ? Scale.Log("Evaluations", first, last)
            : Scale.Linear("Evaluations", 0, last, format: count => NumberText.Short(count));
        Level = scene.Optimum is null
            ? Scale.Around("Best value", frames.Select(Of), most: 4)
            : Scale.LogAround("Error", frames.Select(Of), most: 4);
    }

    public Scale Time { get; }
    public Scale Level { get; }

    /// <summary>NaN until a feasible point has been found.</summary>
    public double Of(Frame frame) =>
        frame.Best is not { Violation: 0, Value: var value } ? double.NaN
        : scene.Optimum is { } optimum ? Math.Max(0, scene.Maximize ? optimum - value : value - optimum)
        : value;
}
