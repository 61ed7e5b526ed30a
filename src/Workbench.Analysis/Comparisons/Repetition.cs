using Workbench.Analysis.Scores;
using Workbench.Core.Records;

namespace Workbench.Analysis.Comparisons;

/// <summary>
/// Finds runs that are copies of each other. Traces are read only where the final results already agree.
/// </summary>
internal static class Repetition
{
    // Without traces, equal results may just be the same local optimum; it takes this many to raise a doubt.
    private const int FewestUntraced = 5;

    /// <summary>Whether, on every instance that an algorithm ran more than once, all its runs are the same.</summary>
    public static bool RepeatsOneRun(ExperimentAnalysis analysis, string algorithm)
    {
        List<(TrialRecord First, TrialRecord Other)> pairs = [];
        foreach (var sample in analysis.Problems.Select(problem => problem.Find(algorithm)).OfType<Sample>())
        {
            foreach (var runs in sample.RunsByInstance)
                pairs.AddRange(runs.Skip(1).Select(run => (sample.Trials[runs[0]], sample.Trials[run])));
        }
        return AreCopies(pairs, analysis);
    }

    /// <summary>The sets of algorithms whose runs are the same, one for one.</summary>
    public static List<List<string>> IdenticalAlgorithms(ExperimentAnalysis analysis)
    {
        var trialsOf = analysis.Results.Trials.ToLookup(trial => trial.Slot.Algorithm);
        List<List<string>> sets = [];
        foreach (var label in analysis.Algorithms)
        {
            if (sets.Find(set => AreSame(set[0], label)) is { } twins)
                twins.Add(label);
            else
                sets.Add([label]);
        }
        return sets.FindAll(set => set.Count > 1);

        bool AreSame(string first, string other) =>
            trialsOf[first].Count() == trialsOf[other].Count()
            && AreCopies(trialsOf[first].Zip(trialsOf[other]), analysis);
    }

    private static bool AreCopies(
        IEnumerable<(TrialRecord First, TrialRecord Other)> pairs,
        ExperimentAnalysis analysis
    )
    {
        if (!pairs.All(pair => EndAlike(pair.First, pair.Other)))
            return false;
        var evidence = 0;
        foreach (var (first, other) in pairs.Where(pair => pair.First.Status == TrialStatus.Ok))
        {
            var a = analysis.Results.DetailOf(first);
            var b = analysis.Results.DetailOf(other);
            if (!a.Trace.SequenceEqual(b.Trace) || !a.BestPoint.SequenceEqual(b.BestPoint))
                return false;
            var isSolved = first.Error <= analysis.Experiment.SolvedError;
            evidence +=
                a.BestPoint.Length > 0 || a.Trace.Length > 1 ? FewestUntraced
                : isSolved ? 0
                : 1;
        }
        return evidence >= FewestUntraced;
    }

    private static bool EndAlike(TrialRecord a, TrialRecord b) =>
        (a.Slot.Objective, a.Slot.Dimension, a.Status, a.Evaluations, a.Best, a.Error, a.Violation)
        == (b.Slot.Objective, b.Slot.Dimension, b.Status, b.Evaluations, b.Best, b.Error, b.Violation);
}
