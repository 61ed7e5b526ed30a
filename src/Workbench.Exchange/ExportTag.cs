using System.Text.Json;
using System.Text.Json.Serialization;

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

    /// <summary>The key under which the index of our IOHprofiler exports has the headline's caveats.</summary>
    public const string IohCaveats = "workbench_caveats";

    private const string Opening = "% Workbench ";

    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <summary>Those of the headline, if it has any.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<string>? Caveats { get; init; }

    /// <summary>
    /// The raw_y of a run that has no feasible value yet. IOHanalyzer reads IOHprofiler's own "None" as minus infinity,
    /// which reaches every target.
    /// </summary>
    public static double IohNothing(bool maximize) => maximize ? -1e300 : 1e300;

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
