using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Manifests.Yaml;
using Workbench.Engine.Plugins;
using Workbench.Engine.Programs;

namespace Workbench.Engine.Definitions;

/// <summary>An entry's parameters, checked against their declarations and ready to be expanded.</summary>
internal sealed class Sweep
{
    private readonly List<(string Name, int Line, string[] Values)> given = [];

    private Sweep() { }

    /// <summary>How many combinations there are. It is a double, because a manifest can ask for any number.</summary>
    public double Count => given.Aggregate(1.0, (count, parameter) => count * parameter.Values.Length);

    /// <summary>A parameter that is wrong is reported and left out, so that the rest can still be checked.</summary>
    public static Sweep Check(IOffer offer, IEnumerable<ParameterEntry> entries, Faults faults)
    {
        var sweep = new Sweep();
        foreach (var entry in entries)
        {
            var parameter = offer.Parameters.FirstOrDefault(declared =>
                declared.Name.Equals(entry.Name, StringComparison.OrdinalIgnoreCase)
            );
            if (parameter is null)
            {
                var mend = Spelling.Mend(entry.Name, offer.Parameters.Select(declared => declared.Name));
                faults.Add(entry.Line, $"{offer.Id} has no parameter {Spelling.Quote(entry.Name)}; {mend}");
            }
            else if (parameter.IsReal && entry.SplitNumber is { } number)
            {
                faults.Add(entry.Line, $"{parameter.Name}: {Numbers.SplitComplaint(number)}");
            }
            else if (
                Normalise(parameter.Name, entry, value => parameter.Normalise(value.Text), faults) is [_, ..] values
            )
            {
                sweep.given.Add((parameter.Name, entry.Line, values));
            }
        }
        return sweep;
    }

    /// <summary>A program declares no parameters, so it may be given any.</summary>
    public static Sweep OfProgram(IEnumerable<ParameterEntry> entries, Faults faults)
    {
        var sweep = new Sweep();
        foreach (var entry in entries)
        {
            // With no type to go by, [10,15] is two numbers, and [0,5] may be one.
            if (entry.SplitNumber is { } number && number.TrimStart('-').StartsWith("0,", StringComparison.Ordinal))
                faults.Add(entry.Line, $"{entry.Name}: {Numbers.SplitComplaint(number)}");
            else if (Normalise(entry.Name, entry, value => Spell(entry.Name, value), faults) is [_, ..] values)
                sweep.given.Add((entry.Name, entry.Line, values));
        }
        return sweep;

        static string Spell(string name, Written value) => ProgramValue.Normalise(name, value.Text, value.IsQuoted);
    }

    public int? LineOf(string name) =>
        given.Where(parameter => parameter.Name == name).Select(parameter => (int?)parameter.Line).FirstOrDefault();

    /// <summary>
    /// Each combination, the last parameter changing fastest: all its settings, and those of them that vary.
    /// </summary>
    public IEnumerable<(IReadOnlyList<Setting> All, IReadOnlyList<Setting> Swept)> Combinations()
    {
        IEnumerable<Setting[]> combinations =
        [
            [],
        ];
        foreach (var (name, _, values) in given)
            combinations = combinations.SelectMany(start =>
                values.Select(value => (Setting[])[.. start, new(name, value)])
            );
        foreach (var all in combinations)
            yield return (all, [.. all.Where((_, index) => given[index].Values.Length > 1)]);
    }

    public static string Label(string name, IReadOnlyList<Setting> swept) =>
        swept.Count == 0
            ? name
            : $"{name} ({string.Join(", ", swept.Select(setting => $"{setting.Name}={setting.Value}"))})";

    private static string[] Normalise(string name, ParameterEntry entry, Func<Written, string> spell, Faults faults)
    {
        var normal = new List<string>();
        var seen = new HashSet<string>();
        foreach (var value in entry.Values)
        {
            try
            {
                var text = spell(value);
                if (seen.Add(text))
                    normal.Add(text);
                else
                    faults.Add(value.Line, $"{name}: {text} is given twice; keep one");
            }
            catch (FormatException e)
            {
                faults.Add(value.Line, e.Message);
            }
        }
        return [.. normal];
    }
}
