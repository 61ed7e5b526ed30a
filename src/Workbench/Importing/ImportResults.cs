using Workbench.Exchange.Import;
using Workbench.Interaction;
using Workbench.Publishing;
using Workbench.Store;

namespace Workbench.Importing;

internal sealed record ImportRequest(IReadOnlyList<string> Paths)
{
    public ImportOptions Options { get; init; } = new();
    public Viewpoint Viewpoint { get; init; } = new();
    public bool WithReport { get; init; }
}

/// <summary>Reads other tools' results into a store, and publishes them.</summary>
internal sealed class ImportResults(Publisher publisher, FolderClaim claim, IUserOutput output)
{
    /// <summary>Reads the files, and writes nothing.</summary>
    public ResultImport DryRun(ImportRequest request)
    {
        var import = ResultImport.Read(request.Paths, request.Options);
        var results = request.Viewpoint.AppliedTo(import.Results);
        foreach (var warning in import.Warnings.Where(warning => warning.File is not null))
            output.Warn(warning.ToString());
        return import with { Results = results };
    }

    public Publication Execute(ImportRequest request, string folder, Action<ResultImport> onStored)
    {
        var import = DryRun(request);
        var results = import.Results;
        claim.TakeForImport(folder, results);

        using var store = StoreWriter.Open(folder);
        store.Add(results.Trials.Select(trial => (trial, results.DetailOf(trial))));
        store.SetPlan(results.Experiment, results.Trials.Select(trial => (trial.Key, trial.Slot)));
        onStored(import);
        return publisher.Publish(results, folder, request.WithReport);
    }
}
