namespace Workbench.Engine.Formulas;

/// <summary>
/// A node of a parsed formula. <paramref name="UsesX"/> says whether its value can change with the point.
/// </summary>
internal abstract record Term(bool UsesX)
{
    public sealed record Number(double Value) : Term(false);

    public sealed record Dimension() : Term(false);

    /// <summary>The index of an enclosing <see cref="Loop"/>.</summary>
    public sealed record Index(string Name) : Term(false);

    /// <summary>x[Position], counted from 1.</summary>
    public sealed record Variable(Term Position, int Column) : Term(true);

    /// <summary>An item of a list, counted from 1.</summary>
    public sealed record Item(Constant List, Term Position, int Column) : Term(Position.UsesX);

    /// <summary>A function or a sign: a static method of one or two doubles.</summary>
    public sealed record Call(Delegate Function, params Term[] Arguments)
        : Term(Arguments.Any(argument => argument.UsesX));

    /// <summary>
    /// Operations applied from left to right. It is flat, so that a long sum does not make a deep tree.
    /// </summary>
    public sealed record Chain(Term First, IReadOnlyList<Step> Steps)
        : Term(First.UsesX || Steps.Any(step => step.Operand.UsesX));

    /// <summary><paramref name="Operator"/> is one of + - * / min max.</summary>
    public sealed record Step(string Operator, Term Operand);

    /// <summary>
    /// <paramref name="Kind"/> is one of sum, prod, mean, min and max; <paramref name="Size"/> counts its tokens.
    /// </summary>
    public sealed record Loop(string Kind, string Name, Term From, Term To, Term Body, int Size, int Column)
        : Term(Body.UsesX);

    public sealed record Choice(Comparison Condition, Term Then, Term Otherwise)
        : Term(Condition.UsesX || Then.UsesX || Otherwise.UsesX);

    public sealed record Comparison(Term Left, FormulaToken Relation, Term Right) : Term(Left.UsesX || Right.UsesX);
}
