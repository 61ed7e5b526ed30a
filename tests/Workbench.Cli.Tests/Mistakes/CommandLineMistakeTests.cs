namespace Workbench.Cli.Tests;

public sealed class CommandLineMistakeTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Theory]
    [Slow]
    [InlineData("run|out/report.pdf", "use 'workbench reproduce'")]
    [InlineData("run|", "MANIFEST is empty")]
    [InlineData("report|out/results.db", "is a file; name the folder")]
    [InlineData("report|out|--out|", "--out is empty")]
    [InlineData("new|experiment|", "NAME is empty")]
    [InlineData("report|out|--basline|de", "unknown option '--basline'; did you mean '--baseline'?")]
    [InlineData("run|--dryrun|m.yaml", "unknown option '--dryrun'; did you mean '--dry-run'?")]
    [InlineData("report|--|--odd", "--odd: holds no results.db")]
    [InlineData("check|A.cs", "each .cs file is compiled alone")]
    [InlineData("import|v.csv|--dry-run", "--column violation=cv_sum")]
    public void The_message_names_the_cause_and_nothing_is_written(string line, string cause)
    {
        tool.Write("out/report.pdf", "%PDF-1.7\0");
        tool.Write("out/results.db", "");
        tool.Write("A.cs", "public class A { int n = H.N; }");
        tool.Write("v.csv", "algorithm,function,dimension,error,cv_sum\nA,f,2,1,0\nA,f,2,2,3\n");

        Assert.Contains(cause, tool.Run(line.Split('|')).Expect(2).Error);
        Assert.Equal(4, Directory.GetFiles(tool.Folder.Root, "*", SearchOption.AllDirectories).Length);
    }
}
