using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Interaction;
using Workbench.Tuning.Racing;
using static Workbench.Reporting.Warnings.TuningPhrases;

namespace Workbench.Tuning;

/// <summary>What a user should hear of a tuning before it takes their time.</summary>
internal static class TuningAdvice
{
    /// <exception cref="InputException">The runs are too few to race.</exception>
    public static void Check(TuningPlan plan)
    {
        var widest = plan.Algorithms.MaxBy(algorithm => algorithm.Parameters.Count)!;
        var least = new RaceBudget(widest.Parameters.Count).LeastRuns;
        if (plan.Runs < least)
            throw new InputException(
                plan.Definition.FilePath,
                plan.Definition.Tuning.Runs.Line,
                $"runs: {Count(plan.Runs, "run")} cannot tune {Count(widest.Parameters.Count, "parameter")} of "
                    + FormattableString.Invariant($"{widest.Label}; give at least {least}")
            );
    }

    public static void Tell(TuningPlan plan, IUserOutput output)
    {
        var training = plan.Training.Problems.Select(TrainingProblem.Of).ToList();
        var instances = training.Sum(problem => problem.Instances.Count);
        output.Inform(
            $"Tuning with up to {Count(plan.Runs, "run")} for each algorithm, on {Count(instances, "instance")} of "
                + $"{Count(training.Count, "problem")}, by the {plan.RankBy.ToString().ToLowerInvariant()} order:"
        );
        foreach (var algorithm in plan.Algorithms)
        {
            var ranges = algorithm.Parameters.Select(parameter => $"{parameter.Name} {RangeOf(parameter)}");
            output.Inform($"  {algorithm.Label}: {string.Join("; ", ranges)}");
        }

        var shared = plan.TestProblems.Count(test => training.Exists(problem => problem.Overlaps(test)));
        if (shared > 0)
            output.Warn(
                $"the training set has {Whole(shared)} of the {Count(plan.TestProblems.Count, "test problem")}, "
                    + "which flatters what is tuned, and the report will say so on page 1; "
                    + $"give other instances or functions as 'objectives' under 'tuning'"
            );
        foreach (var algorithm in plan.Algorithms)
            TellOfMovedStart(algorithm, output);
    }

    private static void TellOfMovedStart(Tunable algorithm, IUserOutput output)
    {
        var start = algorithm.Spell(algorithm.Start);
        foreach (var (place, usual) in algorithm.Defaults.Index())
        {
            if (
                usual is not null
                && start[place] != TuningRecord.Unused
                && usual != start[place]
                && !IsSameNumber(usual, start[place])
            )
                output.Inform(
                    $"{algorithm.Label} starts with {algorithm.Parameters[place].Name} = {start[place]}, "
                        + $"as {usual} is not among the values to try."
                );
        }

        static bool IsSameNumber(string a, string b) => Numbers.Real(a) is { } number && number == Numbers.Real(b);
    }
}
