namespace Workbench.Sdk.Hosting;

/// <summary>Scores a trial by fresh evaluations of its best point, since its best value is the luckiest draw.</summary>
internal static class Reevaluation
{
    // A stream of its own, so that the score does not depend on how many draws the search made.
    private const ulong NoiseStream = 0x6672657368_000000;

    /// <exception cref="TrialFailedException">The point does not give a number most of the time.</exception>
    public static TrialOutcome Of(TrialOutcome seen, Problem problem, TrialSettings settings) =>
        Scored(seen, problem, FreshAnswers(seen.BestPoint, problem, settings));

    /// <param name="seen">The trial as it ended.</param>
    /// <param name="problem">What it ran on.</param>
    /// <param name="answers">At its best point: each a value, followed by the constraints.</param>
    /// <exception cref="TrialFailedException">The point does not give a number most of the time.</exception>
    public static TrialOutcome Scored(TrialOutcome seen, Problem problem, IEnumerable<double[]> answers)
    {
        var means = new double[1 + problem.LastConstraints.Length];
        var numbers = 0;
        var lost = 0;
        foreach (var answer in answers)
        {
            if (Array.Exists(answer, double.IsNaN))
            {
                lost++;
                continue;
            }
            numbers++;
            for (var k = 0; k < means.Length; k++)
                means[k] = MeanWith(means[k], answer[k], numbers);
        }

        // NaN ranks behind every value, so a design that mostly fails must not win by its survivors.
        var violation = problem.ViolationOf(means.AsSpan(1));
        if (lost >= numbers)
            throw new TrialFailedException($"its best point gave NaN in {lost} of {lost + numbers} fresh evaluations");
        if (double.IsNaN(means[0]) || double.IsNaN(violation))
            throw new TrialFailedException("the fresh evaluations of the best point have no mean, but NaN");
        return seen with
        {
            Best = means[0],
            Violation = violation,
            Error = violation == 0 ? problem.ErrorOf(means[0]) : null,
            Constraints = means[1..],
            NaNs = seen.NaNs + lost,
            HasPartialScore = lost > 0,
            Trace = violation == 0 ? EndingAt(means[0], seen, problem.Sign) : [],
        };
    }

    private static IEnumerable<double[]> FreshAnswers(double[] point, Problem problem, TrialSettings settings)
    {
        var noise = new RandomSource(settings.Seed ^ NoiseStream);
        for (var k = 0; k < settings.Reevaluations; k++)
        {
            var answer = problem.AnswerAt(point);
            if (problem.IsNoisy)
                answer[0] = problem.Objective.AddNoise(answer[0], noise);
            yield return answer;
        }
    }

    // Unlike a sum, this gives a value without noise back to the last bit.
    private static double MeanWith(double mean, double value, int count) =>
        double.IsFinite(mean) ? mean + (value - mean) / count : mean + value;

    // Lucky draws that beat the score would count as targets reached.
    private static List<Sample> EndingAt(double score, TrialOutcome seen, double sign)
    {
        var found = seen.Trace is [.., var last] ? last.Evaluations : seen.Evaluations;
        return [.. seen.Trace.SkipLast(1).Where(sample => sign * sample.Value > sign * score), new(found, score)];
    }
}
