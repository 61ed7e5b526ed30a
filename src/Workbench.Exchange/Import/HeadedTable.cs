using System.Globalization;
using Workbench.Core.Files;
using Workbench.Core.Text;

namespace Workbench.Exchange.Import;

/// <summary>
/// A sheet whose header has been found. Its rows are read as they are asked for, and are never all kept.
/// </summary>
/// <param name="Sheet">Where it is.</param>
/// <param name="Header">A column without a name is called #1, #2 and so on. Its line is 0 if the sheet has no
/// header.</param>
/// <param name="Roles">Of each column; null where it is unknown.</param>
/// <param name="Options">The user's word on it.</param>
internal sealed record HeadedTable(Sheet Sheet, SheetRow Header, ColumnRole?[] Roles, ImportOptions Options)
{
    private const int SampleRows = 200;

    private static readonly ColumnRole[] Counters = [ColumnRole.Evaluations, ColumnRole.Percent, ColumnRole.Iteration];

    private static readonly ColumnRole[] Subject =
    [
        ColumnRole.Algorithm,
        ColumnRole.Objective,
        ColumnRole.Dimension,
        ColumnRole.Instance,
        ColumnRole.Budget,
        ColumnRole.Metric,
        ColumnRole.Setting,
        ColumnRole.Variant,
    ];

    private readonly List<SheetRow> top = [.. TableRows.Below(Header, Sheet).Take(SampleRows)];

    public OuterLabels Outer { get; } = new(Sheet, Options);

    /// <summary>Whether an empty label stands for the one above it.</summary>
    public bool HasMergedCells { get; init; }

    public string Path => Sheet.Path;

    /// <summary>Without titles and totals.</summary>
    public IEnumerable<SheetRow> Rows => TableRows.Tidy(TableRows.Below(Header, Sheet), this);

    public IEnumerable<int> Places => Enumerable.Range(0, Roles.Length);

    /// <summary>The columns that have no role, and are not empty or have a name.</summary>
    public IEnumerable<int> Unknown =>
        Places.Where(place =>
            Roles[place] is null && (Filled(place).Any() || (!IsUnnamed(place) && top.Count == SampleRows))
        );

    public bool HasResults => Has(ColumnRole.Best) || Has(ColumnRole.Error);

    public bool HasBothLabels => Has(ColumnRole.Algorithm) && Has(ColumnRole.Objective);

    /// <summary>A seed that is the same in all rows numbers nothing.</summary>
    public bool NumbersItsRuns =>
        Has(ColumnRole.Run)
        || (Has(ColumnRole.Seed) && Rows.DistinctBy(row => Cell(row, ColumnRole.Seed)).Skip(1).Any());

    /// <summary>The column that counts a run's progress, if its rows are steps.</summary>
    public ColumnRole? Counter =>
        Counters.Where(Has).OrderBy(role => !IsCalledProgress(role)).Cast<ColumnRole?>().FirstOrDefault();

    public bool IsSaidToHaveSteps =>
        Options.Rows is ColumnRole.Progress or ColumnRole.Evaluations || Counters.Any(IsCalledProgress);

    public bool Has(ColumnRole role) => PlaceOf(role) >= 0;

    /// <summary>−1 if it has no such column.</summary>
    public int PlaceOf(ColumnRole role)
    {
        var place = Roles.Length - 1;
        while (place >= 0 && Roles[place] != role)
            place--;
        return place;
    }

    /// <summary>Empty where the table or the row has no such column.</summary>
    public string Cell(SheetRow row, ColumnRole role) => row[PlaceOf(role)];

    public string NameOf(int place) => LogText.Label(CsvText.Unguarded(Header[place]));

    public bool IsUnnamed(int place) => Header[place] == Unnamed(place);

    public static string Unnamed(int place) => FormattableString.Invariant($"#{place + 1}");

    /// <summary>A column's cells in the first rows, but for the empty ones.</summary>
    public IEnumerable<string> Filled(int place) =>
        TableRows.Tidy(top, this).Select(row => row[place]).Where(cell => cell.Length > 0);

    /// <summary>Likewise, with the rows that may be totals.</summary>
    public IEnumerable<string> AllFilled(int place) => top.Select(row => row[place]).Where(cell => cell.Length > 0);

    public bool Mostly(int place, Func<string, bool> fits) => 2 * Filled(place).Count(fits) > Filled(place).Count();

    public bool HasDeviations(int place) => Filled(place).Any(cell => QuotedCell.Of(cell) is { Deviation.Length: > 0 });

    public HeadedTable With(int place, ColumnRole? role)
    {
        ColumnRole?[] roles = [.. Roles];
        roles[place] = role;
        return this with { Roles = roles };
    }

    /// <summary>
    /// Whether two rows have the same algorithm, problem and settings, and the same in some more roles.
    /// </summary>
    public bool Repeats(params ColumnRole[] more)
    {
        var places = Places
            .Where(place => Roles[place] is { } role && (Subject.Contains(role) || more.Contains(role)))
            .ToList();
        Dictionary<string, int> ids = [];
        Dictionary<(int, int), int> paths = [];
        HashSet<(int, int?)> seen = [];
        Dictionary<string, int> spellings = [];
        foreach (
            var row in Options.Rows is ColumnRole.Objective or ColumnRole.Algorithm && !Has(Options.Rows.Value)
                ? []
                : Rows
        )
        {
            // Each distinct start of a row's labels gets a number, so that no row needs a text of its own.
            var path = 0;
            foreach (var place in places)
            {
                if (!spellings.ContainsKey(row[place]))
                    spellings[row[place]] = NumberIn(ids, Spelling(row[place]));
                path = NumberIn(paths, (path, spellings[row[place]]));
            }
            if (!seen.Add((path, row.Dimension)))
                return true;
        }
        return false;
    }

    public InputException Fault(string message) => new(Path, Header.Line > 0 ? Header.Line : null, message);

    public InputException Fault(SheetRow row, string message) => new(Path, row.Line, message);

    private bool IsCalledProgress(ColumnRole role) =>
        Has(role)
        && Options.Columns.Any(choice => choice.Role == ColumnRole.Progress && choice.Names(Header[PlaceOf(role)]));

    private static int NumberIn<T>(Dictionary<T, int> numbers, T key)
        where T : notnull => numbers.TryAdd(key, numbers.Count + 1) ? numbers.Count : numbers[key];

    // Rows must not fall apart where the import will later find one label or one number.
    private static string Spelling(string cell) =>
        LogText.Count(LogText.Number(LogText.Narrow(cell)))?.ToString(CultureInfo.InvariantCulture)
        ?? LogText.Label(cell).ToUpperInvariant();
}
