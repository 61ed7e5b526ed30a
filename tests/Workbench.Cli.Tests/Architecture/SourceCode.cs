using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Workbench.Cli.Tests.Architecture;

/// <summary>The source of one of our projects, as the compiler sees it.</summary>
internal sealed class SourceCode
{
    private readonly string folder;

    public SourceCode(string project)
    {
        folder = Repository.PathOf(project);
        Files =
        [
            .. Directory
                .GetFiles(folder, "*.cs", SearchOption.AllDirectories)
                .Where(file => FoldersOf(file) is not ["bin" or "obj", ..])
                .Select(Parse),
        ];
    }

    public IReadOnlyList<SyntaxTree> Files { get; }

    /// <summary>The folders on the way from the project to a file.</summary>
    public string[] FoldersOf(string file) =>
        Path.GetRelativePath(folder, file).Split(Path.DirectorySeparatorChar)[..^1];

    /// <summary>Each pair of files of which the first uses something that the second declares.</summary>
    public HashSet<(string User, string Used)> Uses()
    {
        var compilation = Compile();
        var own = Files.ToHashSet();
        HashSet<(string, string)> uses = [];
        foreach (var file in Files)
        {
            var model = compilation.GetSemanticModel(file);
            foreach (var name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
            {
                if (
                    model.GetSymbolInfo(name).Symbol is { Kind: not SymbolKind.Namespace, Locations: [var place, ..] }
                    && own.Contains(place.SourceTree)
                )
                    uses.Add((file.FilePath, place.SourceTree.FilePath));
            }
        }
        return uses;
    }

    public CSharpCompilation Compile()
    {
        var project = Path.GetFileNameWithoutExtension(Directory.GetFiles(folder, "*.csproj").Single());
        var name = project is "Workbench.Cli" ? "workbench" : project;
        var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(dll => Path.GetFileNameWithoutExtension(dll) != name)
            .Select(dll => MetadataReference.CreateFromFile(dll));
        var usings = Directory
            .GetFiles(Path.Combine(folder, "obj"), "*.GlobalUsings.g.cs", SearchOption.AllDirectories)
            .MaxBy(File.GetLastWriteTimeUtc);
        return CSharpCompilation.Create(name, [.. Files, Parse(usings)], libraries);
    }

    private static SyntaxTree Parse(string file) => CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: file);
}
