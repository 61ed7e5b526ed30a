using Workbench.Sdk;
using Workbench.Sdk.Hosting;
using Workbench.Sdk.Narration;

namespace Workbench.Watching.Tracing;

/// <summary>
/// Tells who a point is in one generation: a member X, a personal best P, or a point that the algorithm keeps
/// elsewhere.
/// </summary>
internal sealed class PointNames(Problem problem, Population population)
{
    private const string SpareLetters = "ABCDEHKLMNQSTWZ";

    private readonly Dictionary<object, char> letters = [];
    private readonly Population atStart = population.Clone();

    public Population Population => population;

    /// <summary>The storage of a swarm's personal bests, once a particle has been pulled towards one.</summary>
    public object? PersonalBests { get; set; }

    public static string Member(int row) => "X" + Notation.Ordinal(row);

    public bool IsMember(Operand point) =>
        population.Count > 0 && ReferenceEquals(point.Storage, population[0].Storage);

    /// <summary>
    /// Its name, and a remark if it is the best member, or no member at all: an archive's entry, for instance.
    /// </summary>
    public string Describe(Operand point) =>
        NameOf(point) switch
        {
            var name when IsMember(point) && point.Row == population.BestIndex() => name + " (the best)",
            var name when IsFormer(point) => name + " (as this generation began)",
            var name when SpareLetters.Contains(name[0]) => name + " (from outside the population)",
            var name => name,
        };

    public string NameOf(Operand point)
    {
        if (IsMember(point))
            return Member(point.Row);
        if (ReferenceEquals(point.Storage, PersonalBests))
            return "P" + Notation.Ordinal(point.Row);

        // An algorithm may read from a copy of its population, or work in the unit cube, where the host shows us a
        // copy.
        if (IsIn(atStart, point))
            return IsFormer(point) ? "old " + Member(point.Row) : Member(point.Row);
        letters.TryAdd(point.Storage, SpareLetters[letters.Count % SpareLetters.Length]);
        return letters[point.Storage] + Notation.Ordinal(point.Row);
    }

    /// <summary>Whether it is a copy of a member that this generation has replaced.</summary>
    public bool IsFormer(Operand point) =>
        !IsMember(point)
        && !ReferenceEquals(point.Storage, PersonalBests)
        && IsIn(atStart, point)
        && !IsIn(population, point);

    /// <summary>
    /// The first member with these coordinates, or <paramref name="likeliest"/> if it has them; null if none has.
    /// </summary>
    public string? MemberAt(double[] values, int likeliest = -1) =>
        Enumerable
            .Range(0, population.Count)
            .OrderBy(i => i != likeliest)
            .Where(i => Shows(values, population[i]))
            .Select(Member)
            .FirstOrDefault();

    /// <summary>
    /// Whether the host would show the algorithm's point as x: as it is or mapped from the unit cube, perhaps rounded.
    /// </summary>
    public bool Shows(double[] values, ReadOnlySpan<double> x)
    {
        if (x.SequenceEqual(values))
            return true;
        if (x.Length != values.Length || x.Length != problem.Bounds.Dimension)
            return false;
        if (problem.Space.IsScaled && x.SequenceEqual(Rounded([.. values])))
            return true;
        if (!Array.TrueForAll(values, value => value is >= 0 and <= 1))
            return false;

        var rows = new Population(2, x.Length);
        rows[0].CopyFrom(values);
        problem.FromUnitCube(rows[1], rows[0]);
        return x.SequenceEqual(rows[1]) || x.SequenceEqual(Rounded(rows[1].Span.ToArray()));
    }

    private bool IsIn(Population rows, Operand point) => point.Row < rows.Count && Shows(point.Values, rows[point.Row]);

    private double[] Rounded(double[] x)
    {
        problem.Space.Decode(x);
        return x;
    }
}
