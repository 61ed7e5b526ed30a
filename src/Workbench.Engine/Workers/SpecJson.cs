using System.Text.Json;
using System.Text.Json.Serialization;
using Workbench.Engine.Specs;

namespace Workbench.Engine.Workers;

/// <summary>Carries a specification to a worker. Every member is written, so no default is lost.</summary>
[JsonSourceGenerationOptions(NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals)]
[JsonSerializable(typeof(AlgorithmSpec))]
[JsonSerializable(typeof(ProblemSpec))]
[JsonSerializable(typeof(Replies))]
internal sealed partial class SpecJson : JsonSerializerContext
{
    public static string Write<T>(T spec) => JsonSerializer.Serialize(spec, typeof(T), Default);

    public static T? Read<T>(string text) => (T?)JsonSerializer.Deserialize(text, typeof(T), Default);
}
