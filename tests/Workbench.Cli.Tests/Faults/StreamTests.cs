namespace Workbench.Cli.Tests;

/// <summary>Outputs that lead nowhere.</summary>
[Slow]
public sealed class StreamTests : IDisposable
{
    private readonly Tool tool = new();

    public StreamTests() => tool.Write("m.yaml", "runs: 1\nbudget: 5\nalgorithms: random\nobjectives: sphere");

    public void Dispose() => tool.Dispose();

    [Fact]
    public void An_empty_folder_name_gets_a_message() =>
        Assert.Contains("--out is empty", tool.Run("visualize", "m.yaml", "--out", "").Expect(2).Error);

    [Fact]
    public void A_run_goes_on_when_its_log_is_full()
    {
        Repository.Require(File.Exists("/dev/full"), "needs /dev/full");

        Shell("\"$0\" run m.yaml --no-report --in-process 2>/dev/full");

        Assert.Single(tool.Rows("reports/m/trials.csv"));
    }

    [Fact]
    public void Evaluate_ends_when_its_reader_does() =>
        Assert.Equal("5\n", Shell("yes '1 2' | \"$0\" evaluate sphere | head -1"));

    [Fact]
    public void Evaluate_shares_a_file_with_the_commands_around_it() =>
        Assert.Equal("a\n9\nb\n", Shell("{ echo a; echo 3 | \"$0\" evaluate sphere; echo b; } > f; cat f"));

    private string Shell(string script) =>
        tool.RunProgram(Repository.Program("sh"), "-c", script, Tool.Executable).Expect(0).Out;
}
