using System.Text.Json;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests;
using Workbench.Exchange.Import;
using Workbench.Reporting;
using Workbench.Reporting.Pdf;

namespace Workbench.Reproducing;

/// <summary>What a report says was run, and what came of it. All of it is a stranger's word.</summary>
internal sealed record ReportedRun(
    string Path,
    Definition Manifest,
    Experiment Experiment,
    IReadOnlyList<TrialRecord> Trials
)
{
    private const string ManifestName = "manifest.yaml",
        ExperimentName = "experiment.json",
        TrialsName = "trials.csv";

    public static ReportedRun Read(string path)
    {
        var files = PdfAttachments.Read(path, ManifestName, ExperimentName, TrialsName);
        if (!files.TryGetValue(ExperimentName, out var experiment) || !files.TryGetValue(TrialsName, out var trials))
            throw NoReport(path);
        if (!files.TryGetValue(ManifestName, out var manifest))
            throw new InputException(
                path,
                null,
                "shows imported or joined results, so it has no manifest; reproduce each run's own report"
            );

        // The name has no folder, so that the manifest's folder is the current one: the user's choice, and not the
        // report's.
        string Inside(string name) => $"{name} in {System.IO.Path.GetFileName(path)}";
        using var manifestBytes = new MemoryStream(manifest);
        return new ReportedRun(
            path,
            ManifestReader.Parse(
                TextFile.Read(manifestBytes, Inside(ManifestName), Limits.ManifestBytes),
                Inside(ManifestName),
                Report.SectionNames,
                isOfReport: true
            ),
            ExperimentIn(TextFile.Decode(experiment, Inside(ExperimentName))) ?? throw Damaged(Inside(ExperimentName), null),
            TrialsIn(TextFile.Decode(trials, Inside(TrialsName)), Inside(TrialsName))
        );
    }

    /// <summary>The set-up alone, which a report of joined results has too.</summary>
    public static Experiment ExperimentOf(string path) =>
        PdfAttachments.Read(path, ExperimentName).TryGetValue(ExperimentName, out var json)
            ? ExperimentIn(TextFile.Decode(json, path)) ?? throw Damaged(path, null)
            : throw NoReport(path);

    private static InputException NoReport(string path) =>
        new(path, null, "has lost its attachments, or is no Workbench report; ask for the file as Workbench wrote it");

    private static Experiment? ExperimentIn(string json)
    {
        try
        {
            // The deserializer lets null into a list.
            var read = ExperimentJson.Read(json);
            IEnumerable<object?> items = [.. read.Plugins, .. read.Problems, .. read.Algorithms];
            return read.Protocol is null || items.Contains(null) ? null : read;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static List<TrialRecord> TrialsIn(string text, string name)
    {
        var sheet = HeaderSearch.Find(Sheet.OfText(new ImportFile(name, IsNamed: true), text), []);
        return sheet is { Rows.Count: > 0 }
            ? sheet.Rows.ConvertAll(row => Trial(sheet, row, name))
            : throw Damaged(name, null);
    }

    private static TrialRecord Trial(HeadedTable sheet, SheetRow row, string name)
    {
        string Label(ColumnRole column) => CsvText.Unguarded(sheet.Cell(row, column));
        double? Real(ColumnRole column) =>
            sheet.Cell(row, column) is { Length: > 0 } cell ? LogText.Number(cell) ?? throw Damaged(name, row) : null;
        long Count(ColumnRole column) => LogText.Count(Real(column)) ?? throw Damaged(name, row);
        int Small(ColumnRole column) => LogText.SmallCount(Real(column)) ?? throw Damaged(name, row);

        return new TrialRecord
        {
            Key = "",
            Slot = new(
                Label(ColumnRole.Algorithm),
                Label(ColumnRole.Objective),
                Small(ColumnRole.Dimension),
                Small(ColumnRole.Instance),
                Small(ColumnRole.Run)
            ),
            Seed = Count(ColumnRole.Seed),
            Status = TrialStatusText.Parse(sheet.Cell(row, ColumnRole.Status)) ?? throw Damaged(name, row),
            Cause = sheet.Cell(row, ColumnRole.Status) == TrialStatusText.NotRun ? TrialCause.NotRun : TrialCause.None,
            Evaluations = Count(ColumnRole.Evaluations),
            Best = Real(ColumnRole.Best),
            Error = Real(ColumnRole.Error),
            Violation = Real(ColumnRole.Violation),
        };
    }

    private static InputException Damaged(string name, SheetRow? row) =>
        new(name, row?.Line, "is not as Workbench writes it; ask for the report again");
}
