namespace Workbench.Core.Records;

/// <summary>What analysis and reports read: an experiment and its finished trials.</summary>
/// <param name="Experiment">The set-up.</param>
/// <param name="Trials">In manifest order: by algorithm, objective, dimension, instance and run.</param>
/// <param name="DetailOf">Reads a trial's detail, from any thread. All details together may not fit in memory.</param>
internal sealed record ResultSet(
    Experiment Experiment,
    IReadOnlyList<TrialRecord> Trials,
    Func<TrialRecord, TrialDetail> DetailOf
)
{
    /// <summary>Planned trials that have no result yet.</summary>
    public IReadOnlyList<TrialSlot> Missing { get; init; } = [];

    /// <summary>The versions of users' code that the trials name, by id. They never leave the store's owner.</summary>
    public IReadOnlyDictionary<string, CodeVersion> Versions { get; init; } = new Dictionary<string, CodeVersion>();

    /// <summary>Whether it has published means, and no runs.</summary>
    public bool HasOnlyMeans => Trials.Count == 0 && Experiment.Quoted is not null;
}
