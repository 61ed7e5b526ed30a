namespace Workbench.Exchange.Import;

/// <summary>
/// An error is a distance from the optimum. So where it falls as the value rises, the objective is maximised.
/// </summary>
internal static class Directions
{
    public static void MarkMaximised(List<ImportedRun> runs)
    {
        var maximised = runs.Where(run => run is { Best: not null, Error: > 0 } && run.Best != run.Error)
            .GroupBy(run => run.Problem.Objective)
            .Where(own => HasOneOptimum(own, sign: +1) && !HasOneOptimum(own, sign: -1))
            .Select(own => own.Key)
            .ToHashSet();
        for (var place = 0; maximised.Count > 0 && place < runs.Count; place++)
            if (maximised.Contains(runs[place].Problem.Objective))
                runs[place] = runs[place] with { Problem = runs[place].Problem with { Maximize = true } };
    }

    private static bool HasOneOptimum(IEnumerable<ImportedRun> runs, int sign) =>
        runs.GroupBy(run => (run.Problem.Dimension, run.Instance), run => run.Best + sign * run.Error)
            .Select(optima => optima.Where(value => double.IsFinite(value!.Value)))
            .All(optima => CommonScale.Agree(optima.Min(), optima.Max()));
}
