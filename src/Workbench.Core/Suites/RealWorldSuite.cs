using static Workbench.Core.Suites.BestKnownStanding;

namespace Workbench.Core.Suites;

/// <summary>The real-world constrained problems of CEC 2020.</summary>
internal static class RealWorldSuite
{
    // From the organisers' guidelines of July 2020.
    private static readonly Dictionary<int, BestKnown> BestKnownValues = new()
    {
        [1] = new(189.31162966),
        [2] = new(7049.036954),
        [3] = new(-4529.1197395),
        [4] = new(-0.38826043623),
        [5] = new(-400.0056),
        [6] = new(1.8638304088),
        [7] = new(1.5670451, Beaten, "a feasible point has 1.566926023"),
        [8] = new(2),
        [9] = new(2.557654574),
        [10] = new(1.0765430833),
        [11] = new(99.238463653),
        [12] = new(2.9248305537),
        [13] = new(26887, OutOfReach, "it is the optimum, 26887.4222, cut short"),
        [14] = new(53638.942722),
        [15] = new(2994.4244658),
        [16] = new(0.032213000814),
        [17] = new(0.012665232788),
        [18] = new(5885.3327736, OutOfReach, "it needs continuous thicknesses, and the optimum is 6059.714335"),
        [19] = new(1.6702177263),
        [20] = new(263.89584338),
        [21] = new(0.2352424579),
        [22] = new(0.52576870748),
        [23] = new(16.069868725),
        [24] = new(2.5287918415, Stands, "no entry reached it, and the best found since is 2.5437856"),
        [25] = new(1616.1197651),
        [26] = new(35.359231973),
        [27] = new(524.45076066),
        [28] = new(14614.135715, OutOfReach, "it needs an earlier box, and the optimum is 16958.2023"),
        [29] = new(2964895.4173),
        [30] = new(2.6138840583, OutOfReach, "it needs a continuous wire, and the optimum is 2.658559"),
        [31] = new(0),
        [32] = new(-30665.538672),
        [33] = new(2.639346497),
        [34] = new(0),
        [35] = new(0.079963854, Beaten, "a feasible point has 0.07655536023"),
        [36] = new(0.047733529, Beaten, "a feasible point has 0.04393413013"),
        [37] = new(0.018593563, Beaten, "a feasible point has 0.0155411246"),
        [38] = new(2.7139366, Beaten, "a feasible point has 2.702610134"),
        [39] = new(2.7515909, Beaten, "a feasible point has 2.735775708"),
        [40] = new(0),
        [41] = new(0),
        [42] = new(0.077027102),
        [43] = new(0.07983597, Beaten, "a feasible point has 0.04139355264"),
        [44] = new(-6273.1715),
        [45] = new(0.03073936),
        [46] = new(0.020240335),
        [47] = new(0.012783068),
        [48] = new(0.016787535766, Beaten, "a feasible point has 0.01678753503"),
        [49] = new(0.00931187418),
        [50] = new(0.01505147),
        [51] = new(4550.8511497, OutOfReach, "the problem has no feasible point"),
        [52] = new(3348.9821493),
        [53] = new(4997.606929),
        [54] = new(4240.5482538, Beaten, "a feasible point has 4240.543893"),
        [55] = new(6696.4145128),
        [56] = new(14746.58, Beaten, "a feasible point has 14746.50156"),
        [57] = new(3213.2917019),
    };

    /// <param name="organisers">Where their repositories are.</param>
    public static Suite At(string organisers) =>
        new("cec2020rw", "CEC 2020 RW", count: 57)
        {
            Prefix = "RC",
            BestKnownOf = BestKnownValues.GetValueOrDefault,
            WithoutData = "cec2020rw/f1-f33 and cec2020rw/f44-f50",
            Budget = new(
                "100000 up to 10-D, 200000 up to 30-D, 400000 up to 50-D, 800000 up to 150-D, and else 1000000",
                dimension => Math.Min(1_000_000, 50_000L << SizeOf(dimension))
            ),
            MilestonesIn = budget => [.. CheckpointRule.Tenths.In(dimension: 1, budget).Skip(1).Distinct()],
            Archive = (
                organisers + "2020-RW-Constrained-Optimisation/a148874a233f9fb8fa82fdae3b5739d1bba7020d/SOFTWARE.zip",
                "ad5f679d6cf46e690fce27f0e5cd79fdceb3aa4323948adb1b65e4863ed9b825"
            ),
            Protocols = suite =>
                [
                    new(suite)
                    {
                        Runs = 25,
                        StopError = null,
                        Table = CompetitionTable.ValuesAndViolations,
                        Score = ScoreRule.AdjustedValues,
                        Timing = new(Function: null, Evaluations: 100_000, Runs: 1, Rounds: 0),
                        Caveat =
                            "The score follows the organisers’ script. Their final slides have figures up to "
                            + "0.07 away from it, with the same first three places.",
                    },
                ],
        };

    /// <summary>From 1 to 5. It sets a problem's budget, and is its weight in the score.</summary>
    public static int SizeOf(int dimension) =>
        dimension switch
        {
            <= 10 => 1,
            <= 30 => 2,
            <= 50 => 3,
            <= 150 => 4,
            _ => 5,
        };
}
