using Workbench.Engine.Manifests;
using Workbench.Engine.Planning;
using Workbench.Reporting;
using Workbench.Store;

namespace Workbench.Cli.Tests.Releases;

public sealed class ReleasedKeysTests
{
    // A new parameter of a released algorithm would change its keys too, though not its results.
    [Theory]
    [InlineData("1.1.0/study", "engineering/pressure-vessel")]
    [InlineData("1.1.0/simulator")]
    [InlineData("keys/algorithms")]
    [InlineData("keys/objectives", "engineering/pressure-vessel", "engineering/speed-reducer")]
    public void Released_keys_follow_from_the_manifest_but_where_integers_had_unequal_shares(
        string name,
        params string[] corrected
    )
    {
        if (name == "1.1.0/simulator")
            Repository.Program("python3");
        using var copy = new TempFolder();
        File.Copy(Repository.PathOf($"tests/releases/{name}/results.db"), copy.PathOf("results.db"));
        using var store = StoreReader.Open(copy.Root);

        var manifest = ManifestReader.Read(Repository.PathOf($"tests/releases/{name}.yaml"), Report.Vocabulary);
        var plan = Planner.Plan(manifest, Watching.Plans.Catalogue);

        var keys = plan.Trials.ToDictionary(trial => trial.Slot, trial => trial.Key);
        Assert.NotEmpty(store.Results.Trials);
        Assert.All(store.Results.Trials, trial =>
            Assert.Equal(corrected.Contains(trial.Slot.Objective), trial.Key != keys[trial.Slot])
        );
    }
}
