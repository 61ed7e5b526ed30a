using System.Text.RegularExpressions;
using Workbench.Checks;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;
using Workbench.Engine.Trials;

namespace Workbench.Cli.Tests;

public sealed class AlgorithmMistakeTests
{
    private static readonly Catalogue Misbehaving = InProcess.Load(Tool.TestPlugin("Misbehaving"));

    [Theory]
    [InlineData("slip/own-generator", "other seed", "the same result from two seeds")]
    [InlineData("slip/fixed-seed", "other seed", "a fixed seed")]
    [InlineData("slip/changes-member", "members", "changed after it was evaluated")]
    [InlineData("slip/restarts-when-converged", "members", "changed after it was evaluated")]
    [InlineData("slip/fails-when-converged", "stagnation", "no spread")]
    [InlineData("slip/keeps-point", "populations", "keeps a Point while its population grows")]
    [InlineData("slip/one-population", "populations", "both its parents and its trials")]
    public void Check_names_the_mistake_and_no_other(string id, string check, string words)
    {
        var fault = Assert.Single(FaultsOf(Misbehaving.Algorithm(id)));

        Assert.Equal(check, fault.Check);
        Assert.Contains(words, fault.Evidence);
    }

    [Fact]
    [Slow]
    public void No_bundled_algorithm_is_accused_of_one()
    {
        var bundled = InProcess.Load(Path.Combine(Tool.Home, "plugins"));

        Assert.NotEmpty(bundled.Algorithms);
        Assert.All(bundled.Algorithms, type => Assert.Empty(FaultsOf(type, slowly: false)));
        Assert.DoesNotContain(bundled.Offers.SelectMany(offer => offer.Parameters), one => one.IsReadTooEarly);
    }

    [Fact]
    [Slow]
    public void Check_finds_evaluation_in_parallel()
    {
        using var tool = new Tool();

        var run = tool.Run("check", "slip/parallel", "--plugins", Tool.TestPlugin("Misbehaving")).Expect(1);

        Assert.Matches("FAIL .*two threads called search.Evaluate at once.*as a batch", run.Out);
    }

    [Fact]
    public void Calls_in_turn_from_other_threads_give_the_same_result()
    {
        var inTurn = Run("sound/threads-in-turn");

        Assert.Equal(TrialStatus.Ok, inTurn.Status);
        Assert.True(AlgorithmCheck.Same(Run("sound"), inTurn));
    }

    [Fact]
    [Slow]
    public void The_verdict_warns_of_a_generator_with_a_fixed_seed()
    {
        using var tool = new Tool();
        tool.Write("m.yaml", "runs: 5\nbudget: 200\nalgorithms: [sound, slip/own-generator]\nobjectives: bowl");

        var run = tool.Run("run", "m.yaml", "--no-report", "--workers=1", "--plugins", Tool.TestPlugin("Misbehaving"));

        Assert.Contains(
            "All runs of slip/own-generator on a problem are identical",
            Regex.Replace(run.Expect(0).Out, @"\s+", " ")
        );
    }

    [Fact]
    public void An_exception_after_the_budget_costs_nothing_and_one_before_it_fails_the_trial()
    {
        var late = Run("{id: slip/throws-at-limit, parameters: {limit: 19}}");
        var early = Run("{id: slip/throws-at-limit, parameters: {limit: 18}}");

        Assert.Equal((TrialStatus.Ok, 600), (late.Status, late.Evaluations));
        Assert.True(AlgorithmCheck.Same(Run("sound"), late));
        Assert.Contains("too many iterations", early.Message);
    }

    [Fact]
    public void Generations_that_never_come_fail_the_trial_unless_a_budget_ends_it()
    {
        var endless = Run("slip/no-generations", "stop: {generations: 5}");
        var bounded = Run("slip/no-generations", "stop: {generations: 5}\nbudget: 2000001");

        Assert.Equal(TrialStatus.Failed, endless.Status);
        Assert.Contains("without calling search.NextGeneration", endless.Message);
        Assert.Equal((TrialStatus.Ok, 2_000_001), (bounded.Status, bounded.Evaluations));
    }

    [Fact]
    [Slow]
    public void Many_generations_may_add_up_to_more_than_the_longest_one() =>
        Assert.Equal(2_100_030, Run("sound", "stop: {generations: 70000}").Evaluations);

    [Fact]
    public void A_parameter_that_the_constructor_has_read_cannot_be_changed()
    {
        var refusal = Assert.Throws<InputException>(() => Run("{id: slip/early-parameter, parameters: {np: 50}}"));

        Assert.Contains("reads the parameter 'np' in its constructor", refusal.Message);
        Assert.Equal(TrialStatus.Ok, Run("{id: slip/early-parameter, parameters: {np: 30}}").Status);
    }

    private static TrialResult Run(string algorithm, string limits = "budget: 600")
    {
        const string Objective = "{formula: x1^2 + x2^2, bounds: [-5, 5]}";
        return InProcess.Run(Misbehaving, $"runs: 1\n{limits}\nalgorithms: [{algorithm}]\nobjectives: [{Objective}]")[
            0
        ];
    }

    private static IEnumerable<Finding> FaultsOf(AlgorithmType type, bool slowly = true)
    {
        var executor = new TrialExecutor();
        TrialResult RunCase(ProbeCase one)
        {
            var probe = new ProbeObjectiveSpec(one.Probe == Probe.Slow && !slowly ? Probe.ShiftedSphere : one.Probe);
            return executor.TryRun(
                PluginAlgorithmSpec.Of(type, []),
                new(probe, one.Dimension, 1, new() { Budget = one.Budget }),
                one.Run
            );
        }

        return new HabitCheck(cases => [.. cases.Select(RunCase)], Mends.ForPlugin)
            .Run(type, RunCase(AlgorithmCheck.Ordinary), repeats: true)
            .Where(finding => finding.Mend is not null);
    }
}
