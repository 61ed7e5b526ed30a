using Workbench.Sdk;

namespace Workbench.Objectives.Tests;

public class Cec2006Tests(ITestOutputHelper output)
{
    private static readonly ILookup<int, ReferenceRow> Rows = ReferenceRow
        .Read("cec2006/values.csv")
        .ToLookup(row => row.Whole("function"));

    public static TheoryData<int> Numbers => [.. Enumerable.Range(1, 24)];

    [Fact]
    public void All_of_the_official_values_and_constraints_agree()
    {
        List<double> differences = [];
        foreach (var rows in Rows)
        {
            var problem = Create(rows.Key);
            foreach (var row in rows)
            {
                Assert.Equal(row.Vector("g").Length, problem.Inequalities);
                Assert.Equal(row.Vector("h").Length, problem.Equalities);
                double[] expected = [row.Number("f"), .. row.Vector("g"), .. row.Vector("h")];
                double[] actual = [problem.Evaluate(row.Vector("x")), .. problem.ConstraintsAt(row.Vector("x"))];
                for (var k = 0; k < expected.Length; k++)
                    differences.Add(Catalogue.AssertClose(expected[k], actual[k], 1e-9, $"f{rows.Key}, value {k}"));
            }
        }
        Assert.Equal(2305, differences.Count);
        output.WriteLine($"cec2006: worst difference {differences.Max():e1}");
    }

    [Theory, MemberData(nameof(Numbers))]
    public void The_box_and_the_best_known_point_are_the_official_ones(int number)
    {
        var problem = Create(number);
        var corners = Rows[number].Where(row => row.Fields["kind"] == "corner").Select(row => row.Vector("x"));
        Assert.Contains(problem.Bounds.Upper.ToArray(), corners);
        var centre = Rows[number].Single(row => row.Fields["kind"] == "centre").Vector("x");
        Assert.Equal(problem.Bounds.Dimension, centre.Length);
        Assert.Equal(centre.Length, Catalogue.AttributeOf($"cec2006/f{number}").Dimension);
        for (var j = 0; j < centre.Length; j++)
            Catalogue.AssertClose(centre[j], problem.Bounds.Lower[j] + problem.Bounds.Width[j] / 2, 1e-9, $"x{j + 1}");

        var best = Rows[number].Single(row => row.Fields["kind"] == "best");
        Assert.Equal(best.Number("f"), problem.Optimum.Value, 1.2e-10);

        // g20 has no known feasible point.
        Assert.Equal(number == 20 ? null : best.Vector("x"), problem.OptimumPoint);
        var excesses = problem
            .ConstraintsAt(best.Vector("x"))
            .Select((value, k) => k < problem.Inequalities ? value : Math.Abs(value) - problem.EqualityTolerance);
        Assert.Equal(number != 20, excesses.Max() <= 1e-9);
    }

    [Theory, MemberData(nameof(Numbers))]
    public void A_point_has_the_same_bits_alone_and_in_any_batch(int number)
    {
        var problem = Create(number);
        var random = new RandomSource(1);
        double[][] points =
        [
            [.. problem.Bounds.Lower],
            .. Rows[number].Take(7).Select(row => row.Vector("x")),
        ];
        for (var order = 0; order < 3; order++)
        {
            random.Shuffle(points.AsSpan());
            Assert.Equal(points.Select(x => problem.Evaluate(x)), problem.EvaluateBatch(points));
        }
    }

    [Theory, MemberData(nameof(Numbers))]
    public void An_evaluation_allocates_nothing(int number)
    {
        var problem = Create(number);
        var x = problem.Bounds.Inside(new RandomSource(1));
        var values = problem.ConstraintsAt(x);
        problem.Evaluate(x);

        var before = GC.GetAllocatedBytesForCurrentThread();
        problem.Evaluate(x);
        problem.EvaluateConstraints(x, values);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Theory, MemberData(nameof(Numbers))]
    public void The_reports_name_is_a_second_id_that_wildcards_leave_out(int number)
    {
        var name = $"cec2006/g{number:00}";
        Assert.IsType(Create(number).GetType(), Catalogue.CreateFixed(name));
        Assert.True(Catalogue.AttributeOf(name).Withdrawn);
        Assert.False(Catalogue.AttributeOf($"cec2006/f{number}").Withdrawn);
    }

    [Theory, InlineData(2), InlineData(8), InlineData(14)]
    public void An_undefined_value_on_the_edge_of_the_box_is_NaN(int number)
    {
        var problem = Create(number);
        Assert.Equal(double.NaN, problem.Evaluate(problem.Bounds.Lower));
    }

    private static Objective Create(int number) => Catalogue.CreateFixed($"cec2006/f{number}");
}
