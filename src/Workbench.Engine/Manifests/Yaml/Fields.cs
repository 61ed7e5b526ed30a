using Workbench.Core.Text;
using Workbench.Engine.Definitions;

namespace Workbench.Engine.Manifests.Yaml;

/// <summary>
/// Reads a mapping's values by key and type. A value that is wrong is reported and reads as missing, so reading goes
/// on.
/// </summary>
internal sealed class Fields
{
    private readonly Dictionary<string, (Scalar Key, Node Value)> entries = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="node">The mapping; null reads as an empty one.</param>
    /// <param name="what">What it is, for messages: "an algorithm".</param>
    /// <param name="keys">The keys that it may have.</param>
    /// <param name="faults">Where errors go.</param>
    public Fields(Node? node, string what, IReadOnlyList<string> keys, Faults faults)
    {
        Faults = faults;
        Line = node?.Line ?? 1;
        if (node is not (Mapping or null))
            faults.Add(
                node.Line,
                $"{what} must be written as 'key: value' pairs, with keys among: {string.Join(", ", keys)}"
            );
        foreach (var (key, value) in (node as Mapping)?.Entries ?? [])
        {
            if (!keys.Contains(key.Text, StringComparer.OrdinalIgnoreCase))
                faults.Add(
                    key.Line,
                    $"unknown key {Spelling.Quote(key.Text)} in {what}; {Spelling.Mend(key.Text, keys)}"
                );
            else if (
                value is Scalar { IsEmpty: true } or Sequence { Items.Count: 0 }
                && key.Text.ToLowerInvariant() is not ("plugins" or "parameters")
            )
                faults.Add(key.Line, $"'{key.Text}' has no value; {MendOfEmpty(key.Text)}");
            else if (value is not Scalar { IsEmpty: true })
                entries[key.Text] = (key, value);
        }
    }

    public int Line { get; }
    public Faults Faults { get; }

    public Node? this[string key] => entries.TryGetValue(key, out var entry) ? entry.Value : null;

    public int LineOf(string key) => entries.TryGetValue(key, out var entry) ? entry.Key.Line : Line;

    public void Fault(string key, string message) => Faults.Add(LineOf(key), $"{key}: {message}");

    public Scalar? Single(string key) => AsScalar(key, this[key]);

    public string? Text(string key) => Single(key)?.Text;

    /// <summary>Text that names something in tables and files: one short line.</summary>
    public string? Label(string key)
    {
        var text = Text(key)?.Trim();
        if (text is null || (text.Length is > 0 and <= Limits.LabelLength && !text.Any(char.IsControl)))
            return text;
        Fault(key, $"must be one line of 1 to {Limits.LabelLength} characters");
        return null;
    }

    public bool? Truth(string key) => Convert(key, Single(key), Numbers.Truth, "true or false");

    public double? Real(string key, double min = double.MinValue, double max = double.MaxValue) =>
        Real(key, Single(key), min, max);

    public long? Whole(string key, long min, long max) => Whole(key, Single(key), min, max);

    public Quantity? Budget(string key) => Budget(key, Single(key));

    /// <summary>One budget, or several different ones.</summary>
    public List<Quantity>? Budgets(string key)
    {
        var budgets = Items(key).Select(item => Budget(key, AsScalar(key, item))).OfType<Quantity>().ToList();
        if (
            this[key] is Sequence { SplitNumber: { } number }
            && number.Split(',')[1].TakeWhile(char.IsDigit).Count() == 3
        )
            Fault(key, $"{number} could be one budget or two; write one without a comma, or put a space after it");
        else if (Items(key).Count == 0)
            Fault(key, "needs a count such as 100000 or 10000*D");
        else if (budgets.CountBy(budget => budget).FirstOrDefault(each => each.Value > 1) is { Value: > 1 } twice)
            Fault(key, $"{twice.Key} is given twice; keep one");
        else if (budgets.Count == Items(key).Count)
            return budgets;
        return null;
    }

    private Quantity? Budget(string key, Scalar? text)
    {
        var budget = Convert(key, text, Quantity.Parse, "a count such as 100000 or 10000*D");
        return budget is null || InRange(key, LineOf(key), budget.Value.Factor, 1, Limits.Budget) ? budget : null;
    }

    /// <summary>The items of a list. One value may stand for a list of it.</summary>
    public IReadOnlyList<Node> Items(string key) =>
        this[key] switch
        {
            null => [],
            Sequence list => list.Items,
            var one => [one],
        };

    public IReadOnlyList<Scalar> Scalars(string key) =>
        [.. Items(key).Select(item => AsScalar(key, item)).OfType<Scalar>()];

    /// <summary>Different whole numbers. An item may be a range, such as 1-15.</summary>
    public IReadOnlyList<int>? Wholes(string key, int min, int max)
    {
        var numbers = new List<int>();
        var seen = new HashSet<int>();
        foreach (var item in Scalars(key))
        {
            var ends = item.Text.Split(["..", "-", "–"], StringSplitOptions.TrimEntries);
            var isRange = ends.Length == 2 && ends.All(end => Numbers.Whole(end) is not null);
            var first = Whole(key, isRange ? item with { Text = ends[0] } : item, min, max);
            var last = isRange ? Whole(key, item with { Text = ends[1] }, first ?? min, max) : first;
            for (var number = first; number <= last; number++)
            {
                if (!seen.Add((int)number))
                {
                    Faults.Add(item.Line, $"{key}: {number} is given twice; keep one");
                    break;
                }
                numbers.Add((int)number);
            }
        }
        return numbers.Count > 0 ? numbers : null;
    }

    /// <summary>The numbers of a list; null if it is missing, or any is wrong.</summary>
    public double[]? Reals(string key, Node? node)
    {
        IReadOnlyList<Node> items = node switch
        {
            null => [],
            Sequence list => list.Items,
            _ => [node],
        };
        var values = items.Select(item => Real(key, AsScalar(key, item))).ToList();
        return values.Count > 0 && values.All(value => value is not null) ? [.. values.OfType<double>()] : null;
    }

    private double? Real(string key, Scalar? scalar, double min = double.MinValue, double max = double.MaxValue)
    {
        var value = Convert(key, scalar, Numbers.Real, "a finite number");
        return scalar is not null && value is not null && InRange(key, scalar.Line, value.Value, min, max)
            ? value
            : null;
    }

    private long? Whole(string key, Scalar? scalar, long min, long max)
    {
        var value = Convert(key, scalar, Numbers.Whole, "a whole number");
        return scalar is not null && value is not null && InRange(key, scalar.Line, value.Value, min, max)
            ? value
            : null;
    }

    private bool InRange(string key, int line, double value, double min, double max)
    {
        if (value < min)
            Faults.Add(line, $"{key}: {Numbers.Format(value)} is too small; the least is {Numbers.Format(min)}");
        else if (value > max)
            Faults.Add(line, $"{key}: {Numbers.Format(value)} is too large; the limit is {Numbers.Format(max)}");
        return value >= min && value <= max;
    }

    private T? Convert<T>(string key, Scalar? scalar, Func<string, T?> parse, string wanted)
        where T : struct
    {
        var value = scalar is null ? null : parse(scalar.Text);
        if (scalar is not null && value is null)
            Faults.Add(scalar.Line, $"{key}: {Numbers.Complaint(scalar.Text, wanted)}");
        return value;
    }

    private static string MendOfEmpty(string key) =>
        key == "color" ? "put it in quotes, as # starts a comment" : "give one, or remove the key";

    public Scalar? AsScalar(string key, Node? node)
    {
        if (node is Sequence or Mapping)
            Faults.Add(
                node.Line,
                $"{key}: needs a single value here, not a {(node is Sequence ? "list" : "mapping")}; put text in quotes"
            );
        return node as Scalar;
    }
}
