using Workbench.Core.Records;
using Workbench.Engine.Definitions;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;
using Workbench.Engine.Tests.Manifests;
using Workbench.Sdk;

namespace Workbench.Engine.Tests.Trials;

public sealed class DefinitionInCodeTests
{
    private static readonly Definition Race = new()
    {
        Runs = 2,
        Dimensions = [3],
        Budgets = [new(3000, TimesDimension: false)],
        Algorithms = [new PluginAlgorithmEntry(new("jade")) { Parameters = [new("np", [new("10"), new("20")])] }],
    };

    [Fact]
    public void It_has_the_keys_of_the_manifest_that_says_the_same()
    {
        var formula = new FormulaObjectiveEntry(new("sum(x^2)"))
        {
            Space = new() { Lower = [-1], Upper = [2] },
        };
        var written = Plans.Of(
            """
            runs: 2
            dimensions: 3
            budget: 3000
            algorithms: { id: jade, parameters: { np: [10, 20] } }
            objectives: [bbob/f2, { formula: sum(x^2), bounds: [-1, 2] }]
            """
        );

        var made = Planner.Plan(
            Race with
            {
                Objectives = [new PluginObjectiveEntry(new("bbob/f2")), formula],
            },
            Plans.Bundled
        );

        Assert.Equal(8, made.Trials.Count);
        Assert.Equal(written.Slots, made.Slots);
    }

    [Fact]
    public void An_objective_needs_no_file()
    {
        var plan = Planner.Plan(Race with { Objectives = [new InMemory()] }, Plans.Bundled);

        Assert.Contains(plan.Experiment.Plugins, plugin => plugin.Name == "in memory");
        Assert.All(plan.Trials, trial => Assert.InRange(trial.RunHere().Best.Value, 7, 7.001));
    }

    [Fact]
    public void Its_faults_name_no_file_or_line()
    {
        var unknown = Race with { Objectives = [new PluginObjectiveEntry(new("nothing"))] };

        var refusal = Assert.Throws<Core.Files.InputException>(() => Planner.Plan(unknown, Plans.Bundled));

        Assert.StartsWith("unknown objective 'nothing'", refusal.Message);
    }

    private sealed record InMemory : ObjectiveEntry, ICode
    {
        public PluginRecord Record => new("in memory", "1.0.0", "", Bundled: false);
        public AttachedSource Attachment => null;

        public override IEnumerable<NamedObjective> Expand(Definition definition, Catalogue catalogue, Faults faults) =>
            [new("mine", new Spec(), this)];
    }

    private sealed record Spec() : ObjectiveSpec("mine")
    {
        public override (Objective, IReadOnlyList<string>) Create(ProblemSpec problem, PluginCache plugins) =>
            (new Bowl(), []);
    }

    private sealed class Bowl : Objective
    {
        public override Bounds Bounds { get; } = new(3, -1, 1);

        public override double Evaluate(ReadOnlySpan<double> x) => 7 + x[0] * x[0];
    }
}
