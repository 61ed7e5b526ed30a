using Workbench.Core.Text;
using Workbench.Engine.Manifests.Yaml;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;

namespace Workbench.Engine.Definitions;

/// <summary>A plugin's objectives, by an id, a wildcard or a range.</summary>
internal sealed record PluginObjectiveEntry(Located<string> Id) : ObjectiveEntry
{
    /// <summary>The folder of its data files.</summary>
    public string? Data { get; init; }
    public IReadOnlyList<ParameterEntry> Parameters { get; init; } = [];

    public override IEnumerable<NamedObjective> Expand(Definition definition, Catalogue catalogue, Faults faults)
    {
        var types = Catalogue.Match(catalogue.Objectives, Id.Value);
        if (types.Count == 0)
            faults.Add(Id.Line, catalogue.UnknownObjective(Id.Value));
        if (Formulas.Load(definition, faults) is not { } formulas)
            yield break;
        foreach (var type in types)
        {
            // A range is labelled as a wildcard is.
            var name = Ids.Label(Label, types.Count > 1 ? "*" : Id.Value, type.Id);
            var dataFolder = Data is null ? type.DataFolderFromEnvironment : definition.Resolve(Data);
            if (dataFolder is null && type.OwnSuite is { } suite)
            {
                if (!faults.All.Any(fault => fault.Message == suite.Complaint))
                    faults.Add(Id.Line, suite.Complaint);
                continue;
            }
            foreach (
                var (given, swept) in Sweep
                    .ToRun(type, Parameters, parameter => parameter.Default, faults)
                    .Combinations()
            )
            {
                var spec = new PluginObjectiveSpec(PluginPin.Of(type), type.Id, given, dataFolder);
                yield return new NamedObjective(Sweep.Label(name, swept), spec, type.Plugin)
                {
                    Formulas = formulas,
                    SeedName = type.Id,
                    Revision = type.Revision,
                    NameInMessages = type.Id,
                    FullName = type.Declared.Name,
                    Group = type.Declared.Group,
                    UsualDimension = type.UsualDimension,
                    DataSuite = type.OwnSuite,
                    IsDrawnByUs = type is { Plugin.Bundled: true, Declared.HasInstances: true, DataSuite: null },
                    FixedDimension = type.Declared.Dimension > 0 ? type.Declared.Dimension : null,
                };
            }
        }
    }
}
