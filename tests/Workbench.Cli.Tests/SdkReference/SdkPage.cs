using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Workbench.Cli.Tests.Architecture;

namespace Workbench.Cli.Tests.SdkReference;

/// <summary>Writes docs/sdk.md from the Sdk's public types and their XML comments.</summary>
internal static class SdkPage
{
    private const string Opening = """
        # The Sdk

        This page lists every public type of the namespace `Workbench.Sdk`, and under Parts those that need
        `using Workbench.Sdk.Parts;`. It is generated from the XML comments that your editor shows too.
        [Writing a plugin](plugins.md) shows how the types fit together.

        A property can be set only where it shows `{ set; }` or `{ init; }`, or as a named argument of an attribute.
        For a parameter called `random`, pass the trial's stream, `search.Random`.
        """;

    /// <summary>The Sdk's folders in the page's order, each with the types to read first.</summary>
    private static readonly (string Folder, string[] First)[] Sections =
    [
        ("Contract", ["IAlgorithm", "Search", "Objective", "ObjectiveContext", "LaneObjective"]),
        (
            "Declarations",
            ["AlgorithmAttribute", "Fidelity", "ObjectiveAttribute", "IObjectiveTable", "ParameterAttribute"]
        ),
        ("Populations", ["Population", "Point"]),
        ("Randomness", []),
        (
            "Operators",
            ["Sampling", "InitKind", "Mutation", "Crossover", "Repair", "RepairKind", "Selection", "SelectionKind"]
        ),
        ("Adaptation", []),
        ("Parts", ["Matrix"]),
        ("Vectors", ["ScalarMath", "Lanes", "LaneMath"]),
        ("Matrices", []),
    ];

    private static readonly SymbolDisplayFormat Short = SymbolDisplayFormat
        .MinimallyQualifiedFormat.WithMemberOptions(
            SymbolDisplayMemberOptions.IncludeType
                | SymbolDisplayMemberOptions.IncludeParameters
                | SymbolDisplayMemberOptions.IncludeRef
                | SymbolDisplayMemberOptions.IncludeConstantValue
        )
        .AddParameterOptions(SymbolDisplayParameterOptions.IncludeExtensionThis)
        .WithKindOptions(SymbolDisplayKindOptions.None);

    public static string Write()
    {
        var code = new SourceCode("src/Workbench.Sdk");
        var types = code.Compile()
            .GetSymbolsWithName(_ => true, SymbolFilter.Type)
            .OfType<INamedTypeSymbol>()
            .Where(IsVisible)
            .ToLookup(type => code.FoldersOf(type.Locations[0].SourceTree.FilePath)[0]);

        List<string> blocks = [Opening];
        var unlisted = types.Select(folder => folder.Key).Except(Sections.Select(section => section.Folder));
        foreach (
            var (folder, first) in Sections.Concat(unlisted.Order().Select(folder => (folder, Array.Empty<string>())))
        )
        {
            var ordered = types[folder]
                .OrderBy(type => first.TakeWhile(name => name != type.Name).Count())
                .ThenBy(type => type.Name, StringComparer.Ordinal);
            blocks.Add($"## {folder}");
            blocks.AddRange(ordered.SelectMany(Blocks));
        }
        return string.Join("\n\n", blocks).ReplaceLineEndings("\n") + "\n";
    }

    private static IEnumerable<string> Blocks(INamedTypeSymbol type)
    {
        var comment = Comment.Of(type).Where(part => part.Name != "param").ToList();
        var examples = comment.Descendants("code").ToList();
        examples.Remove();
        yield return $"### {type.ToDisplayString(Short)}";
        yield return $"`{Kind(type)}`. {Within(type, Comment.Markdown(comment))}";
        foreach (var example in examples)
            yield return Comment.Fenced(example);

        // Members that say the same share a row.
        var rows = type.GetMembers()
            .Where(IsListed)
            .OrderBy(member => !IsConstructor(member))
            .ThenBy(member => Path.GetFileName(member.Locations[0].SourceTree.FilePath).Split('.').Length)
            .ThenBy(member => Path.GetFileName(member.Locations[0].SourceTree.FilePath), StringComparer.Ordinal)
            .GroupBy(member => Within(type, Meaning(member)), member => $"`{Signature(member)}`")
            .Select(same => $"| {Cell(string.Join(", ", same))} | {Cell(same.Key)} |")
            .ToList();
        if (rows.Count > 0)
            yield return string.Join('\n', ["| Member | Meaning |", "| --- | --- |", .. rows]);
    }

    private static string Kind(INamedTypeSymbol type) =>
        type switch
        {
            { TypeKind: TypeKind.Enum } => "enum",
            { TypeKind: TypeKind.Interface } => "interface",
            { IsRefLikeType: true } => "ref struct",
            { IsValueType: true } => type.IsRecord ? "record struct" : "struct",
            { IsStatic: true } => "static class",
            _ => (type.IsAbstract ? "abstract " : "")
                + (type.IsRecord ? "record" : "class")
                + (type.BaseType.BaseType is null ? "" : $" : {type.BaseType.Name}"),
        };

    private static string Signature(ISymbol member)
    {
        if (member.ContainingType.TypeKind == TypeKind.Enum)
            return member.Name;
        var access = member.DeclaredAccessibility == Accessibility.Public ? "" : "protected ";
        var modifier = member switch
        {
            IMethodSymbol { MethodKind: MethodKind.Constructor } => "new ",
            IMethodSymbol { MethodKind: MethodKind.UserDefinedOperator or MethodKind.Conversion } => "",
            IFieldSymbol { IsConst: true } => "const ",
            { IsStatic: true, ContainingType.IsStatic: false } => "static ",
            { IsAbstract: true, ContainingType.TypeKind: TypeKind.Class } => "abstract ",
            { IsVirtual: true } or { IsOverride: true, IsSealed: false } => "virtual ",
            _ => "",
        };
        var setter =
            member is IPropertySymbol { SetMethod: { } set } && IsVisible(set) && !IsOfAttribute(member)
                ? (set.IsInitOnly ? " { init; }" : " { set; }")
                : "";
        return access + modifier + member.ToDisplayString(Short) + setter;
    }

    private static string Meaning(ISymbol member)
    {
        // A primary constructor shares its type's comment, of which it keeps the parameters.
        var isPrimary = SyntaxOf(member) is TypeDeclarationSyntax;
        var parts = Comment.Of(member).Where(part => part.Name == "param" ? !IsStream(part) : !isPrimary);
        var text = Comment.Markdown(parts);
        return text.Length == 0 && IsConstructor(member) ? "Makes one." : text;

        static bool IsStream(XElement parameter) => parameter.Attribute("name").Value == "random";
    }

    /// <summary>Under a type's heading, its own members need no prefix.</summary>
    private static string Within(INamedTypeSymbol type, string text) =>
        text.Replace($"`{type.Name}.", "`", StringComparison.Ordinal);

    private static bool IsListed(ISymbol member) =>
        IsVisible(member)
        && member switch
        {
            INamedTypeSymbol or IMethodSymbol { AssociatedSymbol: not null } or { Name: nameof(ToString) } => false,
            { IsImplicitlyDeclared: true } => IsConstructor(member)
                && member.ContainingType is { IsReferenceType: true, IsAbstract: false },

            // The constructor's row stands for a record's positional properties, and an attribute's arguments.
            IPropertySymbol property when IsOfAttribute(property) => !property.IsReadOnly,
            _ => SyntaxOf(member) is not ParameterSyntax,
        };

    private static bool IsConstructor(ISymbol member) => member is IMethodSymbol { MethodKind: MethodKind.Constructor };

    private static bool IsOfAttribute(ISymbol member) => member.ContainingType.BaseType?.Name == nameof(Attribute);

    private static bool IsVisible(ISymbol symbol) =>
        symbol.DeclaredAccessibility
            is Accessibility.Public
                or Accessibility.Protected
                or Accessibility.ProtectedOrInternal
        && (symbol.ContainingType is null || IsVisible(symbol.ContainingType));

    private static SyntaxNode SyntaxOf(ISymbol member) =>
        member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();

    private static string Cell(string text) => text.Replace("|", @"\|", StringComparison.Ordinal);
}
