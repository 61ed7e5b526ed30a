using System.Text.RegularExpressions;
using UglyToad.PdfPig;
using Workbench.Core.Text;

namespace Workbench.Cli.Tests.Watching;

public sealed class CommandTests : IDisposable
{
    private const string Manifest = """
        runs: 2
        budget: 333
        dimensions: [2, 3]
        algorithms: [de/rand/1/bin, {id: pso, label: my swarm}]
        objectives: [quartic, {id: bbob/f8, instances: [1, 2]}]

        """;

    private readonly Tool tool = new();

    public CommandTests() => tool.Write("m.yaml", Manifest);

    [Fact]
    [Long]
    public void TheReplayedNumbersAreThoseOfTrialsCsv()
    {
        tool.Run("run", "m.yaml", "--no-report", "--workers", "1", "--out", "out").Expect(0);
        var rows = tool.Rows("out/trials.csv");
        void Agree(string[] row, params string[] flags)
        {
            var trace = tool.Run(["trace", "m.yaml", .. flags]).Expect(0).Out;
            Assert.Contains($"seed {row[5]}", trace);
            Assert.Equal(
                Reals(row[7..10]),
                Reals(After("evaluations", trace), After("best", trace), After("error", trace))
            );
            var shown = Regex.Match(
                tool.Run(["visualize", "m.yaml", "--grid", "9", .. flags]).Expect(0).Out,
                $@"{row[0]} +(\d+) +(\S+)"
            );
            Assert.Equal(Reals(row[7..9]), Reals(shown.Groups[1].Value, shown.Groups[2].Value));
        }

        Agree(rows[0]);
        Agree(
            rows.Single(row => row is ["my swarm", "bbob/f8", "3", "2", "2", ..]),
            "--algorithm",
            "PSO",
            "--objective",
            "bbob/f8",
            "--dimension",
            "3",
            "--instance",
            "2",
            "--run",
            "2"
        );
        Assert.True(
            File.Exists(tool.Folder.PathOf("reports/m/search-quartic.html"))
                && File.Exists(tool.Folder.PathOf("reports/m/search-bbob-f8.pdf"))
        );
    }

    [Theory]
    [InlineData("trace --algorithm my-swarm", "did you mean 'my swarm'?")]
    [InlineData("trace --run 3", "has no run 3 in this manifest; use one of: 1, 2")]
    [InlineData("trace --digits 0", "--digits needs a number from 1 to 17")]
    [InlineData("visualize --objective ackley", "use one of: quartic, bbob/f8")]
    [InlineData("visualize --axes 1,3", "there is no x3")]
    [InlineData("visualize --axes 2,2", "two different variables")]
    [InlineData("visualize --height tall", "use linear or log")]
    public void ABadChoiceIsRefusedWithItsMend(string words, string mend)
    {
        Assert.Contains(mend, tool.Run([.. words.Split(' '), "m.yaml"]).Expect(2).Error);
        Assert.False(Directory.Exists(tool.Folder.PathOf("reports")));
    }

    [Fact]
    public void AFailedTrialIsShownAsFarAsItGot()
    {
        tool.Write("m.yaml", Plans.Manifest("pso", Plans.Formula("sqrt(-1 - x1^2)")));
        var trace = tool.Run("trace", "m.yaml").Expect(1);
        Assert.Contains("Particle X1", trace.Out);
        Assert.Contains("gave NaN", trace.Error);
        tool.Run("visualize", "m.yaml", "--out", "out", "--grid", "9").Expect(1);
        Assert.Contains("The trial failed", tool.Read("out/search-own.html"));
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("report: {snapshots: true}", true)]
    [InlineData("report: {sections: [setup, snapshots]}", true)]
    [Long]
    public void AManifestMayAddSnapshotsToItsReport(string report, bool expected)
    {
        tool.Write("m.yaml", Plans.Manifest("pso", "sphere") + report);
        tool.Run("run", "m.yaml", "--workers", "1", "--out", "out").Expect(0);
        using var pdf = PdfDocument.Open(tool.Folder.PathOf("out/report.pdf"));
        var text = string.Concat(pdf.GetPages().Select(page => page.Text));
        Assert.Equal(expected, text.Contains("Generation 9", StringComparison.Ordinal));
        Assert.Contains("Set-up", text);
    }

    public void Dispose() => tool.Dispose();

    private static string After(string name, string text) =>
        Regex.Matches(text, $@"\n  {name} +(\S+)")[^1].Groups[1].Value;

    private static double[] Reals(params string[] texts) => Array.ConvertAll(texts, text => Numbers.Real(text).Value);
}
