using Workbench.Core.Records;
using Workbench.Engine.Trials;

namespace Workbench.Engine.Tests;

public sealed class SimulatorTests : IDisposable
{
    // It passes each point through a file, as many simulators do, and ends at some.
    private const string Model = """
        echo "$WORKBENCH_SCRATCH" >> folders
        while read -r size kind; do
            echo "$size" > "$WORKBENCH_SCRATCH/input"
            [ "$size $kind" = "$1" ] && $2
            read -r value < "$WORKBENCH_SCRATCH/input"
            [ "$kind" = light ] && echo "$value" || echo "1$value"
        done
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("de/rand/1/bin", "copies: 3"), InlineData("cmaes", "copies: 3"), InlineData("pso", "batch: true")]
    [InlineData("lshade", "copies: 3, batch: true"), InlineData("nelder-mead", "copies: 3")]
    public void Copies_and_batches_give_the_results_of_one_point_at_a_time(string algorithm, string keys)
    {
        var alone = Run(algorithm, "");

        Assert.Equal(TrialStatus.Ok, alone.Status);
        Assert.Equal(alone.Digest(), Run(algorithm, keys).Digest());
    }

    [Fact]
    public void Each_copy_has_a_scratch_folder_of_its_own_that_is_gone_afterwards()
    {
        Run("de/rand/1/bin", "copies: 3, batch: true");

        var folders = File.ReadAllLines(folder.PathOf("folders"));
        Assert.InRange(folders.Length, 2, 3);
        Assert.Distinct(folders);
        Assert.DoesNotContain(folders, Directory.Exists);
    }

    [Theory, InlineData("copies: 3"), InlineData("batch: true"), InlineData("per-point: true")]
    public void A_crash_costs_its_own_point_and_no_other(string keys)
    {
        var alone = Run("random", "failed-points: worst", "7 heavy", "exit 3");

        Assert.InRange(alone.NaNs, 1, 20);
        Assert.Equal(alone.Digest(), Run("random", $"failed-points: worst, {keys}", "7 heavy", "exit 3").Digest());
        Assert.Contains("exit code 3", Run("random", keys, "7 heavy", "exit 3").Message);
    }

    [Fact, Slow]
    public void A_hang_counts_as_a_crash_does() =>
        Assert.Equal(
            Run("random", "failed-points: worst", "7 heavy", "exit 3").Digest(),
            Run("random", "failed-points: worst, reply-timeout: 1", "7 heavy", "sleep 100").Digest()
        );

    private TrialResult Run(string algorithm, string keys, string badPoint = "none", string fault = "true")
    {
        Repository.Program("sh");
        folder.Write("model.sh", Model);
        var manifest = $$"""
            algorithms: [{{algorithm}}]
            budget: 100
            objectives:
              - { label: m, command: [sh, model.sh, {{badPoint}}, "{{fault}}"],
                  variables: { size: { from: 1, to: 20, step: 1 }, kind: [heavy, light] }, {{keys}} }
            """;
        return Plans.OfFile(folder.Write("m.yaml", manifest)).Trials[0].RunHere();
    }
}
