using Workbench.Core.Files;
using static System.FormattableString;

namespace Workbench.Exchange.Import;

/// <summary>Settles whether a table's values are errors, and turns a suite's raw values into errors.</summary>
internal static class ErrorScale
{
    public static void Apply(ImportOptions options, RunCollector collector)
    {
        var runs = collector.Runs;
        var places = Enumerable
            .Range(0, runs.Count)
            .Where(place =>
                runs[place] is { Origin: not RunOrigin.Log, Best: not null, Error: null } run && !(run.Violation > 0)
            );
        foreach (var file in places.GroupBy(place => runs[place].File))
        {
            var known = file.Select(place => runs[place]).Where(run => OptimumOf(run, options) is not null).ToList();
            var kind = options.Values ?? KindOf(known, options, collector);
            foreach (var place in file)
                runs[place] = kind == ValueKind.Errors ? AsError(runs[place]) : WithError(runs[place], options);
            if (kind == ValueKind.Raw && known.Count > 0)
                collector.Note(
                    "Values are taken as the functions' own, and each optimum is subtracted to give errors."
                );
            if (
                options.Maximize.Count == 0
                && file.Any(place => runs[place] is { Error: null, Problem.Maximize: false })
            )
                collector.Warn(
                    file.Key,
                    "gives values without errors, and smaller ones were taken as better "
                        + "(import --maximize says otherwise)"
                );
        }
        SettleNegativeErrors(collector);
        WarnOfNegativeMeans(collector);
    }

    // Errors far below 0 were measured from a wrong optimum. As 0 they would pass for solved runs, and all tie.
    private static void SettleNegativeErrors(RunCollector collector)
    {
        var runs = collector.Runs;
        var places = Enumerable.Range(0, runs.Count).Where(place => runs[place].Quote is null);
        foreach (var problem in places.GroupBy(place => (runs[place].Problem.Objective, runs[place].Problem.Dimension)))
        {
            var lowest = runs[problem.MinBy(place => runs[place].Error ?? 0)];
            if (!(lowest.Error < 0))
                continue;
            var label = problem.Key.Objective;
            var areValues =
                lowest.Error < -1e-3
                && !lowest.Problem.Maximize
                && problem.All(place => runs[place].Best == runs[place].Error);
            foreach (var place in problem)
                runs[place] = areValues ? WithoutError(runs[place]) : AtLeastZero(runs[place]);
            collector.Warn(
                lowest.File,
                areValues
                    ? $"has errors far below 0 on {label}, so its optimum is wrong; they are compared as plain values"
                    : "has negative errors, which count as 0"
            );
        }
    }

    // Under a suite's id, a join would take them for the function's values.
    private static ImportedRun WithoutError(ImportedRun run) =>
        run with
        {
            Error = null,
            Qualifier = FunctionLabel.OfId(run.Problem.Objective) is null ? run.Qualifier : "(other optimum)",
            Step = FunctionLabel.OfId(run.Problem.Objective) is null ? run.Step : null,
        };

    private static ImportedRun AtLeastZero(ImportedRun run) =>
        run.Error < 0 ? run with { Error = 0, Best = run.Best == run.Error ? 0 : run.Best } : run;

    /// <summary>A paper's mean is quoted even where it cannot be right.</summary>
    private static void WarnOfNegativeMeans(RunCollector collector)
    {
        foreach (
            var run in collector
                .Runs.Where(run => run is { Quote: not null, Error: < -1e-8 })
                .DistinctBy(run => run.File)
        )
            collector.Warn(run.File, $"has negative mean errors, as on {run.Problem.Objective}; check its source");
    }

    // A column that is called 'best' stays as it is unless --suite is given.
    private static double? OptimumOf(ImportedRun run, ImportOptions options) =>
        (options.Suite is not null || run.MayBeError)
        && FunctionLabel.OfId(run.Problem.Objective) is var (suite, number)
            ? suite.OptimumOf(number)
            : null;

    private static ValueKind KindOf(List<ImportedRun> known, ImportOptions options, RunCollector collector)
    {
        if (!known.Exists(run => run.MayBeError))
            return ValueKind.Raw;
        if (known.Exists(run => IsBelow(run, OptimumOf(run, options)!.Value)))
        {
            collector.Note("Values are taken as errors, since some lie below their function's optimum.");
            return ValueKind.Errors;
        }

        if (known.Exists(run => run.Best < -1))
            return ValueKind.Raw;
        Answer[] answers =
        [
            new("they are distances from the optimum", "--values", "errors"),
            new("the optimum has yet to be subtracted", "--values", "raw"),
        ];
        throw new InputException(
            known[0].File,
            null,
            "does not say whether it holds errors or the functions' own values." + Question.Commands(options, answers)
        );
    }

    private static bool IsBelow(ImportedRun run, double optimum) => run.Best < optimum - 1e-6 * Math.Abs(optimum);

    private static ImportedRun AsError(ImportedRun run) =>
        run.Quote is not null ? run with { Error = run.Best }
        : run.Best < -1e-3
            ? throw new InputException(run.File, run.Line, "has a negative value, which is no error; give --values raw")
        : run with { Error = Math.Max(0, run.Best!.Value), Best = Math.Max(0, run.Best.Value) };

    private static ImportedRun WithError(ImportedRun run, ImportOptions options)
    {
        if (OptimumOf(run, options) is not { } optimum)
            return run;
        if (IsBelow(run, optimum))
            throw new InputException(
                run.File,
                run.Line,
                Invariant($"the value {run.Best} is below {optimum}, the optimum of {run.Problem.Objective}; ")
                    + "if the file holds errors, give --values errors, or else check --suite"
            );
        return run with { Error = Math.Max(0, run.Best!.Value - optimum), Optimum = optimum };
    }
}
