using Workbench.Core.Files;

namespace Workbench.Exchange;

/// <summary>A suite whose functions other people's files give by number alone.</summary>
/// <param name="Name">As --suite takes it.</param>
/// <param name="Prefix">Of its functions' ids.</param>
/// <param name="Functions">The highest number of a function.</param>
internal sealed record Suite(string Name, string Prefix, int Functions)
{
    private static readonly double[] Optima2020 = [100, 1100, 700, 1900, 1700, 1600, 2100, 2200, 2400, 2500];
    private static readonly double[] Optima2022 = [300, 400, 600, 800, 900, 1800, 2000, 2200, 2300, 2400, 2600, 2700];

    public static IReadOnlyList<Suite> All { get; } =
    [
        new("bbob", "bbob", 24),
        new("cec2013", "cec2013", 28),
        new("cec2014", "cec2014", 30),
        new("cec2017", "cec2017", 30),
        new("cec2020", "cec2020", 10),
        new("cec2021", "cec2021", 10),
        new("cec2022", "cec2022", 12),
        new("cec2024", "cec2017", 30),
        new("cec2025", "cec2017", 30),
        new("cec2026", "cec2017", 30),
    ];

    /// <summary>Whether it is a later competition on CEC 2017's functions, which numbers them 1 to 29.</summary>
    public bool IsRenumbered => Name != Prefix;

    /// <summary>Whether its 16 checkpoints are powers of the dimension.</summary>
    public bool HasPowerCheckpoints => Prefix is "cec2020" or "cec2021" or "cec2022";

    /// <exception cref="InputException">No suite has this name.</exception>
    public static Suite Named(string name)
    {
        var plain = string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();
        return All.FirstOrDefault(suite => suite.Name == plain)
            ?? throw new InputException(
                null,
                null,
                $"--suite: '{name}' is unknown; give one of {string.Join(", ", All.Select(suite => suite.Name))}"
            );
    }

    public string IdOf(int function) => FormattableString.Invariant($"{Prefix}/f{function}");

    /// <summary>Null where it depends on the instance or the variant.</summary>
    public double? OptimumOf(int function) =>
        Prefix switch
        {
            "cec2013" => 100 * function - (function <= 14 ? 1500 : 1400),
            "cec2014" or "cec2017" => 100 * function,
            "cec2020" => Optima2020[function - 1],
            "cec2022" => Optima2022[function - 1],
            _ => null,
        };

    /// <summary>The evaluations that its competition allows; null if that has no such dimension.</summary>
    public long? BudgetIn(int dimension) =>
        (Prefix, dimension) switch
        {
            ("cec2013" or "cec2014" or "cec2017", _) => 10_000L * dimension,
            ("cec2020", 5) => 50_000,
            ("cec2020", 10) => 1_000_000,
            ("cec2020", 15) => 3_000_000,
            ("cec2020", 20) => 10_000_000,
            ("cec2021" or "cec2022", 10) => 200_000,
            ("cec2021" or "cec2022", 20) => 1_000_000,
            _ => null,
        };
}
