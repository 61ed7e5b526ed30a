using System.Globalization;
using System.Text;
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

    private static readonly (string Name, Func<ExperimentAnalysis, Frame> Frame)[] Files =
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

    private static void Write(Frame frame, Stream stream)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true)
        {
            NewLine = "\n",
        };
        writer.WriteLine(string.Join(',', frame.Columns.Select(column => column.Name)));
        // A point is numbers and plain words, and one that starts with a minus sign needs no guard.
        var holdsLabels = frame.Columns.Select(column => column.Name is not ("x" or "constraints")).ToArray();
        Span<char> digits = stackalloc char[32];
        for (var row = 0; row < frame.RowCount; row++)
        {
            for (var column = 0; column < holdsLabels.Length; column++)
            {
                var cell = frame.Columns[column].CellAt(row);
                if (cell is string text)
                    writer.Write(holdsLabels[column] || text.Any(IsOdd) ? CsvText.Field(text) : text);
                else if (
                    cell is ISpanFormattable number
                    && number.TryFormat(digits, out var length, default, CultureInfo.InvariantCulture)
                )
                    writer.Write(digits[..length]);
                writer.Write(column + 1 < holdsLabels.Length ? ',' : '\n');
            }
        }
    }

    private static bool IsOdd(char sign) =>
        !char.IsLetterOrDigit(sign) && sign is not (' ' or '.' or '-' or '+' or '_');
}
