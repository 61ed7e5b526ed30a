using System.Text.Json.Serialization;
using Workbench.Core.Text;

namespace Workbench.Core.Records;

/// <summary>One of the several budgets at which an objective is run.</summary>
/// <param name="Objective">The objective's own label.</param>
/// <param name="Factor">The evaluations, or those for each variable.</param>
/// <param name="TimesDimension">Which of the two.</param>
internal sealed record BudgetStep(string Objective, long Factor, bool TimesDimension)
{
    [JsonIgnore]
    public Quantity Budget => new(Factor, TimesDimension);

    /// <summary>The label of its problem, by which its trials are told from those at another budget.</summary>
    [JsonIgnore]
    public string Label => LabelOf(Objective, Budget.ToString());

    [JsonIgnore]
    public string Title => Budget.Title;

    public static string LabelOf(string objective, string budget) => $"{objective} @ {budget}";
}
