using System.Text.RegularExpressions;

namespace Workbench.Cli.Tests;

[Slow]
public sealed class DescribedImportTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void Each_command_that_a_question_prints_works_in_a_shell()
    {
        tool.Write("my runs.csv", "alg,function,best,$(touch made) it's\nA,f,1,0\nA,f,2,1\n");

        var question = tool.Run("import", "my runs.csv", "--dimension=2", "--dry-run").Expect(2).Error;

        var commands = Regex
            .Matches(question, "^    workbench (.*)$", RegexOptions.Multiline)
            .Select(each => each.Groups[1].Value);
        var answers = commands.Select(command =>
            tool.RunProgram(Repository.Program("bash"), "-c", $"\"$0\" {command}", Tool.Executable).Expect(0).Out
        );
        Assert.Equal(
            [
                "1 algorithm on 1 problem",
                "1 algorithm on 2 problems",
                "2 algorithms on 1 problem",
                "1 algorithm on 1 problem",
            ],
            answers.Select(answer => Regex.Match(answer, "2 runs of (.*):").Groups[1].Value)
        );
        Assert.False(File.Exists(tool.Folder.PathOf("made")));
    }

    [Fact]
    public void An_import_that_was_killed_finishes_the_next_time()
    {
        var rows = Enumerable.Range(0, 20_000).Select(k => $"A{k % 3},f{k % 20},10,{k}\n");
        string[] command =
        [
            "import",
            tool.Write("big.csv", "algorithm,objective,dimension,error\n" + string.Concat(rows)),
            "--no-report",
            "--out=out",
        ];
        using (var first = tool.Start(Tool.Executable, command))
        {
            Tool.WaitUntil(() => File.Exists(tool.Folder.PathOf("out/results.db")));
            first.Kill();
            first.WaitForExit();
        }

        tool.Run(command).Expect(0);

        Assert.Equal(20_000, tool.Rows("out/trials.csv").Length);
    }
}
