using Microsoft.CodeAnalysis.CSharp;
using Workbench.Engine.Plugins;
using Workbench.Sdk;

namespace Workbench.Scaffolding.Copying;

/// <summary>What a copy says of itself. It credits its original, and takes over none of its claims.</summary>
internal static class CopyHeading
{
    public static string Comment(AlgorithmType original)
    {
        var cites = original.Declared.Cites is { } work ? $" ({work})" : "";
        var text = $"Started from Workbench's {original.Id}{cites}. {original.Declared.Summary}";
        List<string> lines = ["//"];
        foreach (var word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines[^1].Length + 1 + word.Length > Hooks.Columns)
                lines.Add("//");
            lines[^1] += $" {word}";
        }
        return string.Join('\n', lines) + "\n\n";
    }

    public static string Attribute(AlgorithmType original, string className, string id)
    {
        var declared = original.Declared;
        List<string> arguments =
        [
            Quoted(id),
            $"Name = {Quoted(className)}",
            $"Summary = {Quoted($"A variant of {declared.Name ?? original.Id}.")}",
        ];
        if (declared.Cites is { } work)
            arguments.Add($"Cites = {Quoted($"after {work}")}");
        // These two are warnings, not claims, and hold of a copy as well.
        if (declared.Fidelity is Fidelity.Reconstruction or Fidelity.Adaptation)
            arguments.Add($"Fidelity = Fidelity.{declared.Fidelity}");
        if (declared.Regenerates)
            arguments.Add("Regenerates = true");
        if (declared.TakesEpsilon)
            arguments.Add("TakesEpsilon = true");
        return $"[Algorithm(\n    {string.Join(",\n    ", arguments)}\n)]\n";
    }

    private static string Quoted(string text) => SymbolDisplay.FormatLiteral(text, quote: true);
}
