namespace Workbench.Exchange.Import;

/// <summary>A backup beside a table would double its runs, and so make a difference look significant.</summary>
internal static class TableCopies
{
    public static void Drop(RunCollector collector)
    {
        var files = collector
            .Runs.Where(run => run is { Origin: RunOrigin.Table, Quote: null })
            .GroupBy(run => run.File)
            .ToList();
        if (files.Count < 2)
            return;

        Dictionary<(RunIdentity, double?), string> seenIn = [];
        HashSet<string> copies = [];
        foreach (var file in files.OrderByDescending(runs => runs.Count()).ThenBy(runs => runs.Key.Length))
        {
            // Two batches without seeds may well have solved their problem in every run.
            var isTelling =
                file.All(run => run.Seed is not null)
                || file.GroupBy(run => run.Identity with { Run = null })
                    .Any(runs => runs.DistinctBy(run => run.Best).Count() > 2);
            if (isTelling && file.All(run => seenIn.ContainsKey(KeyOf(run))))
            {
                copies.Add(file.Key);
                collector.Warn(
                    file.Key,
                    $"repeats the runs of {ImportedResults.NameOf(seenIn[KeyOf(file.First())])}, and was left out"
                );
            }
            foreach (var run in file)
                seenIn.TryAdd(KeyOf(run), file.Key);
        }
        collector.Runs.RemoveAll(run => copies.Contains(run.File));
    }

    private static (RunIdentity, double?) KeyOf(ImportedRun run) => (run.Identity, run.Best);
}
