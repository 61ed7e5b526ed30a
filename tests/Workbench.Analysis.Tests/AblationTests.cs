using Workbench.Analysis.Ablations;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;

namespace Workbench.Analysis.Tests;

public class AblationTests
{
    private static readonly double[] Low = [1, 2, 3, 4, 5];
    private static readonly double[] High = [6, 7, 8, 9, 10];

    [Fact]
    public void A_part_that_wins_on_every_objective_has_the_p_of_so_many_equal_signs()
    {
        var results = WithParts("good", "bad", "idle");
        for (var i = 0; i < 8; i++)
        {
            results.Runs("A", $"f{i}", 5, 6).Runs("A without good", $"f{i}", 7, 8);
            results.Runs("A without bad", $"f{i}", 1, 2).Runs("A without idle", $"f{i}", 5, 6);
        }

        var parts = Only(results)[RunOrder.Final];

        Assert.Equal([1, 0, 0.5], parts.Select(part => part.Overall.A12));
        Assert.Equal([2 / 256.0, 2 / 256.0, 1], parts.Select(part => part.Overall.P));
        Assert.Equal([6 / 256.0, 6 / 256.0, 1], parts.Select(part => part.Overall.PHolm));
        Assert.Equal([Verdict.Better, Verdict.Worse, Verdict.Same], parts.Select(part => part.Overall.Verdict));
        Assert.Equal([false, false, true], parts.Select(part => part.Removal.ChangesNoRun));
    }

    [Fact]
    public void A_part_that_only_saves_time_changes_no_result_but_is_not_called_idle()
    {
        var results = WithParts("fast").Solved("A", "f", 10, 11, 12, 13, 14);
        var ablation = Only(results.Solved("A without fast", "f", 20, 21, 22, 23, 24));

        var faster = ablation[RunOrder.Convergence][0].Overall;

        Assert.Equal((EvidenceUnit.Runs, Verdict.Better), (faster.Unit, faster.Verdict));
        Assert.Equal(2 / 252.0, faster.P, 1e-15);
        Assert.True(ablation[RunOrder.Final][0] is { ChangesResults: false, ShowsEffect: true, Speedup.Factor: > 1 });
    }

    [Fact]
    public void A_part_that_helps_in_one_group_and_hurts_in_another_is_not_called_idle()
    {
        var results = WithParts("part");
        for (var i = 0; i < 6; i++)
        {
            results.With(Synthetic.Problem($"f{i}") with { Group = i < 3 ? "smooth" : "rugged" });
            results.Runs("A", $"f{i}", i < 3 ? Low : High).Runs("A without part", $"f{i}", i < 3 ? High : Low);
        }

        var part = Only(results)[RunOrder.Final][0];

        Assert.Equal((0.5, Verdict.Same, true), (part.Overall.A12, part.Overall.Verdict, part.ShowsEffect));
        Assert.Equal(["smooth"], part.GroupsWhere(Verdict.Better));
        Assert.Equal(["rugged"], part.GroupsWhere(Verdict.Worse));
    }

    [Fact]
    public void An_objective_in_several_dimensions_is_one_piece_of_evidence()
    {
        var results = WithParts("part");
        foreach (var (objective, dimension) in Enumerable.Range(0, 12).Select(i => ($"f{i / 2}", 2 + i % 2)))
            results
                .With(Synthetic.Problem(objective, dimension))
                .Runs("A", objective, 1)
                .Runs("A without part", objective, 2);

        var ablation = Only(results);

        Assert.Equal(2 / 64.0, ablation[RunOrder.Final][0].Overall.P);
        Assert.Equal(["2-D", "3-D"], ablation.Groups.Select(group => group.Name));
    }

    [Fact]
    public void A_form_is_ranked_only_if_it_is_asked_about()
    {
        var results = WithParts("x", "y").Runs("A", "f", 1).Runs("A without x", "f", 2).Runs("A without y", "f", 3);
        Assert.Equal(["A"], results.Analyse().Algorithms);
        results.Candidate = "A without y";
        Assert.Equal(["A", "A without y"], results.Analyse().Algorithms);
        Assert.Equal(2, Only(results).Removals.Count);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(10)]
    [Long]
    public void Parts_that_do_nothing_are_seldom_said_to_help_or_hurt(int objectives)
    {
        const int Experiments = 400;
        var random = new Random(18);
        var claims = 0;
        for (var experiment = 0; experiment < Experiments; experiment++)
        {
            var results = WithParts("x", "y");
            foreach (var label in (string[])["A", "A without x", "A without y"])
            {
                for (var i = 0; i < objectives; i++)
                    results.Runs(label, $"f{i}", Enumerable.Range(0, 8).Select(_ => 1 + random.NextDouble()));
            }
            claims += Only(results)[RunOrder.Final].Any(part => part.Overall.Verdict != Verdict.Same) ? 1 : 0;
        }
        Assert.InRange((double)claims / Experiments, 0.005, 0.07);
    }

    private static Ablation Only(Synthetic results) => Assert.Single(Ablation.Of(results.Analyse()));

    private static Synthetic WithParts(params string[] parts)
    {
        var results = new Synthetic().With(new AlgorithmRecord { Label = "A", Id = "a" });
        foreach (var part in parts)
        {
            var form = new AblatedForm("A", [new Setting(part, "false")]);
            results.With(
                new AlgorithmRecord
                {
                    Label = $"A without {part}",
                    Id = "a",
                    Ablated = form,
                }
            );
        }
        return results;
    }
}
