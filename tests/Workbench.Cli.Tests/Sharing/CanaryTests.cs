using System.Text;
using System.Text.RegularExpressions;
using UglyToad.PdfPig;

namespace Workbench.Cli.Tests;

/// <summary>One word stands wherever something private can, and is sought in all that is made for others.</summary>
public sealed class CanaryTests : IDisposable
{
    private const string Canary = "canary",
        Home = "canary home";

    private const string Simulator = """
        import os, sys
        for line in sys.stdin:
            x = float(line.split()[0])
            print("canary on standard error", file=sys.stderr)
            if x > 4.6: canary_coefficient = x / 0
            print("canary answer" if x < -4.6 else x * x, flush=True)
        """;

    private const string Plugin = """
        using Workbench.Sdk;
        // canary comment
        [Algorithm("mine")]
        public sealed class CanaryClass : IAlgorithm
        {
            public void Run(Search search) => CanaryMethod(search.RandomPopulation(4)[0][0]);

            static void CanaryMethod(double x)
            {
                if (x > 3) File.ReadAllText("canary.txt");
                if (x > 1) throw new CanaryException();
                if (x > -1) throw new SetupException("canary set-up");
            }
        }
        public sealed class CanaryException : Exception;
        """;

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    [Slow]
    public void Nothing_private_is_in_a_report_an_export_or_a_picture()
    {
        Repository.Program("python3");
        var home = tool.Folder.PathOf(Home);
        tool.Write($"{Home}/sim.py", Simulator);
        tool.Write($"{Home}/wing.stl", "");
        tool.Write($"{Home}/ask.py", "print('canary log'); print('? canary')");
        tool.Write($"{Home}/Mine.cs", Plugin);
        var manifest = tool.Write(
            $"{Home}/m.yaml",
            $$"""
            # canary comment
            $schema: {{home}}/schema.json
            runs: &canary 4 # canary remark
            budget: 12
            dimensions: 2
            plugins: ['{{home}}/Mine.cs']
            reuse: ['{{home}}/earlier']
            report: { snapshots: true }
            algorithms:
              - random
              - mine
              - command: [sh, -c, "python3 ask.py\n# it's canary"]
                parameters: { weights: ['{{home}}/a/w.txt', '{{home}}/b/w.txt'] }
            objectives:
              - { id: sphere, data: '{{home}}' }
              - bbob/f1
              - <<: { command: [canary] }
                label: sim
                command: [python3, '{{home}}/sim.py', --mesh=wing.stl, --key, canary-key, canary.py]
                bounds: [-5, 5]
            tuning: { objectives: [{ command: [python3, sim.py, canary], bounds: [-5, 5] }] }
            """
        );

        var run = tool.Run("run", manifest, "--out", "out", "--workers", "1").Expect(1);
        tool.Run("import", Import(), "--out", "imported").Expect(0);
        tool.Run("report", "out", "imported", "--out", "joined").Expect(0);
        foreach (var format in (string[])["csv", "latex", "figures", "ioh", "coco"])
            tool.Run("export", "out", "--format", format, "--out", $"shared/{format}").Expect(0);
        tool.Run("visualize", manifest, "--objective", "sphere", "--out", "shared/pictures");

        var files = Directory.GetFiles(tool.Folder.PathOf("shared"), "*", SearchOption.AllDirectories);
        Assert.Contains(files, file => file.EndsWith(".html", StringComparison.Ordinal));
        string[] reports = ["out/report.pdf", "imported/report.pdf", "joined/report.pdf"];
        Assert.All(files.Concat(reports.Select(tool.Folder.PathOf)), AssertHoldsNothingPrivate);

        var shown = TextOf(tool.Folder.PathOf("out/report.pdf"));
        Assert.Contains("python3 sim.py wing.stl …", shown);
        Assert.Contains("the command asked for a point that could not be read", shown);
        Assert.Contains("the command ended with exit code 1", shown);
        Assert.Contains("carries as attachments the manifest without its comments", run.Error);
        Assert.Contains(Canary, run.Error);
        Assert.All(["canary_coefficient = x / 0", "CanaryMethod", "canary log"], detail =>
            Assert.Contains(detail, tool.Read("out/failures.log"))
        );
    }

    [Fact]
    [Slow]
    public void Hidden_arguments_are_typed_by_the_reader_and_shown_ones_are_as_before()
    {
        Repository.Program("python3");
        tool.Write("sim.py", "import sys\nfor line in sys.stdin: print(len(sys.argv[1]), flush=True)");
        tool.Write("ask.py", "input(); print('? 0', flush=True); input()");
        const string Manifest = """
            runs: 1
            budget: 3
            dimensions: 1
            algorithms: [{ command: [python3, ask.py, canary] }]
            objectives: [{ label: sim, command: [python3, sim.py, canary key], bounds: [0, 1] }]
            """;
        string[] reproduce = ["reproduce", "out/report.pdf", "--command", "python3 ask.py canary"];
        tool.Run("run", tool.Write("m.yaml", Manifest), "--out", "out").Expect(0);

        var needs = tool.Run("reproduce", "out/report.pdf").Expect(2).Error;
        Assert.Contains("--command 'ask.py=python3 ask.py …'", needs);
        Assert.Contains("--command 'sim=python3 sim.py …'", needs);
        tool.Run([.. reproduce, "--command", "sim=python3 sim.py 'canary key'"]).Expect(0);
        var other = tool.Run([.. reproduce, "--command", "python3 sim.py other"]).Expect(1).Out;
        Assert.Contains("other arguments", other);
        Assert.DoesNotContain("settings changed", other);

        tool.Write("m.yaml", Manifest + "\nreport: { show-commands: true, attach-sources: true }");
        var run = tool.Run("run", "m.yaml", "--out", "out").Expect(0);
        Assert.Contains("with all its arguments", run.Error);
        Assert.Contains("attach-sources has nothing to attach", run.Error);
        Assert.Contains("canary key", TextOf(tool.Folder.PathOf("out/report.pdf")));
        tool.Run([.. reproduce, "--command", "python3 sim.py other"]).Expect(2);
        tool.Run([.. reproduce, "--command", "python3 sim.py 'canary key'"]).Expect(0);
    }

    // The pages, the attachments and the metadata of a PDF are packed, so they are read as well as its bytes.
    private static string TextOf(string file)
    {
        var text = new StringBuilder(File.ReadAllText(file));
        if (Path.GetExtension(file) != ".pdf")
            return text.ToString();
        using var pdf = PdfDocument.Open(file);
        text.Append(pdf.Information.ToString());
        text.AppendJoin('\n', pdf.GetPages().Select(page => page.Text));
        if (pdf.Advanced.TryGetEmbeddedFiles(out var attachments))
            text.AppendJoin('\n', attachments.Select(attachment => Encoding.UTF8.GetString(attachment.Bytes)));
        return text.ToString();
    }

    private void AssertHoldsNothingPrivate(string file)
    {
        var root = Regex.Escape(Path.GetFileName(tool.Folder.Root));
        var leak = Regex.Match($"{Path.GetFileName(file)} {TextOf(file)}", $"(?i)(?:{Canary}|{root}).{{0,60}}");
        Assert.False(leak.Success, $"{file} holds {leak.Value}");
    }

    private string Import() =>
        tool.Write(
            $"{Home}/runs.csv",
            $"algorithm,objective,dimension,error\n/home/canary/de,sphere,2,1\nga (C:\\canary\\ga.cfg),sphere,2,2\n"
        );
}
