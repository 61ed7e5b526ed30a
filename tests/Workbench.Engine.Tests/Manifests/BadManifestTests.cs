using System.Text;
using Workbench.Core.Files;
using Workbench.Sdk;

namespace Workbench.Engine.Tests;

public sealed class BadManifestTests
{
    private const string Rest = "algorithms: pso\nobjectives: sphere\n";

    [Theory]
    [InlineData("runs: many", "runs: 'many' is not a whole number")]
    [InlineData("runs: 2.5", "is not a whole number")]
    [InlineData("runs: 0", "the least is 1")]
    [InlineData("runs:", "'runs' has no value")]
    [InlineData("budget: 10,000", "separators that could mean two things")]
    [InlineData("budget: 10.000", "separators that could mean two things")]
    [InlineData("budget: 10*N", "not a count such as")]
    [InlineData("precision: 0,5", "has a decimal comma; write 0.5")]
    [InlineData("stop: {error: 0,5}", "has a decimal comma; write 0.5")]
    [InlineData("stop: {eror: 1}", "did you mean 'error'?")]
    [InlineData("stop: 1e-8", "'stop' must be written as 'key: value' pairs")]
    [InlineData("dimensions: [10, 10]", "10 is given twice")]
    [InlineData("dimensions: 10001", "the limit is 10000")]
    [InlineData("baseline: pzo", "did you mean 'pso'?")]
    [InlineData("plugins: nowhere", "does not exist")]
    [InlineData("plugins: \"C:\\mine\\q\"", "a backslash in double quotes")]
    [InlineData("Algorithms: random", "is given twice, first on line 1")]
    [InlineData("report: {sections: [setpu]}", "did you mean 'setup'?")]
    [InlineData("start: [[1, 2], [1, 200]]", "point 2 lies outside the box")]
    [InlineData("name: [a, b]", "needs a single value")]
    [InlineData("--- \nruns: 3", "a second document")]
    public void A_bad_setting_is_named_with_its_line_and_mend(string line, string message) =>
        AssertOnly(Rest + line, 3, message);

    [Theory]
    [InlineData("{id: pso, parameters: {c1: 0,5}}", "has a decimal comma; write 0.5")]
    [InlineData("{id: pso, parameters: {c1: [0,5]}}", "'0,5' could be one number with a decimal comma")]
    [InlineData("{id: pso, parameters: {c1: [0,5, 1,5]}}", "could be one number")]
    [InlineData("{id: pso, parameters: {np:5}}", "after a colon and a space")]
    [InlineData("{id: pso, parameters: {pn: 5}}", "did you mean 'np'?")]
    [InlineData("{id: pso, parameters: {np: 2000000}}", "from 1 to 1000000")]
    [InlineData("{id: pso, parameters: {topology: rign}}", "did you mean 'ring'?")]
    [InlineData("{id: pso, parameters: {penalty: 5}}", "add 'constraints: penalty'")]
    [InlineData("{id: pso-constriction, parameters: {c1: 1}}", "needs c1 + c2 > 4")]
    [InlineData("{id: de/rand/1/bin, parameters: {f: 0}}", "above 0 and up to 2")]
    [InlineData("{id: de/rand/1/bin, label: RANDOM}", "two algorithms have the label")]
    [InlineData("{id: random, label: r, parameters: {constraints: regenerate}}", "cannot regenerate")]
    [InlineData("{label: mine}", "needs exactly one of 'id'")]
    [InlineData("nothing*", "no algorithm matches")]
    [InlineData("*/bin", "in quotes")]
    public void A_bad_algorithm_is_named_with_its_line_and_mend(string entry, string message) =>
        AssertOnly($"objectives: sphere\nalgorithms:\n  - random\n  - {entry}", 4, message);

    [Theory]
    [InlineData("f15", "it could mean bbob/f15, cec2006/f15, ")]
    [InlineData("SPHERE", "two objectives have the label")]
    [InlineData("{id: ackley, instances: [1, 2]}", "has only instance 1")]
    [InlineData("{id: ackley, bounds: [5, -5]}", "put the lower bound first")]
    [InlineData("{id: ackley, bounds: [-5,5, 5,5]}", "could be one number")]
    [InlineData("{id: ackley, lower: [0,5], upper: [1,5]}", "could be one number")]
    [InlineData("{id: ackley, lower: [0, 0], upper: [1, 1, 1]}", "2 lower and 3 upper")]
    [InlineData("{id: ackley, maximize: true}", "goes with 'formula' or 'command'")]
    [InlineData("{id: bbob/f1, dimensions: 1}", "needs at least 2 variables")]
    [InlineData("{id: cec2022/f1, data: nowhere}", "shift_data_1.txt")]
    [InlineData("{formula: x1}", "needs a box")]
    [InlineData("{formula: x1, bounds: [0.2, 0.8], integers: 1}", "no whole number in the range")]
    [InlineData("{command: no such program, bounds: [0, 1]}", "there is no shell")]
    public void A_bad_objective_is_named_with_its_line_and_mend(string entry, string message) =>
        AssertOnly($"algorithms: pso\nobjectives:\n  - sphere\n  - {entry}", 4, message);

    [Fact]
    public void A_mistake_in_a_formula_has_its_column_in_the_file()
    {
        const string Line = "  - { formula: x1 + sine(x1), bounds: [0, 1] }";

        var error = Assert.Single(Plans.Errors($"algorithms: pso\nobjectives:\n{Line}"));

        Assert.Equal((3, Line.IndexOf("sine", StringComparison.Ordinal) + 1), (error.Line, error.Column));
    }

    [Theory]
    [InlineData("objectives: sphere\nalgorithms:\n\t- pso", 3)]
    [InlineData("objectives: sphere\nalgorithms:\n  - id: pso\n\tlabel: x", 4)]
    [InlineData("name: a\nruns: 2\nseed: 3\nobjectives: sphere\nalgorithms:\n  - pso\nstop:\n\terror: 1", 8)]
    public void A_tab_as_indentation_is_named(string yaml, int line) =>
        AssertOnly(yaml, line, "a tab is used as indentation");

    [Fact]
    public void Input_past_a_limit_is_refused_with_little_memory()
    {
        var laughs =
            "a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
            + string.Concat(
                Enumerable
                    .Range(1, 11)
                    .Select(k => $"a{k}: &a{k} [{string.Join(", ", Enumerable.Repeat($"*a{k - 1}", 9))}]\n")
            );
        var hundred = $"[{string.Join(", ", Enumerable.Range(1, 100))}]";
        (string Yaml, string Message)[] cases =
        [
            (laughs, "with aliases expanded"),
            ("name: " + new string('[', 500_000), "nested more than"),
            (
                $"objectives: sphere\nalgorithms: {{id: pso, parameters: "
                    + $"{{np: {hundred}, c1: {hundred}, c2: {hundred}}}}}",
                "more than 10000 algorithms"
            ),
            ("algorithms: pso\nobjectives: {id: bbob/*, instances: 1-99999}", "problem instances"),
            ("runs: 1e7\nalgorithms: '*'\nobjectives: bbob/*", "the limit is 10000000"),
        ];
        _ = Plans.Bundled;

        Assert.All(cases, input =>
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Contains(Plans.Errors(input.Yaml), error => error.Message.Contains(input.Message));
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 100_000_000);
        });
    }

    [Fact]
    [Slow]
    public void Mangled_manifests_give_a_plan_or_located_errors()
    {
        const string Sample = """
            seed: 5
            runs: 2
            budget: 100*D
            stop: { error: 1e-8, generations: 9 }
            dimensions: [2, 3]
            algorithms:
              - &de { id: de/best/2/bin, label: "a b", parameters: { np: 8, cr: [0.1, 0.9], repair: fold } }
              - { <<: *de, label: other }
            objectives:
              - { id: shifted/sphere, instances: 1-2, bounds: [-5, 5] }
              - label: model
                formula: sum(i, 1, n, x[i]^2) / 2
                lower: [-5, -5]
                upper: [5, 5]
                constraints: ["x1 + x2 <= 2"]
                integers: [1]
            """;
        const string Noise = "[]{}:,-*&!|>'\"#%@`?\\ \n\t\0019eD.~é\uFEFF\uD800";
        var random = new RandomSource(1);
        var planned = 0;
        for (var round = 0; round < 3000; round++)
        {
            var text = new StringBuilder(Sample);
            for (var edits = 1 + random.Index(4); edits > 0; edits--)
            {
                var at = random.Index(text.Length - 8);
                _ = random.Chance(0.5)
                    ? text.Insert(at, Noise[random.Index(Noise.Length)])
                    : text.Remove(at, 1 + random.Index(7));
            }

            try
            {
                planned += Math.Sign(Plans.Of(text.ToString()).Trials.Count);
            }
            catch (InputException e)
            {
                Assert.All(e.Errors, error =>
                    Assert.True(
                        error is { File: "m.yaml", Line: > 0 } && !error.Message.Contains("threw"),
                        $"{error}\n{text}"
                    )
                );
            }
        }
        Assert.InRange(planned, 1, 2999);
    }

    private static void AssertOnly(string yaml, int line, string message)
    {
        var error = Assert.Single(Plans.Errors(yaml));
        Assert.Contains(message, error.Message);
        Assert.Equal(("m.yaml", line), (error.File, error.Line));
    }
}
