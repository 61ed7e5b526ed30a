using System.Text;
using Workbench.Reporting.Pdf;

namespace Workbench.Cli.Tests.Variants;

public sealed class LoneFileTests : IDisposable
{
    private const string Source = "MyLshade/MyLshade.cs";

    private readonly Tool tool = new();

    public LoneFileTests() => tool.Environment["XDG_CACHE_HOME"] = tool.Folder.PathOf("cache");

    public void Dispose() => tool.Dispose();

    [Fact]
    [Long]
    public void A_copy_ties_with_its_original_until_it_is_edited_and_its_report_carries_it_if_asked()
    {
        tool.Run("new", "algorithm", "MyLshade", "--from", "L-SHADE").Expect(0);
        var manifest = tool.Read("MyLshade/mylshade.yaml")
            .Replace("runs: 25", "runs: 3")
            .Replace("shifted/*", "shifted/rastrigin")
            .Replace("# report: { attach-sources: true", "report: { sections: [verdict], attach-sources: false");
        Assert.Contains("candidate: \"mylshade\"", manifest);
        string[] run = ["run", tool.Write("MyLshade/m.yaml", manifest), "--out", "out"];

        tool.Run(run).Expect(0);
        Assert.Equal(Bests("lshade"), Bests("mylshade"));
        var attached = PdfAttachments.Read(tool.Folder.PathOf("out/report.pdf"), "experiment.json", "MyLshade.cs");
        Assert.DoesNotContain("LehmerMean", Encoding.UTF8.GetString(Assert.Single(attached).Value));
        Assert.Contains("no sources", tool.Run("reproduce", "out/report.pdf", "--extract", "read").Expect(2).Error);

        tool.Write("MyLshade/m.yaml", manifest.Replace("attach-sources: false", "attach-sources: true"));
        var edited = tool.Read(Source).Replace("goodF.LehmerMean", "goodF.ArithmeticMean");
        tool.Write(Source, edited);
        tool.Run(run).Expect(0);
        Assert.Empty(Bests("lshade").Intersect(Bests("mylshade")));

        var compiled = Directory.GetFiles(tool.Folder.PathOf("cache"), "*.dll", SearchOption.AllDirectories);
        var written = compiled.Select(File.GetLastWriteTimeUtc).ToList();
        Directory.Delete(tool.Folder.PathOf("MyLshade"), recursive: true);
        Assert.Contains("--extract DIR", tool.Run("reproduce", "out/report.pdf").Expect(2).Error);
        tool.Write("mine/MyLshade.cs", "// Mine.");
        tool.Run("reproduce", "out/report.pdf", "--extract", "mine").Expect(2);
        Assert.Equal("// Mine.", tool.Read("mine/MyLshade.cs"));
        tool.Run("reproduce", "out/report.pdf", "--extract", "read").Expect(0);
        Assert.Equal(edited, tool.Read("read/MyLshade.cs"));
        var reproduced = tool.Run("reproduce", "out/report.pdf", "--plugins", "read/MyLshade.cs").Expect(0);
        Assert.StartsWith("identical: 6 trials", reproduced.Out);
        Assert.Equal(2, compiled.Length);
        Assert.Equal(compiled, Directory.GetFiles(tool.Folder.PathOf("cache"), "*.dll", SearchOption.AllDirectories));
        Assert.Equal(written, compiled.Select(File.GetLastWriteTimeUtc));
    }

    [Theory]
    [InlineData("algorithm", "Mine", "lshadr", "'lshade'")]
    [InlineData("objective", "Mine", "sphere", "--from is for 'new algorithm'")]
    [Slow]
    public void A_copy_that_cannot_be_made_leaves_nothing(string kind, string name, string original, string reason)
    {
        Assert.Contains(reason, tool.Run("new", kind, name, "--from", original).Expect(2).Error);
        Assert.Empty(Directory.GetFileSystemEntries(tool.Folder.Root));
    }

    private string[] Bests(string algorithm)
    {
        var columns = tool.Read("out/trials.csv").Split('\n')[0].Split(',');
        var rows = tool.Rows("out/trials.csv").Where(row => row[Array.IndexOf(columns, "algorithm")] == algorithm);
        string[] bests = [.. rows.Select(row => row[Array.IndexOf(columns, "best")])];
        Assert.Equal(3, bests.Distinct().Count());
        return bests;
    }
}
