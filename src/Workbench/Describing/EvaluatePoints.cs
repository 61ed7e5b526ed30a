using Workbench.Core.Files;
using Workbench.Core.Suites;
using Workbench.Core.Text;
using Workbench.Engine.Plugins;
using Workbench.Loading;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Describing;

internal sealed record EvaluateRequest(
    string Id,
    int Instance,
    string? DataFolder,
    IReadOnlyList<string> Plugins,
    bool WithViolation
);

/// <summary>Evaluates an objective without noise, at each point of a stream as soon as it is read.</summary>
internal sealed class EvaluatePoints(Loader loader)
{
    public IEnumerable<(double Value, double? Violation)> Execute(EvaluateRequest request, Stream points, string name)
    {
        var catalogue = loader.Catalogue(request.Plugins);
        var type = Catalogue.Find(catalogue.Objectives, request.Id)
            ?? throw new InputException(null, null, catalogue.UnknownObjective(request.Id));
        if (request.Instance is < 1 or > Limits.Instance)
            throw new InputException(null, null, $"--instance needs a number from 1 to {Limits.Instance}");
        var folder = request.DataFolder is { } path
            ? Path.GetFullPath(path.Replace('\\', '/'))
            : type.DataFolderFromEnvironment;

        var officialData = new OfficialData(DataHome.OfUser());
        var problems = new Dictionary<int, Problem>();
        foreach (var (line, x) in PointReader.Read(points, name))
            yield return Evaluate(x, line);

        (double, double?) Evaluate(double[] x, int line)
        {
            try
            {
                if (!problems.TryGetValue(x.Length, out var problem))
                {
                    var context = new ObjectiveContext(type.Id, x.Length, request.Instance, folder);
                    problem = new Problem(type.Create(context, []));
                    loader.WarnOfUnofficialData(officialData.Departures(type.OwnSuite, context.DataFiles));
                    problems[x.Length] = problem;
                }
                problem.RoundIntegers(x);
                return (problem.Objective.Evaluate(x), request.WithViolation ? problem.Violation(x) : null);
            }
            catch (Exception e) when (e is not IOException)
            {
                throw new InputException(name, line, $"{type.Id} {PluginFault.Describe(e)}");
            }
        }
    }
}
