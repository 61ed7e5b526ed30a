using System.Reflection;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Sdk;

namespace Workbench.Engine.Plugins;

/// <summary>An objective that a plugin offers.</summary>
internal sealed class ObjectiveType : IOffer
{
    public const int DefaultDimension = 10;

    private readonly ConstructorInfo constructor;

    public ObjectiveType(string id, Type type, ObjectiveAttribute declared, PluginFile plugin)
    {
        Id = id;
        Declared = declared;
        Plugin = plugin;
        if (!type.IsAssignableTo(typeof(Objective)))
            throw new SetupException($"must derive from {nameof(Objective)}");
        constructor = type.GetConstructor([typeof(ObjectiveContext)])
            ?? type.GetConstructor([])
            ?? throw new SetupException(
                $"needs a public constructor that takes an {nameof(ObjectiveContext)}, or nothing"
            );
    }

    public string Id { get; }
    public ObjectiveAttribute Declared { get; }
    public PluginFile Plugin { get; }
    public int? Revision => Plugin.HasRevisions ? Declared.Revision : null;
    public IReadOnlyList<Parameter> Parameters =>
        field ??= Parameter.Of(constructor.DeclaringType!, example: null, constructor);

    /// <summary>A dimension in which to build it when nobody has named one.</summary>
    public int ExampleDimension =>
        Declared.Dimension > 0
            ? Declared.Dimension
            : UsualDimension ?? Math.Max(Declared.MinDimension, DefaultDimension);

    public int? UsualDimension => Plugin.Bundled ? KnownSuites.Of(Id)?.UsualDimension : null;

    /// <summary>The folder that its environment variable names, or else the user's copy of its suite's data.</summary>
    public string? DataFolderFromEnvironment =>
        Declared.DataVariable is { } name && Environment.GetEnvironmentVariable(name) is { Length: > 0 } folder
            ? Path.GetFullPath(folder)
            : DataHome.OfUser().Find(DataSuite);

    /// <summary>The suite whose files it reads, if that is one that <c>workbench data</c> knows.</summary>
    public DataSuite? DataSuite => DataSuites.All.FirstOrDefault(suite => suite.Variable == Declared.DataVariable);

    public void CheckDeclarations() => _ = Parameters;

    /// <summary>That suite, if this is one of its functions and not a user's, which may read the same files.</summary>
    public DataSuite? OwnSuite => Plugin.Bundled ? DataSuite : null;

    /// <exception cref="SetupException">
    /// It does not exist in this form. The plugin's constructor may throw anything else.
    /// </exception>
    public Objective Create(ObjectiveContext context, IEnumerable<Setting> settings)
    {
        if (Declared.Dimension > 0 && context.Dimension != Declared.Dimension)
            throw new SetupException($"has {Declared.Dimension} variables, not {context.Dimension}");
        if (context.Dimension < Declared.MinDimension)
            throw new SetupException($"needs at least {Declared.MinDimension} variables, not {context.Dimension}");
        if (context.Instance != 1 && !Declared.HasInstances)
            throw new SetupException(
                "has only instance 1; ask for more runs instead, or choose a form that has instances"
            );

        object[] arguments = constructor.GetParameters().Length == 0 ? [] : [context];
        var objective = (Objective)constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, arguments, null);
        foreach (var (name, value) in settings)
            Parameters.First(parameter => parameter.Name == name).Set(objective, value, context.Dimension);
        objective.SetUp(context);
        var dimension = objective.Bounds.Dimension;
        context.EndSetUp();
        return dimension == context.Dimension
            ? objective
            : throw new SetupException(
                $"has a box of {dimension} variables where {context.Dimension} were asked for; "
                    + "give it that dimension, or declare Dimension in its [Objective] attribute"
            );
    }
}
