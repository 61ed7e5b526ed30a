using Workbench.Engine.Planning;
using Workbench.Engine.Trials;
using Workbench.Sdk.Hosting;

namespace Workbench.Watching.Filming;

/// <summary>Replays trials that share a problem and a seed, and samples the surface that they moved on.</summary>
internal static class SceneRecorder
{
    /// <summary>Points on a side. A program is slow to ask, so it gets fewer.</summary>
    public const int Grid = 161,
        CommandGrid = 41,
        FinestGrid = 241;

    /// <exception cref="InputException">There is nothing to draw in those variables.</exception>
    /// <exception cref="TrialFailedException">The objective is a program, and it failed on the grid.</exception>
    public static Scene Record(IReadOnlyList<PlannedTrial> trials, (int, int)? axes = null, int? grid = null)
    {
        var executor = new TrialExecutor();
        var first = trials[0];
        var spec = trials[0].Problem.Spec;
        var problem = executor.ProblemOf(spec);
        using var process = spec.Objective.IsExternal ? problem.Objective as IDisposable : null;
        var plane = Plane.Of(problem, axes);
        double[] centre =
        [
            .. Enumerable.Range(0, spec.Dimension).Select(j => problem.Bounds.Lower[j] + problem.Bounds.Width[j] / 2),
        ];

        List<Film> films = [];
        foreach (var trial in trials)
        {
            var recorder = new FilmRecorder(plane, problem.Space);
            var result = executor.TryRun(trial, recorder);
            var landscape =
                films.Count > 0 && !plane.IsSlice
                    ? films[0].Landscape
                    : SurfaceSampler.Of(
                        problem,
                        plane,
                        recorder.BestPoint ?? centre,
                        grid ?? (spec.Objective.IsExternal ? CommandGrid : Grid)
                    );
            films.Add(new Film(result.ToRecord(trial), landscape, recorder.Finish()));
        }

        var scene = new Scene
        {
            Objective = first.Problem.Label,
            Dimension = spec.Dimension,
            Instance = spec.Instance,
            Run = first.Run,
            Seed = first.Seed,
            Across = plane.Across,
            Along = plane.Along,
            IsSlice = plane.IsSlice,
            Films = films,
            Variables = problem.Space.Variables,
            Maximize = problem.Sign < 0,
            IsNoisy = problem.IsNoisy,
            HasEqualities = problem.Objective.Equalities > 0,
            Optimum = problem.Optimum,
            OptimumSpot = problem.OptimumPoint is { } point ? plane.Place(problem.Space.Encoded(point)) : null,
        };
        return spec.Objective.IsExternal ? scene : scene with { CloseUp = CloseUp.Of(scene, problem, plane) };
    }
}
