using System.Text;
using System.Text.RegularExpressions;
using Workbench.Core.Files;
using Workbench.Core.Records;

namespace Workbench.Exchange.Import;

/// <summary>One run in a data file: its header line, and the evaluations and value of each row.</summary>
internal sealed record DataBlock(string Header, List<TracePoint> Rows)
{
    /// <summary>Whether the file ends in the middle of one of its rows.</summary>
    public bool IsCut { get; set; }

    public bool Reaches(long evaluations) => Rows.Count > 0 && Rows[^1].Evaluations >= evaluations;
}

/// <summary>Reads the data files of COCO and IOHprofiler, in which a header line opens each run.</summary>
internal static partial class DataBlocks
{
    /// <param name="path">The file; a missing one has no blocks.</param>
    /// <param name="encoding">Its encoding, if it is not Unicode.</param>
    /// <param name="valueColumn">
    /// Says from a header which column to read, counted from 0; null if it is no header that we know.
    /// </param>
    public static List<DataBlock> Read(string path, Encoding? encoding, Func<string, int?> valueColumn)
    {
        List<DataBlock> blocks = [];
        // A crash can leave a file padded with zero bytes.
        ReadOnlySpan<char> text = File.Exists(path) ? LogFolder.Read(path, encoding).AsSpan().TrimEnd('\0') : "";
        var column = 0;
        var number = 0;
        var end = text.TrimEnd().Length;
        ReadOnlySpan<char> previous = "";
        foreach (var range in text.Split('\n'))
        {
            number++;
            var line = text[range].Trim();
            if (line.IsEmpty)
                continue;
            var isLast = range.End.Value >= end;
            var isEnded = range.End.Value < text.Length;
            if (!char.IsAsciiDigit(line[0]) && valueColumn(line.ToString()) is { } found)
            {
                if (blocks.Count >= RunCollector.MaxRuns)
                    throw RunCollector.TooMany(path);
                blocks.Add(new DataBlock(line.ToString(), []));
                column = found;
                continue;
            }

            if (blocks.Count > 0 && Row(line, column) is { } row && (isEnded || !IsShorter(line, previous)))
                blocks[^1].Rows.Add(row);
            else if (!isLast)
                throw new InputException(
                    path,
                    number,
                    "expected a run's header, or a count of evaluations and values; restore or mend this line"
                );
            else if (blocks.Count > 0 && char.IsAsciiDigit(line[0]))
                blocks[^1].IsCut = true;
            previous = line;
        }
        return blocks;
    }

    /// <summary>The rows that improve on all before them. Logs also hold current values, and repeats.</summary>
    public static TracePoint[] Improvements(IEnumerable<TracePoint> rows, bool maximize)
    {
        var sign = maximize ? -1 : 1;
        var best = double.PositiveInfinity;
        List<TracePoint> trace = [];
        foreach (var row in rows.OrderBy(row => row.Evaluations))
        {
            if (!(sign * row.Value < best))
                continue;
            best = sign * row.Value;
            if (trace.Count > 0 && trace[^1].Evaluations == row.Evaluations)
                trace[^1] = row;
            else
                trace.Add(row);
        }
        return [.. trace];
    }

    /// <summary>The names in a header, with or without quotes.</summary>
    public static List<string> Columns(string header) =>
        [.. ColumnName().Matches(header).Select(name => name.Value.Trim('"'))];

    private static TracePoint? Row(ReadOnlySpan<char> line, int column)
    {
        long? evaluations = null;
        var index = 0;
        foreach (var range in line.SplitAny(" \t"))
        {
            if (line[range].IsEmpty)
                continue;
            if (index == 0)
                evaluations = LogText.Count(LogText.Number(line[range]));
            if (index == column)
                return evaluations is { } count && LogText.Number(line[range]) is { } value
                    ? new TracePoint(count, value)
                    : null;
            index++;
        }
        return null;
    }

    // A number that has lost its end is still a number: 1.5e-07 may read as 1.5. But loggers write fixed widths, so it
    // shows.
    private static bool IsShorter(ReadOnlySpan<char> line, ReadOnlySpan<char> previous) =>
        line.Count(' ') < previous.Count(' ') || Fraction(line) < Fraction(previous);

    private static int Fraction(ReadOnlySpan<char> line)
    {
        var last = line[(line.LastIndexOfAny(" \t") + 1)..];
        return last.IndexOf('.') is >= 0 and var point ? last.Length - point : 0;
    }

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex ColumnName();
}
