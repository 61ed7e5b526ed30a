using Workbench.Engine.Plugins;
using Workbench.Sdk;

namespace Workbench.Describing;

/// <summary>How <c>list</c> and <c>describe</c> word an algorithm's fidelity.</summary>
internal static class Fidelities
{
    public static string Word(Fidelity fidelity) => fidelity.ToString().ToLowerInvariant();

    /// <summary>The settings to which the label "validated" is tied, in words; for other labels, nothing.</summary>
    public static string Condition(AlgorithmType type)
    {
        if (type.Declared.Fidelity != Fidelity.Validated)
            return "";
        var settings = ValidatedSettings
            .Of(type)
            .Select(preset => preset.Settings.Count == 0 ? "its defaults" : $"'preset: {preset.Name}'");
        return $", with {string.Join(" or ", settings)}; with other settings it is only written to its paper";
    }

    /// <summary>The word, and the preset that it needs if the defaults do not earn it.</summary>
    public static string Brief(AlgorithmType type) =>
        ValidatedSettings.FidelityOf(type, []) == type.Declared.Fidelity
            ? Word(type.Declared.Fidelity)
            : $"{Word(type.Declared.Fidelity)} (preset: {ValidatedSettings.Of(type)[0].Name})";

    public static string Sentence(Fidelity fidelity) =>
        $"{Word(fidelity)}: "
        + fidelity switch
        {
            Fidelity.Validated => "checked against published results",
            Fidelity.Paper => "written to its paper",
            Fidelity.Reconstruction =>
                "rebuilt from an incomplete account; its results are not the published algorithm's",
            Fidelity.Adaptation => "the published idea in another form; its results are not the published algorithm's",
            _ => "its author makes no claim",
        };
}
