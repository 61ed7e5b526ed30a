using System.Text.Encodings.Web;
using System.Text.Json;
using Workbench.Core.Files;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests;
using Workbench.Reporting;

namespace Workbench.Notebook;

/// <summary>Writes what a caller says as a manifest, so that it is checked, stored and shared as any other.</summary>
internal static class ManifestText
{
    public const string Name = "experiment.yaml";

    public static string Quoted(string text) =>
        $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    /// <param name="id">Of an algorithm or an objective.</param>
    /// <param name="keys">Its further keys, as they would stand between braces.</param>
    public static string Entry(string id, string keys) =>
        string.IsNullOrWhiteSpace(keys) ? Quoted(id) : $"{{ id: {Quoted(id)}, {keys} }}";

    public static string List(string key, IEnumerable<string> entries) =>
        $"{key}:\n{string.Concat(entries.Select(entry => $"  - {entry}\n"))}";

    /// <exception cref="InputException">It is no YAML.</exception>
    public static Definition Parse(string text) => ManifestReader.Parse(text, Name, Report.Vocabulary);

    /// <summary>The caller has never seen the manifest's lines.</summary>
    public static string WithoutLines(Exception fault) =>
        fault is InputException input
            ? string.Join('\n', input.Errors.Select(error => error.File == Name ? error.Message : error.ToString()))
            : fault.Message;
}
