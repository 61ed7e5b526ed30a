using System.Globalization;

namespace Workbench.Core.Suites;

/// <summary>What the host knows of a benchmark suite without loading its plugin.</summary>
/// <param name="name">What its objectives' ids start with, before the slash.</param>
/// <param name="title">Its name in prose.</param>
/// <param name="count">Its functions are numbered from 1 to this.</param>
internal sealed class Suite(string name, string title, int count)
{
    public string Name => name;
    public string Title => title;
    public int Count => count;

    /// <summary>The functions that its organisers took back. They keep their numbers.</summary>
    public IReadOnlyList<int> Withdrawn { get; init; } = [];

    /// <summary>The numbers of the others.</summary>
    public IReadOnlyList<int> Functions => field ??= [.. Enumerable.Range(1, count).Except(Withdrawn)];

    /// <summary>Those that may stand before a function's number in an id.</summary>
    public string Letters { get; init; } = "f";

    /// <summary>What papers put before a number of two digits, as in RC05, which is then an id too.</summary>
    public string? Prefix { get; init; }

    /// <summary>That of its scalable functions, where a manifest gives none.</summary>
    public int? UsualDimension { get; init; }

    /// <summary>The id of the same function outside the suite, if it has one.</summary>
    public Func<int, string?> TwinOf { get; init; } = _ => null;

    /// <summary>Where its organisers publish one that need not be the optimum.</summary>
    public Func<int, BestKnown?> BestKnownOf { get; init; } = _ => null;

    /// <summary>Ranges of the functions that need no data, if the others do.</summary>
    public string? WithoutData { get; init; }

    /// <summary>Turns imported values into errors. Null where the host does not know it.</summary>
    public Func<int, double?> OptimumOf { get; init; } = _ => null;

    /// <summary>The group that an imported function is given, if any.</summary>
    public Func<int, string?> GroupOf { get; init; } = _ => null;

    /// <summary>Null where its organisers set none.</summary>
    public BudgetRule? Budget { get; init; }

    /// <summary>Those of its first competition.</summary>
    public CheckpointRule Checkpoints { get; init; }

    /// <summary>
    /// The counts of evaluations at which its tables show a run's best point, feasible or not, given its budget.
    /// </summary>
    public Func<long, long[]?> MilestonesIn { get; init; } = budget => null;

    /// <summary>The names under which <c>import --suite</c> takes it; see <see cref="Edition"/>.</summary>
    public IReadOnlyList<string> Editions { get; init; } = [name];

    /// <summary>The organisers' ZIP archive and its SHA-256, if the functions need its files.</summary>
    public (string Address, string Hash)? Archive { get; init; }

    /// <summary>Where the organisers' code in another language has other files than that archive.</summary>
    public IReadOnlyList<DataVariant> Variants { get; init; } = [];

    /// <summary>Makes the rules that a manifest's <c>protocol</c> can name.</summary>
    public Func<Suite, Competition[]> Protocols { get; init; } = _ => [];

    public bool Has(int function) => function >= 1 && function <= count;

    /// <summary>As papers print it.</summary>
    public string NameOf(int function) =>
        Prefix is not null ? FormattableString.Invariant($"{Prefix}{function:00}")
        : Letters.Contains('g', StringComparison.Ordinal) ? FormattableString.Invariant($"g{function:00}")
        : FormattableString.Invariant($"F{function}");

    public string IdOf(int function) => FormattableString.Invariant($"{name}/f{function}");

    /// <summary>
    /// Every id of the function that has this one. After a letter other than f, a number has two digits.
    /// </summary>
    public IEnumerable<string> IdsOf(string id) =>
        FunctionOf(id) is { } function
            ? Letters.Select(letter =>
                letter == 'f' ? IdOf(function) : FormattableString.Invariant($"{name}/{letter}{function:00}")
            )
            : [];

    /// <summary>
    /// The number in an id such as cec2017/f5, cec2006/g05 or RC05; null if that is none of its functions.
    /// </summary>
    public int? FunctionOf(string id)
    {
        var isOwn = id.StartsWith(name + "/", StringComparison.OrdinalIgnoreCase);
        var rest = isOwn ? id[(name.Length + 1)..] : id;
        var digits =
            Prefix is not null && rest.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase) ? rest[Prefix.Length..]
            : isOwn && rest is [var letter, ..] && Letters.Contains(letter, StringComparison.OrdinalIgnoreCase)
                ? rest[1..]
            : "";
        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && Has(number)
            ? number
            : null;
    }
}
