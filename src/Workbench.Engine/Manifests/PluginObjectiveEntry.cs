using Workbench.Core.Text;
using Workbench.Engine.Manifests.Yaml;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;

namespace Workbench.Engine.Manifests;

/// <summary>A plugin's objectives, by an id, a wildcard or a range.</summary>
internal sealed record PluginObjectiveEntry(Located<string> Id) : ObjectiveEntry
{
    public static EntryKind<ObjectiveEntry> Kind { get; } = new("id", ["instances", "data", "parameters"], Read);

    /// <summary>The folder of its data files.</summary>
    public string? Data { get; init; }
    public IReadOnlyList<ParameterEntry> Parameters { get; init; } = [];

    /// <summary>Whether the manifest gives its instances, which then override a protocol's.</summary>
    public bool StatesInstances { get; init; }

    public override IEnumerable<NamedObjective> Expand(Manifest manifest, Catalogue catalogue, Faults faults)
    {
        var types = Catalogue.Match(catalogue.Objectives, Id.Value);
        if (types.Count == 0)
            faults.Add(Id.Line, catalogue.UnknownObjective(Id.Value));
        foreach (var type in types)
        {
            // A range is labelled as a wildcard is.
            var name = Ids.Label(Label, types.Count > 1 ? "*" : Id.Value, type.Id);
            var dataFolder = Data is null ? type.DataFolderFromEnvironment : manifest.Resolve(Data);
            if (dataFolder is null && type is { Plugin.Bundled: true, DataSuite: { } suite })
            {
                if (!faults.All.Any(fault => fault.Message == suite.Complaint))
                    faults.Add(Id.Line, suite.Complaint);
                continue;
            }
            foreach (var (given, swept) in Sweep.Check(type, Parameters, faults).Combinations())
            {
                var spec = new PluginObjectiveSpec(PluginPin.Of(type), type.Id, given, dataFolder);
                yield return new NamedObjective(Sweep.Label(name, swept), spec, type.Plugin)
                {
                    SeedName = type.Id,
                    Revision = type.Revision,
                    NameInMessages = type.Id,
                    FullName = type.Declared.Name,
                    Group = type.Declared.Group,
                    FixedDimension = type.Declared.Dimension > 0 ? type.Declared.Dimension : null,
                };
            }
        }
    }

    private static PluginObjectiveEntry? Read(Fields fields, Faults faults)
    {
        var id = fields.Single("id");
        var instances = fields.Wholes("instances", 1, Limits.Instance);
        var data = fields.Text("data")?.Trim();
        var parameters = ParameterEntry.ReadAll(fields, faults);
        if (id is null)
            return null;
        return new(id.Trimmed())
        {
            Instances = instances ?? [1],
            StatesInstances = instances is not null,
            Data = data,
            Parameters = parameters,
        };
    }
}
