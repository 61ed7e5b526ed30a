namespace Workbench.Cli.Tests.Systems;

/// <summary>Paths, imports and printed commands in the Windows build, under Wine.</summary>
[Slow]
public sealed class WindowsFileTests(Wine wine) : IDisposable
{
    private const string Small = "runs: 2\nbudget: 50\nalgorithms: random\nobjectives: sphere";

    private readonly Tool tool = new();

    private WindowsTool Windows => field ??= new WindowsTool(wine, tool);

    public void Dispose() => tool.Dispose();

    [Fact]
    public void An_import_expands_wildcards_and_passes_over_the_copies_that_jupyter_keeps()
    {
        foreach (var name in new[] { "b", "a" })
        {
            var runs = $"algorithm,objective,dimension,run,best\n{name},f,2,1,0.5\n{name},f,2,2,0.25\n";
            tool.Write($"实验 logs/{name}/runs.csv", runs);
            tool.Write($"实验 logs/{name}/.ipynb_checkpoints/runs-checkpoint.csv", runs.Replace("0.", "1."));
            tool.Write($"实验 logs/.old/{name}.csv", runs.Replace("0.", "2."));
        }

        Windows.Run("import", @"实验 logs\*", "--out", "windows", "--no-report").Expect(0);

        Assert.Equal(
            ["a 0.5", "a 0.25", "b 0.5", "b 0.25"],
            tool.Rows("windows/trials.csv").Select(row => $"{row[0]} {row[8]}")
        );
    }

    [Fact]
    public void A_folder_of_plugins_passes_over_its_dot_folders()
    {
        Compiler.Build(tool.Folder.PathOf("p/Seen.dll"), Compiler.Objective("my-seen", "1"), Compiler.Sdk);
        Compiler.Build(tool.Folder.PathOf("p/.vs/Stale.dll"), Compiler.Objective("my-stale", "1"), Compiler.Sdk);

        var listed = Windows.Run("list", "--plugins", "p").Expect(0).Out;

        Assert.Contains("my-seen", listed);
        Assert.DoesNotContain("my-stale", listed);
    }

    [Fact]
    public void A_printed_command_runs_in_cmd()
    {
        var printed = Windows.Run("new", "experiment", @"我的 R&D\it's").Expect(0).Out;
        var command = printed.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)[^1];

        Assert.StartsWith("workbench run ", command);
        Assert.Contains("to run", Windows.Type(command + " --dry-run").Expect(0).Out);
    }

    [Fact]
    public void A_store_may_lie_deeper_than_260_characters()
    {
        // In Chinese, the path is also longer than the 1,040 bytes that SQLite allows by default.
        var folder = string.Join('/', Enumerable.Repeat(new string('深', 60) + " 1", 7));
        tool.Write("m.yaml", Small);

        Windows.Run("run", "m.yaml", "--no-report", "--workers=1", "--out", folder).Expect(0);

        Assert.Equal(2, tool.Rows($"{folder}/trials.csv").Length);
    }

    [Fact]
    public void A_table_that_is_held_open_for_a_moment_is_replaced_and_one_that_stays_open_is_not()
    {
        // Like a virus scanner, the plugin lets go of trials.csv soon after its successor has been written.
        const string Hold = """
            static System.IO.FileStream kept;
            static double Hold()
            {
                kept = System.IO.File.OpenRead("out/summary.csv");
                var held = System.IO.File.OpenRead("out/trials.csv");
                var recorded = System.IO.File.GetLastWriteTimeUtc("out/.workbench-files");
                new System.Threading.Thread(() =>
                {
                    while (System.IO.File.GetLastWriteTimeUtc("out/.workbench-files") == recorded)
                        System.Threading.Thread.Sleep(5);
                    System.Threading.Thread.Sleep(300);
                    held.Dispose();
                }) { IsBackground = true }.Start();
                return 7;
            }
            """;
        tool.Write("m.yaml", Small);
        tool.Run("run", "m.yaml", "--no-report", "--workers=1", "--out", "out").Expect(0);
        Compiler.Build(tool.Folder.PathOf("Holder.dll"), Compiler.Objective("holder", "Hold()", Hold), Compiler.Sdk);
        tool.Write("m.yaml", "runs: 1\nbudget: 1\nplugins: Holder.dll\nalgorithms: random\nobjectives: holder");

        var run = Windows.Run("run", "m.yaml", "--no-report", "--in-process", "--out", "out").Expect(1);

        Assert.Equal("7", tool.Rows("out/trials.csv").Single()[8]);
        Assert.Contains("summary.workbench-new.csv", run.Error);
        Assert.DoesNotContain("trials.workbench-new.csv", run.Error);
    }
}
