using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Fitting;
using static System.FormattableString;
using static Workbench.Reporting.Export.LatexText;

namespace Workbench.Reporting.Export;

/// <summary>The cells of a table in LaTeX, with the lines of each as they were fitted.</summary>
internal static class LatexTabular
{
    /// <summary>A table with less of its frame than this is not spread over it.</summary>
    private const double SpreadFrom = 0.55;

    /// <summary>The parts of one float, and the notes under them.</summary>
    public static IEnumerable<string> Of(IReadOnlyList<TablePart> parts, double frame, string notes)
    {
        var type = parts[0].Type;

        // Computer Modern's usual bold is much wider than its plain type, which would put the columns out of line.
        yield return Invariant($@"\fontsize{{{type.Size}}}{{{type.Leading}}}\selectfont\def\bfdefault{{b}}\smallskip");
        foreach (var (index, part) in parts.Index())
        {
            if (index > 0)
                yield return $@"\par\vspace{{{Length(TableFitter.PartGap - 1)}}}";
            foreach (var line in Tabular(part, isSpread: part.Width > SpreadFrom * frame))
                yield return line;
        }

        if (notes.Length > 0)
            yield return $@"\par\smallskip{{\raggedright {Breakable(notes)}\par}}";
    }

    private static IEnumerable<string> Tabular(TablePart part, bool isSpread)
    {
        var table = part.Table;
        var columns = string.Concat(table.Columns.Select(column => Letter(column.Align)));
        var gap = isSpread ? TablePart.Gap : 3 * TablePart.Gap;
        yield return $@"\setlength{{\tabcolsep}}{{{Length(gap / 2)}}}%";
        yield return isSpread
            ? $@"\begin{{tabular*}}{{\linewidth}}{{@{{\extracolsep{{\fill}}}}{columns}@{{}}}}"
            : $@"\begin{{tabular}}{{@{{}}{columns}@{{}}}}";
        yield return @"\toprule";
        foreach (var line in Groups(part))
            yield return line;
        yield return Row(
            table.Columns.Select((column, j) => Stacked(part.HeaderLines(j).Select(Escape), column.Align, 'b'))
        );
        yield return @"\midrule";
        var hangs = table.Columns.Select((_, j) => part.Hang(j)).ToList();
        for (var i = 0; i < table.Rows.Count; i++)
        {
            if (i > 0 && i == table.Rows.Count - table.Totals)
                yield return @"\midrule";
            yield return Row(Cells(part, i, hangs));
        }

        yield return @"\bottomrule";
        yield return isSpread ? @"\end{tabular*}" : @"\end{tabular}";
    }

    private static IEnumerable<string> Groups(TablePart part)
    {
        List<string> cells = [];
        var rules = "";
        var next = 0;
        foreach (var group in Table.GroupsOf(part.Table.Columns))
        {
            var (_, first, count) = group;
            var title = Stacked(part.GroupLines(group).Select(Escape), Align.Centre, 'b');
            var edge = first + count == part.Table.Columns.Count ? "@{}" : "";
            cells.AddRange(Enumerable.Repeat("", first - next));
            cells.Add($@"\multicolumn{{{count}}}{{c{edge}}}{{{title}}}");
            rules += $@"\cmidrule(l){{{first + 1}-{first + count}}}";
            next = first + count;
        }

        return cells.Count == 0 ? [] : [Row(cells), rules];
    }

    private static List<string> Cells(TablePart part, int row, List<double> hangs)
    {
        var table = part.Table;
        var cells = table
            .Rows[row]
            .Select((cell, j) => Content(cell, part.Lines(row, j), table.Columns[j].Align, hangs[j]))
            .ToList();
        return part.IsTotal(row) && table.RowHeads > 1
            ? [$@"\multicolumn{{{table.RowHeads}}}{{@{{}}l}}{{{cells[0]}}}", .. cells.Skip(table.RowHeads)]
            : cells;
    }

    private static string Content(Cell cell, List<string> lines, Align align, double hang)
    {
        var text = Stacked(
            lines.Select(Escape).Select(line => cell.Bold ? $@"\textbf{{{Boldly(line)}}}" : line),
            align,
            't'
        );
        if (hang == 0 || text.Length == 0)
            return text;
        return cell.Mark is null
            ? $@"{text}\hspace*{{{Length(hang)}}}"
            : $@"{text}\makebox[{Length(hang)}][r]{{{Escape(cell.Mark)}}}";

        static string Boldly(string line) =>
            line.Contains(@"\ensuremath", StringComparison.Ordinal) ? $@"\boldmath {line}" : line;
    }

    private static string Stacked(IEnumerable<string> lines, Align align, char anchor) =>
        lines.ToList() is [var only]
            ? only
            : $@"\begin{{tabular}}[{anchor}]{{@{{}}{Letter(align)}@{{}}}}{string.Join(@"\\", lines)}\end{{tabular}}";

    private static char Letter(Align align) =>
        align switch
        {
            Align.Left => 'l',
            Align.Centre => 'c',
            _ => 'r',
        };

    // The braces keep a cell that starts with "(" from being read as an argument of the rule before it.
    private static string Row(IEnumerable<string> cells) =>
        string.Join(" & ", cells.Select(cell => cell.StartsWith('(') ? $"{{}}{cell}" : cell)) + @" \\";
}
