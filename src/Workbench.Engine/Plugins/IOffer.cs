namespace Workbench.Engine.Plugins;

/// <summary>Something that a plugin offers under one id.</summary>
internal interface IOffer
{
    string Id { get; }
    PluginFile Plugin { get; }

    /// <summary>Null if it is known by its code, as a user's is.</summary>
    int? Revision { get; }
    IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>
    /// Reads its parameters and presets now, and not when they are first needed. An algorithm is made for its
    /// defaults, so the plugin's constructor may throw here.
    /// </summary>
    void CheckDeclarations();
}
