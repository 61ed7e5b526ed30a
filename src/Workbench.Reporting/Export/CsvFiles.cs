using System.Globalization;
using System.Text;
using Microsoft.Data.Analysis;
using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Frames;
using Workbench.Core.Files;
using Workbench.Core.Text;

namespace Workbench.Reporting.Export;

/// <summary>
/// Writes the result tables as UTF-8 CSV with LF line ends, so that equal results are equal bytes on any system.
/// </summary>
internal static class CsvFiles
{
    /// <summary>The one file that differs between two runs of an experiment.</summary>
    public const string Timings = "timings.csv";

    private static readonly (string Name, Func<ExperimentAnalysis, DataFrame> Frame)[] Files =
    [
        ("trials.csv", RunFrames.Trials),
        ("summary.csv", RunFrames.Summary),
        ("comparisons.csv", ComparisonFrames.Comparisons),
        ("ranks.csv", ComparisonFrames.Ranks),
        ("overall.csv", ComparisonFrames.Overall),
        ("pairs.csv", ComparisonFrames.Pairs),
        ("solutions.csv", RunFrames.Solutions),
        (Timings, RunFrames.Timings),
        ("failures.csv", RunFrames.Failures),
        ("scores.csv", ScoreFrames.Scores),
        ("ablation.csv", AblationFrames.Effects),
    ];

    public static IEnumerable<string> Names => Files.Select(file => file.Name);

    /// <returns>The paths written.</returns>
    public static IReadOnlyList<string> Write(ExperimentAnalysis analysis, string folder) =>
        [.. Writers(analysis, folder).Select(write => write())];

    /// <summary>
    /// For each file, the way to write it and get its path, so that one that is locked need not hold back the others.
    /// </summary>
    public static IEnumerable<Func<string>> Writers(ExperimentAnalysis analysis, string folder)
    {
        var files = analysis.Quotations.All.Count > 0 ? [.. Files, ("welch.csv", QuotedFrames.Tests)] : Files;
        foreach (var (name, frameOf) in files)
        {
            var frame = frameOf(analysis);
            yield return () => OutputFolder.Write(folder, name, stream => Write(frame, stream));
        }
    }

    public static byte[] TrialsCsv(ExperimentAnalysis analysis)
    {
        using var stream = new MemoryStream();
        Write(RunFrames.Trials(analysis), stream);
        return stream.ToArray();
    }

    private static void Write(DataFrame frame, Stream stream)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        writer.WriteLine(string.Join(',', frame.Columns.Select(column => column.Name)));
        // A point is our own numbers, and one that starts with a minus sign needs no guard.
        var holdsLabels = frame.Columns.Select(column => column.Name is not ("x" or "constraints")).ToArray();
        foreach (var row in frame.Rows)
            writer.WriteLine(string.Join(',', row.Select(Field)));

        string? Field(object? cell, int column) =>
            cell is string label && holdsLabels[column]
                ? CsvText.Field(label)
                : Convert.ToString(cell, CultureInfo.InvariantCulture);
    }
}
