using System.Text;
using System.Text.Json;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;
using Workbench.Loading;
using Workbench.Reporting;
using Workbench.Store;
using static System.FormattableString;

namespace Workbench.Cluster.Submitting;

/// <summary>
/// One submission's folder: copies of the manifest, the plugins and the tool, which its jobs use for the originals.
/// </summary>
internal sealed class Submission(string folder)
{
    private const string ManifestFile = "manifest.yaml",
        PinsFile = "pins.json",
        ClusterFile = "cluster";

    public string Folder { get; } = Path.GetFullPath(folder);
    public string Logs => Path.Combine(Folder, "logs");

    /// <summary>The cluster that Slurm sent its jobs to; null for this machine's own.</summary>
    public string? Cluster =>
        Path.Combine(Folder, ClusterFile) is var path && File.Exists(path) ? File.ReadAllText(path).Trim() : null;

    /// <summary>The words that start the copy of the tool.</summary>
    public IReadOnlyList<string> Tool => ToolCopy.CommandIn(Path.Combine(Folder, "tool"));

    public static string ParentIn(string output) => Path.Combine(output, "submissions");

    /// <summary>Submissions count from 1.</summary>
    public static Submission NextIn(string output) =>
        new(Path.Combine(ParentIn(output), Numbers.Format(LastNumberIn(output) + 1)));

    public static Submission? LastIn(string output) =>
        LastNumberIn(output) is > 0 and var last ? new(Path.Combine(ParentIn(output), Numbers.Format(last))) : null;

    public static string DigestOf(Plan plan) => PlanDigest.Of(plan.Experiment, plan.Trials.Select(trial => trial.Key));

    /// <exception cref="StalePlanException">A plugin was rebuilt while it was being copied.</exception>
    public void Pin(Plan plan)
    {
        Directory.CreateDirectory(Logs);
        var tool = Path.Combine(Folder, "tool");
        ToolCopy.Make(tool);

        List<string> plugins = [];
        foreach (var plugin in plan.PluginFiles.Append(PluginFile.Sdk))
        {
            var copy = Path.Combine(tool, Path.GetRelativePath(AppContext.BaseDirectory, plugin.FilePath));
            if (!plugin.Bundled)
            {
                // A folder each, as two plugins may bring different builds of one library.
                var home = Invariant($"plugins/{plugins.Count + 1}");
                var dependencies = Path.ChangeExtension(plugin.FilePath, ".deps.json");
                var files = plugin.Files.Concat(File.Exists(dependencies) ? [dependencies] : []);
                ToolCopy.CopyFiles(files, plugin.Folder, Path.Combine(Folder, home));
                plugins.Add($"{home}/{Path.GetFileName(plugin.FilePath)}");
                copy = Path.Combine(Folder, plugins[^1]);
            }
            var copies = plugin.Files.Select(file =>
                Path.Combine(Path.GetDirectoryName(copy) ?? ".", Path.GetRelativePath(plugin.Folder, file))
            );
            if (plugin.Source is null && Hashes.OfFiles([.. copies]) != plugin.Hash)
                throw new StalePlanException($"{plugin.FilePath} changed while it was being copied; submit again");
        }

        Write(ManifestFile, plan.Definition.Text);
        Write(
            PinsFile,
            JsonSerializer.Serialize(
                new Pins(plugins, DigestOf(plan), plan.Experiment.Confirmation),
                JsonSerializerOptions.Web
            )
        );
    }

    public void NoteCluster(SentJob job)
    {
        if (job.Cluster is { } cluster)
            Write(ClusterFile, cluster);
    }

    public void Write(string name, string text) =>
        AtomicFile.Write(Path.Combine(Folder, name), stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>The plan that was submitted.</summary>
    /// <param name="manifestPath">
    /// Where it was. It is not read, but paths to data and commands still start from its folder.
    /// </param>
    /// <param name="loader">Loads its copies of the plugins.</param>
    /// <exception cref="InputException">It can no longer be made.</exception>
    public Plan Plan(string manifestPath, Loader loader)
    {
        var pins = ReadPins();
        var manifest = ManifestReader.Parse(
            TextFile.Read(Path.Combine(Folder, ManifestFile), 4 * Limits.ManifestBytes),
            manifestPath,
            Report.Vocabulary
        );
        var plan = loader
            .Plan(
                manifest with
                {
                    Plugins = [],
                },
                loader.Catalogue(pins.Plugins.Select(plugin => Path.Combine(Folder, plugin)))
            )
            .Under(pins.Confirmation);
        return DigestOf(plan) == pins.Digest
            ? plan
            : throw new InputException(
                manifestPath,
                null,
                "a data file or a command's script has changed since it "
                    + "was submitted, so this shard would not fit the others; "
                    + "put it back as it was, or submit again"
            );
    }

    private static long LastNumberIn(string output) =>
        Directory.Exists(ParentIn(output))
            ? Directory
                .EnumerateDirectories(ParentIn(output))
                .Select(folder => Numbers.Whole(Path.GetFileName(folder)) ?? 0)
                .Append(0)
                .Max()
            : 0;

    private Pins ReadPins()
    {
        var path = Path.Combine(Folder, PinsFile);
        try
        {
            var pins = JsonSerializer.Deserialize<Pins>(
                TextFile.Read(path, Limits.ManifestBytes),
                JsonSerializerOptions.Web
            );
            return pins is { Plugins: not null } ? pins : throw new JsonException();
        }
        catch (JsonException)
        {
            throw new InputException(path, null, "is damaged; submit again");
        }
    }

    private sealed record Pins(IReadOnlyList<string> Plugins, string Digest, Confirmation? Confirmation);
}
