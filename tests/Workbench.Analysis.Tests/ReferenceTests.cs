using System.Globalization;
using System.Text.Json;
using Workbench.Analysis.Statistics;

namespace Workbench.Analysis.Tests;

/// <summary>
/// Our statistics against SciPy's and R's answers and the examples of Demšar (2006) and García and Herrera (2008).
/// </summary>
public class ReferenceTests
{
    [Fact]
    public void Rank_sum_tests_agree_with_SciPy() => Assert.All(SciPy("rank_sum").EnumerateArray(), example =>
        {
            var a = Numbers(example.GetProperty("a"));
            var b = Numbers(example.GetProperty("b"));
            var test = RankSumTest.Of(a, b);
            Close(example, "u", test.U);
            Close(example, "a12", test.A12);
            Close(example, "p_asymptotic", test.NormalP);
            Close(
                example,
                Has(example, "p_exact") && Math.Max(a.Length, b.Length) <= 50 ? "p_exact" : "p_asymptotic",
                test.P
            );
        });

    [Fact]
    public void A_signed_rank_test_agrees_with_SciPy()
    {
        var example = SciPy("signed_rank")[0];
        var test = SignedRankTest.Of(
            Numbers(example.GetProperty("a")).Zip(Numbers(example.GetProperty("b")), (a, b) => a - b)
        );
        Close(example, "w", Math.Min(test.Positive, test.Negative));
        Close(example, "p_asymptotic", test.NormalP);
        Close(example, "p_exact", test.P);
    }

    [Fact]
    public void Exact_rank_sum_tests_with_ties_agree_with_R() =>
        Assert.All(R("rank_sum").EnumerateArray(), example =>
            Close(example, "p", RankSumTest.Of(Numbers(example.GetProperty("a")), Numbers(example.GetProperty("b"))).P)
        );

    [Fact]
    public void Exact_signed_rank_tests_with_ties_and_zeros_agree_with_R() =>
        Assert.All(R("signed_rank").EnumerateArray(), example =>
            Close(example, "p", SignedRankTest.Of(Numbers(example.GetProperty("differences"))).P)
        );

    [Fact]
    public void Van_Elterens_test_agrees_with_R() => Assert.All(R("van_elteren").EnumerateArray(), example =>
        {
            IEnumerable<double[]> Strata(string side) =>
                example.GetProperty(side).EnumerateArray().Select(stratum => Numbers(stratum).Order().ToArray());
            Close(example, "p", VanElterenTest.Of([.. Strata("a").Zip(Strata("b"), PooledSamples.OfSorted)]).P);
        });

    [Fact]
    public void Fishers_combination_agrees_with_R() =>
        Close(R("fisher"), "combined", Significance.Combined(Numbers(R("fisher").GetProperty("p"))));

    [Fact]
    public void Friedman_tests_agree_with_SciPy() => Assert.All(SciPy("friedman").EnumerateArray(), example =>
        {
            var contest = Synthetic
                .Table(example.GetProperty("table").EnumerateArray().Select(Numbers))
                .Analyse()
                .Final;
            Assert.Equal(
                Numbers(example.GetProperty("mean_ranks")),
                contest.Ranking.Algorithms.Select(contest.Ranking.MeanRank),
                Near
            );
            Close(example, "chi2", contest.Pairs.Omnibus.ChiSquared);
            Close(example, "p", contest.Pairs.Omnibus.ChiSquaredP);
            Close(example, "iman_davenport", contest.Pairs.Omnibus.F);
            Close(example, "p_iman_davenport", contest.Pairs.Omnibus.P);
        });

    [Fact]
    public void Holm_and_summaries_agree_with_SciPy()
    {
        Assert.Equal(
            Numbers(SciPy("holm").GetProperty("adjusted")),
            Significance.Holm(Numbers(SciPy("holm").GetProperty("p"))),
            Near
        );

        var summary = SciPy("summary");
        double[] sample = [.. Numbers(summary.GetProperty("sample")).Order()];
        Close(summary, "mean", Descriptive.Mean(sample).Value);
        Close(summary, "std", Descriptive.StandardDeviation(sample).Value);
        Assert.Equal(
            Numbers(summary.GetProperty("quartiles")),
            new[] { 0.25, 0.5, 0.75 }.Select(q => Descriptive.Quantile(sample, q)),
            Near
        );
    }

    [Theory]
    [InlineData("demsar2006", "_from_printed_scores")]
    [InlineData("garcia2008", "")]
    public void Published_examples_give_their_ranks_and_statistic(string paper, string suffix)
    {
        var expected = Rows($"{paper}_expected.csv");
        var contest = Synthetic
            .Table(Rows($"{paper}_data.csv").Select(row => row[1..].Select(cell => -Parse(cell)).ToArray()))
            .Analyse()
            .Final;
        double[] Recomputed(string statistic) =>
            [.. expected.Where(row => row[0] == statistic + suffix).Select(row => Parse(row[4]))];

        Assert.Equal(Recomputed("mean_rank"), contest.Ranking.Algorithms.Select(contest.Ranking.MeanRank), Near);
        Assert.Equal(Recomputed("friedman_chi2_tie_corrected"), [contest.Pairs.Omnibus.ChiSquared], Near);
    }

    [Fact]
    public void Demsars_signed_rank_sums_are_the_published_ones()
    {
        var test = SignedRankTest.Of([
            .. Rows("demsar2006_data.csv").Select(row => Math.Round(Parse(row[2]) - Parse(row[1]), 3)),
        ]);
        // He ranks two zeros first and gives each side 1.5 of them. That lifts each of 10 wins and 2 losses by 2 ranks.
        Assert.Equal((12, 93, 12), (test.Untied, test.Positive + 2 * 10 + 1.5, test.Negative + 2 * 2 + 1.5));
    }

    private static JsonElement SciPy(string name) =>
        JsonDocument
            .Parse(File.ReadAllText(Repository.Reference("statistics/scipy.json")))
            .RootElement.GetProperty(name);

    private static JsonElement R(string name) =>
        JsonDocument
            .Parse(File.ReadAllText(Repository.Reference("statistics/coin.json")))
            .RootElement.GetProperty(name);

    private static string[][] Rows(string file) =>
        [.. File.ReadLines(Repository.Reference($"statistics/{file}")).Skip(1).Select(line => line.Split(','))];

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static double[] Numbers(JsonElement array) =>
        [.. array.EnumerateArray().Select(number => number.GetDouble())];

    private static bool Has(JsonElement example, string name) =>
        example.GetProperty(name).ValueKind != JsonValueKind.Null;

    private static bool Near(double expected, double actual) =>
        Math.Abs(expected - actual) <= 1e-9 * Math.Abs(expected);

    private static void Close(JsonElement example, string name, double actual) =>
        Assert.Equal(example.GetProperty(name).GetDouble(), actual, Near);
}
