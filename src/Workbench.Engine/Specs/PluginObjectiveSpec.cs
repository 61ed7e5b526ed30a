using Workbench.Core.Records;
using Workbench.Engine.Formulas;
using Workbench.Engine.Plugins;
using Workbench.Sdk;

namespace Workbench.Engine.Specs;

/// <summary>An objective that is a class in a plugin.</summary>
internal sealed record PluginObjectiveSpec(
    PluginPin Plugin,
    string Id,
    IReadOnlyList<Setting> Parameters,
    string? DataFolder
) : ObjectiveSpec(Id)
{
    public override (Objective Objective, IReadOnlyList<string> Files) Create(ProblemSpec problem, PluginCache plugins)
    {
        var context = new ObjectiveContext(Id, problem.Dimension, problem.Instance, DataFolder);
        var objective = plugins.Objective(Plugin, Id).Create(context, Parameters);
        if (problem.Formulas.Constraints.Count > 0)
            objective = new FurtherConstrained(objective, problem.Formulas);
        return (objective, [.. context.DataFiles.Where(File.Exists)]);
    }

    public override ObjectiveIdentity Identity() => new(Plugin.Code) { Parameters = Parameters };

    public override IReadOnlyList<Setting> GivenParameters() => Parameters;
}
