using System.Globalization;

namespace Workbench.Cli.Tests.Verifying;

/// <summary>A folder with a user's own code, and short ways to run it and to edit it.</summary>
public abstract class OwnCode : IDisposable
{
    private protected readonly Tool tool = new();

    protected OwnCode()
    {
        Repository.Program("python3");

        // Python takes a module's compiled form for fresh if an edit keeps its size and its second.
        tool.Environment["PYTHONDONTWRITEBYTECODE"] = "1";
    }

    public void Dispose()
    {
        tool.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected void Copy(string name)
    {
        var folder = Repository.Case(name.Contains('/') ? name : $"own-code/{name}");
        foreach (var file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
            tool.Write(Path.GetRelativePath(folder, file), File.ReadAllText(file));
    }

    /// <summary>
    /// Writes m.yaml for sim.py, whose body sees the point as x and the count of earlier points as n.
    /// </summary>
    private protected void Simulator(string body, string more = "", string start = "")
    {
        tool.Write(
            "sim.py",
            $"""
            import os, random, sys
            {start}
            for n, line in enumerate(sys.stdin):
                x = [float(v) for v in line.split()]
                open("calls", "a").write(".")
                {body}
            """
        );
        tool.Write(
            "m.yaml",
            $$"""
            runs: 2
            budget: 30
            dimensions: 2
            algorithms: [random, nelder-mead]
            objectives: [{ label: sim, command: [python3, sim.py], bounds: [-5, 5], {{more}} }]
            """
        );
    }

    private protected void Edit(string file, string from, string to)
    {
        Assert.Contains(from, tool.Read(file));
        tool.Write(file, tool.Read(file).Replace(from, to));
    }

    private protected Outcome Run(params string[] flags) => Attempt(flags).Expect(0);

    private protected Outcome Attempt(params string[] flags) => tool.Run(["run", "m.yaml", "--no-report", .. flags]);

    private protected double[] Bests(string folder = "reports/m") =>
        [.. tool.Rows($"{folder}/trials.csv").Select(row => double.Parse(row[8], CultureInfo.InvariantCulture))];

    private protected string[] Statuses() => [.. tool.Rows("reports/m/trials.csv").Select(row => row[6])];

    /// <summary>The words of an output, however its lines were broken.</summary>
    private protected static string Words(string text) =>
        string.Join(' ', text.Split((char[])null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>A run gives what a fresh folder does, and the next has nothing to do.</summary>
    private protected Outcome AssertCatchesUp()
    {
        var outcome = Run();
        Run("--out", "fresh");
        tool.AssertSameTables("fresh", "reports/m");
        Assert.Contains("Nothing to run", Run().Error);
        return outcome;
    }
}
