using System.Security.Cryptography;
using Workbench.Core.Records;
using Workbench.Store;

namespace Workbench.Cli.Tests.Releases;

/// <summary>Condenses every stored number of a group of trials to a short hash.</summary>
internal static class ResultDigests
{
    public static List<Pin> Of(string folder, Func<TrialSlot, string> subjectOf)
    {
        using var store = StoreReader.Open(folder);
        var results = store.Results;
        return results
            .Trials.GroupBy(trial => (Subject: subjectOf(trial.Slot), Rules: RulesOf(trial.Slot, results.Experiment)))
            .Select(group => new Pin(group.Key.Subject, Raises(group, results.Experiment), Digest(group, results))
            {
                Rules = group.Key.Rules,
            })
            .ToList();
    }

    private static string RulesOf(TrialSlot slot, Experiment experiment)
    {
        var problem = experiment.Problems.Single(each =>
            (each.Objective, each.Dimension) == (slot.Objective, slot.Dimension)
        );
        List<string> rules = [];
        if (problem.Constrained && experiment.Algorithms.Single(each => each.Label == slot.Algorithm).PaysForChecks)
            rules.Add("checks");
        if (problem.ValueOf(ProblemRecord.SearchBox) is not null)
            rules.Add("integers");
        return string.Join(',', rules);
    }

    private static int Raises(IEnumerable<TrialRecord> trials, Experiment experiment)
    {
        var algorithms = experiment.Algorithms.IntersectBy(trials.Select(trial => trial.Slot.Algorithm), each =>
            each.Label
        );
        var problems = experiment.Problems.IntersectBy(trials.Select(trial => trial.Slot.Objective), each =>
            each.Objective
        );
        return algorithms.Sum(algorithm => algorithm.Revision.Value - 1)
            + problems.Sum(problem => problem.Revision.Value - 1)
            + experiment.Plugins.Sum(plugin => plugin.Revision - 1 ?? 0);
    }

    private static string Digest(IEnumerable<TrialRecord> trials, ResultSet results)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        foreach (var trial in trials)
            Write(writer, trial, results.DetailOf(trial));
        return Convert.ToHexStringLower(SHA256.HashData(bytes.ToArray()), 0, 8);
    }

    private static void Write(BinaryWriter writer, TrialRecord trial, TrialDetail detail)
    {
        writer.Write(trial.Seed.Value);
        writer.Write(trial.Evaluations);
        writer.Write(trial.NaNs);
        writer.Write(trial.ConstraintChecks);
        writer.Write(trial.Best.Value);
        writer.Write(trial.Error ?? -1);
        writer.Write(trial.Violation.Value);
        foreach (var coordinate in detail.BestPoint)
            writer.Write(coordinate);
        foreach (var point in detail.Trace.Concat(detail.Recorded.SelectMany(series => series.Points)))
        {
            writer.Write(point.Evaluations);
            writer.Write(point.Value);
        }
    }
}
