using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Workbench.Engine.Plugins.Sources;
using Workbench.Sdk;

namespace Workbench.Scaffolding.Copying;

/// <summary>What an algorithm really uses of its family's code, in the order in which a reader meets it.</summary>
internal sealed class ReadingOrder
{
    private readonly SemanticModel model;
    private readonly ClassDeclarationSyntax algorithm;
    private readonly List<MemberDeclarationSyntax> met = [];

    /// <param name="draft">A file of the algorithm's class, and then all the types that it might use.</param>
    public ReadingOrder(string draft)
    {
        var file = SourceCompiler.Parse(draft, "");
        model = SourceCompiler.Compilation(file).GetSemanticModel(file);
        algorithm = (ClassDeclarationSyntax)file.GetCompilationUnitRoot().Members[0];
        var entries = algorithm.Members.Where(member => member.Modifiers.Any(SyntaxKind.PublicKeyword));
        foreach (var entry in entries.OrderBy(member => !IsRun(member)))
            Meet(entry);
    }

    /// <summary>Constants and parameters as they were declared; then Run, and each step in its turn.</summary>
    public IEnumerable<MemberDeclarationSyntax> Members =>
        [
            .. algorithm.Members.Where(member => member is FieldDeclarationSyntax && met.Contains(member)),
            .. algorithm.Members.Where(member => member is PropertyDeclarationSyntax && met.Contains(member)),
            .. met.Where(member => member.Parent == algorithm && member is MethodDeclarationSyntax),
            .. met.Where(member => member.Parent == algorithm && member is BaseTypeDeclarationSyntax),
        ];

    /// <summary>The other types. A static class keeps only the members that are used.</summary>
    public IEnumerable<BaseTypeDeclarationSyntax> Helpers =>
        met.Select(part => part.AncestorsAndSelf().OfType<BaseTypeDeclarationSyntax>().Last())
            .Where(type => type != algorithm)
            .Distinct()
            .Select(WithoutUnused);

    private static bool IsRun(MemberDeclarationSyntax member) =>
        member is MethodDeclarationSyntax { Identifier.Text: nameof(IAlgorithm.Run) };

    private bool IsDivisible(SyntaxNode? node) =>
        node == algorithm
        || node is ClassDeclarationSyntax { Parent: CompilationUnitSyntax } type
            && type.Modifiers.Any(SyntaxKind.StaticKeyword);

    private BaseTypeDeclarationSyntax WithoutUnused(BaseTypeDeclarationSyntax type) =>
        type is ClassDeclarationSyntax divisible && IsDivisible(type)
            ? divisible.WithMembers([.. divisible.Members.Where(met.Contains)])
            : type;

    private void Meet(MemberDeclarationSyntax part)
    {
        if (met.Contains(part) || IsDivisible(part))
            return;
        met.Add(part);
        var declarations = part.DescendantNodes()
            .OfType<SimpleNameSyntax>()
            .SelectMany(name => model.GetSymbolInfo(name).Symbol?.DeclaringSyntaxReferences ?? []);
        foreach (var declaration in declarations)
        {
            var owners = declaration.GetSyntax().AncestorsAndSelf().OfType<MemberDeclarationSyntax>();
            Meet(owners.First(owner => owner.Parent is CompilationUnitSyntax || IsDivisible(owner.Parent)));
        }
    }
}
