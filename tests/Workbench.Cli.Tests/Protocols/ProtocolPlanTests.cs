using Workbench.Cli.Tests.Watching;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests;
using Workbench.Engine.Planning;
using Workbench.Engine.Trials;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Cli.Tests.Protocols;

/// <summary>What a manifest's <c>protocol</c> sets, and what overrides it.</summary>
public sealed class ProtocolPlanTests
{
    [Theory]
    [InlineData("cec2013", "cec2013", 28, "10 30 50", 51, "100000 300000 500000", 1e-8)]
    [InlineData("cec2014", "cec2014", 30, "10 30 50 100", 51, "100000 300000 500000 1000000", 1e-8)]
    [InlineData("cec2017", "cec2017", 29, "10 30 50 100", 51, "100000 300000 500000 1000000", 1e-8)]
    [InlineData("cec2020", "cec2020", 10, "5 10 15 20", 30, "50000 1000000 3000000 10000000", 1e-8)]
    [InlineData("CEC 2022", "cec2022", 12, "10 20", 30, "200000 1000000", 1e-8)]
    [InlineData("cec2024", "cec2017", 29, "30", 25, "300000", null)]
    [InlineData("bbob", "bbob", 24, "2 3 5 10 20 40", 1, "20000 30000 50000 100000 200000 400000", 1e-8)]
    public void A_protocol_sets_its_competitions_terms(
        string name,
        string suite,
        int functions,
        string dimensions,
        int runs,
        string budgets,
        double? stop
    )
    {
        var manifest = ManifestReader.Parse($"protocol: {name}\nalgorithms: jso", "m.yaml", new([], [], []));
        var rules = manifest.Competition;
        var ids = Engine.Plugins.Catalogue.Match(Plans.Catalogue.Objectives, $"{suite}/*").Select(type => type.Id);

        Assert.Empty(manifest.Errors);
        Assert.Equal(
            $"{suite}/*",
            Assert.IsType<PluginObjectiveEntry>(Assert.Single(ProtocolPlanner.Objectives(manifest))).Id.Value
        );
        Assert.Equal(ids, rules.Functions.Select(rules.IdOf));
        Assert.Equal((functions, runs, stop), (rules.Functions.Count, manifest.Runs, manifest.Rules.StopError));
        Assert.Equal(dimensions, string.Join(' ', manifest.Dimensions));
        Assert.Equal(budgets, string.Join(' ', manifest.Dimensions.Select(rules.BudgetIn)));
    }

    [Fact]
    public void The_constrained_protocol_keeps_each_problems_own_dimension()
    {
        var plan = Plans.Of("protocol: cec2006\nalgorithms: jso");

        Assert.Equal(24 * 25, plan.Trials.Count);
        Assert.Equal(13, plan.Experiment.Problems[0].Dimension);
        Assert.All(plan.Trials, trial =>
            Assert.Equal((500_000, null), (trial.Problem.Spec.Rules.Budget, trial.Problem.Spec.Rules.StopError))
        );
    }

    [Fact]
    public void The_functions_of_2006_note_their_milestones_with_or_without_the_protocol()
    {
        const string Rest = "runs: 1\nbudget: 6000\nalgorithms: jso\nobjectives: cec2006/g13";
        var plain = Plans.Of(Rest).Trials[0];

        var detail = new TrialExecutor().TryRun(plain.Algorithm.Spec, plain.Problem.Spec, plain.Seed).Detail;

        Assert.Equal(plain.Key, Plans.Of("protocol: cec2006\n" + Rest).Trials[0].Key);
        Assert.Equal(5000, Assert.Single(detail.Milestones).Evaluations);
        Assert.Equivalent(detail.Milestones, DetailBlobs.Decode(DetailBlobs.Encode(detail)).Milestones, strict: true);
        Assert.True(detail.Repeats(detail with { Milestones = [] }));
        Assert.False(detail.Repeats(detail with { Milestones = [detail.Milestones[0] with { Value = 7 }] }));
    }

    [Fact]
    public void Two_functions_of_2020_are_left_out_in_five_dimensions()
    {
        var data = Repository.Reference("cec2020/input_data");
        var plan = Plans.Of($"protocol: cec2020\nalgorithms: jso\nobjectives: {{id: cec2020/*, data: '{data}'}}");

        Assert.Equal(38, plan.Experiment.Problems.Count);
        Assert.DoesNotContain(plan.Experiment.Problems, at => at is { Id: "cec2020/f6" or "cec2020/f7", Dimension: 5 });
    }

    [Fact]
    public void Listed_objectives_get_the_protocols_instances_unless_they_give_their_own()
    {
        var plan = Plans.Of(
            "protocol: bbob\ndimensions: 2\nalgorithms: jso\nobjectives: [bbob/f1, {id: bbob/f2, instances: 1}, sphere]"
        );

        Assert.Equal([15, 1, 1], plan.Experiment.Problems.Select(problem => problem.Instances.Count));
    }

    [Theory]
    [InlineData("guess: [1, 1]", "first guess")]
    [InlineData("start: [[1, 1], [2, 1], [1, 2], [2, 2]]", "given points")]
    [InlineData("stop: {generations: 5}", "after 5 generations")]
    [InlineData("timeout: 9", "9 seconds")]
    public void A_key_that_the_results_would_not_show_is_recorded_as_a_departure(string line, string words)
    {
        var plan = Plans.Of($"protocol: bbob\ndimensions: 2\nalgorithms: jade\nobjectives: bbob/f1\n{line}");

        Assert.Contains(words, Assert.Single(plan.Experiment.Competition.Changes));
    }

    [Fact]
    public void Only_checkpoints_that_a_trace_would_lack_change_a_trials_key()
    {
        const string Rest =
            "runs: 1\ndimensions: 10\nbudget: 900\nstop: {error: 1e-8}\nalgorithms: jso\nobjectives: sphere";
        string KeyUnder(string line) => Plans.Of(line + Rest).Trials[0].Key;

        Assert.Equal(KeyUnder(""), KeyUnder("protocol: cec2017\n"));
        Assert.NotEqual(KeyUnder(""), KeyUnder("protocol: cec2022\n"));
    }

    [Theory]
    [InlineData("protocol: cec2021", "m.yaml:1: protocol: unknown protocol 'cec2021'; use one of: cec2013,")]
    [InlineData("protocol: cec2022\ndimensions: 2\nobjectives: sphere", "has no budget for 2-D; add 'budget'")]
    public void A_protocol_that_cannot_be_followed_is_one_error(string lines, string message)
    {
        var manifest = ManifestReader.Parse(lines + "\nalgorithms: jso", "m.yaml", new([], [], []));

        var refusal = Assert.Throws<InputException>(() => Planner.Plan(manifest, Plans.Catalogue));

        Assert.Contains(message, Assert.Single(refusal.Errors).ToString());
    }

    [Theory]
    [InlineData("cec2017"), InlineData("cec2022"), InlineData("cec2024")]
    public void A_trace_is_exact_at_the_protocols_checkpoints(string name)
    {
        var plan = Plans.Of(
            $"protocol: {name}\nruns: 1\ndimensions: 20\nbudget: 9000\nalgorithms: jso\nobjectives: sphere"
        );
        var trial = plan.Trials[0];
        var bests = new BestSoFar();

        var trace = new TrialExecutor().Run(trial.Algorithm.Spec, trial.Problem.Spec, trial.Seed, bests).Trace;

        Assert.All(Competitions.Named(name).Checkpoints.In(20, 9000), checkpoint =>
            Assert.Equal(
                bests.Values[(int)Math.Min(checkpoint, bests.Values.Count) - 1],
                trace.Last(point => point.Evaluations <= checkpoint).Value
            )
        );
    }

    private sealed class BestSoFar : ITrialObserver
    {
        public List<double> Values { get; } = [];

        public void Evaluated(ReadOnlySpan<double> x, double value, double violation, bool isBest) =>
            Values.Add(isBest ? value : Values[^1]);

        public void PopulationAfter(long generations, long evaluations, Population population) { }
    }
}
