using Workbench.Objectives.Engineering;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Objectives.Tests;

public sealed class EngineeringTests
{
    private static readonly ILookup<string, ReferenceRow> Rows = ReferenceRow
        .Read("designs/values.csv")
        .ToLookup(row => row.Fields["id"]);

    public static TheoryData<string> WithOptimum =>
        [
            .. Catalogue.AllIds.Where(id =>
                id.StartsWith("engineering/", StringComparison.Ordinal) && id != "engineering/gear-train"
            ),
        ];

    [Fact]
    public void Twelve_designs_agree_with_other_peoples_programs()
    {
        foreach (var row in Rows.SelectMany(rows => rows))
        {
            var id = row.Fields["id"];
            var design = Catalogue.CreateFixed(id);
            var x = row.Vector("x");

            Assert.Equal(1, design.Evaluate(x) / row.Number("f"), tolerance: 1e-9);
            Assert.Equal(row.Vector("g").Length, design.Inequalities);
            foreach (var (expected, actual) in row.Vector("g").Zip(design.ConstraintsAt(x)))
                Catalogue.AssertClose(expected, actual, 1e-9, id);
            if (row.Fields["kind"] == "corner")
                Assert.Equal(x, design.Bounds.Upper.ToArray());
            if (row.Fields["kind"] == "best" && design.Optimum is { } optimum)
                Assert.Equal(1, optimum / row.Number("f"), tolerance: 1e-9);
        }
        Assert.Equal((12, 96), (Rows.Count, Rows.Sum(rows => rows.Count())));
    }

    // The best known values as YPEA prints them, and the constraints (from 1) that are active there.
    [Theory]
    [InlineData(typeof(TensionSpring), 0.012665233, 9, new[] { 1, 2 })]
    [InlineData(typeof(WeldedBeam), 1.724852, 6, new[] { 1, 2, 3, 7 })]
    [InlineData(typeof(PressureVessel), 6059.714335, 6, new[] { 1, 3 })]
    [InlineData(typeof(SpeedReducer), 2994.471066, 6, new[] { 5, 6, 8, 11 })]
    public void The_best_known_point_has_its_published_value_and_lies_on_its_constraints(
        Type type,
        double value,
        int digits,
        int[] active
    )
    {
        var design = Create(type);
        double[] best = [.. design.OptimumPoint];
        Assert.True(design.Bounds.Contains(best));
        Assert.Equal(value, design.Evaluate(best), digits);
        Assert.Equal(1, design.Evaluate(best) / design.Optimum.Value, 12);

        // The volume, of order 1e6, is rounded to about 1e-10.
        var constraints = design.ConstraintsAt(best);
        Assert.All(constraints, g => Assert.True(g < 1e-9));
        Assert.Equal(active, Enumerable.Range(1, constraints.Length).Where(k => constraints[k - 1] > -1e-9));
    }

    // The value and each constraint, computed in Python from the formulas as YPEA states them.
    [Theory]
    [InlineData(
        typeof(TensionSpring),
        new double[] { 0.07, 0.6, 9.0 },
        new double[] { 0.03234, -0.1278994784, -0.3480625831, -2.03441358, -0.5533333333 }
    )]
    [InlineData(
        typeof(WeldedBeam),
        new double[] { 0.4, 5, 7, 0.3 },
        new double[] { 2.803357, -7211.315475, 4285.714286, 0.1, -3.0636574, -0.275, -0.2286666667, -9524.330951 }
    )]
    [InlineData(
        typeof(PressureVessel),
        new double[] { 20, 9, 55, 120.0 },
        new double[] { 10458.99203, -0.1885, -0.0378, -541308.1036, -120 }
    )]
    [InlineData(
        typeof(SpeedReducer),
        new double[] { 3.1, 0.75, 22, 7.6, 8.1, 3.3, 5.2 },
        new double[]
        {
            3980.287904,
            -0.2961876833,
            -0.529014485,
            -0.5670294253,
            -0.9149811851,
            0.04355802623,
            0.05049903036,
            -0.5875,
            0.2096774194,
            -0.6555555556,
            -0.09868421053,
            -0.05925925926,
        }
    )]
    public void Value_and_constraints_are_right_away_from_the_optimum(Type type, double[] x, double[] expected)
    {
        var design = Create(type);
        double[] actual = [design.Evaluate(x), .. design.ConstraintsAt(x)];
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= 1e-9 * Math.Abs(a));
    }

    [Theory]
    [MemberData(nameof(WithOptimum))]
    public void No_feasible_point_near_or_far_beats_the_optimum(string id)
    {
        var problem = new Problem(Catalogue.CreateFixed(id));
        var box = problem.Objective.Bounds;
        var random = new Random(1);
        var feasible = 0;
        var x = new double[box.Dimension];
        for (var k = 0; k < 50_000; k++)
        {
            var reach = Math.Pow(10, -(k % 7));
            for (var j = 0; j < x.Length; j++)
                x[j] = Math.Clamp(
                    problem.Objective.OptimumPoint[j] + reach * box.Width[j] * (2 * random.NextDouble() - 1),
                    box.Lower[j],
                    box.Upper[j]
                );
            problem.Space.Round(x);
            if (problem.Violation(x) != 0)
                continue;
            feasible++;
            Assert.False(problem.Objective.Evaluate(x) < problem.Optimum);
        }
        Assert.True(feasible > 0);
    }

    private static Objective Create(Type type) => (Objective)Activator.CreateInstance(type);
}
