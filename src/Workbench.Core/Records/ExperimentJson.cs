using System.Text.Json;
using System.Text.Json.Serialization;

namespace Workbench.Core.Records;

/// <summary>An experiment as the store and the report hold it.</summary>
internal static class ExperimentJson
{
    // By reflection, since the source generator would drop the defaults of members that the text lacks.
    public static JsonSerializerOptions Options { get; } =
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
            RespectNullableAnnotations = true,
            NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        };

    public static string Write(Experiment experiment) => JsonSerializer.Serialize(experiment, Options);

    /// <exception cref="JsonException">The text is no experiment.</exception>
    public static Experiment Read(string json) =>
        JsonSerializer.Deserialize<Experiment>(json, Options) ?? throw new JsonException("The text is null.");
}
