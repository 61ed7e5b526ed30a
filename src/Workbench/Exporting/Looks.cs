using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Plugins;

namespace Workbench.Exporting;

/// <summary>Gives stored algorithms the labels and colours of a manifest that may not have been run.</summary>
internal sealed class Looks(Definition definition, Func<string, IEnumerable<string>> membersOf)
{
    /// <summary>For the entries that no stored algorithm answers to.</summary>
    public List<string> Warnings { get; } = [];

    /// <exception cref="InputException">An entry could mean several algorithms.</exception>
    public Experiment AppliedTo(Experiment experiment)
    {
        // A sweep is one entry, as it is in a manifest.
        var stored = experiment.Algorithms.Where(each => each.Ablated is null).ToLookup(StemOf);
        var named = definition
            .Algorithms.Select(entry => entry.Label ?? (entry as PluginAlgorithmEntry)?.Id.Value)
            .ToHashSet();
        var unclaimed = stored.Where(own => !named.Contains(own.Key)).ToList();
        Dictionary<string, AlgorithmRecord> changed = [];
        foreach (var entry in definition.Algorithms.Where(entry => entry.Label is not null || entry.Color is not null))
        {
            var isFamily =
                entry is PluginAlgorithmEntry { Id.Value: var id } && (Ids.IsWildcard(id) || membersOf(id).Any());
            var own = stored[entry.Label ?? (entry as PluginAlgorithmEntry)?.Id.Value ?? ""].ToList();
            foreach (var algorithm in own.Count > 0 ? own : Renamed(entry, unclaimed, isFamily))
            {
                var stem = isFamily ? $"{entry.Label} {algorithm.Id}" : entry.Label;
                changed[algorithm.Label] = algorithm with
                {
                    Color = entry.Color,
                    PrintedName = entry.Label is null ? null : stem + algorithm.Label[StemOf(algorithm).Length..],
                };
            }
        }

        return experiment with
        {
            Algorithms = [.. experiment.Algorithms.Select(each => changed.GetValueOrDefault(each.Label, each))],
        };
    }

    private static string StemOf(AlgorithmRecord algorithm) =>
        algorithm.Sweep?.Group is { } group && algorithm.Label.StartsWith(group, StringComparison.Ordinal)
            ? group
            : algorithm.Label;

    private List<AlgorithmRecord> Renamed(
        AlgorithmEntry entry,
        List<IGrouping<string, AlgorithmRecord>> unclaimed,
        bool isFamily
    )
    {
        var fitting = unclaimed.FindAll(own =>
            own.All(algorithm => IsOf(entry, algorithm) && HasParametersOf(entry, algorithm))
        );
        var name = Spelling.Quote(entry.Label ?? (entry as PluginAlgorithmEntry)?.Id.Value ?? "this program");
        if (fitting.Count == 0)
            Warnings.Add(
                new InputError(
                    definition.FilePath,
                    entry.Line,
                    $"these results have no runs of {name}, so its label and colour are not used"
                ).ToString()
            );
        if (fitting.Count > 1 && !isFamily)
            throw new InputException(
                definition.FilePath,
                entry.Line,
                $"{name} could mean {Phrases.List(fitting.Select(own => Spelling.Quote(own.Key)))}; give one of "
                    + $"those as its 'id'"
            );
        return [.. fitting.SelectMany(own => own)];
    }

    private bool IsOf(AlgorithmEntry entry, AlgorithmRecord algorithm)
    {
        if (entry is not PluginAlgorithmEntry { Id.Value: var id })
            return ProgramSettings.IsProgram(algorithm)
                && algorithm.Outline?.Except([CommandOutline.Gap]).All(entry.Program!.Contains) == true;
        return new[] { algorithm.Id, StemOf(algorithm) }.Any(own =>
                PaperNames.AreAlike(id, own) || Ids.Matches(id, own)
            ) || membersOf(id).Contains(algorithm.Id);
    }

    // A label must not pass the runs of other parameters off as its own.
    private static bool HasParametersOf(AlgorithmEntry entry, AlgorithmRecord algorithm) =>
        entry.Parameters.All(given =>
            algorithm.Parameters.Any(setting =>
                setting.Name.Equals(given.Name, StringComparison.OrdinalIgnoreCase)
                && given.Values.Any(value => AreEqual(value.Text, setting.Value))
            )
        );

    private static bool AreEqual(string written, string stored) =>
        written
            .Replace(" ", "", StringComparison.Ordinal)
            .Trim('"')
            .Equals(stored.Trim('"'), StringComparison.OrdinalIgnoreCase)
        || (Numbers.Real(written) is { } number && number == Numbers.Real(stored));
}
