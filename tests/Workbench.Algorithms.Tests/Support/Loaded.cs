using System.Reflection;
using System.Text.RegularExpressions;

namespace Workbench.Algorithms.Tests;

/// <summary>
/// Every algorithm and function of the bundled plugins, found through its attribute as the host finds it.
/// </summary>
internal static class Loaded
{
    private static readonly Dictionary<string, (Type Type, AlgorithmAttribute Declared)> Algorithms = Find(
        "Workbench.Algorithms.*.dll",
        type => type.GetCustomAttributes<AlgorithmAttribute>(),
        declared => declared.Id
    );

    private static readonly Dictionary<string, (Type Type, ObjectiveAttribute Declared)> Objectives = Find(
        "Workbench.Objectives.*.dll",
        ObjectiveAttribute.Of,
        declared => declared.Id
    );

    public static IEnumerable<string> Ids => Algorithms.Keys.Order(StringComparer.Ordinal);

    public static AlgorithmAttribute Declaration(string id) => Algorithms[id].Declared;

    /// <summary>Its own first, then those of its base classes.</summary>
    public static IEnumerable<(PropertyInfo Property, ParameterAttribute Declared)> Parameters(string id) =>
        Algorithms[id]
            .Type.GetProperties()
            .Select(property => (property, property.GetCustomAttribute<ParameterAttribute>()))
            .Where(parameter => parameter.Item2 is not null);

    public static bool Has(string id, string parameter) => Parameters(id).Any(own => own.Declared.Name == parameter);

    public static IAlgorithm Create(string id, params (string Name, object Value)[] settings)
    {
        var type = Algorithms[id].Type;
        var algorithm = (IAlgorithm)
            Activator.CreateInstance(type, type.GetConstructor([typeof(string)]) is null ? [] : [id]);
        foreach (var (name, value) in settings)
            Parameters(id).Single(parameter => parameter.Declared.Name == name).Property.SetValue(algorithm, value);
        return algorithm;
    }

    public static Objective Function(ObjectiveContext context) =>
        (Objective)Activator.CreateInstance(Objectives[context.Id].Type, context);

    private static Dictionary<string, (Type, T)> Find<T>(
        string files,
        Func<Type, IEnumerable<T>> declarations,
        Func<T, string> pattern
    )
        where T : Attribute =>
        (
            from file in Directory.GetFiles(AppContext.BaseDirectory, files)
            from type in Assembly.Load(Path.GetFileNameWithoutExtension(file)).GetExportedTypes()
            from declared in declarations(type)
            from id in Expand(pattern(declared))
            select (id, type, declared)
        ).ToDictionary(entry => entry.id, entry => (entry.type, entry.declared));

    private static IEnumerable<string> Expand(string id) =>
        Regex.Match(id, "^(.*?){(.*?)}(.*)$") is { Success: true, Groups: var parts }
            ? parts[2].Value.Split(',').SelectMany(choice => Expand(parts[1].Value + choice + parts[3].Value))
            : [id];
}
