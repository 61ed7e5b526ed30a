namespace Workbench.Cli.Tests;

[Slow]
public sealed class PythonFunctionTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void The_two_starts_race_each_other_and_their_report_is_reproduced_with_consent()
    {
        Repository.UseNumPy();
        tool.Run("new", "algorithm", "a", "--python").Expect(0);
        tool.Run("new", "objective", "o", "--python").Expect(0);
        tool.Write(
            "m.yaml",
            """
            runs: 2
            budget: 400
            dimensions: 3
            algorithms: [{ python: "a/algorithm.py:search", ablate: { cr: 1 } }]
            objectives: [{ python: "o/objective.py:cost", vectorized: true, bounds: [-5, 5] }]
            """
        );

        Assert.Contains("Functions were run by Python 3", tool.Run("run", "m.yaml", "--out=out").Expect(0).Out);

        Assert.Contains("'python: a/algorithm.py:search'", tool.Run("reproduce", "out/report.pdf").Expect(2).Error);
        tool.Run(
                "reproduce",
                "out/report.pdf",
                "--command=python: a/algorithm.py:search",
                "--command=python: o/objective.py:cost"
            )
            .Expect(0);
    }

    [Fact]
    public void What_a_function_remembers_between_trials_gains_it_nothing()
    {
        Repository.UseNumPy();
        tool.Write(
            "own.py",
            """
            calls = []
            def search(f, lower, upper, budget, rng):
                calls.append(1)
                f(upper / len(calls))
            """
        );
        tool.Write(
            "m.yaml",
            "{ runs: 3, dimensions: 1, algorithms: [{ python: 'own.py:search' }], objectives: [sphere] }"
        );

        tool.Run("run", "m.yaml", "--out=out", "--no-report", "--workers=1").Expect(0);

        Assert.Equal(["10000", "10000", "10000"], tool.Rows("out/trials.csv").Select(row => row[8]));
    }
}
