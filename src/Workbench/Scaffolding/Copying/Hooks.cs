using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Workbench.Scaffolding.Copying;

/// <summary>
/// A hook is a method that exists so that the members of a family can differ. In a copy of one member, a hook of one
/// line only hides its step, so the step takes the place of the call.
/// </summary>
internal static class Hooks
{
    public const int Columns = 120;

    public static List<MemberDeclarationSyntax> Inline(List<MemberDeclarationSyntax> members)
    {
        foreach (var hook in members.OfType<MethodDeclarationSyntax>().Where(IsHook))
        {
            if (Inline(hook, members) is { } fewer)
                return Inline(fewer);
        }
        return members;
    }

    public static bool HasComment(SyntaxNode node) => !string.IsNullOrWhiteSpace(node.GetLeadingTrivia().ToString());

    private static bool IsHook(MethodDeclarationSyntax method) =>
        !method.Modifiers.Any(SyntaxKind.PublicKeyword)
        && (
            method.Modifiers.Any(SyntaxKind.VirtualKeyword)
            || (method.Modifiers.Any(SyntaxKind.OverrideKeyword) && !HasComment(method))
        );

    /// <summary>Null if the hook should stay.</summary>
    private static List<MemberDeclarationSyntax>? Inline(
        MethodDeclarationSyntax hook,
        List<MemberDeclarationSyntax> members
    )
    {
        var calls = members
            .SelectMany(member => member.DescendantNodes().OfType<InvocationExpressionSyntax>())
            .Where(call => call.Expression.ToString() == hook.Identifier.Text)
            .ToList();
        if (calls is not [var only] || StepAt(only, hook) is not { } step)
            return null;
        var caller = members.First(member => member.Contains(only));
        var changed = caller.ReplaceNode(only, step.WithTriviaFrom(only));
        return changed.ToFullString().Split('\n').All(line => line.Length <= Columns)
            ? [.. members.Where(member => member != hook).Select(member => member == caller ? changed : member)]
            : null;
    }

    /// <summary>The hook's body with the call's arguments in it. Null if that could mean something else.</summary>
    private static ExpressionSyntax? StepAt(InvocationExpressionSyntax call, MethodDeclarationSyntax hook)
    {
        var body = hook.ExpressionBody?.Expression;
        var arguments = call.ArgumentList.Arguments;
        if (
            body is not (InvocationExpressionSyntax or IdentifierNameSyntax)
            || body.ToString().Contains('\n', StringComparison.Ordinal)
            || arguments.Count != hook.ParameterList.Parameters.Count
            || !arguments.All(IsPlain)
        )
            return null;

        var values = hook
            .ParameterList.Parameters.Zip(arguments)
            .ToDictionary(pair => pair.First.Identifier.Text, pair => pair.Second.Expression);
        var uses = body.DescendantNodesAndSelf()
            .OfType<IdentifierNameSyntax>()
            .Where(name => name.Parent is not NameColonSyntax && values.ContainsKey(name.Identifier.Text));
        return body.ReplaceNodes(uses, (use, _) => InPlaceOf(use, values[use.Identifier.Text]));
    }

    // A call may draw a random number, so it must not be moved, repeated or dropped.
    private static bool IsPlain(ArgumentSyntax argument) =>
        argument.NameColon is null && !argument.DescendantNodes().OfType<InvocationExpressionSyntax>().Any();

    private static ExpressionSyntax InPlaceOf(IdentifierNameSyntax use, ExpressionSyntax value)
    {
        var bare = value.WithoutTrivia();
        var standsAlone = use.Parent is ArgumentSyntax || bare is IdentifierNameSyntax or ElementAccessExpressionSyntax;
        return (standsAlone ? bare : SyntaxFactory.ParenthesizedExpression(bare)).WithTriviaFrom(use);
    }
}
