using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Workbench.Core.Records;
using static Workbench.Engine.Manifests.Keys.Shapes;

namespace Workbench.Engine.Manifests;

/// <summary>The JSON Schema by which an editor completes and checks a manifest.</summary>
internal static class ManifestSchema
{
    public const string FileName = "manifest.schema.json";

    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Text(Vocabulary vocabulary)
    {
        var schema = ManifestKeys.Table(vocabulary).Schema();
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "Workbench manifest");
        schema["anyOf"] = new JsonArray(Requiring("algorithms", "objectives"), Requiring("algorithms", "protocol"));
        schema["definitions"] = new JsonObject
        {
            ["algorithm"] = AnyOf(Of("string"), AlgorithmKeys.Table.Schema()),
            ["objective"] = AnyOf(Of("string"), ObjectiveKeys.Table.Schema()),
        };
        return schema.ToJsonString(Readable) + "\n";
    }
}
