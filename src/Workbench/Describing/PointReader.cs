using System.Text;
using System.Text.RegularExpressions;
using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Engine.Programs;
using Workbench.Sdk.Hosting;

namespace Workbench.Describing;

/// <summary>
/// Reads a point a line, as people and spreadsheets write them. Each is handed over at once, so a program can converse
/// with us.
/// </summary>
internal static partial class PointReader
{
    private const int LongestLine = 64 * Limits.Dimension;

    /// <exception cref="InputException">A line is no point.</exception>
    public static IEnumerable<(int Line, string[] Values)> Read(Stream stream, string name)
    {
        var number = 0;
        foreach (var line in Lines(stream, name))
        {
            number++;
            if (Parse(line, name, number) is [_, ..] point)
                yield return (number, point);
        }
    }

    /// <summary>Each value is moved to the nearest that its variable allows.</summary>
    /// <exception cref="InputException">One is no value of its variable.</exception>
    public static double[] PointOf((int Line, string[] Values) read, SearchSpace space, string name)
    {
        var x = new double[read.Values.Length];
        foreach (var (j, text) in read.Values.Index())
            x[j] = PointText.ValueOf(text, j, space)
                ?? throw new InputException(
                    name,
                    read.Line,
                    $"{space.NameOf(j)}: {Spelling.Quote(text)} is not {PointText.Wanted(j, space)}; start a "
                        + $"title or header with #"
                );
        space.Round(x);
        return x;
    }

    private static string[] Parse(string line, string name, int number)
    {
        var text = Comment().Replace(line, "").Trim().Trim('[', ']', '(', ')').Trim();

        // Where semicolons or tabs part the numbers, a comma can only be a decimal mark.
        var separator =
            text.Contains(';') ? ';'
            : text.Contains('\t') && !text.Contains(",\t", StringComparison.Ordinal) ? '\t'
            : text.Contains(',') ? ','
            : ' ';
        var quotedComma = text.Split('"').Where((_, part) => part % 2 == 1).Any(cell => cell.Contains(','));
        if (
            separator == ','
            && (quotedComma || (TightComma().IsMatch(text) && !text.Contains('.') && LooseSeparator().IsMatch(text)))
        )
            throw new InputException(
                name,
                number,
                "a comma here could be a decimal mark or a separator; write decimals with a point, and no thousands"
            );

        var cells =
            separator is ' ' or '\t' && !text.Contains(',')
                ? text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            : text.TrimEnd(separator, ' ') is { Length: > 0 } row ? row.Split(separator, StringSplitOptions.TrimEntries)
            : [];
        if (cells.Length > Limits.Dimension)
            throw new InputException(
                name,
                number,
                $"more than {Limits.Dimension} variables, which is the limit; write one point a line"
            );

        return Array.ConvertAll(cells, cell => cell.Trim('"').Replace(',', '.'));
    }

    // ReadLine would take in an endless line, and wait after a carriage return for what follows it.
    private static IEnumerable<string> Lines(Stream stream, string name)
    {
        using var reader = new StreamReader(stream, leaveOpen: true);
        var line = new StringBuilder();
        var number = 1;
        var previous = ' ';
        while (reader.Read() is >= 0 and var next)
        {
            var character = (char)next;
            if (character is '\uFFFD' or '\0')
                throw new InputException(name, number, TextFile.NotUnicode);
            if (character is '\r' || (character is '\n' && previous != '\r'))
            {
                yield return line.ToString();
                line.Clear();
                number++;
            }
            else if (character is not ('\n' or '\uFEFF' or '\u001A'))
            {
                line.Append(character);
            }
            if (line.Length > LongestLine)
                throw new InputException(
                    name,
                    number,
                    $"longer than {LongestLine} characters, which is the limit; write one point a line"
                );
            previous = character;
        }
        yield return line.ToString();
    }

    // A spreadsheet's #N/A or #DIV/0! is a cell that is no number, and must not hide the rest of its line.
    [GeneratedRegex(@"#(?!N/A|[A-Z/0]+[!?]).*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"\d,\d")]
    private static partial Regex TightComma();

    [GeneratedRegex(@"\d,?\s+[-+\d]")]
    private static partial Regex LooseSeparator();
}
