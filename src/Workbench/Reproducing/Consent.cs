using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Systems;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Plugins;
using Workbench.Engine.Plugins.Sources;
using Workbench.Exchange.Import;

namespace Workbench.Reproducing;

/// <summary>
/// What the user's flags allow a report to use. Every key of a manifest that names a file or a program is settled here,
/// before the planner sees it, so that nothing is loaded, read or started on a report's word.
/// </summary>
/// <param name="Catalogue">The bundled plugins, and those of --plugins.</param>
/// <param name="DataFolder">From --data.</param>
/// <param name="Commands">From --command.</param>
internal sealed record Consent(Catalogue Catalogue, string? DataFolder, IReadOnlyList<string> Commands)
{
    /// <summary>
    /// The report's manifest, with the user's own plugins, data and commands in place of those that it names.
    /// </summary>
    /// <exception cref="InputException">The report needs more than was allowed.</exception>
    public Definition AllowedManifest(ReportedRun reported)
    {
        var commands = new ReportedCommands(reported);
        var typed = new TypedCommands(Commands, commands.All);
        var needs = MissingPlugins(reported.Experiment)
            .Concat(commands.All.Where(command => typed.For(command) is null).Select(TypedCommands.NeedOf))
            .Concat(reported.Manifest.Objectives.Select(NeedOf).OfType<string>())
            .Distinct()
            .Take(20)
            .ToList();
        if (needs.Count > 0)
            throw new InputException(
                needs.ConvertAll(need => new InputError(reported.Path, null, need.ReplaceLineEndings(" ")))
            );

        var manifest = commands.With(typed);
        var folder = DataFolder is null ? null : Path.GetFullPath(Path.Combine(DataFolder, "."));
        var objectives = manifest.Objectives.Select(entry =>
            WithTable(entry is PluginObjectiveEntry plugin ? plugin with { Data = folder } : entry, folder)
        );
        return manifest with { Plugins = [], Reuse = [], Objectives = [.. objectives] };
    }

    private static ObjectiveEntry WithTable(ObjectiveEntry entry, string? folder) =>
        entry.Formulas.Table is { } table
            ? entry with
            {
                Formulas = entry.Formulas with
                {
                    Table = table with { Value = Path.Combine(folder!, PathText.NameOf(table.Value)) },
                },
            }
            : entry;

    private IEnumerable<string> MissingPlugins(Experiment experiment)
    {
        var missing = experiment
            .Algorithms.Where(algorithm => Catalogue.Algorithm(algorithm.Id) is null)
            .Select(algorithm => algorithm.Plugin)
            .Concat(
                experiment
                    .Problems.Where(problem => Catalogue.Objective(problem.Id) is null)
                    .Select(problem => problem.Plugin)
            )
            .ToHashSet();
        return experiment.Plugins.Where(plugin => !plugin.Bundled && missing.Contains(plugin.Name)).Select(NeedOf);
    }

    private static string NeedOf(PluginRecord plugin)
    {
        var isSource = PluginSource.IsSource(plugin.Name);
        var version = isSource ? "" : $" {LogText.Label(plugin.Version)}";
        var mend = plugin.Source is null
            ? $"if you trust its author, get the {(isSource ? "file" : "DLL")} and name it with --plugins"
            : "write it out with --extract DIR, read it, and if you trust it name it with --plugins";
        return $"needs the plugin {Spelling.Quote(plugin.Name)}{version}, "
            + $"and a report never loads one by itself; {mend}";
    }

    private string? NeedOf(ObjectiveEntry entry)
    {
        if (entry.Formulas.Table is { } table && DataFolder is null)
            return $"needs the table {Spelling.Quote(PathText.NameOf(table.Value))}, and a report never opens a "
                + $"file by itself; get it from the report's author, and name its folder with --data";
        if (entry is not PluginObjectiveEntry plugin || DataFolder is not null)
            return null;
        bool LacksData(ObjectiveType type) =>
            (plugin.Data is not null || type.Declared.DataVariable is not null)
            && type.DataFolderFromEnvironment is null;
        var lacking = Catalogue.Match(Catalogue.Objectives, plugin.Id.Value).FirstOrDefault(LacksData);
        if (lacking?.DataSuite is { } suite)
            return $"needs the data of {suite.Title}, and a report never opens a folder by itself; "
                + $"get it with 'workbench data fetch {suite.Name}', or name yours with --data or {suite.Variable}";
        return lacking is null
            ? null
            : $"needs data files for {lacking.Id}, and a report never opens a folder by itself; name yours with --data"
                + (lacking.Declared.DataVariable is { } variable ? $" or {variable}" : "");
    }
}
