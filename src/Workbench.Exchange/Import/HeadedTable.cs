using System.Globalization;
using Workbench.Core.Files;
using Workbench.Core.Text;

namespace Workbench.Exchange.Import;

/// <summary>A sheet whose header has been found.</summary>
/// <param name="Sheet">Where it is.</param>
/// <param name="Header">A column without a name is called #1, #2 and so on.</param>
/// <param name="Roles">Of each column; null where it is unknown.</param>
/// <param name="Rows">Those below the header.</param>
internal sealed record HeadedTable(Sheet Sheet, SheetRow Header, ColumnRole?[] Roles, List<SheetRow> Rows)
{
    private readonly Dictionary<(string, ColumnRole?), string> spellings = [];

    /// <summary>The titles and headings that state a dimension, with their lines.</summary>
    public List<(int Line, int Dimension)> Headings { get; init; } = [];

    public string Path => Sheet.Path;

    /// <summary>The columns that have no role and are not empty.</summary>
    public IEnumerable<int> Unknown => Places.Where(place => Roles[place] is null && Filled(place).Any());

    public IEnumerable<int> Places => Enumerable.Range(0, Roles.Length);

    public bool Has(ColumnRole role) => PlaceOf(role) >= 0;

    /// <summary>−1 if it has no such column.</summary>
    public int PlaceOf(ColumnRole role) => Array.IndexOf(Roles, role);

    /// <summary>Empty where the table or the row has no such column.</summary>
    public string Cell(SheetRow row, ColumnRole role) => row[PlaceOf(role)];

    public string NameOf(int place) => LogText.Label(CsvText.Unguarded(Header[place]));

    public bool IsUnnamed(int place) => Header[place] == Unnamed(place);

    public static string Unnamed(int place) => FormattableString.Invariant($"#{place + 1}");

    public IEnumerable<string> Filled(int place) => Rows.Select(row => row[place]).Where(cell => cell.Length > 0);

    /// <summary>Whether most of a column's first cells that are not empty fit.</summary>
    public bool Mostly(int place, Func<string, bool> fits)
    {
        var cells = Filled(place).Take(200).ToList();
        return 2 * cells.Count(fits) > cells.Count;
    }

    public bool HasDeviations(int place) =>
        Filled(place).Take(200).Any(cell => QuotedCell.Of(cell) is { Deviation.Length: > 0 });

    public HeadedTable With(int place, ColumnRole? role)
    {
        ColumnRole?[] roles = [.. Roles];
        roles[place] = role;
        return this with { Roles = roles };
    }

    /// <summary>A row's cells in the columns of some roles, as one text to group rows by.</summary>
    public string KeyOf(SheetRow row, params ColumnRole[] roles) =>
        string.Join(
            '\n',
            Places
                .Where(place => Roles[place] is { } role && roles.Contains(role))
                .Select(place => Spelling(row[place], Roles[place]))
        );

    /// <summary>What a row is about: the algorithm, the problem and their settings.</summary>
    public string SubjectOf(SheetRow row) =>
        KeyOf(
            row,
            ColumnRole.Algorithm,
            ColumnRole.Objective,
            ColumnRole.Dimension,
            ColumnRole.Instance,
            ColumnRole.Budget,
            ColumnRole.Metric,
            ColumnRole.Setting,
            ColumnRole.Variant
        ) + FormattableString.Invariant($"\n{HeadingOf(row)}");

    public bool RepeatsSubjects => Rows.DistinctBy(SubjectOf).Count() < Rows.Count;

    public int? HeadingOf(SheetRow row) =>
        Headings.FindLastIndex(heading => heading.Line < row.Line) is >= 0 and var last
            ? Headings[last].Dimension
            : null;

    public InputException Fault(string message) => new(Path, Header.Line, message);

    public InputException Fault(SheetRow row, string message) => new(Path, row.Line, message);

    // Rows must not fall apart where the import will later find one label or one number.
    private string Spelling(string cell, ColumnRole? role)
    {
        if (spellings.TryGetValue((cell, role), out var known))
            return known;
        var label = LogText.Label(CsvText.Unguarded(cell));
        var spelling = role switch
        {
            ColumnRole.Algorithm => label,
            ColumnRole.Objective => label.ToUpperInvariant(),
            _ when LogText.Count(LogText.Number(LogText.Narrow(label))) is { } count => count.ToString(
                CultureInfo.InvariantCulture
            ),
            _ => label,
        };
        spellings[(cell, role)] = spelling;
        return spelling;
    }
}
