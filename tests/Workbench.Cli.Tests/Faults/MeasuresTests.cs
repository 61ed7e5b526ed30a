using System.Globalization;

namespace Workbench.Cli.Tests;

/// <summary>What is stored beside a trial's result.</summary>
[Slow]
public sealed class MeasuresTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void A_programs_time_and_constraints_are_stored_without_another_call()
    {
        Repository.Program("python3");
        tool.Write(
            "model.py",
            """
            import sys, time
            while time.process_time() < 1: pass
            for line in sys.stdin:
                x = float(line)
                open("calls", "a").write("x")
                print(x, -2 * x, 0)
            """
        );
        tool.Write(
            "m.yaml",
            """
            runs: 1
            budget: 20
            verify: false
            algorithms: random
            objectives:
              - { label: model, command: [python3, model.py], lower: [-1], upper: [1], inequalities: 1, equalities: 1 }
            """
        );

        tool.Run("run", "m.yaml", "--out=out", "--no-report").Expect(0);

        var solution = tool.Rows("out/solutions.csv").Single();
        Assert.Equal([-2 * Number(solution[7]), 0], solution[8].Split(' ').Select(Number));
        Assert.Equal(20, tool.Read("calls").Length);
        Assert.True(Number(tool.Rows("out/timings.csv").Single()[6]) >= 1);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
