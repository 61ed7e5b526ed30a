using Workbench.Algorithms.DifferentialEvolution;
using Workbench.Validation;

namespace Workbench.Algorithms.Tests;

public sealed class RivalTests
{
    public static TheoryData<string> Popular => [.. Loaded.Ids.Where(id => Loaded.Declaration(id).Set == "popular")];

    [Fact, Slow]
    public void The_popular_methods_match_their_authors_programs()
    {
        var functions = new Dictionary<string, (double Bound, Func<double[], double> Value)>
        {
            ["sphere"] = (100, x => Sum(10, j => Square(x[j] - 3 - (j + 1) / 2.0))),
            ["rastrigin"] = (5.12, x =>
                Sum(10, j => Square(x[j] - 1.1 - j / 10.0) + 10 - 10 * double.CosPi(2 * (x[j] - 1.1 - j / 10.0)))
            ),
            ["rosenbrock"] = (30, x => Sum(9, j => 100 * Square(x[j + 1] - x[j] * x[j]) + Square(x[j] - 1))),
        };

        var suite = RivalsSuite.Popular(
            Path.GetDirectoryName(Repository.Reference("rivals/runs.csv")),
            (_, id, name, _) =>
                [
                    .. Enumerable
                        .Range(1, 100)
                        .Select(seed => new Run(Best(id, functions[name].Bound, 0, functions[name].Value, seed), 6000)),
                ]
        );

        Assert.Equal(30, suite.Comparisons.Count);
        Assert.True(suite.Passes, suite.Markdown(all: false));
    }

    [Theory, MemberData(nameof(Popular))]
    public void Just_those_that_say_so_lose_a_hundredfold_when_the_whole_problem_is_moved(string id)
    {
        double Median(double centre) =>
            Enumerable
                .Range(1, 11)
                .Select(seed => Best(id, 100, centre, x => x.Sum(xi => (xi - centre) * (xi - centre)), seed))
                .Order()
                .ElementAt(5);

        Assert.Equal(Loaded.Declaration(id).DrawnToOrigin, Median(100) > 100 * Median(0));
    }

    [Fact]
    public void Agsk_leaves_every_setting_a_share()
    {
        double[] gains = [6, 3.9, 0.1, 0];

        Agsk.ToShares(gains);

        Assert.Equal([0.51, 0.39, 0.05, 0.05], gains, (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void Imodes_local_search_follows_a_curved_valley_to_a_bound()
    {
        // With x1 at most 0.5, the least value of Rosenbrock's function is 0.25.
        var valley = new Function(new Bounds([-2, -2], [0.5, 2]), x =>
            100 * Math.Pow(x[1] - x[0] * x[0], 2) + Math.Pow(x[0] - 1, 2)
        );
        var trial = new Trial(new Problem(valley), new TrialSettings(1, 10_000));
        var search = new Search(trial);
        var members = search.RandomPopulation(2);

        Assert.True(new ProjectedBfgs(search).Polish(members, evaluations: 1000));

        Assert.Equal(0.25, members.Fitness[members.BestIndex()].Value, tolerance: 1e-3);
        Assert.InRange(search.Evaluations, 10, 1002);
    }

    // The figures are medians of throwaway programs, written from the same papers, without bounds.
    [Theory]
    [InlineData("ma-es", 0, 1650), InlineData("ma-es", 6, 5400)]
    [InlineData("sep-cmaes", 0, 1450), InlineData("sep-cmaes", 6, 2850)]
    public void The_light_forms_of_CMA_need_the_expected_evaluations(string id, int conditioning, int expected)
    {
        var ellipsoid = new Function(new Bounds(10, -50, 50), x =>
            x.Select((xi, j) => Math.Pow(10, conditioning * j / 9.0) * xi * xi).Sum()
        );
        long Evaluations(int seed)
        {
            var settings = new TrialSettings((ulong)seed, 20_000)
            {
                StopValue = 1e-10,
                Start =
                [
                    [.. Enumerable.Repeat(1.0, 10)],
                ],
            };
            return new Trial(new Problem(ellipsoid), settings).Run(Loaded.Create(id, ("sigma", 0.01))).Evaluations;
        }

        Assert.InRange(
            Enumerable.Range(1, 11).Select(Evaluations).Order().ElementAt(5),
            0.85 * expected,
            1.15 * expected
        );
    }

    private static double Square(double x) => x * x;

    private static double Sum(int count, Func<int, double> term)
    {
        var sum = 0.0;
        for (var j = 0; j < count; j++)
            sum += term(j);
        return sum;
    }

    private static double Best(string id, double bound, double centre, Func<double[], double> value, int seed) =>
        new Trial(
            new Problem(new Function(new Bounds(10, centre - bound, centre + bound), value)),
            new TrialSettings((ulong)seed, 6000)
        )
            .Run(Loaded.Create(id, ("np", 30)))
            .Best;
}
