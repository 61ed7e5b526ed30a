using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Workbench.Sdk;

namespace Workbench.Scaffolding.Copying;

/// <summary>Merges an algorithm's class with its base classes, so that nothing is inherited or overridden.</summary>
internal static class FlatClass
{
    /// <param name="lineage">The class, and then its base classes.</param>
    /// <param name="example">An object of the class, with its defaults.</param>
    public static List<MemberDeclarationSyntax> Members(List<ClassDeclarationSyntax> lineage, IAlgorithm example)
    {
        var all = InitialValues.InPlaceOfConstructors(lineage, example);
        var methods = all.OfType<MethodDeclarationSyntax>().ToLookup(Signature);
        var kept = all.FindAll(member =>
            member is not MethodDeclarationSyntax method
            || (methods[Signature(method)].First() == method && !IsEmptyValidate(method))
        );
        return Hooks.Inline(kept).ConvertAll(member => WithComment(Sealed(member), methods));
    }

    private static string Signature(MethodDeclarationSyntax method) =>
        $"{method.Identifier.Text}({string.Join(", ", method.ParameterList.Parameters.Select(one => one.Type))})";

    // IAlgorithm has the same default.
    private static bool IsEmptyValidate(MethodDeclarationSyntax method) =>
        method.Identifier.Text == nameof(IAlgorithm.Validate)
        && method.ExpressionBody?.Expression is CollectionExpressionSyntax { Elements: [] };

    private static MemberDeclarationSyntax Sealed(MemberDeclarationSyntax member)
    {
        var words = member.Modifiers.Select(modifier => modifier.Text).ToList();
        if (!words.Exists(word => word is "protected" or "virtual" or "override"))
            return member;
        var access = words.Contains("public") ? "public" : "private";
        var others = words.Except(["public", "private", "protected", "internal", "virtual", "override"]);
        var modifiers = SyntaxFactory.ParseTokens(
            $"{member.Modifiers[0].LeadingTrivia.ToFullString()}{string.Join(' ', [access, .. others])} "
        );
        return member.WithModifiers([.. modifiers.SkipLast(1)]);
    }

    // A step is often explained where it is declared, and not where it is overridden.
    private static MemberDeclarationSyntax WithComment(
        MemberDeclarationSyntax member,
        ILookup<string, MethodDeclarationSyntax> methods
    ) =>
        member is MethodDeclarationSyntax method
        && methods[Signature(method)].FirstOrDefault(Hooks.HasComment) is { } explained
            ? member.WithLeadingTrivia(explained.GetLeadingTrivia())
            : member;
}
