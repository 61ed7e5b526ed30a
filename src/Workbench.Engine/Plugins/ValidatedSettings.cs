using Workbench.Core.Records;
using Workbench.Sdk;

namespace Workbench.Engine.Plugins;

/// <summary>"Validated" holds of an algorithm only with the settings that were validated.</summary>
internal static class ValidatedSettings
{
    private static readonly Preset Defaults = new("", [], IsValidated: true);

    /// <summary>Its validated presets, or else its defaults.</summary>
    public static IReadOnlyList<Preset> Of(AlgorithmType type) =>
        type.Presets.Where(preset => preset.IsValidated).DefaultIfEmpty(Defaults).ToList();

    /// <param name="settings">Parameters that are left out have their defaults.</param>
    public static Fidelity FidelityOf(AlgorithmType type, IReadOnlyList<Setting> settings)
    {
        if (type.Declared.Fidelity != Fidelity.Validated)
            return type.Declared.Fidelity;
        var run = Defaults with { Settings = settings };
        return Of(type).Any(preset => AreAlike(type, preset, run)) ? Fidelity.Validated : Fidelity.Paper;
    }

    private static bool AreAlike(AlgorithmType type, Preset a, Preset b) =>
        type.Parameters.All(parameter =>
            (a.ValueOf(parameter.Name) ?? parameter.Default) == (b.ValueOf(parameter.Name) ?? parameter.Default)
        );
}
