using Microsoft.Extensions.Logging;
using Workbench.Cluster.Submitting;
using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;
using Workbench.Interaction;
using Workbench.Reporting;
using Workbench.Store;
using Workbench.Viewing;

namespace Workbench.Loading;

/// <summary>A manifest, and the plugins to load beside those that it names.</summary>
internal sealed record ManifestRequest(string Path, IReadOnlyList<string> Plugins);

/// <summary>Loads plugins and manifests for the use cases, and warns of what would not load.</summary>
internal sealed class Loader(CatalogueLoader catalogues, IUserOutput output, ILogger<Loader> logger)
{
    public Catalogue Catalogue(IEnumerable<string> plugins)
    {
        var catalogue = catalogues.Load(plugins);
        foreach (var warning in catalogue.Warnings)
            output.Warn(warning.ToString());
        LoadLog.Plugins(logger, catalogue);
        return catalogue;
    }

    public Plan Plan(ManifestRequest request, bool isPreview = false)
    {
        var (definition, catalogue) = Read(request);
        var plan = Plan(definition, catalogue, isPreview);
        foreach (var fault in PaperViews.Faults(definition, plan.Experiment, catalogue))
            output.Warn(fault.ToString());
        return plan;
    }

    /// <summary>For a command that runs trials again, to show them.</summary>
    public Plan PlanToReplay(ManifestRequest request)
    {
        var plan = Plan(request);
        if (plan.Definition.Rules.StopSeconds is not null)
            output.Warn("runs that the clock stops do not repeat, so this is another run than any stored one");
        return plan;
    }

    /// <summary>The manifest, not yet checked, and all that its plugins offer.</summary>
    public (Definition Definition, Catalogue Catalogue) Read(ManifestRequest request)
    {
        RefuseOtherKinds(request.Path);
        var definition = ManifestReader.Read(request.Path, Report.Vocabulary);
        foreach (var warning in definition.Warnings)
            output.Warn(warning.ToString());
        try
        {
            return (definition, Catalogue([.. Planner.PluginPaths(definition), .. request.Plugins]));
        }
        catch (InputException e)
        {
            throw new InputException([.. e.Errors, .. definition.Errors]);
        }
    }

    public Plan Plan(Definition definition, Catalogue catalogue, bool isPreview = false)
    {
        using var progress = new PlanningProgress(output, TimeProvider.System);
        var options = new PlanningOptions { IsPreview = isPreview, OnBuilding = progress.Building };
        var plan = Planner.Plan(definition, catalogue, options);
        LoadLog.Data(logger, plan);
        foreach (var warning in plan.Warnings)
            output.Warn(warning.ToString());
        WarnOfUnofficialData([.. plan.Experiment.Problems.SelectMany(each => each.UnofficialFiles ?? []).Distinct()]);
        return plan;
    }

    public void WarnOfUnofficialData(IReadOnlyList<string> files)
    {
        if (files.Count > 0)
            output.Warn($"these are not the official data files, by their checksums: {Phrases.List(files)}");
    }

    private static void RefuseOtherKinds(string path)
    {
        var complaint = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".pdf" => "is a PDF, not a manifest; to run a report's experiment again, use 'workbench reproduce'",
            ".db" => "is a store, not a manifest; to see its results, give its folder to 'workbench report'",
            ".cs" or ".dll" => "is a plugin, not a manifest; name it under 'plugins' in one, or use 'workbench check'",
            ".csv" or ".xlsx" => "is a table, not a manifest; to read its results, use 'workbench import'",
            _ => null,
        };
        if (complaint is not null && File.Exists(path))
            throw new InputException(path, null, complaint);
    }
}
