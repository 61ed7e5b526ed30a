using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Exchange.Import;

namespace Workbench.Exchange.Joining;

/// <summary>One problem as each of several result sets records it, in their order.</summary>
internal sealed record SharedProblem(IReadOnlyList<ProblemRecord> Records)
{
    /// <summary>The record that says the most, under the first one's label, with the instances of all.</summary>
    public ProblemRecord Joined { get; } =
        Records.FirstOrDefault(record => record.Settings.Count > 0, Records[0]) with
        {
            Objective = Records[0].Objective,
            Maximize = Records.Any(record => record.Maximize),
            Constrained = Records.Any(record => record.Constrained),
            OptimumKnown = Records.Any(record => record.OptimumKnown),
            Budget = Records.All(record => record.Budget == Records[0].Budget) ? Records[0].Budget : null,
            Step = Records[0].Step,
            Stop = Records.All(record => record.Stop == Records[0].Stop) ? Records[0].Stop : null,
            Variables = Records.Select(record => record.Variables).FirstOrDefault(names => names is not null),
            LeastBudget =
                Records.All(record => record.Budget is not null)
                && Records.DistinctBy(record => record.Budget).Count() > 1
                    ? Records.Min(record => record.Budget)
                    : null,
            Instances = InstancesOf(Records),
        };

    /// <summary>
    /// Another experiment's record of a problem: the one with its label, or else the only one with its plugin's id.
    /// </summary>
    public static ProblemRecord? Match(ProblemRecord problem, Experiment own, Experiment other)
    {
        var candidates = other.Problems.Where(IsAlike).ToList();
        var label = Accents.Composed(problem.PlainObjective);
        var sameLabel = candidates.Find(record =>
            Accents.Composed(record.PlainObjective).Equals(label, StringComparison.OrdinalIgnoreCase)
        );
        if (sameLabel is not null)
            return sameLabel;
        var isOnly =
            problem.Id is not ("formula" or "command" or ImportedRun.ForeignId)
            && own.Problems.Count(record => record.Id == problem.Id && IsAlike(record)) == 1;
        return isOnly && candidates.FindAll(record => record.Id == problem.Id) is [var sameId] ? sameId : null;

        // Of several budgets, only the same one is the same problem.
        bool IsAlike(ProblemRecord record) =>
            record.Dimension == problem.Dimension
            && ((record.Step ?? problem.Step) is null || record.Budget == problem.Budget);
    }

    /// <summary>Why these records, for all their one name, are not one problem; null if they are.</summary>
    public string? Difference()
    {
        if (Records.Select(record => record.Id).Where(id => id != ImportedRun.ForeignId).Distinct().Count() > 1)
            return "the label stands for different objectives";
        if (Records.Where(record => record.Plugin is not null).DistinctBy(record => record.Revision ?? 1).Count() > 1)
            return "the objective's revision differs";
        if (Records.Any(Joined.DiffersInIntegerRule))
            return "only one side gave each integer value an equal share of the box, as Workbench does from 1.2.0";

        if (Records.Any(DiffersInDirection))
            return "one side maximises and another minimises";
        if (Records.Any(DiffersInSettings))
            return "the bounds or other settings differ";
        var optima = CommonScale.OptimaOf(Joined);
        var instances = Records.SelectMany(record => record.Instances);
        var optimaAgree = instances.All(instance => CommonScale.Agree(instance.Optimum, optima[instance.Number]));
        return optimaAgree ? null : "the optima differ";
    }

    // Errors mean the same in either direction, and an imported table of them does not know its own.
    private bool DiffersInDirection(ProblemRecord record) =>
        record.Maximize != Joined.Maximize && !(record.Id == ImportedRun.ForeignId && record.OptimumKnown);

    private bool DiffersInSettings(ProblemRecord record)
    {
        if (record.Settings.Count > 0 && !record.Settings.SequenceEqual(Joined.Settings))
            return true;

        // A log of BBOB lists no settings, but was run with the standard ones.
        return record.Id == Joined.Id && !BbobNames.IsStandard(record) && Records.Any(BbobNames.IsStandard);
    }

    private static List<InstanceRecord> InstancesOf(IEnumerable<ProblemRecord> records)
    {
        SortedDictionary<int, InstanceRecord> byNumber = [];
        foreach (var instance in records.SelectMany(record => record.Instances))
        {
            if (byNumber.GetValueOrDefault(instance.Number)?.Optimum is null)
                byNumber[instance.Number] = instance;
        }
        return [.. byNumber.Values];
    }
}
