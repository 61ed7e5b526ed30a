using System.Globalization;

namespace Workbench.Engine.Formulas;

// What a name can stand for: a constant, an index, a variable, a function, or a loop such as sum.
internal sealed partial class FormulaParser
{
    private const string ShortIndex = "i";

    // The enclosing loops, innermost last.
    private readonly List<(string Index, bool Short)> loops = [];

    private Term Named(FormulaToken name)
    {
        if (Own(name) is { } own)
            return own;
        RefuseLookalike(name);
        if (name.Text == "x")
            return Subscripted(name);
        if (ValueOf(name) is { } value)
            return value;
        if (!FormulaFunctions.Names.Contains(name.Text))
        {
            throw new FormulaException(
                name.Column,
                Next.Text == "(" ? $"unknown function {name}; there are {string.Join(", ", FormulaFunctions.Names)}"
                    : scope.Names.Any() ? $"unknown name {name}; {Core.Text.Spelling.Mend(name.Spelling, scope.Names)}"
                    : $"unknown name {name}; write x1, x2, ... "
                        + $"for variables, n for their count, pi, e, or the index of an enclosing sum"
            );
        }

        var opening = Next;
        if (!Accept("("))
            throw new FormulaException(opening.Column, $"{name} is a function; write {name.Text}(...)");
        var term =
            name.Text == "if" ? Choice()
            : FormulaFunctions.Plain.TryGetValue(name.Text, out var function) ? Call(name, function)
            : Loop(name);
        Close(opening);
        return term;
    }

    private Term? ValueOf(FormulaToken name) =>
        name.Text switch
        {
            "pi" => new Term.Number(Math.PI),
            "e" => new Term.Number(Math.E),
            "n" or "d" => new Term.Dimension(),
            var index when IsIndex(index) => new Term.Index(index),
            ['x', '_', .. var subscript] => Variable(subscript, name.Column),
            ['x', .. var subscript] => Variable(subscript, name.Column),
            _ => null,
        };

    private bool IsIndex(string name) => loops.Exists(loop => loop.Index == name);

    private Term.Variable? Variable(string subscript, int column)
    {
        if (subscript is "n" or "d")
            return Numbered(new Term.Dimension(), column);
        if (IsIndex(subscript))
            return Numbered(new Term.Index(subscript), column);
        if (!int.TryParse(subscript, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
            return null;
        return Numbered(new Term.Number(number), column);
    }

    private Term.Variable Subscripted(FormulaToken x)
    {
        var opening = Next;
        if (Accept("["))
        {
            var subscript = Fixed("a subscript");
            Close(opening);
            return Numbered(subscript, x.Column);
        }
        return loops is [.., { Short: true }] && opening.Text != "("
            ? Numbered(new Term.Index(ShortIndex), x.Column)
            : throw new FormulaException(
                x.Column,
                "say which variable, as in x1 or x[i], or sum over them all, as in sum(x^2)"
            );
    }

    /// <summary>A term that is the same at every point, so that it can be checked before the run.</summary>
    private Term Fixed(string role)
    {
        var column = Next.Column;
        return Sum() is { UsesX: false } term
            ? term
            : throw new FormulaException(
                column,
                $"{role} cannot depend on the variables; build it from numbers, n and indices"
            );
    }

    private Term.Call Call(FormulaToken name, Delegate function)
    {
        var wanted = function.Method.GetParameters().Length;
        List<Term> arguments = [Sum()];
        while (Next.Text == "," && !(arguments.Count >= wanted && AtDecimalComma) && Accept(","))
            arguments.Add(Sum());
        return arguments.Count == wanted || Next.Text != ")"
            ? new(function, [.. arguments])
            : throw new FormulaException(
                name.Column,
                $"{name} takes {(wanted == 1 ? "one argument" : "two arguments")}"
            );
    }

    private Term.Choice Choice()
    {
        const string Form = "if(x1 < 0, then, otherwise)";
        var condition = WordComparison() ?? Condition(Form);
        Comma(Form);
        var then = Sum();
        Comma(Form);
        return new(condition, then, Sum());
    }

    private Term.Comparison Condition(string form)
    {
        var left = Sum();
        return AtRelation ? new(left, Take(), Sum()) : throw Unexpected($"a comparison, as in {form},");
    }

    private Term Loop(FormulaToken kind)
    {
        var form = $"{kind.Text}(i, 1, n, x[i])";
        var index = Next;
        var declaresIndex = index.Kind == FormulaTokenKind.Name && tokens[position + 1].Text is "," or "==";
        var isFree =
            declaresIndex
            && index.Text != "x"
            && !scope.Names.Contains(index.Spelling)
            && ValueOf(index) is null
            && !FormulaFunctions.Names.Contains(index.Text);
        if (kind.Text is "min" or "max" && !isFree && HasSeveralArguments())
            return Extreme(kind.Text);
        if (!declaresIndex)
            return Body(kind, (ShortIndex, Short: true), new Term.Number(1), new Term.Dimension());
        if (!isFree)
            throw new FormulaException(
                index.Column,
                $"{index} has a meaning already; give the index a name of its own, as in {form}"
            );

        Take();
        Comma(form);
        var from = Fixed("the first index");
        Comma(form);
        var to = Fixed("the last index");
        Comma(form);
        return Body(kind, (index.Text, Short: false), from, to);
    }

    private Term.Loop Body(FormulaToken kind, (string Index, bool Short) loop, Term from, Term to)
    {
        var start = position;
        loops.Add(loop);
        var body = Sum();
        loops.RemoveAt(loops.Count - 1);
        return new(kind.Text, loop.Index, from, to, body, position - start, kind.Column);
    }

    private Term.Chain Extreme(string kind)
    {
        var first = Sum();
        List<Term.Step> steps = [];
        while (Accept(","))
            steps.Add(new(kind, Sum()));
        return new(first, steps);
    }

    private bool HasSeveralArguments()
    {
        for (int at = position, open = 0; open >= 0 && at < tokens.Count; at++)
        {
            if (tokens[at].Text == "," && open == 0)
                return true;
            open += tokens[at].Text switch
            {
                "(" or "[" => 1,
                ")" or "]" => -1,
                _ => 0,
            };
        }
        return false;
    }

    private void Comma(string form)
    {
        if (!Accept(","))
            throw Unexpected($"',', as in {form},");
    }
}
