using System.Text.Json.Nodes;
using Workbench.Engine.Manifests.Yaml;

namespace Workbench.Engine.Manifests.Keys;

/// <summary>The type and the range of a key's value.</summary>
/// <param name="Values">What it may be, in the manual's words.</param>
/// <param name="Schema">The same for an editor.</param>
internal abstract record Shape(string Values, JsonObject Schema);

/// <summary>A shape that reads as a <typeparamref name="T"/>.</summary>
/// <param name="Values">What it may be, in the manual's words.</param>
/// <param name="Schema">The same for an editor.</param>
/// <param name="Read">Gives the value of the named key; null if it is wrong, which it then reports.</param>
internal sealed record Shape<T>(string Values, JsonObject Schema, Func<Fields, string, object?> Read)
    : Shape(Values, Schema);
