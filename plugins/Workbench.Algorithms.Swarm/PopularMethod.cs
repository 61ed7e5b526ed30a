namespace Workbench.Algorithms.Swarm;

/// <summary>
/// The steps that the popular population methods share. They work in the problem's own coordinates, since the unit
/// cube would hide their biases.
/// </summary>
public abstract class PopularMethod : IAlgorithm
{
    private protected PopularMethod() { }

    [Parameter("init", Summary = "how the first positions are spread")]
    public InitKind Init { get; init; } = InitKind.Uniform;

    public abstract void Run(Search search);

    /// <summary>Room for b, the best point so far.</summary>
    private protected static Population NewBest(Population members)
    {
        var best = members.Clone();
        best.KeepBest(1);
        return best;
    }

    private protected static void UpdateBest(Population best, Population members)
    {
        var i = members.BestIndex();
        Selection.Accept(best, 0, members[i], members.Fitness[i], strict: true);
    }

    private protected static void ClipAndEvaluate(Population points, Search search)
    {
        for (var i = 0; i < points.Count; i++)
            Repair.Clip(points[i], search.Bounds);
        search.Evaluate(points);
    }

    /// <summary>τ⁺: the progress once so many more points have been evaluated.</summary>
    private protected static double ProgressAfter(int evaluations, Search search) =>
        Math.Min(1, search.Progress + (double)evaluations / search.Budget);

    /// <summary>Mantegna's draw from a Lévy law with the index 1.5.</summary>
    private protected static double Levy(RandomSource random)
    {
        var above = random.Normal();
        var below = random.Normal();
        return 0.696575 * above / ScalarMath.Cbrt(Math.Max(below * below, 1e-300));
    }

    private protected static void Permute(Span<int> members, RandomSource random)
    {
        for (var i = 0; i < members.Length; i++)
            members[i] = i;
        random.Shuffle(members);
    }
}
