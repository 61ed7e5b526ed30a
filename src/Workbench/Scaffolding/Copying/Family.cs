using System.Reflection;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Workbench.Core.Files;
using Workbench.Sdk;

namespace Workbench.Scaffolding.Copying;

/// <summary>The types of a bundled plugin, read from the sources that its DLL carries.</summary>
internal sealed class Family
{
    private readonly List<BaseTypeDeclarationSyntax> types = [];
    private readonly HashSet<string> algorithms;

    /// <exception cref="InputException">The DLL carries no sources.</exception>
    public Family(Assembly plugin)
    {
        algorithms = [.. plugin.GetTypes().Where(typeof(IAlgorithm).IsAssignableFrom).Select(type => type.Name)];
        var files = plugin.GetManifestResourceNames().Where(name => name.EndsWith(".cs", StringComparison.Ordinal));
        foreach (var name in files.Order(StringComparer.Ordinal))
        {
            using var reader = new StreamReader(plugin.GetManifestResourceStream(name) ?? Stream.Null);
            var file = SyntaxFactory.ParseCompilationUnit(reader.ReadToEnd().ReplaceLineEndings("\n"));
            var spaces = file.Members.OfType<BaseNamespaceDeclarationSyntax>();
            types.AddRange(spaces.SelectMany(space => space.Members.OfType<BaseTypeDeclarationSyntax>()));
        }
        if (types.Count == 0)
            throw new InputException(plugin.Location, null, "carries no sources to copy; ask its author for them");
    }

    /// <summary>The types that are not algorithms. No algorithm may use another, except as its base class.</summary>
    public List<BaseTypeDeclarationSyntax> Helpers => types.FindAll(type => !algorithms.Contains(type.Identifier.Text));

    /// <summary>A class, and then its base classes from the nearest on.</summary>
    public List<ClassDeclarationSyntax> Lineage(Type? type) =>
        types.Find(declared => declared.Identifier.Text == type?.Name) is ClassDeclarationSyntax found
            ? [found, .. Lineage(type?.BaseType)]
            : [];
}
