using System.Reflection;

namespace Workbench.Sdk;

/// <summary>Offers an <see cref="Objective"/> to manifests.</summary>
/// <param name="id">
/// Its name in manifests. Braces give one class several ids, as in <see cref="AlgorithmAttribute"/>.
/// </param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class ObjectiveAttribute(string id) : Attribute
{
    /// <summary>Its name in manifests.</summary>
    public string Id { get; } = id;

    /// <summary>Its name in the literature.</summary>
    public string? Name { get; set; }

    /// <summary>What it is, in a sentence.</summary>
    public string? Summary { get; set; }

    /// <summary>
    /// Ignored in your own plugins, which are known by their code. The bundled ones raise it when their results change,
    /// and stored trials then run again.
    /// </summary>
    public int Revision { get; set; } = 1;

    /// <summary>The publication that it comes from.</summary>
    public string? Cites { get; set; }

    /// <summary>Its kind, such as "multimodal". Reports give results by group.</summary>
    public string? Group { get; set; }

    /// <summary>
    /// Its number of variables, if that is fixed: it then ignores a manifest's dimensions. 0, the default, if
    /// it scales.
    /// </summary>
    public int Dimension { get; set; }

    /// <summary>The least dimension in which it is defined.</summary>
    public int MinDimension { get; set; } = 1;

    /// <summary>Whether <see cref="ObjectiveContext.Instance"/> chooses among different forms of it.</summary>
    public bool HasInstances { get; set; }

    /// <summary>Whether its suite has withdrawn it. Wildcards then leave it out, but it can still be named.</summary>
    public bool Withdrawn { get; set; }

    /// <summary>The environment variable that names its data folder where a manifest has no <c>data</c>.</summary>
    public string? DataVariable { get; set; }

    /// <summary>What a class itself declares, in attributes and in a table.</summary>
    internal static IEnumerable<ObjectiveAttribute> Of(Type type) =>
        type.GetCustomAttributes<ObjectiveAttribute>().Concat(TableOf(type));

    private static IEnumerable<ObjectiveAttribute> TableOf(Type type)
    {
        if (!type.IsClass || !type.IsAssignableTo(typeof(IObjectiveTable)))
            return [];
        var getter = type.GetInterfaceMap(typeof(IObjectiveTable)).TargetMethods.Single();
        if (getter.DeclaringType != type)
            return [];
        return (IEnumerable<ObjectiveAttribute>?)getter.Invoke(null, null)
            ?? throw new InvalidOperationException($"{type.Name}.{nameof(IObjectiveTable.Objectives)} is null");
    }
}
