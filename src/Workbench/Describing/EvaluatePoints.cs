using Workbench.Core.Files;
using Workbench.Core.Suites;
using Workbench.Core.Text;
using Workbench.Engine.Plugins;
using Workbench.Engine.Programs;
using Workbench.Engine.Trials;
using Workbench.Loading;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;
using Workbench.Watching;

namespace Workbench.Describing;

internal sealed record EvaluateRequest(
    string Id,
    int Instance,
    string? DataFolder,
    IReadOnlyList<string> Plugins,
    bool WithViolation
)
{
    /// <summary>If given, the id is the label of one of its objectives.</summary>
    public string? Manifest { get; init; }
}

/// <summary>Evaluates an objective without noise, at each point of a stream as soon as it is read.</summary>
internal sealed class EvaluatePoints(Loader loader)
{
    public IEnumerable<(double Value, double? Violation)> Execute(EvaluateRequest request, Stream points, string name)
    {
        if (request.Instance is < 1 or > Limits.Instance)
            throw new InputException(null, null, $"--instance needs a number from 1 to {Limits.Instance}");
        var (title, build) = request.Manifest is { } manifest ? OfManifest(manifest, request) : OfPlugin(request);
        Dictionary<int, Problem> problems = [];
        try
        {
            foreach (var (line, values) in PointReader.Read(points, name))
                yield return Evaluate(values, line);
        }
        finally
        {
            foreach (var program in problems.Values.Select(problem => problem.Objective).OfType<CommandObjective>())
                program.Dispose();
        }

        (double, double?) Evaluate(string[] values, int line)
        {
            try
            {
                if (!problems.ContainsKey(values.Length))
                    problems[values.Length] = build(values.Length);
                var problem = problems[values.Length];
                var x = PointReader.PointOf((line, values), problem.Space, name);
                return (problem.Objective.Evaluate(x), request.WithViolation ? problem.Violation(x) : null);
            }
            catch (Exception e) when (e is not (IOException or InputException))
            {
                throw new InputException(name, line, $"{title} {PluginFault.Describe(e)}");
            }
        }
    }

    private (string Title, Func<int, Problem> Build) OfPlugin(EvaluateRequest request)
    {
        var catalogue = loader.Catalogue(request.Plugins);
        var type = Catalogue.Find(catalogue.Objectives, request.Id)
            ?? throw new InputException(null, null, catalogue.UnknownObjective(request.Id));
        var folder = request.DataFolder is { } path
            ? Path.GetFullPath(path.Replace('\\', '/'))
            : type.DataFolderFromEnvironment;
        var officialData = new OfficialData(DataHome.OfUser());
        return (type.Id, Build);

        Problem Build(int dimension)
        {
            var context = new ObjectiveContext(type.Id, dimension, request.Instance, folder);
            var problem = new Problem(type.Create(context, []));
            loader.WarnOfUnofficialData(officialData.Departures(type.OwnSuite, context.DataFiles));
            return problem;
        }
    }

    private (string Title, Func<int, Problem> Build) OfManifest(string path, EvaluateRequest request)
    {
        var plan = loader.Plan(new ManifestRequest(path, request.Plugins));
        var label = new TrialChoice([], request.Id, null, null, null).Among(plan)[0].Problem.Label;
        var instances = plan
            .Trials.Select(trial => trial.Problem)
            .Where(problem => problem.Label == label)
            .Distinct()
            .ToList();
        var dimensions = instances.Select(each => Numbers.Format(each.Spec.Dimension)).Distinct();
        return (label, Build);

        Problem Build(int dimension)
        {
            var specs = instances.Select(instance => instance.Spec).Where(spec => spec.Dimension == dimension).ToList();
            if (specs is [])
                throw new SetupException(
                    $"has " + $"{Phrases.List(dimensions)} variables in this manifest, not {dimension}"
                );
            return new TrialExecutor().ProblemOf(
                specs.Find(spec => spec.Instance == request.Instance)
                    ?? throw new SetupException(
                        $"has no instance {request.Instance} in this manifest; choose one with --instance"
                    )
            );
        }
    }
}
