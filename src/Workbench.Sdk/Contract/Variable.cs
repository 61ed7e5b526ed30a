using System.Text.RegularExpressions;
using Workbench.Sdk.Hosting;

namespace Workbench.Sdk;

/// <summary>
/// A variable with a name, for <see cref="Objective.Variables"/>. The objective sees its real values. Algorithms search
/// an interval in which each step or listed value has an equal share.
/// </summary>
public sealed partial class Variable
{
    private const int MostValues = 10_000;

    private Variable(string name, double least, double greatest, Scale scale)
    {
        if (!NameForm().IsMatch(name))
            throw Fault(name, "needs a name of up to 40 letters, digits and _ that starts with a letter");
        Name = name;
        Least = least;
        Greatest = greatest;
        Scale = scale;
    }

    /// <summary>What formulas, tables and a manifest's <c>guess</c> call it.</summary>
    public string Name { get; }

    internal double Least { get; }
    internal double Greatest { get; }
    internal Scale Scale { get; }

    /// <summary>Null unless it is a choice among words.</summary>
    internal IReadOnlyList<string>? Words { get; private init; }

    /// <summary>A number in a range.</summary>
    /// <param name="name">Letters, digits and underscores.</param>
    /// <param name="from">Its least value.</param>
    /// <param name="to">No value is greater.</param>
    /// <param name="step">If given, it takes only <paramref name="from"/> and whole steps above that.</param>
    /// <param name="log">Whether algorithms search its logarithm, so that each decade has an equal share.</param>
    /// <exception cref="SetupException">These contradict each other.</exception>
    public static Variable Range(string name, double from, double to, double? step = null, bool log = false)
    {
        if (!(from <= to))
            throw Fault(name, "needs a 'from' that is not above its 'to'");
        if (!double.IsFinite(to - from))
            throw Fault(name, "has a range too wide to compute with; narrow it");
        if (log && from <= 0)
            throw Fault(name, "needs a 'from' above 0 for 'log'; raise it, or remove 'log'");
        if (step is not { } size)
            return new(name, from, to, log ? new Scale.Logarithmic(from, to) : new Scale.Plain(from, to));
        if (!(size > 1e-15 * Math.Max(Math.Abs(from), Math.Abs(to))) || !double.IsFinite(to - from + size))
            throw Fault(name, "needs a 'step' above 0 that changes its values; correct it, or remove it");
        var steps = new Scale.Stepped(from, to, size);
        return new(name, from, steps.Last, log ? new Scale.LogarithmicSteps(steps) : steps);
    }

    /// <summary>One of some numbers, in whatever order they are given.</summary>
    /// <exception cref="SetupException">There are none, or one is given twice.</exception>
    public static Variable OneOf(string name, params IEnumerable<double> values)
    {
        var rising = Checked(name, values.Order());
        return Array.TrueForAll(rising, double.IsFinite)
            ? new(name, rising[0], rising[^1], new Scale.Listed(rising))
            : throw Fault(name, "needs finite numbers");
    }

    /// <summary>One of some words. An objective in C# gets the word's place in this list, counted from 0.</summary>
    /// <exception cref="SetupException">There are none, one is given twice, or one is not a single word.</exception>
    public static Variable OneOf(string name, params IEnumerable<string> words)
    {
        var all = Checked(name, words);
        if (Array.Find(all, word => !WordForm().IsMatch(word)) is { } odd)
            throw Fault(
                name,
                $"cannot be '{odd}'; write a word of up to 40 letters, digits and _ - + . that starts with a "
                    + "letter or a digit"
            );
        return new(name, 0, all.Length - 1, new Scale.Stepped(0, all.Length - 1, 1)) { Words = all };
    }

    internal static bool IsName(string text) => NameForm().IsMatch(text);

    private static T[] Checked<T>(string name, IEnumerable<T> values)
    {
        T[] all = [.. values.Take(MostValues + 1)];
        if (all.Length is 0 or > MostValues)
            throw Fault(name, "needs 1 to 10,000 values");
        return all.Distinct().Count() == all.Length ? all : throw Fault(name, "lists a value twice; keep one");
    }

    private static SetupException Fault(string name, string complaint) =>
        new($"has a variable '{name}' that {complaint}");

    [GeneratedRegex(@"^\p{L}[\p{L}0-9_]{0,39}\z")]
    private static partial Regex NameForm();

    // Programs and CSV files get points with spaces between their values.
    [GeneratedRegex(@"^[\p{L}0-9][-+.\p{L}0-9_]{0,39}\z")]
    private static partial Regex WordForm();
}
