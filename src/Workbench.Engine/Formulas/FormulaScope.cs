using Workbench.Sdk;

namespace Workbench.Engine.Formulas;

/// <summary>The user's own names in an objective's formulas. They are case-sensitive.</summary>
internal sealed class FormulaScope
{
    /// <exception cref="SetupException">Two things have one name.</exception>
    public FormulaScope(int dimension, IReadOnlyList<Variable> variables, IReadOnlyList<Constant> constants)
    {
        Dimension = dimension;
        Variables = variables;
        Constants = constants;
        if (Names.CountBy(name => name).FirstOrDefault(name => name.Value > 1) is { Key: { } twice })
            throw new SetupException(
                $"has two things called '{twice}' among its variables, its constants and its table; rename one"
            );
    }

    public int Dimension { get; }
    public IReadOnlyList<Variable> Variables { get; }
    public IReadOnlyList<Constant> Constants { get; }

    public IEnumerable<string> Names =>
        Variables.Select(variable => variable.Name).Concat(Constants.Select(constant => constant.Name));

    /// <summary>From 0; null if no variable has this name.</summary>
    public int? PlaceOf(string name) =>
        Variables.Index().FirstOrDefault(each => each.Item.Name == name) is { Item: not null, Index: var place }
            ? place
            : null;
}
