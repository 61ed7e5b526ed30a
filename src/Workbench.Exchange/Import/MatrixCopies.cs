using Workbench.Core.Files;

namespace Workbench.Exchange.Import;

/// <summary>A matrix holds all runs on its problem, and entrants often hand it in twice, as text and as .mat.</summary>
internal static class MatrixCopies
{
    /// <exception cref="InputException">Two matrices of one algorithm on one problem differ.</exception>
    public static void Drop(RunCollector collector)
    {
        var problems = collector
            .Runs.Where(run => run.Origin is RunOrigin.Matrix or RunOrigin.MatrixFrom2024)
            .GroupBy(run => (run.Algorithm, run.Problem.Objective, run.Problem.Dimension, run.Qualifier));
        HashSet<string> copies = [];
        foreach (var problem in problems)
        {
            var files = problem.GroupBy(run => run.File).ToList();
            foreach (var other in files.Skip(1))
            {
                if (!AreAlike(files[0], other))
                    throw new InputException(
                        other.Key,
                        null,
                        $"this and {files[0].Key} both hold {problem.Key.Algorithm} on {problem.Key.Objective}, "
                            + "with different results; import one of them, or rename the algorithm in the other"
                    );
                copies.Add(other.Key);
                collector.Warn(
                    other.Key,
                    $"repeats the runs of {ImportedResults.NameOf(files[0].Key)}, and was left out"
                );
            }
        }
        collector.Runs.RemoveAll(run => copies.Contains(run.File));
    }

    private static bool AreAlike(IEnumerable<ImportedRun> one, IEnumerable<ImportedRun> other) =>
        one.Count() == other.Count()
        && Results(one)
            .Zip(Results(other))
            .All(pair =>
                pair.First == pair.Second || Math.Abs(pair.First - pair.Second) <= 1e-5 * Math.Abs(pair.First)
            );

    private static IEnumerable<double> Results(IEnumerable<ImportedRun> runs) =>
        runs.Select(run => run.Best ?? double.PositiveInfinity).Order();
}
