using System.Text.Json;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests;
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
                Report.Vocabulary,
                isOfReport: true
            ),
            ExperimentIn(TextFile.Decode(experiment, Inside(ExperimentName)))
                ?? throw Damaged(Inside(ExperimentName), null),
            ReportedTrials.Read(TextFile.Decode(trials, Inside(TrialsName)), Inside(TrialsName))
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

    public static InputException Damaged(string name, int? line) =>
        new(name, line, "is not as Workbench writes it; ask for the report again");
}
