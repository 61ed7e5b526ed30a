using CsCheck;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests;
using Workbench.Engine.Manifests.Yaml;
using Workbench.Tuning;

namespace Workbench.Engine.Tests.Manifests;

public sealed class TuneTests
{
    private const string De = "id: de/rand/1/bin";
    private const string Program = "command: [dotnet]";

    [Theory]
    [InlineData(De, "no algorithm has 'tune'")]
    [InlineData($"{De}, tune: yes", "write 'all', or each parameter's values")]
    [InlineData($"{De}, tune: {{ crr: [0.1, 0.2] }}", "has no parameter 'crr'")]
    [InlineData($"{De}, tune: {{ cr: 0.5 }}", "a fixed value goes under 'parameters'")]
    [InlineData($"{De}, tune: {{ cr: [0,5] }}", "decimal comma")]
    [InlineData($"{De}, tune: {{ cr: {{ from: 0 }} }}", "needs both 'from' and 'to'")]
    [InlineData($"{De}, tune: {{ cr: {{ from: 1, to: 0 }} }}", "less than its 'to'")]
    [InlineData($"{De}, tune: {{ cr: {{ from: 0, to: 2 }} }}", "cr: 2 is out of range")]
    [InlineData($"{De}, tune: {{ cr: {{ from: 0, to: 1, log: true }} }}", "above 0 for 'log'")]
    [InlineData($"{De}, tune: {{ np: {{ from: 10, to: 5*D }} }}", "at one end only")]
    [InlineData($"{De}, tune: {{ np: {{ from: 4.5, to: 9 }} }}", "whole number")]
    [InlineData($"{De}, tune: {{ repair: {{ from: 0, to: 1 }} }}", "give a list")]
    [InlineData($"{De}, tune: {{ repair: [clip, refelct] }}", "unknown value 'refelct'")]
    [InlineData($"{De}, parameters: {{ f: [0.1, 0.2] }}, tune: {{ f: [0.3, 0.4] }}", "also swept")]
    [InlineData("id: random, tune: all", "no free parameter with a finite range")]
    [InlineData($"{Program}, tune: all", "a program declares no ranges")]
    public void A_mistake_is_named_with_its_mend(string entry, string message) =>
        Assert.Contains(message, Assert.Single(Assert.Throws<InputException>(() => Of(entry)).Errors).Message);

    [Fact]
    public void Running_it_untuned_says_what_to_do()
    {
        var error = Assert.Single(Plans.Errors(Text($"{De}, tune: all")));

        Assert.Equal(1, error.Line);
        Assert.EndsWith("workbench tune m.yaml, and then: workbench run m.tuned.yaml", error.Message);
    }

    [Fact]
    public void All_takes_the_finite_ranges_that_the_entry_does_not_fix()
    {
        var de = Of($"{De}, parameters: {{ cr: 0.3 }}, tune: all").Algorithms.Single();
        var byName = de.Parameters.ToDictionary(parameter => parameter.Name);

        Assert.Equal((0, 2), (byName["f"].From, byName["f"].To));
        Assert.Equal(["greedy", "strict", "plus"], byName["selection"].Choices);
        Assert.Empty(byName.Keys.Intersect(["np", "cr", "constraints", "penalty"]));
        Assert.Equal(de.Defaults, de.Spell(de.Start));
    }

    [Theory]
    [InlineData($"{De}, tune: {{ np: {{ from: 4, to: 20 }}, repair: [reflect, clip] }}", "20 clip")]
    [InlineData($"{De}, preset: published, tune: {{ np: {{ from: 4, to: 200 }} }}", "100")]
    [InlineData($"{De}, parameters: {{ np: 3*D }}, tune: {{ np: {{ from: 2*D, to: 9*D }} }}", "3*D")]
    [InlineData("id: lshade, tune: { np: { from: 10, to: 99 } }", "18*D")]
    [InlineData($"{Program}, tune: {{ n: {{ from: 10, to: 30 }}, p: {{ from: 0, to: 1 }} }}", "20 0.5")]
    [InlineData($"{Program}, tune: {{ a: {{ from: 0.0, to: 4 }}, b: {{ from: 0, to: 4, integer: no }} }}", "2.0 2.0")]
    public void It_starts_from_the_values_that_a_run_would_have(string entry, string start)
    {
        var algorithm = Of(entry).Algorithms.Single();

        Assert.Equal(start, string.Join(' ', algorithm.Spell(algorithm.Start)));
        Assert.Null(algorithm.Configure(algorithm.Start).Fault);
    }

    [Fact]
    public void A_setting_must_be_valid_in_the_test_dimensions_too()
    {
        var text =
            Text($"{De}, tune: {{ np: {{ from: 1*D, to: 9*D }} }}") + "dimensions: 2\ntuning: { dimensions: 10 }";
        var de = PlanOf(text).Algorithms.Single();

        Assert.Contains("np", de.Configure([1]).Fault);
        Assert.Null(de.Configure([2]).Fault);
    }

    [Fact]
    public void Training_meets_every_instance_in_turn_and_never_with_a_test_seed()
    {
        const string Problems = "objectives: [{ id: bbob/f1-f2, instances: 1-2 }]\nruns: 100\ndimensions: 2";
        var plan = PlanOf($"algorithms: [{{ {De}, tune: all }}]\n{Problems}");
        var de = plan.Algorithms[0].Configure(plan.Algorithms[0].Start).Algorithm;

        var trials = Enumerable.Range(0, 400).Select(instance => plan.Training.Trial(de, instance)).ToList();

        Assert.All(trials.Chunk(4), pass => Assert.Distinct(pass.Select(trial => trial.Problem)));
        Assert.All(trials.Chunk(2), turn => Assert.Distinct(turn.Select(trial => trial.Problem.Label)));
        var tests = Plans.Of($"algorithms: pso\n{Problems}").Trials;
        Assert.Distinct(trials.Concat(tests).Select(trial => trial.Seed));
    }

    [Theory]
    [InlineData("{ id: bbob/f1, instances: 1-3 }", "{ id: bbob/f1, label: other, instances: 3, budget: 9 }", true)]
    [InlineData("{ id: bbob/f1, instances: 1-3 }", "{ id: bbob/f1, instances: 4 }", false)]
    [InlineData("sphere", "{ id: sphere, dimensions: 3 }", false)]
    [InlineData("{ formula: x1^2, label: a, bounds: [0, 1] }", "{ formula: x1 ^ 2, label: b, bounds: [0, 2] }", true)]
    [InlineData("{ formula: x1^2, label: a, bounds: [0, 1] }", "{ formula: x1^4, label: a, bounds: [0, 1] }", false)]
    public void A_test_problem_is_known_by_what_it_is_and_not_by_its_label(string test, string training, bool overlaps)
    {
        var plan = PlanOf(
            $"algorithms: [{{ {De}, tune: all }}]\nobjectives: [{test}]\ntuning: {{ objectives: [{training}] }}"
        );

        Assert.Equal(overlaps, TrainingProblem.Of(plan.Training.Problems[0]).Overlaps(plan.TestProblems[0]));
    }

    [Fact]
    public void The_tuned_manifest_is_the_same_experiment_with_the_same_labels()
    {
        const string Template = """
            name: "a: b # c"
            runs: 2
            baseline: de/rand/1/bin
            algorithms:
              - pso
              - { id: DE/rand/1/bin, preset: published, TUNE }
              - { id: de/best/*/bin, label: "x, y", TUNE }
              - { id: de/rand/2/bin, label: 'null', parameters: { f: [0.4, 0.6] }, TUNE }
              - { command: [dotnet, "a b", '007'], label: "- 'p'", parameters: { code: "1", n: 1.0, cr: 0.9 }, TUNE }
            objectives:
              - &own
                label: 模型 😀
                formula: |
                  max(x1, x2)
                    + 1
                bounds: [-1, 1]
              - { <<: *own, label: again }
            plugins:
            """;
        var plan = PlanOf(Template.Replace("TUNE", "tune: { cr: { from: 0, to: 1 } }"));

        var tuned = Plans.Of(
            TunedManifest.Of(plan.Definition, [.. plan.Algorithms.Select(one => (one, AtStart(one)))])
        );

        Assert.Equal(Plans.Of(Template.Replace(", TUNE", "")).Digest(), tuned.Digest());
        Assert.Equal(("a: b # c", "de/rand/1/bin"), (tuned.Experiment.Name, tuned.Experiment.Baseline));
        Assert.Null(tuned.Experiment.Algorithms[0].Tuning);
        Assert.Equivalent(
            plan.Algorithms.Select(AtStart),
            tuned.Experiment.Algorithms.Skip(1).Select(one => one.Tuning)
        );

        TuningRecord AtStart(Tunable algorithm) => Record(plan, algorithm, settings: 1);
    }

    [Fact]
    public void Later_edits_are_noticed_and_a_second_tuning_keeps_the_first_record()
    {
        var plan = PlanOf($"algorithms: [{{ {De}, tune: {{ cr: [0.9, 0.1] }} }}, {{ id: pso }}]\nobjectives: sphere");
        var text = TunedManifest.Of(plan.Definition, [(plan.Algorithms[0], Record(plan, plan.Algorithms[0], 50_000))]);

        var edited = Plans.Of(text.Replace("{cr: 0.9}", "{cr: 0.8}")).Experiment.Algorithms[0].Tuning;
        Assert.Equal(["cr"], edited.Changed);
        Assert.Equal(50_000, edited.Settings);
        Assert.Contains("rename it here too", Plans.Errors(text.Replace("{id: de/rand", "{id: de/best"))[0].Message);
        Assert.Contains("tune again", Plans.Errors(text.Replace("best: [0.9]", "best: [1, 2]"))[0].Message);

        var again = PlanOf(text.Replace("{id: pso}", "{id: pso, tune: all}"));
        var both = TunedManifest.Of(again.Definition, [(again.Algorithms[0], Record(again, again.Algorithms[0], 1))]);
        Assert.Equal([50_000, 1], Plans.Of(both).Experiment.Algorithms.Select(one => one.Tuning.Settings));
    }

    [Fact]
    public void Any_text_is_written_so_that_it_reads_back() =>
        Gen.Char[" -?:,[]{}#&*!|>'\"%@`\\\n\r\t~a1.é\u0085\u2028\u00A0\uFEFF\0"]
            .Array[0, 6]
            .Select(letters => new string(letters))
            .Sample(
                text =>
                {
                    var value = YamlText.Plain(text);
                    var inner = YamlText.Pairs([("in", YamlText.List([value, value]))]);
                    var yaml = YamlText.Of(YamlText.Plain("a"), value) + YamlText.Of(YamlText.Plain("b"), inner);

                    var read = ((Mapping)YamlTree.Parse(yaml, new Faults("m.yaml"))).Entries;

                    var items = ((Sequence)((Mapping)read[1].Value).Entries[0].Value).Items;
                    var scalars = items.Append(read[0].Value).Cast<Scalar>();
                    Assert.Equal(
                        [(text, false), (text, false), (text, false)],
                        scalars.Select(s => (s.Text, s.IsEmpty))
                    );
                },
                seed: "0000000000aa",
                iter: 3000,
                threads: 1
            );

    private static TuningRecord Record(TuningPlan plan, Tunable algorithm, int settings)
    {
        var start = algorithm.Spell(algorithm.Start);
        return new TuningRecord
        {
            Budget = 100,
            Runs = 90,
            RankBy = RunOrder.Final,
            Problems = [.. plan.Training.Problems.Select(TrainingProblem.Of)],
            Parameters = algorithm.Parameters,
            Settings = settings,
            Start = start,
            Best = start,
            Tried = [new(1, 5, start), .. Enumerable.Repeat(new TriedSetting(2, 5, ["0.1"]), settings - 1)],
        };
    }

    private static string Text(string entry) => $"algorithms: [{{ {entry} }}]\nobjectives: sphere\n";

    private static TuningPlan Of(string entry) => PlanOf(Text(entry));

    private static TuningPlan PlanOf(string yaml) =>
        TuningPlan.Of(ManifestReader.Parse(yaml, "m.yaml", new([], [], [])), Plans.Bundled);
}
