using System.Globalization;
using Workbench.Engine.Formulas;
using Workbench.Sdk;

namespace Workbench.Engine.Tests;

public sealed class FormulaTests
{
    private static readonly double[] Point = [2, -3, 0.5];

    [Theory]
    [InlineData("1 + 2*3 - 4/8", 6.5)]
    [InlineData("-x1^2", -4)]
    [InlineData("2^3^2", 512)]
    [InlineData("2**-x1", 0.25)]
    [InlineData("8/4/2 - 1 - 1", -1)]
    [InlineData("x2^3 * -+x3", 13.5)]
    [InlineData("1.5e2 + .5 + 2. + 25E-2", 152.75)]
    [InlineData("X1 + x_2 + x[3] + xn + x[D-1]", -3)]
    [InlineData("3 × x1² − x2³ ÷ 9\u00A0+ cos(π)", 14)]
    [InlineData("100*(x2 - x1^2)^2 + (1 - x1)^2", 4901)]
    [InlineData("sum(i, 1, n-1, 100*(x[i+1]-x[i]^2)^2 + (1-x[i])^2)", 12142)]
    [InlineData("SUM(x^2)", 13.25)]
    [InlineData("sum(i*x) + sum(xi) + sum(x[I])", -3.5)]
    [InlineData("prod(x) + prod(k, 1, 5, k)", 117)]
    [InlineData("sum(sum(j, 1, i, x[j])^2)", 5.25)]
    [InlineData("sum((x - 6*mean(x))^2)", 15.25)]
    [InlineData("sum(i, 2, 1, x[i+9]) + prod(i, 2, 1, 0)", 1)]
    [InlineData("max(abs(x)) + min(x)", 0)]
    [InlineData("max(x1, x2, 7) + min(n, 9) + max(k, 1, n-1, x[k+1] - x[k])", 13.5)]
    [InlineData("sum(max(i, 2))", 7)]
    [InlineData("sum(if(i < n, x[i+1], 0))", -2.5)]
    [InlineData("if(x2 >= 0, 1, 2) + if(x1 == 2, 10, 20) + if(x1 != 2, 100, 200)", 212)]
    [InlineData("sum(x[mod(i, n) + 1] * i)", 4)]
    [InlineData("mod(-7, 3) + mod(7, -3) + mod(6, 3)", 0)]
    [InlineData("round(2.5) + round(x2/2) + floor(-0.5) + ceil(0.5) + sign(x2)", 0)]
    [InlineData("ln(e) + log(e^2) + log10(1000) + log2(8) + exp(0)", 10)]
    [InlineData("sqrt(16) + cbrt(-27) + hypot(3, 4) + pow(2, 5)", 38)]
    [InlineData("sin(pi/6) + tan(pi/4) + (asin(1) + acos(0) + 4*atan(1) + atan2(0, -1))/pi", 4.5)]
    [InlineData("sinh(ln(2)) + cosh(ln(2)) + tanh(ln(2)) + exp(asinh(0.75)) + exp(acosh(1.25)) + exp(atanh(0.6))", 8.6)]
    [InlineData("1/0", double.PositiveInfinity)]
    [InlineData("sign(sqrt(x2))", double.NaN)]
    public void A_formula_has_its_mathematical_value(string formula, double expected) =>
        Assert.Equal(expected, Create(formula).Evaluate(Point), 12);

    [Theory]
    [InlineData("", 1, "found the end")]
    [InlineData("x1 +", 5, "found the end")]
    [InlineData("2x1", 2, "write *")]
    [InlineData("(x1)(x2)", 5, "write *")]
    [InlineData("0,5*x1", 2, "with a point")]
    [InlineData("sin(0,5)", 6, "with a point")]
    [InlineData("1 + (x1", 5, "never closed")]
    [InlineData("x1)", 3, "closes nothing")]
    [InlineData("x1 + y", 6, "unknown name 'y'")]
    [InlineData("system(1)", 1, "unknown function 'system'")]
    [InlineData("File.Delete(1)", 5, "no meaning")]
    [InlineData("sin x1", 5, "sin(...)")]
    [InlineData("1 + pow(x1)", 5, "two arguments")]
    [InlineData("|x1|", 1, "abs(")]
    [InlineData("1e999", 1, "too large")]
    [InlineData("x1 <= 2", 4, "'constraints'")]
    [InlineData("x^2", 1, "which variable")]
    [InlineData("sum(x(i))", 5, "which variable")]
    [InlineData("sum(sum(j, 1, i, x))", 18, "which variable")]
    [InlineData("x0", 1, "count from 1")]
    [InlineData("1 + x4", 5, "last variable is x3")]
    [InlineData("sum(i, 1, n, x[i+1])", 14, "x[4]")]
    [InlineData("if(x1 > 1, x[n+1], 0)", 12, "x[4]")]
    [InlineData("x[n/2]", 1, "1.5")]
    [InlineData("x[x1]", 3, "cannot depend")]
    [InlineData("sum(i, 1, x1, 1)", 11, "cannot depend")]
    [InlineData("sum(i, 1, n/2, 1)", 1, "whole")]
    [InlineData("sum(i, 1, 1/0, 1)", 1, "whole")]
    [InlineData("sum(n, 1, 3, 1)", 5, "name of its own")]
    [InlineData("sum(i=1, n, x[i])", 6, "sum(i, 1, n, x[i])")]
    [InlineData("sum(i, 1, 3, 1) + i", 19, "unknown name")]
    [InlineData("sum(i, 1, 1e6, sum(j, 1, 1e6, 1))", 16, "100 million")]
    [InlineData("sum(i, 1e17, 1e17, 1)", 1, "1e9")]
    public void A_mistake_is_shown_with_its_column_and_mend(string formula, int column, string words)
    {
        var error = Assert.Throws<FormulaException>(() => Create(formula));
        Assert.Contains(words, error.Message, StringComparison.Ordinal);
        Assert.Equal((null, column), (error.Constraint, error.Column));
    }

    [Fact]
    public void Constraints_give_the_inequalities_as_excesses_and_then_the_equalities()
    {
        var objective = Create("x1", "x1 == 5", "x1 + x2 <= 4", "x1 ≥ 10", "sum(x) = 0", "-1 ≤ x2 <= 1");
        var values = new double[6];
        objective.EvaluateConstraints(Point, values);
        Assert.Equal((4, 2), (objective.Inequalities, objective.Equalities));
        Assert.Equal([-5, 8, 2, -4, -3, -0.5], values);
    }

    [Theory]
    [InlineData("x1 + x2", 8)]
    [InlineData("x1 < 2", 4)]
    [InlineData("x1 <= x9", 7)]
    public void A_mistake_in_a_constraint_says_which(string constraint, int column)
    {
        var error = Assert.Throws<FormulaException>(() => Create("x1", "x1 <= 1", constraint));
        Assert.Equal((1, column), (error.Constraint, error.Column));
    }

    [Theory]
    [InlineData("x1 + X12 * x3", 12)]
    [InlineData("x2 <= x_7", 7)]
    [InlineData("sum(x^2)", 0)]
    [InlineData("x5 +", 5)]
    public void The_highest_variable_is_found(string text, int highest) =>
        Assert.Equal(highest, FormulaTokens.HighestVariable(text));

    [Theory]
    [InlineData(1)]
    [InlineData(1000)]
    public void One_formula_scales_with_the_dimension(int n)
    {
        var rastrigin = new FormulaObjective(
            new() { Value = "10*D + sum(x^2 - 10*cos(2*pi*x))" },
            new Bounds(n, -5, 5),
            [],
            maximize: false
        );
        Assert.Equal(20.25 * n, rastrigin.Evaluate([.. Enumerable.Repeat(0.5, n)]), 9);
    }

    [Fact]
    public void Length_and_depth_are_limited_but_a_long_flat_sum_is_fine()
    {
        Assert.Equal(12_000, Create(string.Join('+', Enumerable.Repeat("x1", 6000))).Evaluate(Point));
        Assert.Throws<FormulaException>(() => Create(string.Join('+', Enumerable.Repeat("x1", 7000))));
        foreach (var opening in new[] { "(", "-", "2^", "abs(", "max(", "x[" })
            Assert.Contains(
                "nested",
                Assert.Throws<FormulaException>(() => Create(string.Concat(Enumerable.Repeat(opening, 4000)))).Message
            );
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void The_culture_does_not_matter(string culture)
    {
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        Assert.Equal(1.5, Create("MIN(1.5, PI) * SIN(PI/2)").Evaluate(Point));
        Assert.Contains("1.5", Assert.Throws<FormulaException>(() => Create("x[n/2]")).Message);
    }

    [Fact]
    public void Mangled_text_gives_a_result_or_a_located_error()
    {
        string[] samples =
        [
            "sum(i, 1, n-1, 100*(x[i+1]-x[i]^2)^2) <= 3",
            "max(x1, -x2, 1e3) / prod(cos(x/sqrt(i))) == 0",
            "if(x1 < 0, mod(x2, 3), mean(j, 1, D, x_j)) >= pow(2, x3)",
        ];
        string[] pieces =
        [
            .. "()[],^-*.e09xin=<≤² \0\uD800".Select(sign => sign.ToString()),
            "sum(",
            "max(",
            "1e9",
            "if(",
            "",
            "",
        ];
        var random = new Random(3);
        var accepted = 0;
        for (var round = 0; round < 5000; round++)
        {
            var text = samples[round % samples.Length];
            for (var edits = random.Next(1, 4); edits > 0 && text.Length > 0; edits--)
            {
                var at = random.Next(text.Length);
                text =
                    text[..at]
                    + pieces[random.Next(pieces.Length)]
                    + text[Math.Min(text.Length, at + random.Next(4))..];
            }
            try
            {
                FormulaTokens.HighestVariable(text);
                var objective = Create("0", text);
                objective.EvaluateConstraints(Point, new double[objective.Inequalities + objective.Equalities]);
                accepted++;
            }
            catch (FormulaException error)
            {
                Assert.InRange(error.Column, 1, text.Length + 1);
            }
        }
        Assert.InRange(accepted, 1, 4999);
    }

    private static FormulaObjective Create(string formula, params string[] constraints) =>
        new(new() { Value = formula, Constraints = constraints }, new Bounds(3, -5, 5), [], maximize: false);
}
