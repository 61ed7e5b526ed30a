namespace Workbench.Core.Suites;

/// <summary>The evaluations that a run may spend.</summary>
/// <param name="Text">The rule, for a reader.</param>
/// <param name="In">The evaluations in a dimension; null where the rule gives none.</param>
internal sealed record BudgetRule(string Text, Func<int, long?> In)
{
    public static BudgetRule Fixed(long evaluations) =>
        new(FormattableString.Invariant($"{evaluations}"), _ => evaluations);

    public static BudgetRule PerVariable(long evaluations) =>
        new(FormattableString.Invariant($"{evaluations}*D"), dimension => evaluations * dimension);

    public static BudgetRule ByDimension(string text, params (int Dimension, long? Evaluations)[] budgets) =>
        new(text, dimension => Array.Find(budgets, budget => budget.Dimension == dimension).Evaluations);
}
