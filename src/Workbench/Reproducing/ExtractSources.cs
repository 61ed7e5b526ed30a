using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Reporting.Pdf;

namespace Workbench.Reproducing;

/// <summary>Writes out the plugins' sources that a report carries. It neither compiles nor runs them.</summary>
internal static class ExtractSources
{
    /// <returns>The files' paths.</returns>
    /// <exception cref="InputException">There are none, or one would replace a file. Nothing is written.</exception>
    public static IReadOnlyList<string> Execute(string reportPath, string folder)
    {
        if (File.Exists(folder))
            throw new InputException(folder, null, "is a file; give --extract a folder");

        var sources = Sources(reportPath);
        return new OutputFolder(folder).Create(drafts =>
        {
            foreach (var (name, bytes) in sources.OrderBy(source => source.Key, StringComparer.Ordinal))
                drafts.Add(name, bytes);
        });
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
        var distinct = attachments.Keys.DistinctBy(NameLetters.Folded).Count();
        return distinct == names.Length && names.All(AttachedSource.IsPlain)
            ? attachments
            : throw new InputException(
                reportPath,
                null,
                "its sources are not as Workbench attaches them; ask for the report again"
            );
    }
}
