using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Workbench.Core.Records;

/// <summary>An experiment as the store and the report hold it.</summary>
internal static class ExperimentJson
{
    // By reflection, since the source generator would drop the defaults of members that the text lacks. The resolver is
    // named, as a C# script switches the default one off.
    public static JsonSerializerOptions Options { get; } =
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
            TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
            RespectNullableAnnotations = true,
            NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        };

    public static string Write(Experiment experiment) => JsonSerializer.Serialize(experiment, Options);

    /// <exception cref="JsonException">The text is no experiment.</exception>
    public static Experiment Read(string json) =>
        JsonSerializer.Deserialize<Experiment>(json, Options) ?? throw new JsonException("The text is null.");
}
