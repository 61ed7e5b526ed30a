using Workbench.Analysis.Comparisons;
using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Publishing;
using Workbench.Reporting.Warnings;
using Workbench.Sharing;
using Workbench.Viewing;

namespace Workbench.Exporting;

internal sealed record ExportResult(IReadOnlyList<string> Files, IReadOnlyList<string> Warnings);

/// <summary>Writes stored results in another format.</summary>
internal sealed class ExportResults(Outputs outputs)
{
    public ExportResult Execute(
        IReadOnlyList<string> folders,
        string format,
        string target,
        Viewpoint viewpoint,
        View view
    )
    {
        var exporter = Exporters.Named(format)
            ?? throw new InputException(
                null,
                null,
                $"--format: unknown format {Spelling.Quote(format)}; use {Exporters.Names}"
            );
        if (File.Exists(target))
            throw new InputException(
                null,
                null,
                $"--out: {Spelling.Quote(target)} is no folder; an export is several files, so name a folder"
            );

        using var stored = new StoredResults(folders, viewpoint);
        StoredResults.CheckTarget(target, folders, view);
        var analysis = ExperimentAnalysis.Of(view.AppliedTo(Shareable.Of(stored.Results)));
        var caveats = ExperimentWarnings.CaveatsOf(ExperimentWarnings.Of(analysis));
        List<string> warnings = [.. caveats];
        var origin = new Origin(exporter.Format, stored.Experiments);
        var files = outputs.Write(Outputs.At(target), origin, drafts =>
            warnings.AddRange(exporter.Write(analysis, caveats, drafts))
        );
        var notesOnJoining = stored.Names.Count > 1 ? stored.Results.Experiment.Notes : stored.Outdated;
        return new ExportResult(files, [.. warnings, .. notesOnJoining]);
    }
}
