namespace Workbench.Cli.Tests;

public sealed class LanguageTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData("--workers=1")]
    [InlineData("--in-process")]
    public void A_plugin_gets_the_culture_that_it_names_and_otherwise_the_invariant_one(string where)
    {
        const string German = """double.Parse("1,5", new System.Globalization.CultureInfo("de-DE"))""";
        const string OnAnotherThread = """System.Threading.Tasks.Task.Run(() => double.Parse("0.25")).Result""";
        tool.Write("Mine.cs", Compiler.Objective("mine", $"""{German} + double.Parse("10.0") + {OnAnotherThread}"""));
        tool.Write("m.yaml", "runs: 1\nbudget: 5\nplugins: Mine.cs\nalgorithms: random\nobjectives: mine");
        tool.Environment["LC_ALL"] = "de_DE.UTF-8";
        tool.Environment["XDG_CACHE_HOME"] = tool.Folder.PathOf("cache");

        tool.Run("run", "m.yaml", "--no-report", "--out", "out", where).Expect(0);

        Assert.Equal("11.75", tool.Rows("out/trials.csv").Single()[8]);
    }

    [Fact]
    public void Accents_reach_LaTeX_and_BibTeX_as_accents()
    {
        tool.Write("runs.csv", "algorithm,objective,error\nBüche,f,1\nBüche,g,1\nB,f,2\nB,g,2\nC,f,3\nC,g,3");
        tool.Run("import", "runs.csv", "--dimension", "2", "--no-report", "--out", "out").Expect(0);

        Assert.Equal("", tool.Run("export", "out", "--format", "latex", "--out", "tex").Expect(0).Error);

        Assert.Contains("B\\\"{u}che", tool.Read("tex/algorithms.tex"));
        Assert.Contains(@"Dem\v{s}ar", tool.Read("tex/references.tex"));
        Assert.Contains(@"Dem{\v{s}}ar", tool.Read("tex/references.bib"));
    }

    [Fact]
    [Slow]
    public void Chinese_Japanese_and_Korean_are_readable_in_the_report_and_in_exported_names()
    {
        var run = tool.Run("run", Repository.PathOf("tests/cases/import/cjk-in-pdf/m.yaml"), "--out", "out").Expect(0);
        Assert.Contains("fonts lack characters of 'محمد علي', and", run.Error);
        using var pdf = UglyToad.PdfPig.PdfDocument.Open(tool.Folder.PathOf("out/report.pdf"));
        var text = string.Concat(pdf.GetPages().Select(page => page.Text));
        Assert.All(["改进差分进化算法的比较", "田中太郎", "김민준", "Nguyễn", "粒子群", "ラストリギン"], name =>
            Assert.Contains(name, text)
        );

        tool.Run("export", "out", "--format", "ioh", "--out", "ioh").Expect(0);
        Assert.All(["改进差分进化", "改进差分算法", "粒子群"], name =>
            Assert.True(Directory.Exists(tool.Folder.PathOf($"ioh/{name}/data_f1001_球函数")))
        );
    }
}
