using Workbench.Core.Files;
using Workbench.Engine.Manifests;
using Workbench.Engine.Planning;

namespace Workbench.Engine.Tests;

public sealed class HighDimensionTests
{
    private static readonly string Manifest = Running.CaseText("high-dimension/rot10000.yaml");

    [Theory]
    [InlineData("bbob/f10")]
    [InlineData("bbob/f9")]
    [InlineData("rotated/rastrigin")]
    public void A_rotation_too_large_to_build_is_refused_with_the_limit(string id) =>
        Assert.Contains(
            "the limit for that is 2000 variables",
            Assert.Single(Plans.Errors(Manifest.Replace("bbob/f10", id))).Message
        );

    [Theory]
    [InlineData("bbob/*", 101)]
    [InlineData("{ id: rotated/*, bounds: [-1, 1], instances: 1-2 }", 102)]
    [InlineData("shifted/*", 103)]
    public void A_preview_has_the_trials_of_the_plan(string objective, int dimension)
    {
        var manifest = $"runs: 1\ndimensions: {dimension}\nalgorithms: pso\nobjectives: [{objective}]";
        Assert.Equal(Plans.Of(manifest).Digest(), Preview(manifest).Digest());
    }

    [Fact]
    public void A_preview_draws_no_large_rotation_and_still_finds_faults()
    {
        const string Large = "runs: 1\ndimensions: 2000\nalgorithms: pso\nobjectives: bbob/f10";
        Preview(Large);
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Equal(2000, Preview(Large).Trials[0].Slot.Dimension);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 2000 * 2000 * sizeof(double) / 2);
        Assert.Contains(
            "the limit",
            Assert.Throws<InputException>(() => Preview(Large.Replace("2000", "2001"))).Message
        );
    }

    private static Plan Preview(string manifest) =>
        Planner.Plan(
            ManifestReader.Parse(manifest, "m.yaml", new([], [], [])),
            Plans.Bundled,
            new() { IsPreview = true }
        );

    [Fact]
    public void A_function_without_a_rotation_has_no_such_limit() =>
        Assert.Equal(10000, Plans.Of(Manifest.Replace("f10", "f1")).Trials[0].Slot.Dimension);
}
