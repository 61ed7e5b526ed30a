using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using System.Text.RegularExpressions;
using Workbench.Core.Files;

namespace Workbench.Exchange.Import;

/// <summary>The JSON file of an IOHprofiler log: one algorithm on one function.</summary>
internal sealed partial record IohIndex
{
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        AllowTrailingCommas = true,
        ReadCommentHandling = JsonCommentHandling.Skip,
        NumberHandling = JsonNumberHandling.AllowReadingFromString | JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    public string Suite { get; init; } = "";
    public required int FunctionId { get; init; }
    public required string FunctionName { get; init; }
    public required bool Maximization { get; init; }
    public required Named Algorithm { get; init; }
    public required IReadOnlyList<Scenario?> Scenarios { get; init; }

    /// <summary>No index if the file is JSON of some other kind, or is cut before its first run ends.</summary>
    public static (IohIndex? Index, bool IsCut) Read(string path, Encoding? encoding)
    {
        var isNamedSo = Path.GetFileName(path).StartsWith("IOHprofiler_", StringComparison.OrdinalIgnoreCase);
        if (!isNamedSo && new FileInfo(path).Length > LogFolder.MaxBytes)
            return (null, false);
        var text = LogFolder.Read(path, encoding).TrimEnd('\0');
        bool HasKey(string key) => text.Contains($"\"{key}\"", StringComparison.Ordinal);
        if (!isNamedSo && !(HasKey("function_id") && HasKey("scenarios")))
            return (null, false);

        text = StringOrBareWord().Replace(text, Quoted);
        string? whole = null;
        try
        {
            whole = Completed(text);
            var index = whole is null ? null : JsonSerializer.Deserialize<IohIndex>(whole, Options);
            return (index, IsCut: whole != text);
        }
        catch (JsonException e)
        {
            var place = e.Path is { Length: > 1 } at ? $" at {LogText.Label(at)}" : "";
            var message = $"is not a valid IOHprofiler index{place}; {Advice(whole, e.Path)}";
            throw new InputException(path, (int?)e.LineNumber + 1, message);
        }
    }

    // IOHprofiler writes a number that is not finite as a bare word.
    private static string Quoted(Match word) =>
        word.Value switch
        {
            ['"', ..] => word.Value,
            "inf" or "Infinity" => "\"Infinity\"",
            "-inf" or "-Infinity" => "\"-Infinity\"",
            _ => "\"NaN\"",
        };

    private static string Advice(string? json, string? place)
    {
        var type = Options.GetTypeInfo(typeof(IohIndex));
        var missing = json is null || place is null ? [] : JsonKeys.Missing(json, place, type);
        return missing.Count > 0
            ? $"add '{string.Join("', '", missing)}'"
            : "mend this value, or put a backslash before any quote inside a name";
    }

    /// <summary>
    /// The text if it is whole; else up to its last whole run, with the brackets closed; null if there is none.
    /// </summary>
    private static string? Completed(string text)
    {
        const int RunDepth = 4;
        var bytes = Encoding.UTF8.GetBytes(text);
        var options = new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
        var reader = new Utf8JsonReader(bytes, isFinalBlock: false, new JsonReaderState(options));
        var lastRunEnd = 0;
        while (reader.Read())
        {
            if (reader.CurrentDepth == 0 && reader.TokenType != JsonTokenType.StartObject)
                return text;
            if (reader is { CurrentDepth: RunDepth, TokenType: JsonTokenType.EndObject })
                lastRunEnd = (int)reader.BytesConsumed;
        }
        return lastRunEnd > 0 ? Encoding.UTF8.GetString(bytes, 0, lastRunEnd) + "]}]}" : null;
    }

    [GeneratedRegex("""(?>"(?:[^"\\]+|\\.)*"?)|-?(?:inf|Infinity|nan|NaN|None)\b""")]
    private static partial Regex StringOrBareWord();

    public sealed record Named(string Name, string Info = "");

    public sealed record Scenario(int Dimension, string Path, IReadOnlyList<Run?> Runs);

    public sealed record Run(
        int Instance,
        long Evals,
        Solution Best,
        [property: JsonPropertyName(ExportTag.IohOptimum)] double? Optimum = null
    );

    public sealed record Solution(long Evals, double Y, double[]? X = null);
}
