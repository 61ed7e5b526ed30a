namespace Workbench.Engine.Formulas;

/// <summary>
/// Recursive descent over: sum = product (('+' | '-') product)*; product = signed (('*' | '/') signed)*;
/// signed = ('+' | '-') signed | atom ('^' signed)?. So -x^2 is -(x^2), and a^b^c is a^(b^c). Names are in
/// FormulaParser.Names.cs.
/// </summary>
internal sealed partial class FormulaParser(string text, FormulaScope scope)
{
    private const int MaxDepth = 64;

    private readonly List<FormulaToken> tokens = FormulaTokens.Of(text);
    private int position,
        depth;

    private FormulaToken Next => tokens[position];

    private bool AtRelation => Next.Text is "<=" or ">=" or "==" or "<" or ">" or "!=";

    public Term Formula()
    {
        var term = Sum();
        if (AtRelation)
            throw new FormulaException(
                Next.Column,
                $"a formula is a value and cannot hold {Next}; put comparisons under 'constraints'"
            );
        ExpectEnd();
        return term;
    }

    /// <summary>One comparison, or one for each link of a chain such as 0 ≤ x1 + x2 ≤ 1.</summary>
    public List<Term.Comparison> Constraint()
    {
        var links = Comparisons();
        if (links.Count == 0)
            throw new FormulaException(Next.Column, "a constraint needs <=, >= or ==, as in x1 + x2 <= 1");
        if (links.Find(link => link.Relation.Text is "<" or ">" or "!=") is { Relation: var strict })
            throw new FormulaException(
                strict.Column,
                $"a constraint cannot use {strict}; write <=, >= or ==, with a margin if you need one"
            );
        return links;
    }

    private List<Term.Comparison> Comparisons()
    {
        List<Term.Comparison> links = [];
        for (var left = Sum(); AtRelation; left = links[^1].Right)
            links.Add(new(left, Take(), Sum()));
        ExpectEnd();
        return links;
    }

    private Term Sum() => Chain(Product, "+", "-");

    private Term Product() => Chain(Signed, "*", "/");

    private Term Chain(Func<Term> operand, string one, string other)
    {
        var first = operand();
        List<Term.Step> steps = [];
        while (Next.Text == one || Next.Text == other)
            steps.Add(new(Take().Text, operand()));
        return steps.Count == 0 ? first : new Term.Chain(first, steps);
    }

    // Every recursion passes through here, so this is where the depth is bounded.
    private Term Signed()
    {
        if (++depth > MaxDepth)
            throw new FormulaException(
                Next.Column,
                "nested more than 64 deep; simplify it, or use a command or a plugin"
            );
        var term =
            Accept("-") ? FormulaFunctions.Negative(Signed())
            : Accept("+") ? Signed()
            : Power();
        depth--;
        return term;
    }

    private Term Power()
    {
        var atom = Atom();
        return Accept("^") ? FormulaFunctions.Power(atom, Signed()) : atom;
    }

    private Term Atom()
    {
        var token = Next;
        if (token.Kind == FormulaTokenKind.Number)
            return new Term.Number(Take().Value);
        if (token.Kind == FormulaTokenKind.Name)
            return Named(Take());
        if (!Accept("("))
            throw new FormulaException(
                token.Column,
                $"expected a number, a variable, a function or '(' here, but found {token}"
            );
        var inner = Sum();
        Close(token);
        return inner;
    }

    private FormulaToken Take() => tokens[position++];

    private bool Accept(string symbol)
    {
        var found = Next.Text == symbol;
        position += found ? 1 : 0;
        return found;
    }

    private void Close(FormulaToken opening)
    {
        var closing = opening.Text == "(" ? ")" : "]";
        if (Accept(closing))
            return;
        throw Next.Kind == FormulaTokenKind.End
            ? new FormulaException(opening.Column, $"this {opening} is never closed; add '{closing}'")
            : Unexpected($"'{closing}'");
    }

    private void ExpectEnd()
    {
        if (Next.Text is ")" or "]")
            throw new FormulaException(Next.Column, $"this {Next} closes nothing; remove it, or open it earlier");
        if (Next.Kind != FormulaTokenKind.End)
            throw Unexpected("an operator");
    }

    /// <summary>The error for what follows a whole term, where <paramref name="expected"/> should.</summary>
    private FormulaException Unexpected(string expected) =>
        new(
            Next.Column,
            Next switch
            {
                { Kind: FormulaTokenKind.Number or FormulaTokenKind.Name } or { Text: "(" } =>
                    $"an operator is missing before {Next}; write * to multiply",
                { Text: "," } when AtDecimalComma => "write decimals with a point, as in 0.5",
                _ => $"expected {expected} here, but found {Next}",
            }
        );

    private bool AtDecimalComma =>
        Next.Text == ","
        && tokens[position - 1].Kind == FormulaTokenKind.Number
        && tokens[position + 1] is { Kind: FormulaTokenKind.Number } digits
        && digits.Column == Next.Column + 1;
}
