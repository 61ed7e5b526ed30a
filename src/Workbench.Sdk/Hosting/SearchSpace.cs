namespace Workbench.Sdk.Hosting;

/// <summary>Maps the box that an algorithm searches to the values that an objective sees, and back.</summary>
internal sealed class SearchSpace
{
    // The other variables are searched as they are.
    private readonly (int Place, Scale Scale)[] scaled;

    /// <param name="bounds">Of the values.</param>
    /// <param name="variables">One for each of the bounds, or none.</param>
    /// <param name="integers">The places of further variables that take whole numbers.</param>
    /// <exception cref="SetupException">These contradict each other.</exception>
    public SearchSpace(Bounds bounds, IReadOnlyList<Variable> variables, IEnumerable<int> integers)
    {
        Variables = variables;
        if (variables.Count > 0 && variables.Count != bounds.Dimension)
            throw new SetupException($"names {variables.Count} variables, but its box has {bounds.Dimension}");
        if (variables.CountBy(variable => variable.Name).FirstOrDefault(name => name.Value > 1) is { Key: { } twice })
            throw new SetupException($"has two variables called '{twice}'; rename one");

        SortedDictionary<int, Scale> scales = [];
        foreach (var (j, variable) in variables.Index().Where(each => each.Item.Scale is not Scale.Plain))
        {
            if (bounds.Lower[j] != variable.Least || bounds.Upper[j] != variable.Greatest)
                throw new SetupException($"declares the values of '{variable.Name}', so its bounds cannot be changed");
            scales[j] = variable.Scale;
        }
        foreach (var j in integers)
        {
            if (!scales.TryAdd(j, WholeNumbers(bounds, j)))
                throw new SetupException($"declares the values of '{NameOf(j)}', so it cannot be among the integers");
        }
        scaled = [.. scales.Select(each => (each.Key, each.Value))];
        Box = IsScaled ? BoxAround(bounds) : bounds;
    }

    public SearchSpace(IReadOnlyList<Variable> variables)
        : this(BoundsOf(variables), variables, []) { }

    /// <summary>Empty unless they have names.</summary>
    public IReadOnlyList<Variable> Variables { get; }

    /// <summary>What an algorithm searches.</summary>
    public Bounds Box { get; }

    /// <summary>Whether some coordinate in the box is not the value itself.</summary>
    public bool IsScaled => scaled.Length > 0;

    /// <summary>Whether some variable is more than a name for a range, or for the whole numbers in one.</summary>
    public bool HasTypes => Variables.Any(variable => variable.Scale is not Scale.Plain);

    /// <summary>The places of the coordinates that are rounded to whole numbers.</summary>
    public IEnumerable<int> WholeCoordinates => scaled.Where(each => each.Scale.IsWhole).Select(each => each.Place);

    public static Bounds BoundsOf(IReadOnlyList<Variable> variables) =>
        new([.. variables.Select(variable => variable.Least)], [.. variables.Select(variable => variable.Greatest)]);

    public string NameOf(int place) => place < Variables.Count ? Variables[place].Name : $"x{place + 1}";

    public IReadOnlyList<string>? WordsOf(int place) => Variables.ElementAtOrDefault(place)?.Words;

    /// <summary>Turns a point of the box into values.</summary>
    public void Decode(Span<double> x)
    {
        foreach (var (j, scale) in scaled)
            x[j] = scale.ValueAt(x[j]);
    }

    /// <summary>Turns values into a point of the box.</summary>
    public void Encode(Span<double> x)
    {
        foreach (var (j, scale) in scaled)
            x[j] = scale.CoordinateOf(x[j]);
    }

    /// <summary>Moves each value to the nearest that its variable allows.</summary>
    public void Round(Span<double> x)
    {
        foreach (var (j, scale) in scaled)
            x[j] = scale.Nearest(x[j]);
    }

    public double[] Encoded(ReadOnlySpan<double> values)
    {
        var x = values.ToArray();
        Encode(x);
        return x;
    }

    private Scale.Stepped WholeNumbers(Bounds bounds, int j)
    {
        if (j < 0 || j >= bounds.Dimension)
            throw new SetupException($"has {bounds.Dimension} variables, so x{j + 1} cannot be an integer");
        if (Math.Ceiling(bounds.Lower[j]) > bounds.Upper[j])
            throw new SetupException(
                $"has no whole number in the range of its integer variable {NameOf(j)}; widen the bounds"
            );
        return new(Math.Ceiling(bounds.Lower[j]), Math.Floor(bounds.Upper[j]), 1);
    }

    private Bounds BoxAround(Bounds bounds)
    {
        var lower = bounds.Lower.ToArray();
        var upper = bounds.Upper.ToArray();
        foreach (var (j, scale) in scaled)
        {
            lower[j] = scale.Lower;
            upper[j] = scale.Upper;
        }
        return new Bounds(lower, upper);
    }
}
