using Workbench.Core.Records;
using Workbench.Store;

namespace Workbench.Cli.Tests.Systems;

/// <summary>Plugins, programs and kills in the Windows build, under Wine.</summary>
[Slow]
public sealed class WindowsProcessTests(Wine wine) : IDisposable
{
    private const string NativeCalls = """
        [System.Runtime.InteropServices.DllImport("msvcrt")] static extern int puts(string text);
        [System.Runtime.InteropServices.DllImport("msvcrt")] static extern int fflush(nint file);
        [System.Runtime.InteropServices.DllImport("msvcrt")] static extern int getchar();
        [System.Runtime.InteropServices.DllImport("ucrtbase")] static extern int _write(int file, string text, int n);
        """;

    private readonly Tool tool = new();

    private WindowsTool Windows => field ??= new WindowsTool(wine, tool);

    public void Dispose() => tool.Dispose();

    [Fact]
    public void A_lone_file_whose_native_code_prints_and_reads_keeps_its_trials()
    {
        // At the end of its input, getchar gives -1.
        const string Value = """0 * (puts("step") + fflush(0) + _write(1, "noise", 5)) + 8 + getchar()""";
        tool.Write("我的 插件/Talker.cs", Compiler.Objective("talker", Value, NativeCalls));
        tool.Write(
            "m.yaml",
            "runs: 3\nbudget: 5000\nplugins: 我的 插件/Talker.cs\nalgorithms: random\nobjectives: talker"
        );

        var run = Windows.Run("run", "m.yaml", "--no-report", "--out", "out", "--workers=2").Expect(0);

        Assert.Equal(["7", "7", "7"], tool.Rows("out/trials.csv").Select(row => row[8]));
        Assert.DoesNotContain("noise", run.Out + run.Error);
    }

    [Fact]
    public void A_crash_costs_only_its_own_trial()
    {
        // A stack overflow is left out: Wine ends only its thread, where Windows ends the process.
        const string Strlen =
            """[System.Runtime.InteropServices.DllImport("msvcrt")] static extern int strlen(nint s);""";
        Compiler.Build(
            tool.Folder.PathOf("Wild.dll"),
            $$"""
            using Workbench.Sdk;
            [Algorithm("wild")]
            public sealed class Wild : IAlgorithm { public void Run(Search search) => strlen(1 << 12); {{Strlen}} }
            """,
            Compiler.Sdk
        );
        tool.Write(
            "m.yaml",
            $$"""
            runs: 1
            budget: 100
            memory: 200
            plugins: [Wild.dll, "{{Tool.TestPlugin("Misbehaving")}}"]
            algorithms:
              - wild
              - { id: saboteur, parameters: { by: [exit, abort, throw-on-thread, eat-memory] } }
              - random
            objectives: sphere
            """
        );

        Windows.Run("run", "m.yaml", "--no-report", "--out", "out", "--workers=2").Expect(1);

        Assert.Collection(
            Trials("out"),
            trial => Assert.Contains("its process died", trial.Message),
            trial => Assert.Contains("ended its process with exit code 0", trial.Message),
            trial => Assert.Contains("giving up", trial.Message),
            trial => Assert.Contains("the sky fell", trial.Message),
            trial => Assert.Contains("more memory than the cap", trial.Message),
            trial => Assert.Equal(TrialStatus.Ok, trial.Status)
        );
    }

    [Fact]
    public void Batch_files_and_python3_are_found_and_get_their_arguments_as_text()
    {
        // A Python as pyenv installs it, behind the stub of the Store.
        tool.Write("WindowsApps/python3.exe", "not a program");
        tool.Write("shims/python.bat", "workbench evaluate %1\r\n");
        tool.Write("模型 (1)/sim.bat", "set first=%1\r\nif exist %2 workbench evaluate %first%\r\n");
        tool.Write("a & b.txt", "");
        tool.Write("quits.cmd", "exit 3\r\n");
        Windows.SetPath("WindowsApps", "shims");
        tool.Write(
            "m.yaml",
            """
            runs: 1
            budget: 20
            dimensions: [2]
            algorithms: random
            objectives:
              - { label: python, command: [python3, sphere], lower: [3, 4], upper: [3, 4] }
              - { label: batch, command: [模型 (1)/sim.bat, sphere, a & b.txt], lower: [1, 2], upper: [1, 2] }
              - { label: quits, command: [quits], bounds: [0, 1] }
            """
        );

        Windows.Run("run", "m.yaml", "--no-report", "--out", "out", "--workers=1").Expect(1);

        Assert.Collection(
            Trials("out"),
            trial => Assert.Equal((null, 25.0), (trial.Message, trial.Best)),
            trial => Assert.Equal((null, 5.0), (trial.Message, trial.Best)),
            trial => Assert.Contains("ended with exit code 3", trial.Message)
        );
    }

    [Fact]
    public void What_a_plugin_or_a_program_starts_ends_with_its_trial()
    {
        // The child is a Workbench whose plugin makes a file and sleeps. Its parent ends as soon as it sees that file.
        var mark = Guid.NewGuid().ToString("N");
        const string Sleep = """
            static double Sleep()
            {
                System.IO.File.WriteAllText(System.Environment.GetCommandLineArgs()[^1] + ".started", "");
                System.Threading.Thread.Sleep(600_000);
                return 0;
            }
            """;
        const string Spawn = """
            static double Spawn(string name)
            {
                var line = "run child.yaml --in-process --out " + name;
                System.Diagnostics.Process.Start(System.Environment.ProcessPath, line);
                while (!System.IO.File.Exists(name + ".started"))
                    System.Threading.Thread.Sleep(20);
                System.Environment.Exit(5);
                return 0;
            }
            """;
        Plugin("sleeper", "Sleep()", Sleep);
        Plugin("worker", $"Spawn(\"worker-{mark}\")", Spawn);
        Plugin("program", $"Spawn(\"program-{mark}\")", Spawn);
        const string Head = "runs: 1\nbudget: 1\ndimensions: [1]\nalgorithms: random\n";
        tool.Write("child.yaml", Head + "verify: false\nplugins: sleeper.dll\nobjectives: sleeper");
        tool.Write(
            "m.yaml",
            Head
                + """
                verify: false
                plugins: worker.dll
                objectives:
                  - { command: [workbench, evaluate, program, --plugins, program.dll], bounds: [0, 1] }
                  - worker
                """
        );

        Windows.Run("run", "m.yaml", "--no-report", "--out", "out", "--workers=2").Expect(1);

        Assert.All(Trials("out"), trial => Assert.Contains("exit code 5", trial.Message));
        Assert.Equal(2, Directory.GetFiles(tool.Folder.Root, "*.started").Length);
        Tool.WaitUntil(() => !IsRunning(mark));
    }

    [Fact]
    public void A_killed_run_resumes_to_the_same_bytes()
    {
        // The eleventh trial waits for as long as a file is there, so the kill cannot come too late.
        const string Wait = """
            static int calls;
            static double Wait()
            {
                if (++calls > 100 && System.IO.File.Exists("hold"))
                    System.Threading.Thread.Sleep(600_000);
                return 0;
            }
            """;
        Plugin("waiter", "Wait() + x[0]", Wait);
        tool.Write("m.yaml", "runs: 20\nbudget: 10\nplugins: waiter.dll\nalgorithms: random\nobjectives: waiter");
        var hold = tool.Write("hold", "");
        string[] run = ["run", "m.yaml", "--no-report", "--workers=1", "--out"];

        var process = Windows.Start([.. run, "cut"]);
        Tool.WaitUntil(() => Stored("cut") == 10);
        process.Kill();
        Assert.NotEqual(0, Tool.Finish(process).ExitCode);
        File.Delete(hold);

        Assert.Contains("; 10 already stored", Windows.Run([.. run, "cut"]).Expect(0).Error);
        tool.Run([.. run, "whole"]).Expect(0);
        Assert.Equal(tool.Read("whole/trials.csv"), tool.Read("cut/trials.csv"));
    }

    private static bool IsRunning(string mark) =>
        Directory
            .EnumerateDirectories("/proc")
            .Any(process =>
            {
                try
                {
                    return File.ReadAllText(Path.Combine(process, "cmdline")).Contains(mark, StringComparison.Ordinal);
                }
                catch (Exception e) when (e is IOException or UnauthorizedAccessException)
                {
                    return false;
                }
            });

    private int Stored(string folder) =>
        new FileInfo(tool.Folder.PathOf($"{folder}/results.db-journal")) is { Exists: true, Length: 0 }
            ? StoreReader.FinishedIn(tool.Folder.PathOf(folder)).Count
            : 0;

    private void Plugin(string id, string value, string members) =>
        Compiler.Build(tool.Folder.PathOf($"{id}.dll"), Compiler.Objective(id, value, members), Compiler.Sdk);

    private List<TrialRecord> Trials(string folder)
    {
        using var store = StoreReader.Open(tool.Folder.PathOf(folder));
        return [.. store.Results.Trials];
    }
}
