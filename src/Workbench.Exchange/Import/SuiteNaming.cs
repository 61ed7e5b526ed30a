using Workbench.Core.Files;
using Workbench.Core.Suites;
using static System.FormattableString;

namespace Workbench.Exchange.Import;

/// <summary>Gives the numbered functions of tables and matrices the ids of the suite that the user named.</summary>
internal sealed class SuiteNaming(Edition edition, ImportOptions options, RunCollector collector)
{
    /// <summary>The one suite that has two numberings.</summary>
    private static readonly Suite Cec2017 = KnownSuites.Named("cec2017");

    private readonly Suite suite = edition.Suite;

    public static void Apply(ImportOptions options, RunCollector collector)
    {
        if (options.Numbering is not null && options.Suite?.Suite != Cec2017)
            throw new InputException(null, null, "--numbering is for CEC 2017's functions; add --suite cec2017");
        if (options.Suite is { } edition)
            new SuiteNaming(edition, options, collector).Apply();
    }

    private void Apply()
    {
        var runs = collector.Runs;
        var places = Enumerable.Range(0, runs.Count).Where(place => runs[place].Origin != RunOrigin.Log);

        // Each algorithm's authors chose their own numbering.
        foreach (var own in places.GroupBy(place => runs[place].Algorithm))
        {
            var examples = own.Select(place => runs[place])
                .DistinctBy(run => (run.Problem.Objective, run.Problem.Dimension, run.File))
                .ToList();
            var ids = Ids(examples);
            RefuseMerging(examples, ids);
            foreach (var place in own)
            {
                var run = runs[place];
                if (ids.TryGetValue(run.Problem.Objective, out var id))
                    runs[place] = run with { Problem = ProblemOf(id, run) };
            }
        }
    }

    private static Core.Records.ProblemRecord ProblemOf(string id, ImportedRun run) =>
        ImportedRun.ProblemNamed(id, run.Problem.Dimension, run.Problem.Maximize) with
        {
            Id = id,
        };

    /// <returns>The id for each label that has a function's number.</returns>
    private Dictionary<string, string> Ids(List<ImportedRun> examples)
    {
        Dictionary<string, string> ids = [];
        List<(ImportedRun Run, int Number)> numbered = [];
        foreach (var run in examples.DistinctBy(run => run.Problem.Objective))
        {
            var label = run.Problem.Objective;
            if (FunctionLabel.OfId(label) is var (own, number))
                ids[label] = own.IdOf(number);
            else if (FunctionLabel.Of(label) is not { } function)
                collector.Note($"'{label}' has no number of a function of {edition.Name}, and keeps its label.");
            else if (function.Year is { } year && "cec" + year != edition.Name && "cec" + year != suite.Name)
                throw new InputException(run.File, run.Line, $"'{label}' is not of {edition.Name}; correct --suite");
            else
                numbered.Add((run, function.Number));
        }

        var isConsecutive = suite == Cec2017 && NumberingOf(numbered) == Numbering.Consecutive;
        foreach (var (run, number) in numbered)
        {
            var last = isConsecutive ? suite.Functions.Count : suite.Count;
            if (number < 1 || number > last)
                throw new InputException(
                    run.File,
                    run.Line,
                    Invariant($"has function {number}, but those of {edition.Name} are 1 to {last}; ")
                        + (isConsecutive ? "correct --numbering, or import this algorithm apart" : "correct --suite")
                );
            ids[run.Problem.Objective] = suite.IdOf(isConsecutive ? suite.Functions[number - 1] : number);
        }
        return ids;
    }

    private Numbering NumberingOf(List<(ImportedRun Run, int Number)> numbered)
    {
        var numbers = numbered.Select(function => function.Number).ToHashSet();
        if (options.Numbering is not null || numbers.All(number => number == 1))
            return options.Numbering ?? Numbering.Official;
        var skipsSecond = numbers.IsSupersetOf([1, 3]) && !numbers.Contains(2);
        var endsAt29 = numbers.Contains(29) && (skipsSecond || numbers.Contains(2));
        var isLater = numbered.Exists(function => function.Run.Origin == RunOrigin.MatrixFrom2024);
        if (numbers.Contains(30))
            return Numbering.Official;
        if (edition.IsRenumbered ? skipsSecond : endsAt29 || (isLater && !skipsSecond))
            throw new InputException(
                numbered[0].Run.File,
                null,
                "may number CEC 2017's functions in either of two ways."
                    + Question.Commands(
                        options,
                        [
                            new("F3 is the f3 of the organisers' code", "--numbering", "1-30"),
                            new("F2 is their f3, as in opfunu and the competitions from 2024", "--numbering", "1-29"),
                        ]
                    )
            );
        collector.Note(
            edition.IsRenumbered
                ? "Functions are taken as numbered 1 to 29, so F2 is cec2017/f3; --numbering 1-30 says otherwise."
                : "Functions are taken as numbered 1 to 30, so F3 is cec2017/f3; --numbering 1-29 says otherwise."
        );
        return edition.IsRenumbered ? Numbering.Consecutive : Numbering.Official;
    }

    private static void RefuseMerging(List<ImportedRun> examples, Dictionary<string, string> ids)
    {
        var named = examples.Where(run => ids.ContainsKey(run.Problem.Objective));
        foreach (var same in named.GroupBy(run => (ids[run.Problem.Objective], run.Problem.Dimension)))
        {
            if (same.DistinctBy(run => run.Problem.Objective.ToUpperInvariant()).ToList() is [var one, var other, ..])
                throw new InputException(
                    other.File,
                    other.Line,
                    $"'{one.Problem.Objective}' and '{other.Problem.Objective}' would both be {same.Key.Item1}; "
                        + "give them one label, or leave out --suite"
                );
        }
    }
}
