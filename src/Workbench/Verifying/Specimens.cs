using System.Security.Cryptography;
using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Specs;
using Workbench.Engine.Trials;
using Workbench.Engine.Workers;
using Workbench.Store;

namespace Workbench.Verifying;

/// <summary>Short runs of users' algorithms on a function of ours, by which each is known again.</summary>
internal sealed class Specimens(Asker asker)
{
    /// <summary>A program takes about a second for so many.</summary>
    public const long MostEvaluations = 3000;

    /// <summary>An algorithm, and the size of its run.</summary>
    /// <param name="Algorithm">What runs.</param>
    /// <param name="Dimension">Of the function.</param>
    /// <param name="Budget">Of the run.</param>
    /// <param name="OtherDimension">Of the run that goes before, to show what is carried over.</param>
    public sealed record Order(PlannedAlgorithm Algorithm, int Dimension, long Budget, int OtherDimension);

    /// <summary>Runs all in one new worker.</summary>
    /// <returns>Null where the run failed.</returns>
    public List<Specimen?> Take(IReadOnlyList<Order> orders) =>
        [.. orders.Zip(asker.Replay([.. orders.Select(TrialOf)]), SpecimenOf)];

    /// <summary>The same, after each has run on another problem in that worker.</summary>
    public List<Specimen?> TakeAfterOtherWork(IReadOnlyList<Order> orders)
    {
        var others = orders.Select(order =>
            TrialOf(order.Algorithm, Probe.Slope, order.OtherDimension, order.Budget, seed: 2)
        );
        return [.. orders.Zip(asker.Replay([.. others, .. orders.Select(TrialOf)]).Skip(orders.Count), SpecimenOf)];
    }

    private static PlannedTrial TrialOf(Order order) =>
        TrialOf(order.Algorithm, Probe.ShiftedSphere, order.Dimension, order.Budget, seed: 1);

    private static PlannedTrial TrialOf(PlannedAlgorithm algorithm, Probe probe, int dimension, long budget, long seed)
    {
        var spec = new ProblemSpec(new ProbeObjectiveSpec(probe), dimension, Instance: 1, new() { Budget = budget });
        return new PlannedTrial("", algorithm, new PlannedInstance("", "", spec), Run: 1, seed);
    }

    // The recorded series are left out, as an algorithm may record its own time.
    private static Specimen? SpecimenOf(Order order, TrialResult result)
    {
        if (result.Status != TrialStatus.Ok)
            return null;
        var hash = SHA256.HashData(DetailBlobs.Encode(result.Detail with { Series = [] }));
        return new(
            order.Dimension,
            order.Budget,
            FormattableString.Invariant($"{result.Evaluations} {Convert.ToHexStringLower(hash, 0, 16)}")
        );
    }
}
