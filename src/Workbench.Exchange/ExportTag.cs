using System.Text.Json;

namespace Workbench.Exchange;

/// <summary>
/// What COCO's format has no place for. Our exports keep it in the comment line of each .info record.
/// </summary>
internal sealed record ExportTag(string Algorithm, string Objective, bool Maximize)
{
    /// <summary>The suite of exported problems that are not BBOB's.</summary>
    public const string Suite = "workbench";

    /// <summary>The run attribute in which our IOHprofiler exports keep an instance's optimum.</summary>
    public const string IohOptimum = "workbench_optimum";

    private const string Opening = "% Workbench ";

    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public string ToComment() => Opening + JsonSerializer.Serialize(this, Options);

    /// <summary>Null for any other comment.</summary>
    public static ExportTag? FromComment(string line)
    {
        try
        {
            return line.StartsWith(Opening, StringComparison.Ordinal)
                ? JsonSerializer.Deserialize<ExportTag>(line[Opening.Length..], Options)
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
