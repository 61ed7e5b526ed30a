using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Workbench.Scaffolding.Copying;

/// <summary>Writes each value that a constructor or the algorithm's id decides beside its field or property.</summary>
internal static class InitialValues
{
    private const BindingFlags AnyAccess = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>The members of all the classes but their constructors, with the values that the example has.</summary>
    public static List<MemberDeclarationSyntax> InPlaceOfConstructors(
        List<ClassDeclarationSyntax> lineage,
        object example
    )
    {
        var members = lineage.SelectMany(type => type.Members).ToList();
        var assigned = members
            .OfType<ConstructorDeclarationSyntax>()
            .SelectMany(constructor => constructor.DescendantNodes().OfType<AssignmentExpressionSyntax>())
            .Select(assignment => assignment.Left.ToString())
            .ToHashSet();
        var arguments = lineage
            .SelectMany(type => type.ParameterList?.Parameters ?? [])
            .Select(parameter => parameter.Identifier.Text)
            .ToHashSet();
        return [.. members.Where(member => member is not ConstructorDeclarationSyntax).Select(WithValue)];

        MemberDeclarationSyntax WithValue(MemberDeclarationSyntax member) =>
            member switch
            {
                PropertyDeclarationSyntax { AccessorList: { } accessors } property
                    when IsDecided(property.Identifier, property.Initializer) => Declared(
                    accessors,
                    member,
                    property.Identifier
                ),
                FieldDeclarationSyntax { Declaration.Variables: [var field] }
                    when IsDecided(field.Identifier, field.Initializer) => Declared(
                    field.Identifier,
                    member,
                    field.Identifier
                ),
                _ => member,
            };

        bool IsDecided(SyntaxToken name, EqualsValueClauseSyntax? initializer) =>
            assigned.Contains(name.Text)
            || (initializer?.DescendantTokens().Any(token => arguments.Contains(token.Text)) ?? false);

        MemberDeclarationSyntax Declared(SyntaxNodeOrToken last, MemberDeclarationSyntax member, SyntaxToken name)
        {
            var declaration = member.ToFullString()[..(last.Span.End - member.FullSpan.Start)];
            var value = Literal(ValueOf(name.Text, example, example.GetType()));
            return SyntaxFactory.ParseMemberDeclaration($"{declaration} = {value};\n") ?? member;
        }
    }

    private static object? ValueOf(string name, object example, Type? type) =>
        type is null ? throw new MissingMemberException(name)
        : type.GetProperty(name, AnyAccess) is { } property ? property.GetValue(example)
        : type.GetField(name, AnyAccess) is { } field ? field.GetValue(example)
        : ValueOf(name, example, type.BaseType);

    private static string Literal(object? value) =>
        value switch
        {
            null => "null",
            bool truth => truth ? "true" : "false",
            Enum choice => $"{choice.GetType().Name}.{choice}",
            int whole => whole.ToString(CultureInfo.InvariantCulture),
            double real => real.ToString(CultureInfo.InvariantCulture),
            _ => throw new NotSupportedException($"a {value.GetType().Name} cannot be written as a literal"),
        };
}
