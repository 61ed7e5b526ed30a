using System.Reflection;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Sdk;

namespace Workbench.Engine.Plugins;

/// <summary>Values of parameters that a plugin has named. A plan holds only the values, not the name.</summary>
internal sealed record Preset(string Name, IReadOnlyList<Setting> Settings, bool IsValidated)
{
    public string Text =>
        Settings.Count == 0
            ? "the defaults"
            : string.Join(", ", Settings.Select(setting => $"{setting.Name}: {setting.Value}"));

    /// <exception cref="SetupException">A declaration does not fit the parameters.</exception>
    public static IReadOnlyList<Preset> Of(Type type, string id, IReadOnlyList<Parameter> parameters)
    {
        List<Preset> presets = [];
        foreach (var declared in type.GetCustomAttributes<PresetAttribute>())
        {
            if (declared.For is not null && !declared.For.Equals(id, StringComparison.OrdinalIgnoreCase))
                continue;
            if (presets.Exists(preset => preset.IsCalled(declared.Name)))
                throw new SetupException($"declares the preset '{declared.Name}' twice; rename one");
            presets.Add(new(declared.Name, ReadSettings(declared, parameters), declared.Validated));
        }
        return [.. presets.OrderBy(preset => preset.Name, StringComparer.Ordinal)];
    }

    public bool IsCalled(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    public string? ValueOf(string parameter) => Settings.FirstOrDefault(setting => setting.Name == parameter)?.Value;

    private static List<Setting> ReadSettings(PresetAttribute declared, IReadOnlyList<Parameter> parameters)
    {
        List<Setting> settings = [];
        try
        {
            foreach (var text in declared.Settings)
            {
                var setting = Read(text, parameters);
                if (settings.Exists(earlier => earlier.Name == setting.Name))
                    throw new FormatException($"{setting.Name} is given twice; keep one");
                settings.Add(setting);
            }
        }
        catch (FormatException e)
        {
            throw new SetupException($"has a fault in its preset '{declared.Name}': {e.Message}");
        }
        return settings;
    }

    private static Setting Read(string text, IReadOnlyList<Parameter> parameters)
    {
        if (text.Split(':', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
            throw new FormatException($"{Spelling.Quote(text)} is no setting; write each as \"np: 100\"");
        if (
            parameters.FirstOrDefault(one => one.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } parameter
        )
            return new Setting(parameter.Name, parameter.Normalise(value));
        var mend = Spelling.Mend(name, parameters.Select(one => one.Name));
        throw new FormatException($"there is no parameter {Spelling.Quote(name)}; {mend}");
    }
}
