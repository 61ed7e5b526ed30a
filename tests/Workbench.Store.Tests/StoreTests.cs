using Workbench.Core.Records;

namespace Workbench.Store.Tests;

public sealed class StoreTests : IDisposable
{
    private static readonly Experiment Experiment = new()
    {
        Name = "'; DROP TABLE trials; --",
        Baseline = "μ+λ",
        Algorithms =
        [
            new()
            {
                Label = "μ+λ",
                Id = "de",
                Parameters = [new("f", "0.5")],
            },
        ],
        Problems =
        [
            new()
            {
                Objective = "sphere",
                Id = "sphere",
                Dimension = 2,
                Instances = [new(1, 0)],
            },
        ],
    };

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(0.1 + 0.2)]
    [InlineData(double.Epsilon)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    public void A_trial_reads_back_exactly(double best)
    {
        var trial = Trial(1) with { Best = best, Seed = (1L << 53) - 1, NaNs = 3, Message = "it's \"text\"" };
        var detail = new TrialDetail([1, double.NaN], [new(1, 9), new(7, best)], [new("σ", [new(5, 0.25)])]);
        Store([trial], [(trial, detail)]);

        using var store = StoreReader.Open(folder.Root);
        Assert.Equal(trial, Assert.Single(store.Results.Trials));
        Assert.Equivalent(detail, store.Results.DetailOf(trial), strict: true);
        Assert.Equivalent(Experiment with { Notes = [trial.Message] }, store.Results.Experiment, strict: true);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    [InlineData(1000)]
    public void No_message_makes_a_trial_look_damaged(int length)
    {
        var message = length == 0 ? "" : new string('é', length) + "\0after a NUL \uD800";
        var trial = Trial(1) with { Message = message, ReadBudget = true, Best = -0.0 };
        Store([trial], [(trial, new TrialDetail([], [], []))]);

        using var store = StoreWriter.Open(folder.Root);
        Assert.Equal(0, store.Damaged);
    }

    [Fact]
    public void What_format_2_adds_is_stored_and_merged()
    {
        // A trial that the system killed is never stored, and an overlap would fail the others.
        var causes = Enum.GetValues<TrialCause>().Except([TrialCause.Killed, TrialCause.Overlap]);
        var trials = causes
            .Select((cause, k) => Trial(k + 1) with { Cause = cause, CpuSeconds = 0.1 * k, StatedSolvedAt = 1L << 40 })
            .ToArray();
        var detail = new TrialDetail([1], [], []) { Constraints = [-0.5, double.NaN] };
        Store(trials, [.. trials.Select(trial => (trial, detail))]);
        using (var source = StoreSource.Open(folder.Root))
        using (var copy = StoreWriter.Open(folder.PathOf("copy")))
            copy.Merge(source.Header, [source]);

        using var store = StoreReader.Open(folder.PathOf("copy"));
        Assert.Equal(trials, store.Results.Trials);
        Assert.Equal(detail.Constraints, store.Results.DetailOf(trials[0]).Constraints);
    }

    [Fact]
    public void The_plan_orders_the_trials_and_names_the_missing_ones()
    {
        Store(
            [Trial(1), Trial(2), Trial(3)],
            [(Trial(3), TrialDetail.Empty), (Trial(9), TrialDetail.Empty), (Trial(1), TrialDetail.Empty)]
        );

        using var store = StoreReader.Open(folder.Root);
        Assert.Equal([1, 3], store.Results.Trials.Select(trial => trial.Slot.Run));
        Assert.Equal(2, Assert.Single(store.Results.Missing).Run);
    }

    [Fact]
    public void A_retried_trial_replaces_the_failed_one()
    {
        Store([Trial(1)], [(Trial(1) with { Status = TrialStatus.Failed }, TrialDetail.Empty)]);
        Store([Trial(1)], [(Trial(1), new TrialDetail([4], [], []))]);

        using var store = StoreReader.Open(folder.Root);
        Assert.Equal(Trial(1), Assert.Single(store.Results.Trials));
        Assert.Equal([4], store.Results.DetailOf(Trial(1)).BestPoint);
    }

    [Fact]
    public void Members_that_an_older_release_did_not_store_take_their_defaults()
    {
        var experiment = ExperimentJson.Read(
            """{"name": "n", "baseline": "a", "algorithms": [{"label": "a", "id": "a"}], "problems": []}"""
        );

        Assert.Equal(1e-8, experiment.Precision);
        Assert.Empty(experiment.Notes);
        Assert.Empty(experiment.Algorithms[0].Parameters);
    }

    private static TrialRecord Trial(int run) =>
        new()
        {
            Key = $"key{run}",
            Slot = new("μ+λ", "sphere", 2, 1, run),
            Status = TrialStatus.Ok,
            Evaluations = 7,
            Best = 1,
            Violation = 0,
        };

    private void Store(TrialRecord[] plan, (TrialRecord, TrialDetail)[] finished)
    {
        using var store = StoreWriter.Open(folder.Root);
        store.SetPlan(Experiment, plan.Select(trial => (trial.Key, trial.Slot)));
        store.Add(finished);
    }
}
