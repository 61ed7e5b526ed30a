using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Traces;
using Workbench.Core.Records;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Warnings;

/// <summary>Warnings about what the scores, and the times at which runs were solved, can tell apart.</summary>
internal sealed class ScoreWarnings(ExperimentAnalysis analysis, PrintedNames names)
{
    public IEnumerable<Warning?> All() => [PrecisionTooLarge(), Rounded(), UnknownSolvingTimes(), CoarseSolvingTimes()];

    private Warning? PrecisionTooLarge()
    {
        var tiny = analysis.Problems.Where(IsSolvedAtOnce).ToList();
        if (tiny.Count == 0)
            return null;
        var text =
            $"On {names.Listed(analysis, tiny)}, most runs count as solved by their very first evaluation, because all "
            + $"values lie within the precision of {Typed(analysis.Experiment.Precision)}. Set a smaller precision in "
            + "the manifest (precision: 0 compares all digits), or scale the objective up.";
        return new Warning(WarningKind.PrecisionTooLarge, Severity.Grave, Subject.Of(tiny), text);

        bool IsSolvedAtOnce(ProblemAnalysis problem) =>
            analysis.Experiment.Precision > 0
            && 2 * problem.Samples.Sum(sample => sample.SolvedAt.Count(at => at == 1))
                > problem.Samples.Sum(sample => sample.Runs)
            && problem.Samples.Any(sample => sample.Trials.Any(trial => trial.Error > 0));
    }

    private Warning? Rounded()
    {
        var rounded = analysis.Problems.Where(LosesDigits).ToList();
        if (rounded.Count == 0)
            return null;
        var digits = rounded.Min(problem => problem.Scoring.Digits);
        var coarse = analysis
            .Algorithms.Where(label => analysis.CoarseAlgorithms.GetValueOrDefault(label) == digits)
            .ToList();
        var text =
            $"The imported scores of {List(names.Of(coarse))} have at most {digits} significant digits, so on "
            + $"{Count(rounded.Count, "problem")} all runs are rounded to "
            + $"{Range(rounded.Select(at => (long)at.Scoring.Digits))} digits before they are compared.";
        return new Warning(WarningKind.RoundedToPrintedDigits, Severity.Caution, new Subject(coarse, rounded), text);

        static bool LosesDigits(ProblemAnalysis problem) =>
            problem.Scoring.Digits < Rounding.MostDigits
            && problem
                .Samples.SelectMany(sample => sample.Losses)
                .Any(loss => double.IsFinite(loss) && Rounding.DigitsOf(loss) > problem.Scoring.Digits);
    }

    private Warning? UnknownSolvingTimes()
    {
        // Noise has a warning of its own.
        var untimed = analysis
            .Problems.Where(problem => problem.Record.Conduct is not { IsNoisy: true })
            .Where(problem => problem.Samples.Any(sample => !sample.IsTimed))
            .ToList();
        if (untimed.Count == 0 || analysis.Algorithms.Count < 2 || analysis.Experiment.Report.Order == RunOrder.Final)
            return null;
        var silent = analysis
            .Algorithms.Where(label => untimed.Exists(at => at.Find(label)?.IsTimed == false))
            .ToList();
        var text =
            $"Runs of {List(names.Of(silent))} do not say when they were solved, so on "
            + $"{names.Listed(analysis, untimed)} "
            + "solved runs tie in the convergence order too.";
        return new Warning(WarningKind.UnknownSolvingTimes, Severity.Caution, new Subject(silent, untimed), text);
    }

    private Warning? CoarseSolvingTimes()
    {
        var precision = analysis.Experiment.SolvedError;
        var isExact =
            analysis.Experiment.Protocol is not { } protocol
            || precision == 0
            || precision == protocol.StopError
            || Checkpoints.Targets.Any(target => Math.Abs(target - precision) <= 1e-12 * target);
        if (isExact || !analysis.Problems.Any(problem => problem.HasSolvingTimes))
            return null;
        var text =
            $"Traces do not record exactly when an error of {Typed(precision)} is reached, so the evaluation at which "
            + "a run was solved may be up to 12% too high. It is exact if the precision is a power of ten from 1e-8 to "
            + "100, or equals stop.error.";
        return new Warning(WarningKind.CoarseSolvingTimes, Severity.Caution, Subject.Experiment, text);
    }
}
