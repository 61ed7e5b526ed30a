using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Prose;

/// <summary>How the runs that an experiment holds differ from those that a competition asks for.</summary>
internal sealed class Departures(ExperimentAnalysis analysis, Competition rules, PrintedNames names)
{
    private const int MostNamed = 8;

    private readonly List<ProblemAnalysis> ofSuite =
    [
        .. analysis.Problems.Where(problem => rules.FunctionOf(problem.Record) is not null),
    ];

    public IEnumerable<string> All() => [.. InFunctions(), .. InDimensions(), .. InRuns(), .. InBudgets(), .. InData()];

    private IEnumerable<string> InFunctions()
    {
        var others = names.Of(analysis.Problems.Except(ofSuite));
        if (others.Count > 0)
            yield return $"The protocol does not include {List(others, MostNamed)}.";

        var present = ofSuite.ToLookup(problem => rules.FunctionOf(problem.Record)!.Value);
        var dimensions = ofSuite.Select(problem => problem.Record.Dimension).Intersect(rules.Dimensions ?? []).ToList();
        var absent = rules.Functions.Where(function => !present.Contains(function) && IsDue(function)).ToList();
        if (absent.Count > 0)
            yield return $"There are no runs on {Whole(absent.Count)} of the protocol’s "
                + $"{Count(rules.Functions.Count, "function")}: {Names(absent)}.";
        foreach (var dimension in dimensions)
        {
            var lacking = present
                .Where(problems => problems.All(problem => problem.Record.Dimension != dimension))
                .Select(problems => problems.Key)
                .Where(function => !rules.LeftOut.Contains((function, dimension)))
                .ToList();
            if (lacking.Count > 0)
                yield return $"There are no runs on {Names(lacking)} in {Whole(dimension)}-D.";
        }

        var unasked = ofSuite.FindAll(problem =>
            rules.LeftOut.Contains((rules.FunctionOf(problem.Record)!.Value, problem.Record.Dimension))
        );
        if (unasked.Count > 0)
            yield return $"The protocol leaves out {List(unasked.Select(names.TitleOf))}.";
        var repeated = present.Where(problems =>
            problems.CountBy(at => (at.Record.Dimension, at.Step)).Any(at => at.Value > 1)
        );
        if (repeated.Select(problems => problems.Key).ToList() is { Count: > 0 } twice)
            yield return $"The experiment has more than one form of {Names(twice)}.";

        bool IsDue(int function) =>
            dimensions.Count == 0 || dimensions.Exists(dimension => !rules.LeftOut.Contains((function, dimension)));
    }

    private IEnumerable<string> InDimensions()
    {
        var used = analysis.Problems.Select(problem => problem.Record.Dimension).Distinct().Order().ToList();
        if (rules.Dimensions is { } asked && used.Count > 0 && !used.SequenceEqual(asked))
            yield return $"The runs are in D = {Numbers(used)}; the protocol has D = {Numbers(asked)}.";
    }

    private IEnumerable<string> InRuns()
    {
        var due = rules.Runs * rules.Instances.Count;
        var counts = analysis
            .Problems.SelectMany(problem => analysis.Algorithms.Select(label => (long)(problem.Find(label)?.Runs ?? 0)))
            .ToList();
        if (counts.Exists(count => count != due))
            yield return $"The number of runs of an algorithm on a problem is {Range(counts)}; "
                + $"the protocol has {Whole(due)}.";

        var samples = ofSuite.SelectMany(problem => problem.Samples);
        if (samples.FirstOrDefault(sample => !sample.Instances.SequenceEqual(rules.Instances)) is { } other)
            yield return $"Some runs are on the instances {Numbers(other.Instances)}; "
                + $"the protocol has {Range(rules.Instances.Select(instance => (long)instance))}.";
    }

    private IEnumerable<string> InBudgets()
    {
        var differing = analysis
            .Problems.Select(problem => problem.Record)
            .Where(problem => problem.Budget is not null && problem.Budget != rules.BudgetIn(problem.Dimension))
            .ToList();
        foreach (var problems in differing.GroupBy(problem => rules.BudgetIn(problem.Dimension)))
        {
            var where = rules.Dimensions is null ? "" : $" in D = {Numbers(problems.Select(at => at.Dimension))}";
            var used = Range(problems.Select(problem => problem.Budget!.Value));
            yield return $"The budget{where} is {used} evaluations; "
                + $"the protocol has {(problems.Key is { } due ? Whole(due) : "none there")}.";
        }
    }

    private IEnumerable<string> InData()
    {
        var altered = ofSuite.FindAll(problem => problem.Record.UnofficialFiles is not null);
        if (altered.Count > 0)
            yield return $"The data files of "
                + $"{Names(altered.Select(at => rules.FunctionOf(at.Record)!.Value).Distinct())} "
                + "are not the official ones, by their checksums.";
    }

    private string Names(IEnumerable<int> functions) =>
        List(functions.Order().Select(function => names.Function(rules.IdOf(function))), MostNamed);

    private static string Numbers(IEnumerable<int> numbers) =>
        List(numbers.Distinct().Order().Select(number => Whole(number)), MostNamed);
}
