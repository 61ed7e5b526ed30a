using System.Text;
using System.Text.RegularExpressions;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Export;

/// <summary>Writes paragraphs and tables as aligned text that any terminal shows.</summary>
internal sealed partial class PlainText(TextWriter output)
{
    private const int Width = 100;
    private const string Gap = "  ";

    public void BlankLine() => output.WriteLine();

    public void Paragraph(RichText text, string prefix = "")
    {
        var line = new StringBuilder(prefix);
        foreach (var word in Plain(text.ToString()).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > prefix.Length && line.Length + 1 + word.Length > Width)
            {
                output.WriteLine(line);
                line.Clear().Append(' ', prefix.Length);
            }
            line.Append(line.Length > prefix.Length ? " " : "").Append(Breakable(word));
        }
        output.WriteLine(line);
    }

    public void Table(Table table)
    {
        table = table.WithoutPictures();
        var columns = table.Columns.ToList();

        // A header of several words takes two lines, which keeps the table narrow.
        var headers = columns.ConvertAll(column => Plain(column.Header).Split(' ', 2));
        List<string[]> rows =
        [
            [.. headers.Select(words => words.Length > 1 ? words[0] : "")],
            [.. headers.Select(words => Breakable(words[^1]))],
            .. table.Rows.Select(row => Array.ConvertAll(row, TextOf)),
        ];
        var widths = columns.Select((_, j) => rows.Max(row => row[j].Length)).ToArray();

        var groups = new StringBuilder();
        foreach (var (group, first, count) in Documents.Table.GroupsOf(columns))
        {
            widths[first] += Math.Max(0, group.Length - Span(first, count));
            var left = Span(0, first) + 2 * Gap.Length;
            groups
                .Append(' ', left - groups.Length)
                .Append((group + ' ').PadRight(Span(first, count), '.')[..Span(first, count)]);
        }
        if (groups.Length > 0)
            output.WriteLine(groups.ToString().TrimEnd());
        foreach (var row in rows)
            output.WriteLine((Gap + string.Join(Gap, row.Select(Padded))).TrimEnd());

        int Span(int first, int count) => widths.Skip(first).Take(count).Sum() + Gap.Length * (count - 1);

        string Padded(string text, int j) =>
            columns[j].Align == Align.Left ? text.PadRight(widths[j]) : text.PadLeft(widths[j]);
    }

    private static string TextOf(Cell cell) =>
        Breakable(Plain(cell.Mark is null ? cell.Text : $"{cell.Text} {cell.Mark}"));

    private static string Breakable(string text) => text.Replace('\u00A0', ' ');

    // Our own typography becomes ASCII for old terminals, and a label's control characters must not steer the terminal.
    private static string Plain(string text)
    {
        var withExponents = Exponent().Replace(text, match => "e" + string.Concat(match.Groups[1].Value.Select(Digit)));
        return string.Concat(withExponents.Select(Plain))
            .Replace("≥", ">=", StringComparison.Ordinal)
            .Replace("≤", "<=", StringComparison.Ordinal);
    }

    private static char Plain(char letter) =>
        letter switch
        {
            '−' or '–' => '-',
            '≈' => '=',
            '·' => '*',
            '’' => '\'',
            _ => char.IsControl(letter) ? ' ' : letter,
        };

    private static char Digit(char superscript) =>
        superscript == '⁻' ? '-' : (char)('0' + NumberText.Superscripts.IndexOf(superscript));

    [GeneratedRegex($@"(?<=\d)×10(⁻?[{NumberText.Superscripts}]+)")]
    private static partial Regex Exponent();
}
