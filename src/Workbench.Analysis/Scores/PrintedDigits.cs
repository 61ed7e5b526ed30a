using Workbench.Core.Records;

namespace Workbench.Analysis.Scores;

/// <summary>
/// Finds the imported algorithms whose scores were printed with few digits, so that 229.284 does not beat 229.28438.
/// </summary>
internal static class PrintedDigits
{
    private const int FewestScores = 20;
    private const int FewestDigits = 3;

    /// <returns>For each such algorithm's label, the digits to which all runs on its problems are rounded.</returns>
    public static Dictionary<string, int> Of(ResultSet results)
    {
        var trialsOf = results.Trials.ToLookup(trial => trial.Slot.Algorithm);
        Dictionary<string, int> digits = [];
        foreach (var algorithm in results.Experiment.Algorithms)
        {
            if (algorithm.Id != AlgorithmRecord.ImportedId)
                continue;
            var scores = NonZeroScores(trialsOf[algorithm.Label], results.Experiment.Precision).ToList();
            if (scores.Count >= FewestScores && scores.All(score => Rounding.DigitsOf(score) < Rounding.MostDigits))
                digits[algorithm.Label] = Math.Max(FewestDigits, scores.Max(Rounding.DigitsOf));
        }
        return digits;
    }

    private static IEnumerable<double> NonZeroScores(IEnumerable<TrialRecord> trials, double precision) =>
        trials
            .Where(trial => trial.IsFeasible && !(trial.Error <= precision))
            .Select(trial => trial.Error ?? trial.Best ?? 0)
            .Where(score => score != 0 && double.IsFinite(score));
}
