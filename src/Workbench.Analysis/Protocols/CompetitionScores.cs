using Workbench.Analysis.Statistics;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using static System.FormattableString;

namespace Workbench.Analysis.Protocols;

/// <summary>A competition's score, or a part of it.</summary>
/// <param name="Name">In scores.csv. The total has the protocol's name.</param>
/// <param name="Title">In a table.</param>
/// <param name="Values">For each algorithm, in manifest order.</param>
internal sealed record ScoreColumn(string Name, string Title, double[] Values);

/// <summary>The competitions' formulas. In each total, higher is better.</summary>
internal static class CompetitionScores
{
    /// <summary>The total, and then its parts.</summary>
    public static IReadOnlyList<ScoreColumn> Of(Competition rules, IReadOnlyList<Field> fields) =>
        rules.Score switch
        {
            ScoreRule.ErrorsAndRanks => OutOfAHundred(rules, fields, "SE", Means),
            ScoreRule.NormalisedErrorsAndRanks => OutOfAHundred(rules, fields, "SNE", NormalisedBests),
            ScoreRule.RanksOfRuns => RanksOfRuns(rules, fields),
            ScoreRule.UScore => UScores(rules, fields),
            ScoreRule.AccuracyAndSpeed => AccuracyAndSpeed(rules, fields),
            _ => [],
        };

    /// <summary>Whether the score weighs dimensions, and some of these have no weight. All then weigh alike.</summary>
    public static bool LacksWeights(Competition rules, IReadOnlyList<Field> fields) =>
        rules.Score is ScoreRule.ErrorsAndRanks or ScoreRule.NormalisedErrorsAndRanks
        && !fields.All(field => rules.Dimensions!.Contains(field.Dimension));

    /// <summary>CEC 2022: by error, and equal errors by the evaluation at which the run ended.</summary>
    public static double[] RanksOfRuns(Field field) => field.Wins(runs => runs.Errors.Zip(runs.Terminations()));

    /// <summary>CEC 2024: the runs that reach the target by when they do, and then the others by their error.</summary>
    /// <returns>
    /// The scores with ties shared; and as the organisers' script has them, which gives a tie to the run that is listed
    /// first and does not count a target that is reached at the last checkpoint.
    /// </returns>
    public static (double[] Shared, double[] ByScript) UScores(Field field)
    {
        // One failed run would make the mean infinite, and every run would reach that at once.
        var finals = field.Entrants.SelectMany(runs => runs.Errors).Where(double.IsFinite);
        var target = Descriptive.Mean([.. finals]) ?? 0;
        var checkpoints = CheckpointRule.Thousandths.In(field.Dimension, field.Entrants[0].Budget);
        var reachedAt = field.Entrants.ToDictionary(runs => runs, FirstCheckpoints);

        var shared = field.Wins(runs => Standings(runs, checkpoints.Length));
        var places = field.Entrants.Index().ToDictionary(entrant => entrant.Item, entrant => entrant.Index);
        var byScript = field.Wins(runs =>
            Standings(runs, checkpoints.Length - 1).Select((standing, run) => (standing, places[runs], run))
        );
        return (shared, byScript);

        int[] FirstCheckpoints(EntrantRuns runs) =>
            [.. runs.ErrorsAt(checkpoints).Select(errors => errors.TakeWhile(error => error > target).Count())];

        IEnumerable<(int Checkpoint, double Error)> Standings(EntrantRuns runs, int counted) =>
            reachedAt[runs].Zip(runs.Errors, (at, error) => at < counted ? (at, 0) : (counted, error));
    }

    /// <summary>
    /// CEC 2026: every two runs, those of one algorithm too, share a point for the lower final error, and one for being
    /// the first at the larger of their two final errors.
    /// </summary>
    public static (double[] Accuracy, double[] Speed) AccuracyAndSpeed(Field field)
    {
        var checkpoints = CheckpointRule.Thousandths.In(field.Dimension, field.Entrants[0].Budget);
        var runs = field
            .Entrants.SelectMany(
                (entrant, k) => entrant.ErrorsAt(checkpoints).Select(errors => (Entrant: k, Errors: errors))
            )
            .ToList();
        var accuracy = new double[field.Entrants.Count];
        var speed = new double[field.Entrants.Count];
        foreach (var (i, a) in runs.Index())
        {
            foreach (var b in runs.Skip(i + 1))
            {
                var byError = a.Errors[^1].CompareTo(b.Errors[^1]);
                var larger = Math.Max(a.Errors[^1], b.Errors[^1]);

                // A run without a result must not be at its infinite error from the start.
                var byTime = double.IsFinite(larger)
                    ? FirstAt(larger, a.Errors).CompareTo(FirstAt(larger, b.Errors))
                    : byError;
                Award(accuracy, a.Entrant, b.Entrant, byError);
                Award(speed, a.Entrant, b.Entrant, byTime);
            }
        }
        return (accuracy, speed);

        static int FirstAt(double error, double[] errors) => Array.FindIndex(errors, own => own <= error);

        static void Award(double[] points, int first, int second, int comparison)
        {
            points[first] += (1 - comparison) / 2.0;
            points[second] += (1 + comparison) / 2.0;
        }
    }

    private static List<ScoreColumn> AccuracyAndSpeed(Competition rules, IReadOnlyList<Field> fields)
    {
        var scores = Concurrently.Map(fields, AccuracyAndSpeed);
        var accuracy = Sum(scores.Select(score => score.Accuracy));
        var speed = Sum(scores.Select(score => score.Speed));
        return
        [
            new(rules.Name, "Score", Sum([accuracy, speed])),
            new($"{rules.Name}-accuracy", "Accuracy", accuracy),
            new($"{rules.Name}-speed", "Speed", speed),
        ];
    }

    private static List<ScoreColumn> OutOfAHundred(
        Competition rules,
        IReadOnlyList<Field> fields,
        string errorName,
        Func<Field, double[]> errorsOf
    )
    {
        var weighAlike = LacksWeights(rules, fields);
        var errors = Sum(fields.Select(field => Weighted(field, errorsOf(field))));
        var ranks = Sum(fields.Select(field => Weighted(field, MidRanks.Of(Means(field)).Ranks)));
        var score1 = OutOfFifty(errors);
        var score2 = OutOfFifty(ranks);
        return
        [
            new(rules.Name, "Score", Sum([score1, score2])),
            new($"{rules.Name}-score1", "Score 1", score1),
            new($"{rules.Name}-score2", "Score 2", score2),
            new($"{rules.Name}-{errorName.ToLowerInvariant()}", errorName, errors),
            new($"{rules.Name}-sr", "SR", ranks),
        ];

        // The four dimensions weigh 0.1, 0.2, 0.3 and 0.4.
        double[] Weighted(Field field, double[] values)
        {
            var weight = weighAlike ? 1 : rules.Dimensions!.Count(dimension => dimension <= field.Dimension) / 10.0;
            return Array.ConvertAll(values, value => weight * value);
        }
    }

    private static double[] OutOfFifty(double[] sums)
    {
        var least = sums.Min();
        return Array.ConvertAll(sums, sum => double.IsInfinity(sum) ? 0
            : sum == least ? 50
            : 50 * (least / sum));
    }

    private static double[] Means(Field field) => [.. field.Entrants.Select(runs => runs.Mean)];

    private static double[] NormalisedBests(Field field)
    {
        var bests = field.Entrants.Select(runs => runs.Best).ToList();
        var largest = bests.Where(double.IsFinite).DefaultIfEmpty().Max();
        return [.. bests.Select(best => best == 0 || double.IsInfinity(best) ? best : best / largest)];
    }

    private static List<ScoreColumn> RanksOfRuns(Competition rules, IReadOnlyList<Field> fields)
    {
        List<ScoreColumn> dimensions =
        [
            .. fields
                .GroupBy(field => field.Dimension, RanksOfRuns)
                .OrderBy(wins => wins.Key)
                .Select(wins => new ScoreColumn(
                    Invariant($"{rules.Name}-{wins.Key}d"),
                    Invariant($"{wins.Key}-D"),
                    Sum(wins)
                )),
        ];
        return [new(rules.Name, "Score", Sum(dimensions.Select(part => part.Values))), .. dimensions];
    }

    private static List<ScoreColumn> UScores(Competition rules, IReadOnlyList<Field> fields)
    {
        var scores = fields.Select(UScores).ToList();
        var ranks = scores.Select(score => MidRanks.Of(score.Shared.Select(wins => -wins)).Ranks);
        return
        [
            new(rules.Name, "U-score", Sum(scores.Select(score => score.Shared))),
            new($"{rules.Name}-script", "By script", Sum(scores.Select(score => score.ByScript))),
            new($"{rules.Name}-rank-sum", "Rank sum", Sum(ranks)),
        ];
    }

    private static double[] Sum(IEnumerable<double[]> rows) =>
        rows.Aggregate((sums, row) => [.. sums.Zip(row, (sum, value) => sum + value)]);
}
