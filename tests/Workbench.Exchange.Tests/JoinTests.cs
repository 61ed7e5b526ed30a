using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Exchange.Export;
using Workbench.Exchange.Joining;
using static Workbench.Exchange.Tests.Samples;

namespace Workbench.Exchange.Tests;

public sealed class JoinTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Only_shared_problems_stay_and_the_notes_name_the_rest()
    {
        var theirs = Runs(["GA", "PSO"], Problem("Sphere", 0) with { Id = "sphere" }, Problem("ackley", 0));
        var joined = Join(
            Runs(["DE"], Problem("sphere", 0), Problem("sphere", 0, 10), Problem("sphere", 0, 30)),
            theirs with
            {
                Trials = [.. theirs.Trials.Where(trial => trial.Slot is not { Algorithm: "PSO", Objective: "Sphere" })],
            }
        );

        Assert.Equal(["DE", "DE", "GA", "GA"], joined.Trials.Select(trial => trial.Slot.Algorithm));
        Assert.All(joined.Trials, trial => Assert.Equal("sphere", trial.Slot.Objective));
        Assert.Equal(
            [
                "These results join A and B on the one problem that they share.",
                "Left out of A, as not shared: sphere in 10-D and 30-D.",
                "Left out of B, as not shared: ackley in 2-D.",
                "Left out of B, with no runs on the shared problems: PSO.",
            ],
            joined.Experiment.Notes
        );
    }

    [Fact]
    public void A_log_of_errors_meets_our_values_even_under_a_label_of_our_own()
    {
        var joined = Join(
            Runs(["DE"], Problem("bbob/f1", 79.5) with { Objective = "easy" }),
            ReadIn(folder.WriteLog("ioh")).Results
        );
        var trial = joined.Trials[^1];
        Assert.Equal(
            (new TrialSlot("ES", "easy", 2, 1, 2), 83.5, 4),
            (trial.Slot, trial.Best.Value, trial.Error.Value)
        );
        Assert.Equal([new(1, 84.5), new(30, 83.5)], joined.DetailOf(trial).Trace);
        Assert.Equal(79.75, joined.DetailOf(joined.Trials[0]).Trace[^1].Value);
    }

    [Fact]
    public void Bbob_in_a_box_of_our_own_is_not_the_bbob_of_a_log()
    {
        var narrow = Runs(["DE"], Problem("bbob/f1", 79.5) with { Settings = [new("box", "[-2, 2]")] });
        Assert.Contains(
            "bounds",
            Assert.Throws<InputException>(() => Join(narrow, ReadIn(folder.WriteLog("ioh")).Results)).Message
        );
        var files = new OutputFolder(folder.PathOf("out")).Create(drafts => IohExport.Write(narrow, [], drafts));
        Assert.All(files, file => Assert.Contains("f1001", file));
    }

    [Fact]
    public void A_table_of_values_gets_its_errors_from_our_optimum()
    {
        var joined = Join(Runs(["DE"], Problem("f", 300)), Table("f,2,1,302.5,"));
        Assert.Equal(2.5, joined.Trials[^1].Error);
    }

    [Fact]
    public void One_label_on_different_problems_is_not_shared()
    {
        var f = Problem("f", 0);
        (ResultSet Other, string Why)[] cases =
        [
            (Runs(["GA"], f with { Id = "formula" }), "different objectives"),
            (Runs(["GA"], f with { Maximize = true }), "maximises"),
            (Runs(["GA"], f with { Settings = [new("box", "[0, 1]")] }), "bounds"),
            (Runs(["GA"], Problem("f", 1)), "optima differ"),
            (Table("f,2,7,302.5,"), "no optimum to connect"),
            (Runs(["GA"], Problem("g", 0)), "B: has g in 2-D"),
        ];
        foreach (var (other, why) in cases)
            Assert.Contains(why, Assert.Throws<InputException>(() => Join(Runs(["DE"], f), other)).Message);
        Assert.Throws<InputException>(() => Join(Runs(["DE"], Problem("f", null)), Table("f,2,1,,0.5")));
    }

    [Fact]
    public void The_same_trials_count_once_and_other_trials_under_the_same_label_are_told_apart()
    {
        var theirs = Runs(["DE", "GA"], Problem("f", 0));
        var trials = theirs.Trials.Select(trial =>
            trial.Slot.Algorithm == "GA" ? trial with { Key = "rebuilt" } : trial
        );
        var joined = Join(Runs(["DE", "GA"], Problem("f", 0)), theirs with { Trials = [.. trials] });

        Assert.Equal(["DE", "GA", "GA (B)"], joined.Experiment.Algorithms.Select(algorithm => algorithm.Label));
        Assert.Equal(3, joined.DetailOf(joined.Trials[^1]).Trace.Length);
        Assert.Contains("Left out of B, as the same trials are here already: DE.", joined.Experiment.Notes);
    }

    [Fact]
    public void Shards_are_to_be_merged_and_not_joined()
    {
        var whole = Runs(["DE"], Problem("f", 0));
        var protocol = new Protocol
        {
            ManifestName = "m",
            ManifestText = "runs: 2",
            Seed = 1,
            Runs = 2,
            ToolVersion = "1",
            Platform = "",
        };
        ResultSet Shard(int k) => new(whole.Experiment with { Protocol = protocol }, [whole.Trials[k]], whole.DetailOf);
        Assert.Contains("workbench merge", Assert.Throws<InputException>(() => Join(Shard(0), Shard(1))).Message);
    }

    private static ResultSet Join(ResultSet one, ResultSet other) => ResultJoin.Of([new("A", one), new("B", other)]);

    private ResultSet Table(string row) =>
        ReadIn(folder.Write("GA.csv", "objective,dimension,instance,best,error\n" + row)).Results;
}
