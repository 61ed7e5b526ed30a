using Workbench.Core.Files;
using Workbench.Core.Text;

namespace Workbench.Exchange.Import;

/// <summary>One way to read a file.</summary>
/// <param name="Assumption">In words, to follow "If".</param>
/// <param name="Flags">Those that say so.</param>
internal sealed record Answer(string Assumption, params string[] Flags);

/// <summary>Stops an import whose names leave a role open, and gives the whole command for each reading.</summary>
internal static class Question
{
    private const int MostRows = 4,
        MostCells = 7,
        WidestCell = 14;

    public static InputException About(HeadedTable table, string doubt, params IEnumerable<Answer> answers)
    {
        var rows = table.Sheet.Rows.SkipWhile(row => row.Line < table.Header.Line).Take(MostRows).ToList();
        var widths = Enumerable
            .Range(0, Math.Min(MostCells, rows.Max(row => row.Cells.Length)))
            .Select(place => rows.Max(row => Shown(row[place]).Length))
            .ToList();
        var lines = rows.Select(row =>
            string.Join(" | ", widths.Select((width, place) => Shown(row[place]).PadRight(width)))
            + (row.Cells.Length > MostCells ? " | …" : "")
        );
        var start = string.Concat(lines.Select(line => "\n    " + line.TrimEnd()));
        return table.Fault($"{doubt}. It begins:{start}{Commands(table.Options, answers)}");
    }

    public static string Commands(ImportOptions options, IEnumerable<Answer> answers) =>
        string.Concat(
            answers.Select(answer =>
                $"\n  If {answer.Assumption}:\n    {ShellWords.Join([.. options.Command, .. answer.Flags])}"
            )
        );

    private static string Shown(string cell) =>
        LogText.Label(cell) is var text && text.Length > WidestCell ? text[..(WidestCell - 1)] + "…" : text;
}
