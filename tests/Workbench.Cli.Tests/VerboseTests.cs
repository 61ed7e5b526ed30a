using Workbench.Core.Text;

namespace Workbench.Cli.Tests;

public sealed class VerboseTests : IDisposable
{
    private const string Manifest = "runs: 2\nbudget: 50\ndimensions: 2\nalgorithms: [pso]\nobjectives: [sphere]\n";

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void It_names_each_plugin_with_its_path_and_hash_and_changes_nothing_else()
    {
        var quiet = tool.Run("list").Expect(0);
        var verbose = tool.Run("list", "--verbose").Expect(0);

        var swarm = Path.Combine(Tool.Home, "plugins", "Workbench.Algorithms.Swarm.dll");
        Assert.Contains($"from {swarm}, hash {Hashes.OfFile(swarm)}", verbose.Error);
        Assert.Equal(quiet.Out, verbose.Out);
        Assert.Empty(quiet.Error);
    }

    [Fact]
    public void It_says_why_trials_run()
    {
        var first = tool.Run("run", tool.Write("m.yaml", Manifest), "--no-report", "--verbose").Expect(0);
        Assert.Equal(["2 trials of pso on sphere: not in the store"], Reasons(first));

        Assert.Empty(ReasonsFor(Manifest));
        Assert.Equal(
            ["1 trial of pso on sphere: not in the store"],
            ReasonsFor(Manifest.Replace("runs: 2", "runs: 3"))
        );
        Assert.Equal(["2 trials of pso on sphere: the seed changed"], ReasonsFor(Manifest + "seed: 2"));
        var changed = Manifest.Replace("50", "60").Replace("pso", "{id: pso, parameters: {np: 7}}");
        Assert.Equal(
            ["2 trials of pso on sphere: the algorithm's parameters and the budget changed"],
            ReasonsFor(changed)
        );
    }

    [Fact]
    public void It_tells_a_rebuilt_plugin_from_a_retried_failure()
    {
        string Build(string message) =>
            Compiler.Build(
                tool.Folder.PathOf("Mine.dll"),
                $$"""
                using Workbench.Sdk;
                [Algorithm("mine")]
                public class Mine : IAlgorithm
                {
                    public void Run(Search search) => throw new System.Exception("{{message}}");
                }
                """,
                Compiler.Sdk
            );
        var manifest = Manifest.Replace("pso", "mine") + "plugins: [Mine.dll]";
        Build("first");
        tool.Run("run", tool.Write("m.yaml", manifest), "--no-report").Expect(1);

        Assert.Equal(["2 trials of mine on sphere: failed before"], ReasonsFor(manifest, "--retry-failed"));
        Build("second");
        Assert.Equal(["2 trials of mine on sphere: the algorithm's code changed"], ReasonsFor(manifest));
    }

    [Fact]
    public void It_names_the_files_that_an_objective_reads()
    {
        Repository.Program("python3");
        var script = tool.Write("sim.py", "# Never started.");
        tool.Write("m.yaml", Manifest.Replace("sphere", "{command: [python3, sim.py], bounds: [0, 1]}"));

        var log = tool.Run("run", "m.yaml", "--dry-run", "--verbose").Expect(0).Error;

        Assert.Contains($"command reads {script}, hash {Hashes.OfFile(script)}", log);
    }

    private string[] ReasonsFor(string manifest, params string[] flags) =>
        Reasons(tool.Run(["run", tool.Write("m.yaml", manifest), "--dry-run", "--verbose", .. flags]).Expect(0));

    private static string[] Reasons(Outcome outcome)
    {
        const string Start = "verbose: to run: ";
        var lines = outcome.Error.Split('\n', StringSplitOptions.TrimEntries);
        return
        [
            .. lines
                .Where(line => line.StartsWith(Start, StringComparison.Ordinal))
                .Select(line => line[Start.Length..]),
        ];
    }
}
