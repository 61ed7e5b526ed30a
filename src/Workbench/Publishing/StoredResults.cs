using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Exchange.Import;
using Workbench.Exchange.Joining;
using Workbench.Reporting.Warnings;
using Workbench.Store;
using Workbench.Viewing;

namespace Workbench.Publishing;

/// <summary>
/// The results in one folder, or those of several side by side. Their details can be read until this is disposed.
/// </summary>
internal sealed class StoredResults : IDisposable
{
    private readonly List<StoreReader> stores = [];

    public StoredResults(IReadOnlyList<string> folders, Viewpoint viewpoint)
    {
        try
        {
            var distinct = folders.DistinctBy(RealPath.Of).ToList();
            foreach (var folder in distinct)
                stores.Add(StoreReader.Open(folder, preferReplaced: !viewpoint.Unfinished));
            Names = NamesOf(distinct);
            if (
                stores.FindIndex(store => store.Results is { Trials.Count: 0, HasOnlyMeans: false })
                is >= 0
                    and var empty
            )
                throw new InputException(distinct[empty], null, "holds no finished trial yet; run its manifest first");
            var sources = Names.Zip(stores, (name, store) => new ResultSource(name, Noted(store)));
            Results = viewpoint.AppliedTo(ResultJoin.Of([.. sources]));
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public ResultSet Results { get; }

    /// <summary>Of one folder's algorithms. A join has none.</summary>
    public ResultSet Earlier() =>
        stores is [var only]
            ? EarlierVersions.In(only)
            : Results with
            {
                Experiment = Results.Experiment with { Algorithms = [] },
                Trials = [],
            };

    /// <summary>What the report calls each folder.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>What the record of a folder's files calls each experiment.</summary>
    public IReadOnlyList<string> Experiments => [.. stores.Select(store => Outputs.NameOf(store.Results.Experiment))];

    /// <summary>A line for each folder whose results are those of an earlier run.</summary>
    public IEnumerable<string> Outdated =>
        Names
            .Zip(stores)
            .Where(each => each.Second.Awaited > 0)
            .Select(each => $"{each.First}: {Outdating(each.Second)}");

    /// <summary>Refuses a folder whose own tables would be replaced by those of other results.</summary>
    public static void CheckTarget(string target, IReadOnlyList<string> folders, View view)
    {
        if (Outputs.StoreIsIn(target) && !view.IsWhole)
            throw new InputException(
                target,
                null,
                "holds results of its own, and a view never replaces their report; choose another folder with --out"
            );
        if (Outputs.StoreIsIn(target) && folders.Any(folder => RealPath.Of(folder) != RealPath.Of(target)))
            throw new InputException(
                target,
                null,
                "holds results of its own, whose tables would be overwritten; choose another folder with --out"
            );
    }

    public void Dispose() => stores.ForEach(store => store.Dispose());

    private static ResultSet Noted(StoreReader store)
    {
        var results = store.CountedResults;
        var experiment = results.Experiment;
        return store.Awaited == 0
            ? results
            : results with
            {
                Experiment = experiment with { Notes = [Outdating(store), .. experiment.Notes] },
            };
    }

    private static string Outdating(StoreReader store) =>
        "These are the results of an earlier run. The run that replaces them still lacks "
        + $"{Phrases.Count(store.Awaited, "replacement")}; --unfinished shows what it has.";

    private static List<string> NamesOf(List<string> folders)
    {
        var names = folders.ConvertAll(folder => ImportedResults.NameOf(Path.Combine(folder, ".")));
        return
        [
            .. names.Select(
                (name, k) => names.Count(other => other == name) > 1 ? $"{name} {Numbers.Format(k + 1)}" : name
            ),
        ];
    }
}
