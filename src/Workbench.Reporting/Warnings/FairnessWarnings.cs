using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Conclusions;
using Workbench.Analysis.Scores;
using Workbench.Core.Records;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Warnings;

/// <summary>Warnings that the runs may not compare like with like, or may not be the evidence that they seem.</summary>
internal sealed class FairnessWarnings(ExperimentAnalysis analysis, PrintedNames names)
{
    public IEnumerable<Warning?> All() =>
        [
            UnequalBudgets(),
            EqualTime(),
            Noise(),
            RepeatedRun(),
            IdenticalAlgorithms(),
            DifferentInstances(),
            UnofficialData(),
        ];

    private Warning? UnequalBudgets()
    {
        var gaps = BudgetGap.In(analysis.Problems);
        if (gaps.MaxBy(gap => gap.Ratio) is not { } widest)
            return null;
        var (problem, shorter, longer) = widest;
        var subject = new Subject([shorter.Algorithm, longer.Algorithm], gaps.ConvertAll(gap => gap.Problem));
        var example =
            $"on {names.TitleOf(problem)}, {names[shorter.Algorithm]} stopped unsolved after at most "
            + $"{Count(shorter.Longest, "evaluation")}, while {names[longer.Algorithm]} used "
            + $"{Whole(longer.Longest)}";

        // Under one budget in evaluations, an algorithm that stops early has chosen to.
        if (gaps.TrueForAll(gap => gap.Problem.SharesBudget))
        {
            var how = problem.Record.Stop?.Stagnation is null ? "stop by themselves" : "were stopped for stagnation";
            var early = $"Some algorithms {how} before the budget is spent, on {Count(gaps.Count, "problem")}: ";
            return new Warning(WarningKind.StoppedEarly, Severity.Caution, subject, $"{early}{example}.");
        }
        var text =
            $"The algorithms spent unequal budgets on {Count(gaps.Count, "problem")}, so final scores may not compare "
            + $"like with like: {example}. Only the verdict allows for that.";
        var bound = gaps.TrueForAll(gap => Ratio(gap.Ratio) == Ratio(widest.Ratio)) ? "" : "up to ";
        return new Warning(WarningKind.UnequalBudgets, Severity.Grave, subject, text)
        {
            Caveat =
                $"The budgets are unequal: {names[longer.Algorithm]} used {bound}{Ratio(widest.Ratio)} times "
                + $"the evaluations "
                + $"of {names[shorter.Algorithm]}.",
        };
    }

    private Warning? EqualTime()
    {
        var timed = analysis.Problems.Where(problem => problem.Record.Stop?.Seconds is not null).ToList();
        if (timed is not [{ Record.Stop.Seconds: { } seconds }, ..])
            return null;
        var text =
            $"Runs were stopped after {Typed(seconds)} s by the clock, so they will not repeat, and they depend "
            + $"on the processor and on its load. Speed-ups and charts still count evaluations.";
        return new Warning(WarningKind.EqualTime, Severity.Caution, Subject.Of(timed), text)
        {
            Caveat = $"The runs had equal time, {Typed(seconds)} s each, and not equal evaluations.",
        };
    }

    private Warning? Noise()
    {
        var noisy = analysis.Problems.Where(problem => problem.Record is { IsNoisy: true, Reevaluations: 0 }).ToList();
        if (noisy.Count == 0)
            return null;
        var listed = List(names.Of(noisy), 3);
        var text =
            $"On {listed}, a run’s score is the luckiest of its noisy evaluations, not the true "
            + "value of its best point. Set reevaluate in the manifest to score that point by fresh evaluations.";
        return new Warning(WarningKind.Noise, Severity.Grave, Subject.Of(noisy), text)
        {
            Caveat = $"The values of {listed} are noisy, so luck may decide there.",
        };
    }

    private Warning? RepeatedRun()
    {
        var repeating = analysis.Algorithms.Where(label => Repetition.RepeatsOneRun(analysis, label)).ToList();
        if (repeating.Count == 0)
            return null;
        var text =
            $"On each problem, every run of {List(names.Of(repeating))} gives the same result. If that is one "
            + $"run repeated, the "
            + "tests on single problems count it many times and claim too much. An algorithm must draw its random "
            + "numbers from the trial’s own generator.";
        return new Warning(WarningKind.RepeatedRun, Severity.Grave, Subject.Of(repeating), text)
        {
            Caveat =
                $"All runs of {List(names.Of(repeating))} on a problem are identical, so they may be one run repeated.",
        };
    }

    private Warning? IdenticalAlgorithms()
    {
        var groups = Repetition.IdenticalAlgorithms(analysis);
        if (groups is not [var first, ..])
            return null;
        var more = groups.Count > 1 ? $" So do {Count(groups.Count - 1, "other set")} of algorithms." : "";
        var text =
            $"{List(names.Of(first))} give the same result in every run.{more} They may be one algorithm, or "
            + $"differ in a "
            + "parameter that has no effect here.";
        return new Warning(WarningKind.IdenticalAlgorithms, Severity.Grave, Subject.Of(first), text)
        {
            Caveat = $"All runs of {List(names.Of(first))} are identical.",
        };
    }

    private Warning? DifferentInstances()
    {
        var mixed = analysis.Problems.Where(problem => Odd(problem) is not null).ToList();
        if (mixed is not [var example, ..])
            return null;
        string[] algorithms = [example.Samples[0].Algorithm, Odd(example)!.Algorithm];
        var text =
            $"{List(names.Of(algorithms))} ran different instances of {names[example]}"
            + (mixed.Count > 1 ? $", and the instances differ on {Count(mixed.Count - 1, "more problem")}" : "")
            + ". Their runs are pooled, so an easier instance can look like a better algorithm.";
        return new Warning(WarningKind.DifferentInstances, Severity.Grave, new Subject(algorithms, mixed), text);

        static Sample? Odd(ProblemAnalysis problem) =>
            problem.Samples.FirstOrDefault(sample => !sample.Instances.SequenceEqual(problem.Samples[0].Instances));
    }

    private Warning? UnofficialData()
    {
        var altered = analysis.Problems.Where(problem => problem.Record.UnofficialFiles is not null).ToList();
        if (altered.Count == 0)
            return null;
        var files = altered.SelectMany(problem => problem.Record.UnofficialFiles!).Distinct();
        var text =
            $"The data files of {names.Listed(analysis, altered)} are not the official ones: the checksum of "
            + $"{List(files)} "
            + "is not the organisers’. Unless the numbers in them are the same, these are other functions, and the "
            + "results cannot be compared with published ones.";
        return new Warning(WarningKind.UnofficialData, Severity.Grave, Subject.Of(altered), text)
        {
            Caveat = $"The data files of {names.Listed(analysis, altered)} are not the official ones.",
        };
    }
}
