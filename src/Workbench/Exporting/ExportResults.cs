using Workbench.Analysis.Comparisons;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests;
using Workbench.Publishing;
using Workbench.Reporting;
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
        View view,
        string? manifestPath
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

        var given = manifestPath is null ? null : ManifestReader.ReadPaper(manifestPath, Report.Vocabulary);
        using var stored = new StoredResults(folders, viewpoint);
        StoredResults.CheckTarget(target, folders, view);
        var results = Shareable.Of(stored.Results);
        List<string> warnings = [];
        if (given is not null)
        {
            var looks = new Looks(given, view.MembersOf);
            results = results with { Experiment = looks.AppliedTo(results.Experiment) };
            warnings.AddRange(looks.Warnings);
        }

        var source = new ExportSource(
            new ViewedResults(results, () => Shareable.Of(stored.Earlier())),
            view,
            given ?? ManifestOf(stored.Results.Experiment)
        );
        warnings.AddRange(source.Caveats);
        var origin = new Origin(exporter.Format, stored.Experiments);
        var files = outputs.Write(Outputs.At(target), origin, drafts =>
            warnings.AddRange(exporter.Write(source, drafts))
        );
        var notesOnJoining = stored.Names.Count > 1 ? stored.Results.Experiment.Notes : stored.Outdated;
        return new ExportResult(files, [.. warnings, .. notesOnJoining]);
    }

    /// <summary>The one that was last run; an empty one for results that were imported or joined.</summary>
    public static Definition ManifestOf(Experiment experiment) =>
        experiment.Protocol is { ManifestText.Length: > 0 } protocol
            ? ManifestReader.Parse(protocol.ManifestText, protocol.ManifestName, Report.Vocabulary, isOfReport: true)
            : new Definition();
}
