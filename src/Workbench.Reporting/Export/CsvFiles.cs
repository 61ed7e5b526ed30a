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

    /// <summary>Only of results that have published means.</summary>
    public const string Welch = "welch.csv";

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
        ("speedups.csv", SpeedFrames.Speedups),
    ];

    public static IEnumerable<string> Names => Files.Select(file => file.Name);

    public static void Write(ExperimentAnalysis analysis, FileSink files)
    {
        var frames = analysis.Quotations.All.Count > 0 ? [.. Files, (Welch, QuotedFrames.Tests)] : Files;
        foreach (var (name, frameOf) in frames)
            files.Add(name, stream => Write(frameOf(analysis), stream));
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
