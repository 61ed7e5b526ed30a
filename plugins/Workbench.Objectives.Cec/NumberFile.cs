using System.Globalization;
using System.Text;

namespace Workbench.Objectives.Cec;

/// <summary>A text file of numbers between white space, in UTF-8 or marked UTF-16, with any line ending.</summary>
internal sealed class NumberFile
{
    // Ten 100-D matrices take 2.5 MB.
    private const int MaxMegabytes = 64;

    private readonly string path;
    private readonly string mend;
    private readonly int total;

    /// <exception cref="SetupException">The file cannot be read, or holds something else.</exception>
    public NumberFile(string path, string mend, string hintIfMissing = "")
    {
        this.path = path;
        this.mend = mend;
        if (!File.Exists(path))
            throw Fault($"is missing{hintIfMissing}");
        List<double> values = [];
        var number = 0;
        foreach (var text in Read().AsSpan().EnumerateLines())
        {
            number++;
            ParseLine(text, number, values);
            if (values.Count > 0)
                Lines.Add(new NumberLine(number, values.ToArray()));
            total += values.Count;
            values.Clear();
        }
    }

    /// <summary>The lines that are not blank.</summary>
    public List<NumberLine> Lines { get; } = [];

    /// <summary>
    /// Cuts the numbers into rows of this width, and returns some, each with the line that it starts on.
    /// </summary>
    public NumberLine[] Rows(int width, int first, int count)
    {
        var needed = (long)(first + count) * width;
        if (total < needed)
            throw Fault($"is too short: it has {total} numbers on {Lines.Count} lines, and {needed} are needed");

        // One number lost or gained would move all that follow it.
        if (total % width != 0)
        {
            var uneven = Lines.First(line => line.Values.Length % width != 0);
            throw Fault($"has {uneven.Values.Length} numbers, which do not make rows of {width}", uneven.Line);
        }

        var rows = new NumberLine[count];
        var place = -first * width;
        foreach (var (line, values) in Lines)
        {
            for (var j = Math.Max(0, -place); j < values.Length && place + j < count * width; j++)
            {
                var (row, column) = Math.DivRem(place + j, width);
                if (column == 0)
                    rows[row] = new NumberLine(line, new double[width]);
                rows[row].Values[column] = values[j];
            }
            place += values.Length;
        }
        return rows;
    }

    public SetupException Fault(string what, int? line = null) =>
        new(line is null ? $"needs {path}, which {what}; {mend}" : $"needs {path}, where line {line} {what}; {mend}");

    private void ParseLine(ReadOnlySpan<char> text, int line, List<double> values)
    {
        for (text = text.TrimStart(); !text.IsEmpty; text = text.TrimStart())
        {
            var length = 1;
            while (length < text.Length && !char.IsWhiteSpace(text[length]))
                length++;
            values.Add(Parse(text[..length], line));
            text = text[length..];
        }
    }

    private double Parse(ReadOnlySpan<char> word, int line)
    {
        var isNumber = double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        if (isNumber && double.IsFinite(value))
            return value;
        var shown = string.Concat(word.ToString().Take(30).Select(letter => char.IsControl(letter) ? '?' : letter));
        throw Fault($"has '{shown}' in place of a number such as -1.5e+01", line);
    }

    private string Read()
    {
        try
        {
            if (new FileInfo(path).Length > MaxMegabytes << 20)
                throw Fault($"is over {MaxMegabytes} MB, far more than any of the suite's files");
            // DOS editors end a file with Ctrl+Z.
            return File.ReadAllText(path, new UTF8Encoding(true, throwOnInvalidBytes: true)).TrimEnd('\u001A');
        }
        catch (DecoderFallbackException)
        {
            throw Fault("is not UTF-8 text");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw Fault($"cannot be read ({e.Message})");
        }
    }
}

/// <summary>Numbers, and the line of their file that they start on, counted from 1.</summary>
internal sealed record NumberLine(int Line, double[] Values);
