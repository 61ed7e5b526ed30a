using Workbench.Core.Records;

namespace Workbench.Engine.Tests;

public sealed class VariableTests
{
    private const string Wing = """
        variables:
              span: { from: 5, to: 12 }
              rate: { from: 1e-5, to: 1e-1, log: true }
              ribs: { from: 3, to: 9, step: 2 }
              gauge: [0.8, 1.0, 1.6]
              alloy: [steel, titanium]
        """;

    [Theory, InlineData("lshade"), InlineData("cmaes"), InlineData("pso"), InlineData("ga-real")]
    public void Every_kind_of_algorithm_reports_the_real_values_that_the_formula_saw(string algorithm)
    {
        var result = Plans
            .Of(
                Manifest(
                    "(span - 7)^2 + (log10(rate) + 3)^2 + (ribs - 6.2)^2 + gauge + price[alloy]",
                    "constants: { price: [2, 1] }",
                    algorithm
                )
            )
            .Trials[0]
            .RunHere();

        var x = result.Detail.BestPoint;
        Assert.Equal(
            Math.Pow(x[0] - 7, 2) + Math.Pow(Math.Log10(x[1]) + 3, 2) + Math.Pow(x[2] - 6.2, 2) + x[3] + 2 - x[4],
            result.Best.Value,
            12
        );
        Assert.Contains(x[2], (double[])[3, 5, 7, 9]);
        Assert.Contains(x[3], (double[])[0.8, 1, 1.6]);
        Assert.Contains(x[4], (double[])[0, 1]);
        Assert.InRange(x[0], 5, 12);
        Assert.InRange(x[1], 1e-5, 1e-1);
    }

    [Theory]
    [InlineData("[6, 0.01, 5, 1.6, titanium]")]
    [InlineData("{ alloy: titanium, gauge: 1.6, ribs: 5, rate: 0.01, span: 6 }")]
    public void A_guess_is_given_and_evaluated_in_real_values(string guess)
    {
        var formula =
            "abs(span - 6) + abs(rate - 0.01) + abs(ribs - 5) + abs(gauge - 1.6) + if(alloy == titanium, 0, 1)";

        var result = Plans.Of(Manifest(formula, $"guess: {guess}")).Trials[0].RunHere();

        Assert.Equal(new TracePoint(1, 0), result.Detail.Trace[0]);
        Assert.Equal([6, 0.01, 5, 1.6, 1], result.Detail.BestPoint);
    }

    [Fact]
    public void Names_are_case_sensitive_and_hide_the_built_in_ones()
    {
        var plan = Plans.Of(
            """
            algorithms: [de/rand/1/bin]
            budget: 1
            objectives:
              - { formula: "1000*d + 100*D + 10*n + e", variables: [d, D, n, e], bounds: [0, 9], guess: [1, 2, 3, 5] }
            """
        );

        Assert.Equal(1235, plan.Trials[0].RunHere().Best);
    }

    [Theory]
    [InlineData("[0.8, 1.0, 1.6]", "[0.8, 1.6]", 10, "write { from: 0.8, to: 1.6 }, or { values: [0.8, 1.6] }")]
    [InlineData("from: 5, to: 12", "from: 5", 7, "needs both 'from' and 'to'")]
    [InlineData("from: 5, to: 12", "from: 12, to: 5", 7, "'span'")]
    [InlineData("from: 1e-5", "from: 0", 8, "'rate'")]
    [InlineData("step: 2", "stpe: 2", 9, "'step'")]
    [InlineData("step: 2", "step: 0", 9, "'ribs'")]
    [InlineData("steel, titanium", "steel, steel", 11, "'alloy'")]
    [InlineData("\"span\"", "\"Span\"", 5, "names are case-sensitive")]
    [InlineData("\"span\"", "\"2 * alloy\"", 5, "is a word, not a number")]
    [InlineData("\"span\"", "\"if(alloy == stele, 1, 2)\"", 5, "did you mean 'steel'")]
    [InlineData("label: wing", "guess: [6, 0.01, 4, 1.6, steel]", 12, "ribs")]
    [InlineData("label: wing", "guess: [6, 0.01, 5, 1.6, tin]", 12, "steel, titanium")]
    [InlineData("label: wing", "bounds: [0, 1]", 12, "keep one form")]
    public void A_mistake_names_its_line_and_its_mend(string right, string wrong, int line, string mend)
    {
        var error = Assert.Single(
            Plans.Errors(Manifest("span", "label: wing").Replace(right, wrong, StringComparison.Ordinal))
        );

        Assert.Contains(mend, error.Message);
        Assert.Equal(line, error.Line);
    }

    [Fact]
    public void Constraints_are_added_to_those_of_a_bundled_design_in_its_names()
    {
        var plan = Plans.Of(
            """
            algorithms: [lshade]
            budget: 20000
            objectives: [{ id: engineering/tension-spring, constraints: ["wire >= 0.06"] }]
            """
        );

        var result = plan.Trials[0].RunHere();

        Assert.Equal((5, 0), (result.Detail.Constraints.Length, result.Violation));
        Assert.Equal(0.06, result.Detail.BestPoint[0], 5);

        // The design's own optimum is no longer feasible.
        Assert.Null(result.Error);
    }

    [Theory]
    [InlineData("RC01", 1, "cec2020rw/f1")]
    [InlineData("cec2020rw/mechanical-design", 19, "cec2020rw/f15")]
    [InlineData("classic/fixed-dimension", 10, "classic/f14")]
    [InlineData("classic/*", 23, "classic/f1")]
    [InlineData("engineering/photovoltaic", 3, "engineering/pv-")]
    public void Problems_are_chosen_by_their_papers_names_and_by_group(string name, int count, string first)
    {
        var problems = Plans.Of($"{{ algorithms: [de/rand/1/bin], objectives: [{name}] }}").Experiment.Problems;

        Assert.Equal(count, problems.Count);
        Assert.StartsWith(first, problems[0].Objective, StringComparison.Ordinal);
    }

    private static string Manifest(string formula, string more, string algorithm = "de/rand/1/bin") =>
        $"""
            algorithms: [{algorithm}]
            budget: 5000
            runs: 1
            objectives:
              - formula: "{formula}"
                {Wing}
                {more}
            """;
}
