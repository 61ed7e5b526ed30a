using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Reporting.Pdf;

namespace Workbench.Reproducing;

/// <summary>Writes out the plugins' sources that a report carries. It neither compiles nor runs them.</summary>
internal static class ExtractSources
{
    /// <returns>The files' paths.</returns>
    /// <exception cref="InputException">There are none, or one would replace a file. Nothing is written.</exception>
    public static List<string> Execute(string reportPath, string folder)
    {
        if (folder.Length == 0)
            throw new InputException(null, null, "--extract needs the name of a folder");
        if (File.Exists(folder))
            throw new InputException(folder, null, "is a file; give --extract a folder");

        var files = Sources(reportPath).ToDictionary(file => Path.Combine(folder, file.Key), file => file.Value);
        var obstacles = files
            .Where(file => IsOccupied(file.Key) && !Holds(file.Key, file.Value))
            .Select(file => new InputError(
                file.Key,
                null,
                "exists, and is not the report's; extract to another folder"
            ))
            .ToList();
        if (obstacles.Count > 0)
            throw new InputException(obstacles);

        Directory.CreateDirectory(folder);
        foreach (var (path, bytes) in files.Where(file => !IsOccupied(file.Key)))
        {
            using var stream = new FileStream(path, FileMode.CreateNew);
            stream.Write(bytes);
        }
        return [.. files.Keys.Order(StringComparer.Ordinal)];
    }

    // The attachments themselves, so that what is written is what a PDF viewer shows.
    private static Dictionary<string, byte[]> Sources(string reportPath)
    {
        var plugins = ReportedRun.ExperimentOf(reportPath).Plugins;
        var names = plugins.Select(plugin => plugin.Source?.Name).OfType<string>().ToArray();
        if (names.Length == 0)
            throw new InputException(
                reportPath,
                null,
                "carries no sources; ask its author for the plugins, or for a report made with 'attach-sources: true'"
            );

        var attachments = PdfAttachments.Read(reportPath, names);
        var distinct = attachments.Keys.Distinct(StringComparer.OrdinalIgnoreCase).Count();
        return distinct == names.Length && names.All(AttachedSource.IsPlain)
            ? attachments
            : throw new InputException(
                reportPath,
                null,
                "its sources are not as Workbench attaches them; ask for the report again"
            );
    }

    // A link whose target is missing occupies its name too.
    private static bool IsOccupied(string path) => Path.Exists(path) || new FileInfo(path).LinkTarget is not null;

    private static bool Holds(string path, byte[] bytes) =>
        new FileInfo(path) is { Exists: true, LinkTarget: null } file
        && file.Length == bytes.Length
        && File.ReadAllBytes(path).AsSpan().SequenceEqual(bytes);
}
