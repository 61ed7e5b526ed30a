using Workbench.Core.Records;
using Workbench.Sdk;

namespace Workbench.Engine.Plugins;

/// <summary>What a report says of a configuration of an <see cref="IModular"/> algorithm.</summary>
internal static class Designs
{
    public static DesignRecord Of(AlgorithmType type, List<Setting> settings, int dimension, Catalogue catalogue)
    {
        var parts = ((IModular)type.Create(settings, dimension).Algorithm).Describe();
        var design = new DesignRecord([
            .. parts.Select(part => new DesignPart(part.Sentence, part.Cites, part.DrawnToOrigin)),
        ]);

        // Another part counts for more than any other numbers.
        var nearest = type
            .Presets.Select(preset => (preset.Name, Departures: Departures(type, preset, settings)))
            .OrderBy(each => each.Departures.Count(parameter => parameter.Choices.Count > 0))
            .ThenBy(each => each.Departures.Count)
            .ToList();
        if (nearest is not [var (name, departures), ..])
            return design;
        var published = catalogue.Algorithm(name)?.Declared;
        return design with
        {
            Nearest = name.Contains('/', StringComparison.Ordinal) ? name : published?.Name ?? name,
            NearestCites = published?.Cites,
            Departures = [.. departures.Select(parameter => parameter.Name)],
        };
    }

    private static List<Parameter> Departures(AlgorithmType type, Preset preset, List<Setting> settings)
    {
        var original = type.EffectiveSettings(parameter => preset.ValueOf(parameter.Name) ?? parameter.Default ?? "");
        var changed = settings
            .Except(original)
            .IntersectBy(original.Select(setting => setting.Name), setting => setting.Name)
            .ToList();
        return
        [
            .. type.Parameters.Where(parameter =>
                type.IsOwn(parameter.Name) && changed.Exists(setting => setting.Name == parameter.Name)
            ),
        ];
    }
}
