using System.Text.Encodings.Web;
using System.Text.Json;
using Workbench.Describing;
using Workbench.Engine.Plugins;

namespace Workbench.Cli.Output;

/// <summary>What <c>list --json</c> prints.</summary>
internal static class CatalogueJson
{
    public static string Of(Catalogue catalogue)
    {
        using var bytes = new MemoryStream();
        using (
            var writer = new Utf8JsonWriter(
                bytes,
                new() { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }
            )
        )
        {
            writer.WriteStartObject();
            WriteOffers(writer, "algorithms", catalogue.Algorithms, a =>
                [
                    ("name", a.Declared.Name),
                    ("summary", a.Declared.Summary),
                    ("cites", a.Declared.Cites),
                    ("fidelity", Fidelities.Word(a.Declared.Fidelity)),
                    ("set", a.Declared.Set),
                ]
            );
            WriteOffers(writer, "objectives", catalogue.Objectives, o =>
                [
                    ("name", o.Declared.Name),
                    ("summary", o.Declared.Summary),
                    ("cites", o.Declared.Cites),
                    ("group", o.Declared.Group),
                ]
            );
            writer.WriteEndObject();
        }
        return System.Text.Encoding.UTF8.GetString(bytes.ToArray());
    }

    private static void WriteOffers<T>(
        Utf8JsonWriter writer,
        string name,
        IEnumerable<T> offers,
        Func<T, (string, string?)[]> facts
    )
        where T : IOffer
    {
        writer.WriteStartArray(name);
        foreach (var offer in offers)
        {
            writer.WriteStartObject();
            WriteStrings(
                writer,
                [("id", offer.Id), .. facts(offer), ("plugin", offer.Plugin.Name), ("path", offer.Plugin.GivenPath)]
            );
            writer.WriteStartArray("parameters");
            foreach (var parameter in offer.Parameters)
            {
                writer.WriteStartObject();
                WriteStrings(
                    writer,
                    [
                        ("name", parameter.Name),
                        ("default", parameter.Default),
                        ("allowed", parameter.Allowed),
                        ("summary", parameter.Summary),
                    ]
                );
                writer.WriteEndObject();
            }
            writer.WriteEndArray();
            if (offer is AlgorithmType algorithm)
                WritePresets(writer, algorithm);
            writer.WriteEndObject();
        }
        writer.WriteEndArray();
    }

    private static void WritePresets(Utf8JsonWriter writer, AlgorithmType algorithm)
    {
        writer.WriteStartArray("presets");
        foreach (var preset in algorithm.Presets)
        {
            writer.WriteStartObject();
            writer.WriteString("name", preset.Name);
            writer.WriteBoolean("validated", preset.IsValidated);
            writer.WriteStartObject("parameters");
            foreach (var setting in preset.Settings)
                writer.WriteString(setting.Name, setting.Value);
            writer.WriteEndObject();
            writer.WriteEndObject();
        }
        writer.WriteEndArray();
    }

    private static void WriteStrings(Utf8JsonWriter writer, (string Name, string? Value)[] members)
    {
        foreach (var (name, value) in members)
            writer.WriteString(name, value);
    }
}
