using Workbench.Cli.Tests.Watching;
using Workbench.Core.Records;
using Workbench.Engine.Manifests;
using Workbench.Tuning;

namespace Workbench.Cli.Tests;

public sealed class TunedFaultTests
{
    [Theory]
    [InlineData("memory: 1", "1", "lshade")]
    [InlineData("memory: 1", "2", "lshade,lshade without memory")]
    [InlineData("memory: 6", "2", "lshade,lshade without memory")]
    [InlineData("Memory: 1, archive: 0", "1", "lshade,lshade without archive")]
    public void A_part_that_the_tuning_switches_off_is_not_ablated(string parts, string best, string labels)
    {
        var text =
            $"algorithms: [{{ id: lshade, tune: {{ memory: [1, 2] }}, ablate: {{ {parts} }} }}]\nobjectives: sphere";
        var plan = TuningPlan.Of(ManifestReader.Parse(text, "m.yaml", new([], [], [])), Plans.Catalogue);
        var record = new TuningRecord
        {
            Budget = 42,
            Runs = 42,
            RankBy = RunOrder.Final,
            Problems = [.. plan.Training.Problems.Select(TrainingProblem.Of)],
            Parameters = plan.Algorithms[0].Parameters,
            Settings = 1,
            Start = [best],
            Best = [best],
            Tried = [new(1, 42, [best])],
        };

        var tuned = Plans.Of(TunedManifest.Of(plan.Definition, [(plan.Algorithms[0], record)]));

        Assert.Equal(labels.Split(','), tuned.Experiment.Algorithms.Select(algorithm => algorithm.Label));
    }

    [Fact]
    public void A_function_is_known_under_each_of_its_ids()
    {
        var problems = Plans
            .Of("algorithms: pso\nobjectives: [cec2006/g06, cec2006/f6, cec2006/f8]")
            .Experiment.Problems;

        Assert.Equal([true, true, false], problems.Select(TrainingProblem.Of(problems[0]).Overlaps));
        Assert.Equal([true, true, false], problems.Select(TrainingProblem.Of(problems[1]).Overlaps));
    }
}
