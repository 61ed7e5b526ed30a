using Workbench.Core.Suites;

namespace Workbench.Objectives.Tests;

public sealed class RealWorldTests(ITestOutputHelper output)
{
    private static readonly ILookup<int, ReferenceRow> Rows = ReferenceRow
        .Read("cec2020rw/values.csv")
        .ToLookup(row => row.Whole("function"));

    public static TheoryData<int> Numbers => [.. Enumerable.Range(1, 57)];

    [Theory, MemberData(nameof(Numbers))]
    public void The_values_and_constraints_are_those_of_the_official_code(int number)
    {
        var problem = Catalogue.CreateFixed($"cec2020rw/f{number}");
        List<double> differences = [];
        foreach (var row in Rows[number])
        {
            var x = row.Vector("x");
            Assert.Equal(
                (x.Length, row.Vector("g").Length, row.Vector("h").Length),
                (problem.Bounds.Dimension, problem.Inequalities, problem.Equalities)
            );

            // The constraints come first, so that they cannot be those of the point before.
            double[] actual = [.. problem.ConstraintsAt(x), problem.Evaluate(x)];
            double[] expected = [.. row.Vector("g"), .. row.Vector("h"), row.Number("f")];
            for (var k = 0; k < expected.Length; k++)
                differences.Add(
                    Catalogue.AssertClose(expected[k], actual[k], 1e-9, $"{row.Fields["kind"]}, value {k}")
                );
        }
        output.WriteLine($"worst difference {differences.Max():e1}");
    }

    [Theory, MemberData(nameof(Numbers))]
    public void The_box_holds_the_official_points_and_a_declared_optimum_is_the_best_of_them(int number)
    {
        var problem = Catalogue.CreateFixed($"cec2020rw/f{number}");
        var corners = Rows[number].Where(row => row.Fields["kind"] == "corner").Select(row => row.Vector("x"));
        var best = Rows[number].Single(row => row.Fields["kind"] == "best").Number("f");

        Assert.All(Rows[number], row => Assert.True(problem.Bounds.Contains(row.Vector("x"))));
        Assert.All(corners, x =>
            Assert.True(
                x.SequenceEqual(problem.Bounds.Upper.ToArray()) || x.SequenceEqual(problem.Bounds.Lower.ToArray())
            )
        );
        Assert.True(problem.Optimum is not { } optimum || optimum <= best + 1e-9 * Math.Max(1, Math.Abs(best)));
    }

    [Fact]
    public void A_best_known_value_is_called_beaten_just_where_a_feasible_point_beats_it()
    {
        var suite = KnownSuites.Named("cec2020rw");

        Assert.All(Rows, rows =>
        {
            var known = suite.BestKnownOf(rows.Key);
            var best = rows.Single(row => row.Fields["kind"] == "best");
            var isFeasible =
                best.Vector("g").All(g => g <= 1e-9) && best.Vector("h").All(h => Math.Abs(h) <= 1e-4 + 1e-9);
            var beats = isFeasible && best.Number("f") < known.Value - 3e-8 * Math.Abs(known.Value);
            Assert.Equal(beats, known.Standing == BestKnownStanding.Beaten);
        });
    }
}
