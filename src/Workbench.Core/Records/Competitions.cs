namespace Workbench.Core.Records;

/// <summary>The protocols that a manifest can name.</summary>
internal static class Competitions
{
    private static readonly int[] Cec2017Functions = [1, .. Enumerable.Range(3, 28)];

    public static IReadOnlyList<Competition> All { get; } =
    [
        new()
        {
            Name = "cec2013",
            Title = "CEC 2013",
            Suite = "cec2013",
            Functions = UpTo(28),
            Dimensions = [10, 30, 50],
            Runs = 51,
            Checkpoints = CheckpointRule.Tenths,
            Timing = new(Function: 14, Evaluations: 200_000, Runs: 5, Rounds: 1_000_000),
            Caveat =
                "The runs, budget and stop rule agree with an entrant’s program. The dimensions, the checkpoints and "
                + "the rule for timing could not be confirmed in the organisers’ report.",
        },
        new()
        {
            Name = "cec2014",
            Title = "CEC 2014",
            Suite = "cec2014",
            Functions = UpTo(30),
            Dimensions = [10, 30, 50, 100],
            Runs = 51,
            Checkpoints = CheckpointRule.Percentages,
            Timing = new(Function: 18, Evaluations: 200_000, Runs: 5, Rounds: 1_000_000),
            Caveat = "The rule for timing is that of CEC 2017, and could not be confirmed for this year.",
        },
        new()
        {
            Name = "cec2017",
            Title = "CEC 2017",
            Suite = "cec2017",
            Functions = Cec2017Functions,
            Dimensions = [10, 30, 50, 100],
            Runs = 51,
            Checkpoints = CheckpointRule.Percentages,
            Score = ScoreRule.ErrorsAndRanks,
            Timing = new(Function: 18, Evaluations: 200_000, Runs: 5, Rounds: 1_000_000),
            Caveat =
                "Score 2 follows the organisers’ report, but could not be confirmed against their published figures. "
                + "The report is silent on ties, which here share their mean rank.",
        },
        new()
        {
            Name = "cec2020",
            Title = "CEC 2020",
            Suite = "cec2020",
            Functions = UpTo(10),
            Dimensions = [5, 10, 15, 20],
            Runs = 30,
            BudgetIn = Budgets((5, 50_000), (10, 1_000_000), (15, 3_000_000), (20, 10_000_000)),
            BudgetText = "50000, 1000000, 3000000 and 10000000 in 5-D, 10-D, 15-D and 20-D",
            LeftOut = [(6, 5), (7, 5)],
            Checkpoints = CheckpointRule.Powers,
            Score = ScoreRule.NormalisedErrorsAndRanks,
            Timing = new(Function: 1, Evaluations: 200_000, Runs: 5, Rounds: 1_000_000),
            Caveat =
                "These rules come from entrants’ papers and programs. The score’s formula, its weights and the rule "
                + "for timing could not be confirmed in the organisers’ report.",
        },
        new()
        {
            Name = "cec2022",
            Title = "CEC 2022",
            Suite = "cec2022",
            Functions = UpTo(12),
            Dimensions = [10, 20],
            Runs = 30,
            BudgetIn = Budgets((10, 200_000), (20, 1_000_000)),
            BudgetText = "200000 in 10-D and 1000000 in 20-D",
            Checkpoints = CheckpointRule.Powers,
            Score = ScoreRule.RanksOfRuns,
            Timing = new(Function: 1, Evaluations: 200_000, Runs: 5, Rounds: 200_000),
            Caveat = "Workbench derives its runs’ seeds from the manifest’s, and does not use the organisers’ list.",
        },
        new()
        {
            Name = "cec2024",
            Title = "CEC 2024",
            Suite = "cec2017",
            Functions = Cec2017Functions,
            Dimensions = [30],
            Runs = 25,
            StopError = null,
            Checkpoints = CheckpointRule.Thousandths,
            Score = ScoreRule.UScore,
            Timing = new(Function: null, Evaluations: 10_000, Runs: 1, Rounds: 0),
            Caveat =
                "The organisers’ report takes the median of the final errors as the target, but their script and "
                + "their published table take the mean, as is done here.",
        },
        new()
        {
            Name = "cec2006",
            Title = "CEC 2006",
            Suite = "cec2006",
            Functions = UpTo(24),
            Runs = 25,
            BudgetIn = _ => 500_000,
            BudgetText = "500000",
            StopError = null,
            Table = CompetitionTable.FeasibilityAndSuccess,
        },
        new()
        {
            Name = "bbob",
            Title = "BBOB",
            Suite = "bbob",
            Functions = UpTo(24),
            Dimensions = [2, 3, 5, 10, 20, 40],
            Instances = UpTo(15),
            Runs = 1,
            Table = CompetitionTable.ExpectedRuntimes,
            Caveat =
                "BBOB leaves the budget to each entrant, and its workshops have used different instances over the "
                + "years. The budget of 10000·D and the instances 1 to 15 are Workbench’s choice.",
        },
    ];

    public static IEnumerable<string> Names => All.Select(competition => competition.Name);

    /// <summary>"CEC 2022" and "cec-2022" are understood too.</summary>
    public static Competition? Named(string name)
    {
        var bare = string.Concat(name.Where(letter => letter is not (' ' or '-' or '_')));
        return All.FirstOrDefault(competition => competition.Name.Equals(bare, StringComparison.OrdinalIgnoreCase));
    }

    private static int[] UpTo(int last) => [.. Enumerable.Range(1, last)];

    private static Func<int, long?> Budgets(params (int Dimension, long? Evaluations)[] budgets) =>
        dimension => Array.Find(budgets, budget => budget.Dimension == dimension).Evaluations;
}
