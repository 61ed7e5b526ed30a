using Workbench.Engine.Manifests.Yaml;

namespace Workbench.Engine.Manifests.Keys;

/// <summary>All that is said of one key of a manifest. The reader, the schema and the manual come from it.</summary>
/// <param name="Name">As it is written.</param>
/// <param name="Shape">Its type and range.</param>
/// <param name="Help">What it means, in Markdown, as a phrase without a full stop.</param>
internal abstract record Key(string Name, Shape Shape, string Help)
{
    /// <summary>What holds without it, in the manual's words; null if nothing does.</summary>
    public string? Default { get; init; }

    /// <summary>The keys of the kinds of entry that may have it; empty if all may.</summary>
    public string[] Kinds { get; init; } = [];

    /// <summary>Whether it makes an entry one of a kind. An entry has exactly one such key.</summary>
    public bool IsKind { get; init; }
}

/// <summary>A key that sets something in a <typeparamref name="T"/>.</summary>
/// <param name="Name">As it is written.</param>
/// <param name="Shape">Its type and range.</param>
/// <param name="Help">What it means.</param>
/// <param name="Apply">Reads it and sets it. Without anything to set it in, it still reports its faults.</param>
internal sealed record Key<T>(string Name, Shape Shape, string Help, Func<T?, Fields, T?> Apply)
    : Key(Name, Shape, Help)
    where T : class;
