namespace Workbench.Sdk;

/// <summary>Names some values of an algorithm's parameters, for a manifest's <c>preset</c>.</summary>
/// <param name="name">Its name in manifests.</param>
/// <param name="settings">Each is written as in a manifest, "np: 100". Other parameters keep their defaults.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class PresetAttribute(string name, params string[] settings) : Attribute
{
    /// <summary>Its name in manifests.</summary>
    public string Name { get; } = name;

    /// <summary>The values that differ from the defaults.</summary>
    public IReadOnlyList<string> Settings { get; } = settings;

    /// <summary>Limits the preset to one of the class's ids. By default all of them have it.</summary>
    public string? For { get; set; }

    /// <summary>
    /// Whether these are settings with which the algorithm was checked against published results. A report calls an
    /// algorithm <see cref="Fidelity.Validated"/> only with such settings, or with its defaults if it declares none.
    /// </summary>
    public bool Validated { get; set; }
}
