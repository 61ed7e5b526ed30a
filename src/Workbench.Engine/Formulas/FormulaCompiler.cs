using System.Diagnostics;
using System.Linq.Expressions;
using static System.Linq.Expressions.Expression;

namespace Workbench.Engine.Formulas;

/// <summary>Turns a term into machine code for one dimension.</summary>
internal sealed class FormulaCompiler
{
    private readonly ParameterExpression x = Parameter(typeof(double[]));
    private readonly List<(string Name, ParameterExpression Value)> indices = [];
    private readonly int dimension;
    private readonly FormulaRangeCheck? rangeCheck;

    private FormulaCompiler(int dimension, FormulaRangeCheck? rangeCheck)
    {
        this.dimension = dimension;
        this.rangeCheck = rangeCheck;
    }

    /// <summary>
    /// Subscripts and loop limits never depend on the point. So one rangeCheck of the same code, with checks put in,
    /// proves that the code without them stays in range and ends, at every point.
    /// </summary>
    /// <exception cref="FormulaException">The rangeCheck failed.</exception>
    public static Func<double[], double> Compile(Term term, FormulaRangeCheck rangeCheck)
    {
        new FormulaCompiler(rangeCheck.Dimension, rangeCheck).Function(term)(new double[rangeCheck.Dimension]);
        return new FormulaCompiler(rangeCheck.Dimension, null).Function(term);
    }

    private Func<double[], double> Function(Term term) => Lambda<Func<double[], double>>(Code(term), x).Compile();

    private Expression Code(Term term) =>
        term switch
        {
            Term.Number number => Constant(number.Value),
            Term.Dimension => Constant((double)dimension),
            Term.Index index => indices.FindLast(known => known.Name == index.Name).Value,
            Term.Variable variable => ArrayIndex(x, Decrement(Convert(Subscript(variable), typeof(int)))),
            Term.Item item => ArrayIndex(Constant(item.List.Values), Decrement(Convert(Subscript(item), typeof(int)))),
            Term.Call call => Call(call.Function.Method, call.Arguments.Select(Code)),
            Term.Chain chain => Chain(chain),
            Term.Loop loop => Loop(loop),
            Term.Choice { Condition.UsesX: true } choice when rangeCheck is not null => Block(
                Code(choice.Condition),
                Code(choice.Then),
                Code(choice.Otherwise)
            ),
            Term.Choice choice => Condition(Code(choice.Condition), Code(choice.Then), Code(choice.Otherwise)),
            Term.Comparison comparison => Operation(
                comparison.Relation.Text,
                Code(comparison.Left),
                Code(comparison.Right)
            ),
            _ => throw new UnreachableException(),
        };

    private Expression Subscript(Term.Variable variable) =>
        rangeCheck is null
            ? Code(variable.Position)
            : Call(
                Constant(rangeCheck),
                nameof(rangeCheck.Subscript),
                null,
                Code(variable.Position),
                Constant(variable.Column)
            );

    private Expression Subscript(Term.Item item) =>
        rangeCheck is null
            ? Code(item.Position)
            : Call(
                typeof(FormulaRangeCheck),
                nameof(FormulaRangeCheck.Item),
                null,
                Code(item.Position),
                Constant(item)
            );

    private BlockExpression Chain(Term.Chain chain)
    {
        var total = Variable(typeof(double));
        var steps = chain.Steps.Select(step => Assign(total, Operation(step.Operator, total, Code(step.Operand))));
        return Block([total], [Assign(total, Code(chain.First)), .. steps]);
    }

    private BlockExpression Loop(Term.Loop loop)
    {
        var (operation, start) = loop.Kind switch
        {
            "prod" => ("*", 1),
            "min" => ("min", double.PositiveInfinity),
            "max" => ("max", double.NegativeInfinity),
            _ => ("+", 0),
        };
        ParameterExpression first = Variable(typeof(double)),
            last = Variable(typeof(double));
        ParameterExpression index = Variable(typeof(double)),
            total = Variable(typeof(double));
        indices.Add((loop.Name, index));
        var body = Code(loop.Body);
        indices.RemoveAt(indices.Count - 1);

        var end = Label();
        return Block(
            [first, last, index, total],
            Assign(index, Assign(first, Code(loop.From))),
            Assign(last, Code(loop.To)),
            rangeCheck is null
                ? Empty()
                : Call(Constant(rangeCheck), nameof(rangeCheck.Loop), null, first, last, Constant(loop)),
            Assign(total, Constant(start)),
            Expression.Loop(
                IfThenElse(
                    LessThanOrEqual(index, last),
                    Block(Assign(total, Operation(operation, total, body)), PreIncrementAssign(index)),
                    Break(end)
                ),
                end
            ),
            loop.Kind == "mean" ? Divide(total, Subtract(index, first)) : total
        );
    }

    private static Expression Operation(string name, Expression left, Expression right) =>
        name switch
        {
            "+" => Add(left, right),
            "-" => Subtract(left, right),
            "*" => Multiply(left, right),
            "/" => Divide(left, right),
            "min" => Call(((Func<double, double, double>)Math.Min).Method, left, right),
            "max" => Call(((Func<double, double, double>)Math.Max).Method, left, right),
            "<" => LessThan(left, right),
            "<=" => LessThanOrEqual(left, right),
            ">" => GreaterThan(left, right),
            ">=" => GreaterThanOrEqual(left, right),
            "==" => Equal(left, right),
            "!=" => NotEqual(left, right),
            _ => throw new UnreachableException(),
        };
}
