using Workbench.Core.Records;
using Workbench.Engine.Plugins;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Tests;

public sealed class ModularDeTests
{
    [Fact]
    public void Only_a_design_with_a_scaled_base_is_drawn_to_the_origin()
    {
        var plan = Plans.Of(
            """
            algorithms: [{ id: modular-de, parameters: { base: [rand, scaled-rand, best] } }]
            objectives: [sphere]
            """
        );

        Assert.Equal([false, true, false], plan.Experiment.Algorithms.Select(algorithm => algorithm.DrawnToOrigin));
    }

    [Theory]
    [
        InlineData("de/rand/1/bin"),
        InlineData("jde"),
        InlineData("jade"),
        InlineData("shade"),
        InlineData("lshade"),
        InlineData("jso")
    ]
    public void A_preset_gives_the_bits_of_its_algorithm(string id)
    {
        foreach (var handling in (string[])["feasibility", "regenerate", "epsilon"])
        {
            var plan = Plans.Of(
                $$"""
                runs: 2
                budget: 6000
                dimensions: [3, 12]
                algorithms:
                  - { id: {{id}}, parameters: { constraints: {{handling}} } }
                  - { id: modular-de, preset: {{id}}, parameters: { constraints: {{handling}} } }
                objectives: [rotated/rastrigin, step, cec2006/f5]
                """
            );

            var results = plan.Trials.ToLookup(trial => trial.Slot.Algorithm, trial => trial.RunHere());

            Assert.All(results[id].Zip(results["modular-de"]), pair =>
            {
                Assert.Equal(TrialStatus.Ok, pair.Second.Status);
                Assert.Equal(pair.First.Detail.BestPoint, pair.Second.Detail.BestPoint);
                Assert.Equal(pair.First.Detail.Trace, pair.Second.Detail.Trace);
            });
            Assert.Empty(plan.Experiment.Algorithms[1].Design.Departures);
        }
    }

    [Fact]
    public void Any_design_runs_and_each_part_that_has_an_effect_changes_the_run()
    {
        var type = Plans.Bundled.Algorithm("modular-de");
        var parts = type
            .Parameters.Where(parameter => type.IsOwn(parameter.Name) && parameter.Choices.Count > 0)
            .ToList();
        var random = new RandomSource(1);
        var problem = new Problem(Plans.Bundled.Objective("rosenbrock").Create(new("rosenbrock", 3), []));
        HashSet<string> changing = [];
        for (var round = 0; round < 400; round++)
        {
            var design = parts.ToDictionary(part => part.Name, part => part.Choices[random.Index(part.Choices.Count)]);
            var varied = parts[round % parts.Count];
            var other = varied
                .Choices.Where(choice => choice != design[varied.Name])
                .ElementAt(random.Index(varied.Choices.Count - 1));
            if (Digest(design) != Digest(new(design) { [varied.Name] = other }))
                changing.Add(varied.Name);
        }

        Assert.Empty(parts.Select(part => part.Name).Except(changing));

        string Digest(Dictionary<string, string> design)
        {
            var settings = type.EffectiveSettings(parameter =>
                design.GetValueOrDefault(parameter.Name)
                ?? parameter.Name switch
                {
                    "np" => "auto",
                    "np-min" => "7",
                    "restart-spread" => "1",
                    _ => parameter.Default,
                }
            );
            var (algorithm, _) = type.Create(settings, 3);
            Assert.Empty(algorithm.Validate(3));
            var outcome = new Trial(problem, new TrialSettings(1, 1500)).Run(algorithm);
            Assert.Equal(1500, outcome.Evaluations);
            return string.Join(' ', outcome.BestPoint);
        }
    }

    [Fact]
    public void A_sweep_skips_what_has_no_effect()
    {
        var plan = Plans.Of(Manifest("parameters: { size: [constant, linear], np-min: [4, 8] }"));

        Assert.Equal(
            ["modular-de (size=constant)", "modular-de (size=linear, np-min=4)", "modular-de (size=linear, np-min=8)"],
            plan.Experiment.Algorithms.Select(algorithm => algorithm.Label)
        );
        Assert.DoesNotContain(plan.Experiment.Algorithms[0].Parameters, setting => setting.Name == "np-min");
    }

    [Theory]
    [InlineData("parameters: { np-min: 8 }", "np-min: has an effect only when size is linear or non-linear")]
    [InlineData("preset: jso, parameters: { crossover: none, cr: 0.5 }", "cr: has an effect only when cr-control is")]
    [InlineData("parameters: { epsilon-end: 0.8 }", "only when constraints is epsilon")]
    [InlineData("parameters: { np: 5, differences: 2 }", "needs np ≥ 6")]
    [InlineData("ablate: preset", "has no 'preset'")]
    [InlineData("preset: jso, ablate: preset", "nothing departs from the preset")]
    public void What_cannot_work_is_refused_with_the_reason(string keys, string reason) =>
        Assert.Contains(reason, Assert.Single(Plans.Errors(Manifest(keys))).Message);

    [Fact]
    public void Ablating_the_preset_takes_back_each_departure_and_all_together_give_the_preset()
    {
        var plan = Plans.Of(
            Manifest(
                "label: mine, preset: jso, ablate: preset, parameters: { size: constant, crossover: eigen, "
                    + "eigen-rate: 1 }"
            )
        );

        Assert.Equal(
            ["mine", "mine without size", "mine without crossover", "mine without all"],
            plan.Experiment.Algorithms.Select(one => one.Label)
        );
        Assert.Equal(
            Plans.Of(Manifest("preset: jso")).Trials[0].Key,
            plan.Trials.Single(trial => trial.Slot.Algorithm == "mine without all").Key
        );
        var design = plan.Experiment.Algorithms[0].Design;
        Assert.Equal(("jSO", "size crossover"), (design.Nearest, string.Join(' ', design.Departures)));
    }

    [Fact]
    public void A_departure_that_others_rest_on_is_not_taken_back_alone()
    {
        var plan = Plans.Of(Manifest("preset: jso, ablate: preset, parameters: { differences: 2, np-min: 5 }"));

        Assert.Equal(
            ["modular-de without differences", "modular-de without all"],
            plan.Experiment.Algorithms.Skip(1).Select(one => one.Label)
        );
        Assert.Contains("np-min cannot be taken back by itself", Assert.Single(plan.Warnings).Message);
    }

    [Theory]
    [InlineData("{ id: cmaes, parameters: { constraints: epsilon } }", "cmaes cannot take 'epsilon'")]
    [InlineData("AOA", "is not bundled; race its authors' code as a program")]
    [InlineData("Cobide", "is not bundled")]
    public void Another_algorithm_is_told_what_it_can_do(string entry, string message) =>
        Assert.Contains(
            message,
            Assert.Single(Plans.Errors($"{{ algorithms: [{entry}], objectives: [sphere] }}")).Message
        );

    [Theory]
    [InlineData(typeof(Circular), "depend on itself")]
    [InlineData(typeof(Misspelt), "did you mean 'shrinks'")]
    public void A_plugins_faulty_condition_is_named(Type type, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<SetupException>(() => Parameter.Of(type, Activator.CreateInstance(type))).Message
        );

    private static string Manifest(string keys) =>
        $"{{ runs: 1, budget: 1500, dimensions: 3, algorithms: [{{ id: modular-de, {keys} }}], objectives: "
        + $"[shifted/rastrigin] }}";

    private sealed class Circular
    {
        [Parameter("a", When = "b: true")]
        public bool A { get; init; }

        [Parameter("b", When = "a: true")]
        public bool B { get; init; }
    }

    private sealed class Misspelt
    {
        [Parameter("shrinks")]
        public bool Shrinks { get; init; }

        [Parameter("last", When = "shrink: true")]
        public int Last { get; init; }
    }
}
