namespace Workbench.Core.Suites;

/// <summary>
/// Every suite that the host knows, with an entry each. checksums.csv lists the data files in their archives. A test
/// holds each entry equal to what the suite's plugin declares.
/// </summary>
internal static class KnownSuites
{
    // Each archive is taken at a fixed commit.
    private const string Organisers = "https://raw.githubusercontent.com/P-N-Suganthan/";

    private static readonly BudgetRule BudgetFrom2021 = BudgetRule.ByDimension(
        "200000 in 10-D and 1000000 in 20-D",
        (10, 200_000),
        (20, 1_000_000)
    );

    private static readonly string?[] ClassicTwins =
    [
        "sphere",
        "schwefel-2.22",
        "schwefel-1.2",
        "schwefel-2.21",
        "rosenbrock",
        null,
        "quartic",
        "schwefel",
        "rastrigin",
        "ackley",
        "griewank",
        "penalized-1",
        "penalized-2",
    ];

    public static IReadOnlyList<Suite> All { get; } =
    [
        new("bbob", "BBOB", count: 24)
        {
            GroupOf = function =>
                function switch
                {
                    <= 5 => "separable",
                    <= 9 => "moderate conditioning",
                    <= 14 => "ill-conditioned",
                    <= 19 => "multimodal with structure",
                    _ => "multimodal with weak structure",
                },
            Protocols = suite =>
                [
                    new(suite)
                    {
                        Dimensions = [2, 3, 5, 10, 20, 40],
                        Instances = [.. Enumerable.Range(1, 15)],
                        Runs = 1,
                        Budget = BudgetRule.PerVariable(10_000),
                        Table = CompetitionTable.ExpectedRuntimes,
                        Caveat =
                            "BBOB leaves the budget to each entrant, and its workshops have used different "
                            + "instances over the years. The budget of 10000·D and the instances 1 to 15 are "
                            + "Workbench’s choice.",
                    },
                ],
        },
        new("classic", "Classic 23", count: 23)
        {
            UsualDimension = 30,
            Editions = [],
            TwinOf = function => ClassicTwins.ElementAtOrDefault(function - 1),
        },
        new("cec2006", "CEC 2006", count: 24)
        {
            Letters = "fg",
            Budget = BudgetRule.Fixed(500_000),
            MilestonesIn = _ => [5000, 50_000, 500_000],
            Editions = [],
            Protocols = suite =>
                [
                    new(suite)
                    {
                        Runs = 25,
                        StopError = null,
                        Success = 1e-4,
                        Table = CompetitionTable.FeasibilityAndSuccess,
                        Timing = new(Function: null, Evaluations: 10_000, Runs: 1, Rounds: 0) { OneAtATime = true },
                    },
                ],
        },
        new("cec2013", "CEC 2013", count: 28)
        {
            // They run from -1400 to 1400, and skip 0.
            OptimumOf = function => 100 * function - (function <= 14 ? 1500 : 1400),
            Budget = BudgetRule.PerVariable(10_000),
            Checkpoints = CheckpointRule.Tenths,
            Archive = (
                Organisers + "CEC2013/d087389fded052af4f127b23efaeb13120b7ea15/cec13-c-code.zip",
                "b69e44417fb4107223cf62fe51e2aa3394925a2a7c5ed263b83928679a73c409"
            ),
            Protocols = suite =>
                [
                    new(suite)
                    {
                        Dimensions = [10, 30, 50],
                        Runs = 51,
                        Timing = new(Function: 14, Evaluations: 200_000, Runs: 5, Rounds: 1_000_000)
                        {
                            Loop = TimingLoop.RestartedAndCancelled,
                        },
                        Caveat =
                            "These rules agree with entrants’ programs and files, but could not be confirmed in the "
                            + "organisers’ report.",
                    },
                ],
        },
        new("cec2014", "CEC 2014", count: 30)
        {
            OptimumOf = function => 100 * function,
            Budget = BudgetRule.PerVariable(10_000),
            Checkpoints = CheckpointRule.Percentages,
            Archive = (
                Organisers + "CEC2014/98488087d590c29aaded9978ccfe2a356d10dd63/cec14-c-code.zip",
                "1a210560398ca7a50be6adf1e5e90602222519ef23b6e31aba8847e109761876"
            ),
            Protocols = suite =>
                [
                    new(suite)
                    {
                        Dimensions = [10, 30, 50, 100],
                        Runs = 51,
                        Timing = new(Function: 18, Evaluations: 200_000, Runs: 5, Rounds: 1_000_000)
                        {
                            Loop = TimingLoop.Restarted,
                        },
                    },
                ],
        },
        new("cec2017", "CEC 2017", count: 30)
        {
            Withdrawn = [2],
            OptimumOf = function => 100 * function,
            Budget = BudgetRule.PerVariable(10_000),
            Checkpoints = CheckpointRule.Percentages,
            Editions = ["cec2017", "cec2024", "cec2025", "cec2026"],
            Archive = (
                Organisers
                    + "CEC2017-BoundContrained/2c54cad22f015e803edb09ea86d4c961f5bab644/CEC17_fast_pow-C%2B%2B.zip",
                "51e7f55dc5cddf263ec128771dee1db6a2d0e2816b3d650160eb51960f269a1e"
            ),
            Protocols = suite =>
                [
                    new(suite)
                    {
                        Dimensions = [10, 30, 50, 100],
                        Runs = 51,
                        Score = ScoreRule.ErrorsAndRanks,
                        Timing = new(Function: 18, Evaluations: 200_000, Runs: 5, Rounds: 1_000_000),
                        Caveat =
                            "Score 2 follows the organisers’ report, but could not be confirmed against their "
                            + "published figures. The report is silent on ties, which here share their mean rank.",
                    },
                    From2024(
                        suite,
                        2024,
                        ScoreRule.UScore,
                        "The organisers’ report takes the median of the final errors as the target, but their "
                            + "script and their published table take the mean, as is done here."
                    ),
                    From2024(suite, 2025, ScoreRule.UScore),
                    From2024(suite, 2026, ScoreRule.AccuracyAndSpeed),
                ],
        },
        new("cec2020", "CEC 2020", count: 10)
        {
            OptimumOf = Listed(100, 1100, 700, 1900, 1700, 1600, 2100, 2200, 2400, 2500),
            Budget = BudgetRule.ByDimension(
                "50000, 1000000, 3000000 and 10000000 in 5-D, 10-D, 15-D and 20-D",
                (5, 50_000),
                (10, 1_000_000),
                (15, 3_000_000),
                (20, 10_000_000)
            ),
            Checkpoints = CheckpointRule.Powers,
            Archive = (
                Organisers
                    + "2020-Bound-Constrained-Opt-Benchmark/d8b4c52f161562cd462e9b3352885e8df6fd2e41/Software.zip",
                "08e4a8eb9dd63efa1d0750397157756240739249203fa4df701c3738ec80b0b2"
            ),
            Variants =
            [
                new(
                    "MATLAB",
                    "make f5 and f7 in 5-D other instances than in the C code",
                    GivesSameFunctions: false,
                    [
                        ("M_4_D5.txt", "3a0d8ac6328268a6580383c6e23d902aab595bb7c220d6995e235a24222fc6c9"),
                        ("shuffle_data_4_D5.txt", "7cb92f899b571bd3589ce3cc744127688955dcd570101b0a611562afaaa2f0ab"),
                        ("shuffle_data_6_D5.txt", "51c6668ada742f2a0a794eb3c1e4f90b8c98dc04675d4b9d2c010d1481c099cd"),
                    ]
                ),
            ],
            Protocols = suite =>
                [
                    new(suite)
                    {
                        Dimensions = [5, 10, 15, 20],
                        Runs = 30,
                        LeftOut = [(6, 5), (7, 5)],
                        Score = ScoreRule.NormalisedErrorsAndRanks,
                        Timing = new(Function: 1, Evaluations: 200_000, Runs: 5, Rounds: 1_000_000),
                        Caveat =
                            "These rules come from entrants’ papers and programs. The score’s formula, its weights "
                            + "and the rule for timing could not be confirmed in the organisers’ report.",
                    },
                ],
        },
        RealWorldSuite.At(Organisers),
        // It has no plugin, and is known for imports alone. Its optima depend on the variant.
        new("cec2021", "CEC 2021", count: 10) { Budget = BudgetFrom2021, Checkpoints = CheckpointRule.Powers },
        new("cec2022", "CEC 2022", count: 12)
        {
            OptimumOf = Listed(300, 400, 600, 800, 900, 1800, 2000, 2200, 2300, 2400, 2600, 2700),
            Budget = BudgetFrom2021,
            Checkpoints = CheckpointRule.Powers,
            Archive = (
                Organisers + "2022-SO-BO/de20505283b76ec6bf17a2e8fc6052e655830691/CEC2022.zip",
                "dd46b9efcfe79253c1dc0cb0f09c7f0ed0e24d5eb235ee14ca09be29f7def626"
            ),
            Variants =
            [
                new(
                    "Python",
                    "keep only the first row, which is all that f8 reads",
                    GivesSameFunctions: true,
                    [("shift_data_8.txt", "1cea3664342cff9528b411abfd8896d86534de59969ad07aaa226669effe5230")]
                ),
            ],
            Protocols = suite =>
                [
                    new(suite)
                    {
                        Dimensions = [10, 20],
                        Runs = 30,
                        Score = ScoreRule.RanksOfRuns,
                        Timing = new(Function: 1, Evaluations: 200_000, Runs: 5, Rounds: 200_000),
                        Caveat =
                            "Workbench derives its runs’ seeds from the manifest’s, and does not use the "
                            + "organisers’ list.",
                    },
                ],
        },
    ];

    public static Suite Named(string name) => All.Single(suite => suite.Name == name);

    /// <summary>The suite that has the function with this id, if any.</summary>
    public static Suite? Of(string id) => All.FirstOrDefault(suite => suite.FunctionOf(id) is not null);

    private static Func<int, double?> Listed(params double[] optima) => function => optima[function - 1];

    private static Competition From2024(Suite suite, int year, ScoreRule score, string? caveat = null) =>
        new(suite)
        {
            Name = FormattableString.Invariant($"cec{year}"),
            Title = FormattableString.Invariant($"CEC {year}"),
            Dimensions = [30],
            Runs = 25,
            StopError = null,
            Checkpoints = CheckpointRule.Thousandths,
            Score = score,
            Timing = new(Function: null, Evaluations: 10_000, Runs: 1, Rounds: 0),
            Caveat = caveat,
        };
}
