namespace Workbench.Engine.Plugins;

/// <summary>Something that a plugin offers under one id.</summary>
internal interface IOffer
{
    string Id { get; }
    PluginFile Plugin { get; }

    /// <summary>Null if it is known by its code, as a user's is.</summary>
    int? Revision { get; }
    IReadOnlyList<Parameter> Parameters { get; }
}
