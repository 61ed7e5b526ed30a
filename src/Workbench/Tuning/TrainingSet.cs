using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Specs;
using Workbench.Sdk;

namespace Workbench.Tuning;

/// <summary>
/// The instances that settings race on: the training problems in shuffled order, again and again, each time with new
/// seeds. All algorithms meet the same ones.
/// </summary>
internal sealed class TrainingSet(Plan plan)
{
    private readonly PlannedInstance[] problems = [.. plan.Trials.Select(trial => trial.Problem).Distinct()];
    private readonly RandomSource random = new(unchecked((ulong)plan.Definition.Seed));
    private readonly List<PlannedInstance> order = [];

    public IReadOnlyList<ProblemRecord> Problems => plan.Experiment.Problems;

    /// <param name="algorithm">What runs.</param>
    /// <param name="instance">A place in the order, from 0.</param>
    public PlannedTrial Trial(PlannedAlgorithm algorithm, int instance)
    {
        while (order.Count <= instance)
            order.AddRange(Pass());

        // A test's runs count up from 1 and these count down from −1, so their seeds come from different texts.
        var run = -1 - instance / problems.Length;
        var problem = order[instance];
        var spec = problem.Spec;
        var seed = TrialSeed.Of(plan.Definition.Seed, problem.SeedName, spec.Dimension, spec.Instance, run);
        var key = algorithm.KeyOn(problem, seed);
        return new PlannedTrial(key, algorithm, problem, run, seed);
    }

    // A tuning often ends after a few dozen instances, so every problem has its turn before any has a second.
    private List<PlannedInstance> Pass()
    {
        var turns = problems
            .GroupBy(instance => (instance.Label, instance.Spec.Dimension))
            .SelectMany(own => Shuffled(own).Index())
            .ToLookup(each => each.Index, each => each.Item);
        return [.. turns.SelectMany(Shuffled)];
    }

    private PlannedInstance[] Shuffled(IEnumerable<PlannedInstance> instances)
    {
        var shuffled = instances.ToArray();
        random.Shuffle(shuffled.AsSpan());
        return shuffled;
    }
}
