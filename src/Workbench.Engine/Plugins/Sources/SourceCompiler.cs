using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Sdk;

namespace Workbench.Engine.Plugins.Sources;

/// <summary>Compiles C# against the Sdk and the running .NET. The first call of any member loads Roslyn.</summary>
internal static class SourceCompiler
{
    private const int MostErrors = 20;

    /// <summary>The namespaces that a project sees by default, so that a file can move into one unchanged.</summary>
    private static readonly string[] ImplicitUsings =
    [
        "System",
        "System.Collections.Generic",
        "System.IO",
        "System.Linq",
        "System.Net.Http",
        "System.Threading",
        "System.Threading.Tasks",
    ];

    // Nullable analysis gives only warnings, which are not shown.
    private static readonly CSharpParseOptions Syntax = CSharpParseOptions.Default.WithFeatures([
        new("run-nullable-analysis", "never"),
    ]);

    private static readonly CSharpCompilationOptions Options = new(
        OutputKind.DynamicallyLinkedLibrary,
        optimizationLevel: OptimizationLevel.Release,
        allowUnsafe: true,
        deterministic: true,
        nullableContextOptions: NullableContextOptions.Annotations
    );

    private static readonly CSharpCompilation Empty = CSharpCompilation.Create(
        SourceCache.AssemblyName,
        [Parse(string.Concat(ImplicitUsings.Select(name => $"global using {name};")), "")],
        Libraries().Select(path => AssemblyMetadata.CreateFromFile(path).GetReference()),
        Options
    );

    public static SyntaxTree Parse(string text, string fileName) =>
        CSharpSyntaxTree.ParseText(text, Syntax, fileName, Encoding.UTF8);

    public static CSharpCompilation Compilation(params IEnumerable<SyntaxTree> files) => Empty.AddSyntaxTrees(files);

    /// <summary>An optimised DLL that carries its <see cref="PluginSource"/>, and line numbers for faults.</summary>
    /// <exception cref="InputException">The code has errors.</exception>
    public static byte[] Compile(string text, string path)
    {
        var file = Parse(text, Path.GetFileName(path));
        var source = new PluginSource(Path.GetFileName(path), text, HashOfCode(file));
        using var dll = new MemoryStream();
        var result = Compilation(file)
            .Emit(
                dll,
                manifestResources:
                [
                    new(PluginSource.ResourceName, () => new MemoryStream(source.ToBytes()), isPublic: false),
                ],
                options: new EmitOptions(debugInformationFormat: DebugInformationFormat.Embedded)
            );
        return result.Success ? dll.ToArray() : throw new InputException(Errors(result.Diagnostics, path));
    }

    // Tokens, unlike a DLL's bytes, are the same under every compiler and every patch of .NET.
    private static string HashOfCode(SyntaxTree file)
    {
        var root = file.GetRoot();
        var symbols = root.DescendantTrivia()
            .Where(trivia => trivia.Kind() is SyntaxKind.DefineDirectiveTrivia or SyntaxKind.UndefDirectiveTrivia)
            .SelectMany(trivia => trivia.GetStructure()?.DescendantTokens() ?? []);
        var code = new StringBuilder();
        foreach (var token in symbols.Concat(root.DescendantTokens()))
            code.Append(CultureInfo.InvariantCulture, $"{token.Text.Length}:{token.Text}");
        return Hashes.OfText(code.ToString());
    }

    private static List<InputError> Errors(IEnumerable<Diagnostic> diagnostics, string path)
    {
        var errors = diagnostics
            .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
            .OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start)
            .Select(diagnostic => ErrorOf(diagnostic, path))
            .Distinct()
            .ToList();
        return errors.Count <= MostErrors
            ? errors
            : [.. errors[..MostErrors], new(path, null, $"and {errors.Count - MostErrors} more; mend these first")];
    }

    private static InputError ErrorOf(Diagnostic diagnostic, string path)
    {
        var mend = diagnostic.Id switch
        {
            "CS0246" or "CS0234" or "CS9298" => "; a lone file can use only .NET and, with 'using Workbench.Sdk;', "
                + "the Sdk. Packages and other files need a project",
            "CS0103" => "; if it is declared in another file, move it into this one, or make a project: each .cs file "
                + "is compiled alone",
            "CS8805" => "; put the statements into the Run method of an IAlgorithm",
            _ => "",
        };
        var message = $"{diagnostic.Id}: {diagnostic.GetMessage(CultureInfo.InvariantCulture).TrimEnd('.')}{mend}";
        var start = diagnostic.Location.GetLineSpan().StartLinePosition;
        return diagnostic.Location.IsInSource
            ? new(path, start.Line + 1, message, start.Character + 1)
            : new(path, null, message);
    }

    // The runtime's own assemblies stand in for a reference pack, which only an SDK has.
    private static IEnumerable<string> Libraries() =>
        Directory
            .EnumerateFiles(RuntimeEnvironment.GetRuntimeDirectory(), "*.dll")
            .Where(path => IsManaged(Path.GetFileNameWithoutExtension(path)))
            .Order(StringComparer.Ordinal)
            .Append(typeof(IAlgorithm).Assembly.Location);

    private static bool IsManaged(string name) =>
        name is "Microsoft.CSharp" or "Microsoft.Win32.Primitives"
        || (
            name.StartsWith("System.", StringComparison.Ordinal) && !name.EndsWith(".Native", StringComparison.Ordinal)
        );
}
