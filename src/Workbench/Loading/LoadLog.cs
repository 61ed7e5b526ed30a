using Microsoft.Extensions.Logging;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;

namespace Workbench.Loading;

/// <summary>Logs what was loaded from where.</summary>
internal static partial class LoadLog
{
    public static void Plugins(ILogger logger, Catalogue catalogue)
    {
        // Hashing every plugin takes time that only a reader of the log should spend.
        if (!logger.IsEnabled(LogLevel.Information))
            return;
        var plugins = catalogue.Offers.Select(offer => offer.Plugin).Distinct().Prepend(PluginFile.Sdk);
        foreach (var plugin in plugins)
        {
            var (name, version, hash, _) = plugin.Record;
            Loaded(logger, name, version, plugin.GivenPath, hash);
        }
    }

    public static void Data(ILogger logger, Plan plan)
    {
        if (!logger.IsEnabled(LogLevel.Information))
            return;
        var readers = plan.Trials.Select(trial => trial.Problem).Where(problem => problem.Files.Count > 0);
        foreach (var problem in readers.DistinctBy(problem => (problem.Label, problem.Spec.FilesHash)))
            Read(logger, problem.Label, problem.Files, problem.Spec.FilesHash);
    }

    [LoggerMessage(LogLevel.Information, "loaded {Name} {Version} from {Path}, hash {Hash}")]
    private static partial void Loaded(ILogger logger, string name, string version, string path, string hash);

    [LoggerMessage(LogLevel.Information, "{Objective} reads {Files}, hash {Hash}")]
    private static partial void Read(ILogger logger, string objective, IEnumerable<string> files, string? hash);
}
