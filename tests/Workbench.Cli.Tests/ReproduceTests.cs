using System.Text;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Pdf;
using Workbench.Sdk;

namespace Workbench.Cli.Tests;

public sealed class ReproduceTests : IDisposable
{
    private const string Report = "out/report.pdf",
        Small =
            """
                runs: 3
                dimensions: [2]
                budget: 200
                report: { sections: [verdict] }

                """;

    private const string Bundled =
        Small
        + """
            algorithms: [{ id: de/rand/1/bin, label: "=1+2, μ" }, pso]
            objectives:
              - quartic
              - { formula: x1 + x2, bounds: [0, 1], maximize: true, constraints: [x1 + x2 <= -1] }
            """;

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    [Slow]
    public void A_report_alone_is_enough_and_nothing_is_written()
    {
        Run(Bundled);
        File.Move(tool.Folder.PathOf(Report), tool.Folder.PathOf("sent.pdf"));
        File.Delete(tool.Folder.PathOf("m.yaml"));
        Directory.Delete(tool.Folder.PathOf("out"), recursive: true);

        Assert.StartsWith("identical: 12 trials,", tool.Run("reproduce", "sent.pdf").Expect(0).Out);
        Assert.StartsWith(
            "identical: 5 trials, a sample of the report's 12",
            tool.Run("reproduce", "sent.pdf", "--sample", "5").Expect(0).Out
        );
        Assert.Equal([tool.Folder.PathOf("sent.pdf")], Directory.GetFileSystemEntries(tool.Folder.Root));
    }

    [Fact]
    [Long]
    public void Differences_are_named_with_their_likely_cause()
    {
        Run(Bundled);
        var row =
            tool.Read("out/trials.csv")
                .Split('\n')
                .First(line => line.StartsWith("pso,quartic,2,1,2,", StringComparison.Ordinal)) + "\n";
        var cells = row.Split(',');
        var better = ("trials.csv", row, string.Join(',', [.. cells[..8], "0", .. cells[9..]]));

        var altered = Reproduce(better).Expect(1).Out;
        Assert.StartsWith("different: 1 trial at odds", altered);
        Assert.Contains("pso on quartic (2-D, instance 1, run 2): best 0 in the report, 0.", altered);
        Assert.Contains("the code is the same", altered);

        Assert.Contains(
            "revision changed (pso: 7 in the report, 1 here)",
            Reproduce(better, ("experiment.json", "\"revision\":1", "\"revision\":7")).Expect(1).Out
        );

        // Bundled code does not depend on the system.
        var elsewhere = ("experiment.json", "\"platform\":\"", "\"platform\":\"BeOS ");
        Assert.Contains("the code is the same", Reproduce(better, elsewhere).Expect(1).Out);
        Assert.Contains(
            "the arithmetic changed",
            Reproduce(better, elsewhere, ("experiment.json", "\"portable\"", "\"system\"")).Expect(1).Out
        );
        Assert.Contains("run 2): missing from the report", Reproduce(("trials.csv", row, "")).Expect(1).Out);
        Assert.Contains("no such trial, or not twice", Reproduce(("trials.csv", row, row + row)).Expect(1).Out);
        Assert.Contains(
            "changed after the run",
            Reproduce(("manifest.yaml", "runs: 3", "seed: 5\nruns: 3")).Expect(1).Out
        );
        Assert.Contains("trials.csv in forged.pdf:", Reproduce(("trials.csv", ",ok,", ",fine,")).Expect(2).Error);
        Assert.Contains(
            "experiment.json in",
            Reproduce(("experiment.json", "\"plugins\":[", "\"plugins\":[null,")).Expect(2).Error
        );
    }

    [Fact]
    [Slow]
    public void A_command_starts_only_when_the_user_types_it()
    {
        Repository.Program("python3");
        tool.Write("sim.py", "import sys\nopen('started', 'w').close()\nfor line in sys.stdin: print(line.split()[0])");
        Run(Small + "algorithms: [pso]\nobjectives: [{ command: [python3, sim.py], bounds: [0, 1] }]");
        File.Delete(tool.Folder.PathOf("started"));

        Assert.Contains("--command 'python3 sim.py'", tool.Run("reproduce", Report).Expect(2).Error);
        tool.Run("reproduce", Report, "--command", "python3").Expect(2);
        Assert.False(File.Exists(tool.Folder.PathOf("started")));

        tool.Run("reproduce", Report, "--command", "python3 sim.py").Expect(0);
        tool.Write("sim.py", "import sys\nfor line in sys.stdin: print(7)");
        Assert.Contains(
            "the objective's files changed (command: ",
            tool.Run("reproduce", Report, "--command", "python3 sim.py").Expect(1).Out
        );
    }

    [Fact]
    [Slow]
    public void A_plugin_loads_only_when_the_user_names_it()
    {
        var plugin = typeof(Telltale).Assembly.Location;
        Run(Small + $"plugins: ['{plugin}']\nalgorithms: [telltale]\nobjectives: [sphere]");
        File.Delete(tool.Folder.PathOf(Telltale.Mark));

        Assert.Contains("name it with --plugins", tool.Run("reproduce", Report).Expect(2).Error);
        Assert.Contains(
            "unknown algorithm",
            Reproduce(("experiment.json", "\"bundled\":false", "\"bundled\":true")).Expect(2).Error
        );
        Assert.False(File.Exists(tool.Folder.PathOf(Telltale.Mark)));

        tool.Run("reproduce", Report, "--plugins", plugin).Expect(0);
        Assert.True(File.Exists(tool.Folder.PathOf(Telltale.Mark)));
    }

    [Fact]
    [Slow]
    public void A_data_folder_is_read_only_when_the_user_names_it()
    {
        tool.Environment["WORKBENCH_CEC2017_DATA"] = "";
        tool.Write("data/shift_data_1.txt", "1.5 -2.5\n");
        tool.Write("data/M_1_D2.txt", "1 0\n0 1\n");
        Run(Small + $"algorithms: [pso]\nobjectives: [{{ id: cec2017/f1, data: '{tool.Folder.PathOf("data")}' }}]");

        Assert.Contains(
            "name yours with --data or WORKBENCH_CEC2017_DATA",
            tool.Run("reproduce", Report).Expect(2).Error
        );
        tool.Run("reproduce", Report, "--data", "data").Expect(0);
        tool.Write("mine/shift_data_1.txt", "3 4\n");
        tool.Write("mine/M_1_D2.txt", "1 0\n0 1\n");
        tool.Environment["WORKBENCH_CEC2017_DATA"] = "mine";
        Assert.Contains("the objective's files changed (cec2017/f1: ", tool.Run("reproduce", Report).Expect(1).Out);
    }

    [Fact]
    public void What_is_no_report_of_a_run_is_refused()
    {
        Assert.Contains("no such file", tool.Run("reproduce", "absent.pdf").Expect(2).Error);
        Assert.Contains("not a PDF", tool.Run("reproduce", tool.Write("notes.pdf", "notes")).Expect(2).Error);
        Assert.Contains("damaged", tool.Run("reproduce", tool.Write("cut.pdf", "%PDF-1.7\n%%EOF")).Expect(2).Error);
        using (var bare = File.Create(tool.Folder.PathOf("bare.pdf")))
            PdfWriter.Write(new Document("bare", [new Heading(1, "bare")]), bare);
        Assert.Contains("lost its attachments", tool.Run("reproduce", "bare.pdf").Expect(2).Error);
        tool.Run("import", tool.Write("t.csv", "algorithm,objective,dimension,error\nDE,f,2,1\n"), "--out", "out")
            .Expect(0);
        Assert.Contains("imported or joined", tool.Run("reproduce", Report).Expect(2).Error);
    }

    private void Run(string manifest) => tool.Run("run", tool.Write("m.yaml", manifest), "--out", "out").Expect(0);

    /// <summary>Reproduces a copy of the report in whose attachments some text has been replaced.</summary>
    private Outcome Reproduce(params (string File, string Old, string New)[] changes)
    {
        var files = PdfAttachments.Read(tool.Folder.PathOf(Report), "manifest.yaml", "experiment.json", "trials.csv");
        foreach (var (file, old, replacement) in changes)
        {
            var text = Encoding.UTF8.GetString(files[file]);
            Assert.Contains(old, text);
            files[file] = Encoding.UTF8.GetBytes(text.Replace(old, replacement));
        }
        using (var stream = File.Create(tool.Folder.PathOf("forged.pdf")))
        {
            Attachment[] attachments = [.. files.Select(file => new Attachment(file.Key, "", file.Value))];
            PdfWriter.Write(new Document("forged", [new Heading(1, "forged")]) { Attachments = attachments }, stream);
        }
        return tool.Run("reproduce", "forged.pdf");
    }
}

/// <summary>Makes this assembly a plugin, and leaves a mark in the current folder when it is loaded.</summary>
[Algorithm("telltale")]
public sealed class Telltale : IAlgorithm
{
    internal const string Mark = "telltale-was-loaded";

    public Telltale() => File.WriteAllText(Mark, "");

    public void Run(Search search) => search.RandomPopulation(10);
}
