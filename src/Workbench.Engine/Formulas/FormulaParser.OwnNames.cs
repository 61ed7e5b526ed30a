using Workbench.Core.Text;

namespace Workbench.Engine.Formulas;

// The user's own names: variables, constants and lists. A choice among words is never a number.
internal sealed partial class FormulaParser
{
    /// <summary>Null for a name that is not the user's, and for the call of a function that has the same.</summary>
    private Term? Own(FormulaToken name)
    {
        if (Next.Text == "(" && FormulaFunctions.Names.Contains(name.Text))
            return null;
        if (scope.Constants.FirstOrDefault(each => each.Name == name.Spelling) is { } constant)
            return constant.IsList ? Item(constant, name) : new Term.Number(constant.Values[0]);
        if (scope.PlaceOf(name.Spelling) is not { } place)
            return null;
        if (scope.Variables[place].Words is [var word, ..])
            throw new FormulaException(
                name.Column,
                $"{name} is a word, not a number; write if({name.Spelling} == {word}, ..., ...), or pick from a "
                    + $"list under 'constants', as in density[{name.Spelling}]"
            );
        return VariableAt(place, name);
    }

    // Beside a variable d, a D that was meant for it must not pass for the dimension.
    private void RefuseLookalike(FormulaToken name)
    {
        if (Next.Text == "(" || IsIndex(name.Text) || !scope.Names.Any())
            return;
        if (
            scope.Names.FirstOrDefault(own => own.Equals(name.Spelling, StringComparison.OrdinalIgnoreCase)) is
            { } meant
        )
            throw new FormulaException(
                name.Column,
                $"{name} is not '{meant}', as names are case-sensitive; correct it"
                    + (name.Text == "e" ? ", or write exp(...)" : "")
            );
        if (name.Spelling is "N" or "d" or "E")
            throw new FormulaException(
                name.Column,
                $"unknown name {name}; declare it, or write n for the number of variables, or e"
            );
    }

    private Term.Item Item(Constant list, FormulaToken name)
    {
        var opening = Next;
        if (!Accept("["))
            throw new FormulaException(name.Column, $"{name} is a list; say which item, as in {list.Name}[1]");
        var start = position;
        var subscript = WordSubscript(list) ?? Fixed("a subscript");

        // The short form of a sum runs over the variables, and would leave rows out in silence.
        var isShort =
            loops.FindLast(loop => loop.Index == ShortIndex).Short
            && position == start + 1
            && subscript is Term.Index { Name: ShortIndex };
        if (isShort && list.Values.Length != scope.Dimension)
            throw new FormulaException(
                name.Column,
                $"this i runs over the {scope.Dimension} variables, but {name} has {list.Values.Length} items; "
                    + $"give the limits, as in sum(i, 1, {list.Values.Length}, ...)"
            );
        Close(opening);
        return new(list, subscript, name.Column);
    }

    private Term.Chain? WordSubscript(Constant list)
    {
        if (NextChoice() is not var (place, words))
            return null;
        var name = Take();
        return words.Count == list.Values.Length
            ? new(VariableAt(place, name), [new("+", new Term.Number(1))])
            : throw new FormulaException(
                name.Column,
                $"{name} has {words.Count} words, but '{list.Name}' has {list.Values.Length} items; give one "
                    + $"for each word"
            );
    }

    private Term.Comparison? WordComparison()
    {
        if (NextChoice() is not var (place, words) || tokens[position + 1].Text is not ("==" or "!="))
            return null;
        var variable = VariableAt(place, Take());
        var relation = Take();

        // A word such as 6061-T6 is several tokens.
        var first = Next.Column;
        while (Next.Kind != FormulaTokenKind.End && Next.Text is not ("," or ")"))
            Take();
        var word = text[(first - 1)..Math.Min(text.Length, Next.Column - 1)].Trim();
        return words.Index().FirstOrDefault(each => each.Item == word) is { Item: not null, Index: var index }
            ? new(variable, relation, new Term.Number(index))
            : throw new FormulaException(
                first,
                $"{Spelling.Quote(word)} is no value of '{scope.Variables[place].Name}'; {Spelling.Mend(word, words)}"
            );
    }

    private (int Place, IReadOnlyList<string> Words)? NextChoice() =>
        scope.PlaceOf(Next.Spelling) is { } place && scope.Variables[place].Words is { } words ? (place, words) : null;

    private Term.Variable Numbered(Term subscript, int column) =>
        scope.Variables.Any(variable => variable.Words is not null)
            ? throw new FormulaException(
                column,
                "some variables are words, so x cannot stand for them; use their names"
            )
            : new(subscript, column);

    private static Term.Variable VariableAt(int place, FormulaToken name) =>
        new(new Term.Number(place + 1), name.Column);
}
