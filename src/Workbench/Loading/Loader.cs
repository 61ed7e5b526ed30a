using Microsoft.Extensions.Logging;
using Workbench.Cluster.Shards;
using Workbench.Cluster.Submitting;
using Workbench.Core.Files;
using Workbench.Engine.Manifests;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;
using Workbench.Interaction;
using Workbench.Reporting;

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

    /// <param name="request">What to plan.</param>
    /// <param name="folder">The output folder that the plan goes on from; null for the manifest's default one.</param>
    public Plan Plan(ManifestRequest request, string? folder = null)
    {
        var (manifest, catalogue) = Read(request);
        return Plan(manifest, catalogue, Lineage.Of(ShardFolders.LastPlan(folder ?? RunFolder.For(request.Path))));
    }

    /// <summary>The manifest, not yet checked, and all that its plugins offer.</summary>
    public (Manifest Manifest, Catalogue Catalogue) Read(ManifestRequest request)
    {
        var manifest = ManifestReader.Read(request.Path, Report.SectionNames);
        try
        {
            return (manifest, Catalogue([.. Planner.PluginPaths(manifest), .. request.Plugins]));
        }
        catch (InputException e)
        {
            throw new InputException([.. e.Errors, .. manifest.Errors]);
        }
    }

    public Plan Plan(Manifest manifest, Catalogue catalogue, Lineage lineage)
    {
        var plan = lineage.Plan(manifest, catalogue);
        LoadLog.Data(logger, plan);
        return plan;
    }

    /// <summary>The plan that was submitted, from a submission's own copies of the manifest and the plugins.</summary>
    public Plan SubmittedPlan(string submissionFolder, string manifestPath)
    {
        var plan = new Submission(submissionFolder).Plan(manifestPath, Report.SectionNames, Catalogue);
        LoadLog.Data(logger, plan);
        return plan;
    }
}
