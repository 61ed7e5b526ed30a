using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Manifests.Yaml;

namespace Workbench.Engine.Manifests;

/// <summary>Reads a manifest's <c>protocol</c>, and fills in what it sets of the objectives.</summary>
internal static class ProtocolReader
{
    public static Competition? Read(Fields fields)
    {
        if (fields.Text("protocol")?.Trim() is not { } name)
            return null;
        var competition = Competitions.Named(name);
        if (competition is null)
            fields.Fault("protocol", Complaint(name));
        return competition;
    }

    // No "did you mean": the names differ by a digit, and another year is not what was meant.
    public static string Complaint(string name) =>
        $"unknown protocol {Spelling.Quote(name)}; use one of: {string.Join(", ", Competitions.Names)}";

    /// <summary>The protocol's whole suite, unless the manifest lists objectives of its own.</summary>
    public static IReadOnlyList<ObjectiveEntry> Objectives(
        Competition? competition,
        Fields fields,
        IReadOnlyList<ObjectiveEntry> listed
    )
    {
        if (competition is null)
            return listed;
        var line = fields.LineOf("protocol");
        var suite = new PluginObjectiveEntry(new($"{competition.Suite}/*", line)) { Line = line };
        return [.. (fields["objectives"] is null ? [suite] : listed).Select(WithInstances)];

        ObjectiveEntry WithInstances(ObjectiveEntry entry) =>
            entry is PluginObjectiveEntry { StatesInstances: false, Id.Value: var id }
            && id.StartsWith(competition.Suite + "/", StringComparison.OrdinalIgnoreCase)
                ? entry with
                {
                    Instances = competition.Instances,
                }
                : entry;
    }
}
