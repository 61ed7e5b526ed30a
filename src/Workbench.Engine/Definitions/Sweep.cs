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

    private Func<IReadOnlyList<Setting>, string, bool> hasEffect = (all, name) => true;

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

    /// <summary>
    /// As <see cref="Check"/>, for the values that are to run. A combination leaves out what has no effect in it, and a
    /// parameter that has none in any combination is reported.
    /// </summary>
    /// <param name="otherwise">The value of a parameter that is not given; null if it is unknown.</param>
    public static Sweep ToRun(
        IOffer offer,
        IEnumerable<ParameterEntry> entries,
        Func<Parameter, string?> otherwise,
        Faults faults
    )
    {
        var sweep = Check(offer, entries, faults);
        if (
            offer.Parameters.All(parameter => parameter.Dependencies.Count == 0 || sweep.LineOf(parameter.Name) is null)
        )
            return sweep;
        var declared = offer.Parameters.ToDictionary(parameter => parameter.Name);
        sweep.hasEffect = (all, name) =>
            declared[name]
                .HasEffect(other =>
                    all.FirstOrDefault(setting => setting.Name == other.Name)?.Value ?? otherwise(other)
                );

        var effective = sweep
            .Product()
            .Take(Limits.Algorithms)
            .SelectMany(sweep.Effective)
            .Select(setting => setting.Name)
            .ToHashSet();
        foreach (
            var (name, line, _) in sweep.given.Where(parameter =>
                !effective.Contains(parameter.Name) && sweep.Count <= Limits.Algorithms
            )
        )
            faults.Add(line, $"{name}: has an effect only when {declared[name].When}; set that, or remove {name}");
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
        var swept = given
            .Where(parameter => parameter.Values.Length > 1)
            .Select(parameter => parameter.Name)
            .ToHashSet();
        foreach (var all in Product().Select(Effective).DistinctBy(all => string.Join('\n', all)))
            yield return (all, all.FindAll(setting => swept.Contains(setting.Name)));
    }

    public static string Label(string name, IReadOnlyList<Setting> swept) =>
        swept.Count == 0
            ? name
            : $"{name} ({string.Join(", ", swept.Select(setting => $"{setting.Name}={setting.Value}"))})";

    private IEnumerable<Setting[]> Product()
    {
        IEnumerable<Setting[]> combinations =
        [
            [],
        ];
        foreach (var (name, _, values) in given)
            combinations = combinations.SelectMany(start =>
                values.Select(value => (Setting[])[.. start, new(name, value)])
            );
        return combinations;
    }

    private List<Setting> Effective(Setting[] all) => [.. all.Where(setting => hasEffect(all, setting.Name))];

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
