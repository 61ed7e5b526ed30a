namespace Workbench.Store;

/// <summary>What a store says of its plan.</summary>
/// <param name="Json">The experiment.</param>
/// <param name="Digest">The <see cref="PlanDigest"/> of the whole plan.</param>
/// <param name="Trials">How many trials the whole plan has.</param>
/// <param name="Held">
/// How many of them this store lists. A shard lists only its own, so that shards do not grow with the plan.
/// </param>
/// <param name="Stamp">
/// New each time that the plan is set. By it a folder knows which runs of its shards it has merged.
/// </param>
internal sealed record StoreHeader(string Json, string Digest, int Trials, int Held, string Stamp)
{
    public bool IsShare => Held < Trials;
}
