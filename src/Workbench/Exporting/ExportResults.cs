using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Exchange.Export;
using Workbench.Publishing;

namespace Workbench.Exporting;

/// <summary>Writes stored results in another format.</summary>
internal static class ExportResults
{
    public static ExportResult Execute(IReadOnlyList<string> folders, string format, string target, Viewpoint viewpoint)
    {
        var exporter = Exporters.Named(format)
            ?? throw new InputException(
                null,
                null,
                $"--format: unknown format {Spelling.Quote(format)}; use {Exporters.Names}"
            );
        if (target.Length == 0 || File.Exists(target))
            throw new InputException(
                null,
                null,
                $"--out: {Spelling.Quote(target)} is no folder; an export is several files, so name a folder"
            );

        using var stored = new StoredResults(folders, viewpoint);
        StoredResults.CheckTarget(target, folders);
        var written = exporter.Write(stored.Results, target);
        var notesOnJoining = stored.Names.Count > 1 ? stored.Results.Experiment.Notes : stored.Outdated;
        return written with { Warnings = [.. written.Warnings, .. notesOnJoining] };
    }
}
