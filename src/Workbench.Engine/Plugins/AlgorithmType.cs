using System.Reflection;
using Workbench.Core.Records;
using Workbench.Engine.Plugins.Code;
using Workbench.Sdk;

namespace Workbench.Engine.Plugins;

/// <summary>An algorithm that a plugin offers.</summary>
internal sealed class AlgorithmType : IOffer
{
    public static readonly IReadOnlyList<Parameter> HostParameters = Parameter.Of(
        typeof(HostOptions),
        new HostOptions()
    );

    private readonly ConstructorInfo constructor;

    public AlgorithmType(string id, Type type, AlgorithmAttribute declared, PluginFile plugin)
    {
        Id = id;
        Declared = declared;
        Plugin = plugin;
        if (!type.IsAssignableTo(typeof(IAlgorithm)))
            throw new SetupException($"must implement {nameof(IAlgorithm)}");
        constructor = type.GetConstructor([typeof(string)])
            ?? type.GetConstructor([])
            ?? throw new SetupException("needs a public constructor that takes nothing, or its id as a string");
    }

    public string Id { get; }
    public AlgorithmAttribute Declared { get; }
    public PluginFile Plugin { get; }
    public int? Revision => Plugin.HasRevisions ? Declared.Revision : null;

    /// <summary>Its own, then those that the host gives every algorithm.</summary>
    public IReadOnlyList<Parameter> Parameters =>
        field ??= [.. Own, .. HostParameters.Where(parameter => !IsOwn(parameter.Name))];
    public IReadOnlyList<Preset> Presets => field ??= Preset.Of(constructor.DeclaringType!, Id, Parameters);

    public bool IsModular => constructor.DeclaringType!.IsAssignableTo(typeof(IModular));

    public bool HasFixedSeed => FixedSeeds.AreIn(constructor.DeclaringType!);

    private IReadOnlyList<Parameter> Own =>
        field ??= Parameter.Of(constructor.DeclaringType!, Construct(), constructor);

    public void CheckDeclarations() => _ = Presets;

    public bool IsOwn(string parameter) => Own.Any(mine => mine.Name == parameter);

    /// <summary>Every parameter that has an effect with these values.</summary>
    public List<Setting> EffectiveSettings(Func<Parameter, string> valueOf) =>
        [
            .. Parameters
                .Where(parameter => parameter.HasEffect(valueOf))
                .Select(parameter => new Setting(parameter.Name, valueOf(parameter))),
        ];

    /// <exception cref="FormatException">A value is out of range in this dimension.</exception>
    public (IAlgorithm Algorithm, HostOptions Options) Create(IEnumerable<Setting> settings, int dimension)
    {
        // The object that gives the defaults is made first, in case the constructor keeps itself in a static field.
        var parameters = Parameters;
        var algorithm = Construct();
        var options = new HostOptions();
        foreach (var (name, value) in settings)
            parameters
                .First(parameter => parameter.Name == name)
                .Set(IsOwn(name) ? algorithm : options, value, dimension);
        return (algorithm, options);
    }

    private IAlgorithm Construct() =>
        (IAlgorithm)
            constructor.Invoke(
                BindingFlags.DoNotWrapExceptions,
                null,
                constructor.GetParameters().Length == 0 ? [] : [Id],
                null
            );
}
