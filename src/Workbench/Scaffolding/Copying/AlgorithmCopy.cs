using System.Collections.Concurrent;
using System.Reflection;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Workbench.Engine.Plugins;
using Workbench.Sdk;

namespace Workbench.Scaffolding.Copying;

/// <summary>Writes a bundled algorithm out as one file that stands alone, from the sources that built it.</summary>
internal static class AlgorithmCopy
{
    private static readonly ConcurrentDictionary<Assembly, Family> Families = [];

    /// <summary>Null if the code already uses that name for something else.</summary>
    public static string? Write(AlgorithmType original, string className, string id)
    {
        var example = original.Create([], dimension: 1).Algorithm;
        var code = SyntaxFactory.ParseCompilationUnit(Code(example));
        var names = code.DescendantTokens(descendIntoTrivia: true).ToLookup(token => token.Text);
        var oldName = example.GetType().Name;
        if (className != oldName && names.Contains(className))
            return null;

        var renamed = code.ReplaceTokens(names[oldName], (token, _) =>
            SyntaxFactory.Identifier(className).WithTriviaFrom(token)
        );
        var attribute = CopyHeading.Attribute(original, className, id);
        return CopyHeading.Comment(original) + renamed.ToFullString().Insert(renamed.Members[0].SpanStart, attribute);
    }

    private static string Code(IAlgorithm example)
    {
        var family = Families.GetOrAdd(example.GetType().Assembly, plugin => new Family(plugin));
        var lineage = family.Lineage(example.GetType());
        var others = family.Helpers;
        var order = new ReadingOrder(
            File(lineage[0], FlatClass.Members(lineage, example), others, [.. lineage, .. others])
        );

        var helpers = order.Helpers.ToList();
        var used = others.Where(type => helpers.Exists(helper => helper.Identifier.Text == type.Identifier.Text));
        return File(lineage[0], order.Members, helpers, [.. lineage, .. used]);
    }

    /// <param name="algorithm">Gives the class its name and its comment.</param>
    /// <param name="members">Of the class.</param>
    /// <param name="helpers">The types that follow it.</param>
    /// <param name="origins">The types whose files' using directives are needed.</param>
    private static string File(
        ClassDeclarationSyntax algorithm,
        IEnumerable<MemberDeclarationSyntax> members,
        IEnumerable<BaseTypeDeclarationSyntax> helpers,
        IEnumerable<BaseTypeDeclarationSyntax> origins
    )
    {
        var usings = origins
            .SelectMany(type => type.SyntaxTree.GetCompilationUnitRoot().Usings)
            .Select(directive => directive.ToString())
            .Append("using Workbench.Sdk;")
            .Distinct()
            .Order(StringComparer.Ordinal);
        var text = new StringBuilder().AppendJoin('\n', usings).Append("\n\n");
        text.Append(algorithm.GetLeadingTrivia().ToFullString().TrimStart('\n'));
        text.Append("public sealed class ").Append(algorithm.Identifier.Text).Append(" : IAlgorithm\n{\n");
        text.Append(Paragraphs(members)).Append("}\n");
        foreach (var helper in helpers)
            text.Append('\n').Append(TextOf(helper).Replace("{\n\n", "{\n", StringComparison.Ordinal));
        return text.ToString();
    }

    // Fields of one line stand together.
    private static string Paragraphs(IEnumerable<MemberDeclarationSyntax> members)
    {
        var text = new StringBuilder();
        var afterShortField = false;
        foreach (var member in members)
        {
            var isShortField = member is FieldDeclarationSyntax && TextOf(member).AsSpan().Count('\n') == 1;
            if (text.Length > 0 && !(isShortField && afterShortField))
                text.Append('\n');
            text.Append(TextOf(member));
            afterShortField = isShortField;
        }
        return text.ToString();
    }

    private static string TextOf(SyntaxNode node) => node.ToFullString().Trim('\n') + "\n";
}
