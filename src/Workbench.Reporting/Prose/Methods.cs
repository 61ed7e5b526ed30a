using System.Globalization;
using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Protocols;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.References;

namespace Workbench.Reporting.Prose;

/// <summary>A paragraph for a paper's methods section. It mentions only what this experiment did.</summary>
internal static class Methods
{
    private const int MostNamed = 20;

    public static IReadOnlyList<Method> Of(ReportContext report) =>
        [
            Design(report.Analysis),
            .. Algorithms(report),
            .. Suites(report),
            .. Runs(report),
            .. TriesText.Methods(report.Experiment, report.Names),
            .. AskingText.Of(report.Experiment, report.Names),
            .. Scores(report),
            .. TestMethods.Of(report),
        ];

    /// <summary>With each work cited by its authors and year.</summary>
    public static string Text(IEnumerable<Method> methods) =>
        string.Join(' ', methods.Select(method => method.Cited(text => text, Citation)));

    private static string Citation(string[] keys) =>
        $" ({string.Join("; ", keys.Select(key => Bibliography.Of(key).Short))})";

    private static string Design(ExperimentAnalysis analysis)
    {
        var runs = analysis.Problems.SelectMany(problem => problem.Samples, (_, sample) => (long)sample.Runs).ToList();
        var objectives = analysis.Problems.DistinctBy(problem => problem.Objective).Count();
        var dimensions = List(
            analysis.Dimensions.Select(scope => (long)scope.Dimension!).Distinct().Order().Select(Whole),
            MostNamed
        );
        var instances = analysis.Problems.Any(problem => problem.Record.Instances.Count > 1)
            ? ", counted over its instances"
            : "";
        return $"We {(analysis.Algorithms.Count > 1 ? "compared" : "ran")} "
            + $"{Count(analysis.Algorithms.Count, "algorithm")} on {Count(objectives, "objective")} in dimension "
            + $"D\u00A0=\u00A0{dimensions}, with {Range(runs)} {(runs.Max() == 1 ? "run" : "independent runs")} "
            + $"of each algorithm on each problem{instances}.";
    }

    // A sweep is named once.
    private static IEnumerable<Method> Algorithms(ReportContext report)
    {
        var named = report
            .Experiment.Algorithms.Where(algorithm => report.Analysis.Algorithms.Contains(algorithm.Label))
            .GroupBy(algorithm => algorithm.Sweep?.Group ?? algorithm.Label)
            .Select(own => new Method(NameOf([.. own]), Bibliography.KeysOf(own.First())))
            .ToList();
        return named.Count > MostNamed
            ? []
            : Series(report.Analysis.Algorithms.Count == 1 ? "The algorithm is" : "The algorithms are", named);

        string NameOf(List<AlgorithmRecord> own) =>
            own is [var only]
                ? report.Names[only.Label]
                : $"{Count(own.Count, "setting")} of {report.Names.StemOf(own[0])}";
    }

    private static IEnumerable<Method> Suites(ReportContext report)
    {
        var suites = report
            .Analysis.Problems.Select(problem => problem.Record)
            .GroupBy(ProblemFunctions.SuiteOf)
            .Select(own => new Method(PrintedNames.Suites(own), Bibliography.KeysOf(own)))
            .ToList();
        return Series("The problems are those of", suites.FindAll(suite => suite.Text.Length > 0));
    }

    private static IEnumerable<Method> Series(string opening, List<Method> items) =>
        items.Select(
            (item, i) =>
            {
                var isLast = i == items.Count - 1;
                var before =
                    i == 0 ? $"{opening} "
                    : isLast ? "and "
                    : "";
                var after =
                    isLast ? "."
                    : i < items.Count - 2 ? ","
                    : "";
                return item with { Text = before + item.Text + after };
            }
        );

    private static IEnumerable<string> Runs(ReportContext report)
    {
        var analysis = report.Analysis;
        if (report.Competition is { } competition)
            yield return string.Join(
                ' ',
                [ProtocolText.Introduction(competition), .. competition.Departures(report.Names)]
            );

        var cutAt = analysis.Experiment.View?.CutAt;
        if (cutAt is not null)
            yield return $"The runs were longer, and are judged as they stood at {cutAt}.";
        if (analysis.Experiment.Protocol is not { } protocol)
            yield break;

        var stop = analysis.Problems.Select(problem => problem.Record.Stop).FirstOrDefault();
        string?[] stops =
        [
            cutAt is null && BudgetText.Of(analysis) is { } budget
                ? $"after {budget} evaluations{(analysis.HasSteps ? " (in separate runs)" : "")}"
                : null,
            protocol.StopGenerations is { } generations ? $"after {Count(generations, "generation")}" : null,
            stop?.Seconds is { } seconds ? $"after {NumberText.Short(seconds)} s by the clock" : null,
            stop?.Stagnation is { } count ? $"after {Count(count, "evaluation")} without a gain" : null,
            stop?.Value is { } value ? $"on reaching a value of {NumberText.Short(value)}" : null,
            protocol.StopError is { } error && analysis.Problems.Any(problem => problem.Scoring.UsesErrors)
                ? $"on reaching an error of {NumberText.Short(error)}"
                : null,
        ];
        if (stops.Any(rule => rule is not null))
            yield return $"A run ended at the latest {string.Join(" or ", stops.OfType<string>())}.";
        var clipped = analysis.Experiment.Algorithms.Where(ProgramSettings.Clips).Select(one => one.Label).ToList();
        if (clipped.Count > 0)
            yield return $"For {List(report.Names.Of(clipped), MostNamed)}, points outside the box were clipped "
                + $"to it before evaluation.";
        yield return $"The runs were made with Workbench {protocol.ToolVersion} from the seed "
            + $"{protocol.Seed.ToString(CultureInfo.InvariantCulture)}, with the same seeds for every algorithm.";
    }

    private static IEnumerable<string> Scores(ReportContext report)
    {
        var analysis = report.Analysis;
        var known = analysis.Problems.Count(problem => problem.Scoring.UsesErrors);
        const string error = "its final error, the distance of its best value from the optimum";
        yield return known == 0 ? "As no optimum is known, a run’s score is its best value."
        : known == analysis.Problems.Count ? $"A run’s score is {error}."
        : $"A run’s score is {error}, or its best value where no optimum is known.";
        if (known > 0)
            yield return $"A run with an error {Guides.SolvedError(report)} is solved, and its error counts as 0.";
        if (analysis.Problems.Any(problem => problem.Record.Stop?.Value is not null))
            yield return "A run that reached the value at which runs stop is scored as if it had met it exactly.";
        if (analysis.Algorithms.Count < 2)
            yield break;

        var digits = Range(analysis.Problems.Select(problem => (long)problem.Scoring.Digits));
        var multiples =
            known > 0 && report.Experiment.Precision > 0
                ? $"errors were rounded to multiples of {NumberText.Short(report.Experiment.Precision)} and "
                : "";
        yield return $"Before runs were compared, {multiples}scores "
            + $"{(multiples.Length > 0 ? "" : "were rounded ")}to {digits} significant digits.";
        if (report.LeadingOrder == RunOrder.Convergence)
            yield return "Runs with equal scores were ordered by the evaluation at which they first had that score.";
        if (analysis.Problems.Any(problem => problem.Record.Constrained))
            yield return "Infeasible runs rank behind feasible ones, by their violation.";
        if (analysis.Results.Trials.Any(trial => trial.Status != TrialStatus.Ok))
            yield return "Runs that failed or timed out were kept and rank last.";
    }
}
