using System.Text.Json;
using System.Text.Json.Serialization;

namespace Workbench.Engine.Workers;

/// <summary>Carries a specification to a worker.</summary>
internal static class SpecJson
{
    private static readonly JsonSerializerOptions Options = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    public static string Write<T>(T spec) => JsonSerializer.Serialize(spec, Options);

    public static T? Read<T>(string text) => JsonSerializer.Deserialize<T>(text, Options);
}
