using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>The names and needs of the classic mutation strategies.</summary>
internal static class Strategies
{
    public static readonly Dictionary<string, Strategy> ByName = new(StringComparer.OrdinalIgnoreCase)
    {
        ["rand/1"] = Strategy.Rand1,
        ["rand/2"] = Strategy.Rand2,
        ["best/1"] = Strategy.Best1,
        ["best/2"] = Strategy.Best2,
        ["current-to-best/1"] = Strategy.CurrentToBest1,
        ["current-to-best/2"] = Strategy.CurrentToBest2,
        ["current-to-rand/1"] = Strategy.CurrentToRand1,
        ["rand-to-best/1"] = Strategy.RandToBest1,
        ["current-best-rand/1"] = Strategy.CurrentBestRand1,
    };

    public static int LeastSize(this Strategy strategy) =>
        strategy switch
        {
            Strategy.Best1 or Strategy.CurrentToBest1 => 3,
            Strategy.Best2 or Strategy.CurrentToBest2 => 5,
            Strategy.Rand2 => 6,
            _ => 4,
        };

    public static bool UsesBest(this Strategy strategy) =>
        strategy is not (Strategy.Rand1 or Strategy.Rand2 or Strategy.CurrentToRand1);

    public static IEnumerable<ParameterFault> Validate(this Strategy strategy, int size) =>
        size < strategy.LeastSize() ? [new("np", $"needs np ≥ {strategy.LeastSize()}")] : [];
}
