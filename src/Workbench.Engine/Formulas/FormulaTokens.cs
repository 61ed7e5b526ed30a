using System.Globalization;
using System.Text.RegularExpressions;

namespace Workbench.Engine.Formulas;

internal enum FormulaTokenKind
{
    Number,
    Name,
    Symbol,
    End,
}

/// <summary>A name's text is in lower case, and a symbol's is its plain ASCII spelling.</summary>
internal sealed record FormulaToken(FormulaTokenKind Kind, string Text, int Column, double Value = 0)
{
    /// <summary>A name as it is written.</summary>
    public string Spelling { get; init; } = Text;

    public override string ToString() => Kind == FormulaTokenKind.End ? "the end" : $"'{Spelling}'";
}

/// <summary>Splits a formula into tokens. It takes the signs that come with text pasted from a paper too.</summary>
internal static partial class FormulaTokens
{
    public const int MaxLength = 20_000;

    public static List<FormulaToken> Of(string text)
    {
        if (text.Length > MaxLength)
            throw new FormulaException(
                MaxLength + 1,
                "longer than 20,000 characters; shorten it with sum(...), or use a command or a plugin"
            );

        List<FormulaToken> tokens = [];
        foreach (Match match in Pattern().Matches(text))
        {
            var column = match.Index + 1;
            if (match.Groups["number"].Success)
                tokens.Add(Number(match.Value.Replace('−', '-'), column));
            else if (match.Groups["name"].Success)
                tokens.Add(
                    new(FormulaTokenKind.Name, match.Value == "π" ? "pi" : match.Value.ToLowerInvariant(), column)
                    {
                        Spelling = match.Value,
                    }
                );
            else if (match.Value is "²" or "³")
                tokens.AddRange(Symbol("^", column), Number(match.Value == "²" ? "2" : "3", column));
            else
                tokens.Add(Symbol(match.Value, column));
        }
        tokens.Add(new(FormulaTokenKind.End, "", text.TrimEnd().Length + 1));
        return tokens;
    }

    /// <summary>The names that stand before a subscript.</summary>
    public static IEnumerable<string> ListNames(string text) =>
        Pattern()
            .Matches(text)
            .Where(match =>
                match.Groups["name"].Success && text.AsSpan(match.Index + match.Length).TrimStart() is ['[', ..]
            )
            .Select(match => match.Value);

    /// <summary>The largest N of a name xN; 0 if there is none.</summary>
    public static int HighestVariable(string text) =>
        Pattern()
            .Matches(text)
            .Select(match =>
                match.Value is ['x' or 'X', .. var rest]
                && int.TryParse(rest.TrimStart('_'), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
                    ? number
                    : 0
            )
            .DefaultIfEmpty()
            .Max();

    private static FormulaToken Number(string text, int column) =>
        double.Parse(text, CultureInfo.InvariantCulture) is var value and < double.PositiveInfinity
            ? new(FormulaTokenKind.Number, text, column, value)
            : throw new FormulaException(column, "this number is too large; the largest is about 1.8e308");

    private static FormulaToken Symbol(string text, int column) =>
        new(
            FormulaTokenKind.Symbol,
            Column: column,
            Text: text switch
            {
                "+"
                or "-"
                or "*"
                or "/"
                or "^"
                or "("
                or ")"
                or "["
                or "]"
                or ","
                or "<"
                or ">"
                or "<="
                or ">="
                or "=="
                or "!=" => text,
                "**" => "^",
                "−" or "–" => "-",
                "×" or "·" or "⋅" or "∗" => "*",
                "÷" => "/",
                "≤" or "⩽" => "<=",
                "≥" or "⩾" => ">=",
                "=" => "==",
                "≠" => "!=",
                "|" => throw new FormulaException(column, "'|' is no operator; write abs(...)"),
                "%" => throw new FormulaException(column, "'%' is no operator; write mod(a, b)"),
                "{" or "}" => throw new FormulaException(column, $"'{text}' cannot group; write round brackets"),
                _ => throw new FormulaException(
                    column,
                    $"{Show(text[0])} has no meaning in a formula; the operators are + - * / ^"
                ),
            }
        );

    private static string Show(char sign) =>
        char.IsLetterOrDigit(sign) || char.IsPunctuation(sign) || char.IsSymbol(sign)
            ? $"'{sign}'"
            : string.Create(CultureInfo.InvariantCulture, $"the character U+{(int)sign:X4}");

    [GeneratedRegex(
        @"(?<number>([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+−]?[0-9]+)?)|(?<name>\p{L}[\p{L}0-9_]*)|\*\*|[<>=!]=|\S"
    )]
    private static partial Regex Pattern();
}
