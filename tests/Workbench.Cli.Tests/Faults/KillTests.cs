using System.Diagnostics;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Store;

namespace Workbench.Cli.Tests;

[Slow]
public sealed class KillTests : IDisposable
{
    private const int Trials = 160;

    private static readonly string[] Outputs = [.. SmallRuns.Tables, "report.pdf"];

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    /// <summary>
    /// Each moment is a seeded delay after an event, so that every phase of a run is hit on a machine of any speed.
    /// </summary>
    [Fact]
    [Long]
    public void Twenty_kills_lose_no_trial_and_leave_every_output_whole()
    {
        const string Manifest = "runs: 80\nbudget: 200000\nalgorithms: [de/rand/1/bin, pso]\nobjectives: rastrigin";
        tool.Run("run", tool.Write("m.yaml", Manifest.Replace("80", "3")), "--out=old").Expect(0);
        tool.Run("run", tool.Write("m.yaml", Manifest), "--out=new").Expect(0);
        Directory.CreateDirectory(tool.Folder.PathOf("cut"));

        var random = new Random(9);
        var stored = 0;
        List<int> counts = [];
        for (var moment = 0; moment < 20; moment++)
        {
            foreach (var name in Outputs.Append("timings.csv").Append(WrittenFiles.FileName))
                File.Copy(tool.Folder.PathOf($"old/{name}"), tool.Folder.PathOf($"cut/{name}"), overwrite: true);
            var output = Outputs[moment % Outputs.Length];
            var before = stored;
            var old = tool.Bytes($"old/{output}");
            var journalTime = JournalTime();
            var run = tool.Start(Tool.Executable, "run", "m.yaml", "--out=cut", "--workers=1");
            switch (moment)
            {
                case < 3:
                    // As the store is made, and then as the plan is written into it.
                    KillAfter(
                        run,
                        () => moment == 0 ? tool.Has("cut/results.db") : JournalTime() != journalTime,
                        random.Next(10)
                    );
                    break;
                case < 15:
                    KillAfter(run, () => (stored = Stored()) > before || stored == Trials, random.Next(60));
                    break;
                default:
                    KillAfter(
                        run,
                        () =>
                            (moment % 2 == 0 && tool.Has("cut/.workbench-drafts"))
                            || !tool.Bytes($"cut/{output}").SequenceEqual(old),
                        random.Next(3)
                    );
                    break;
            }

            Assert.InRange(Stored(), stored, Trials);
            counts.Add(stored = Stored());
            if (stored > 0)
                Assert.Equal("ok", tool.Sql("cut", "PRAGMA integrity_check"));
            Assert.All(Outputs, name =>
                Assert.Contains(
                    Kept(name, hadTrials: before > 0),
                    (byte[][])[tool.Bytes($"old/{name}"), tool.Bytes($"new/{name}")]
                )
            );
        }

        Assert.Contains(counts, count => count is > 0 and < Trials);
        Assert.Contains("Nothing to run", tool.Run("run", "m.yaml", "--out=cut").Expect(0).Error);
        Assert.All(Outputs, name => Assert.Equal(tool.Bytes($"new/{name}"), tool.Bytes($"cut/{name}")));
        Assert.Empty(Directory.GetFiles(tool.Folder.PathOf("cut"), "*.partial"));
        Assert.DoesNotContain(Directory.GetFileSystemEntries(tool.Folder.PathOf("cut")), Drafts.IsLeftover);
    }

    /// <summary>Each export replaces, adds and removes hundreds of files, and is killed as it starts on them.</summary>
    [Fact]
    [Long]
    public void After_a_killed_export_each_file_is_still_known_for_ours_or_the_users()
    {
        string[] versions =
        [
            "{ id: random, label: a }, { id: random, label: b }",
            "{ id: pso, label: a }, { id: pso, label: c }",
        ];
        foreach (var (index, algorithms) in versions.Index())
        {
            tool.Write(
                "m.yaml",
                $"runs: 1\nbudget: 60\ndimensions: [2, 3]\nobjectives: bbob/f1-f24\nalgorithms: [{algorithms}]"
            );
            tool.Run("run", "m.yaml", $"--out=v{index}", "--no-report", "--in-process").Expect(0);
        }
        tool.Run("export", "v0", "--format=coco", "--out=logs").Expect(0);
        tool.Write("logs/a/notes.txt", "mine");
        var whole = Logs();
        var random = new Random(4);
        var mixtures = 0;

        for (var moment = 0; moment < 6; moment++)
        {
            var recorded = tool.Read($"logs/{WrittenFiles.FileName}");
            var export = tool.Start(Tool.Executable, "export", "v1", "--format=coco", "--out=logs");
            KillAfter(export, () => tool.Read($"logs/{WrittenFiles.FileName}") != recorded, random.Next(5 * moment));
            if (File.ReadLines(tool.Folder.PathOf($"logs/{WrittenFiles.FileName}")).Count() > whole.Count)
                mixtures++;

            tool.Run("export", "v0", "--format=coco", "--out=logs").Expect(0);
            Assert.Equal(whole, Logs());
        }
        Assert.NotEqual(0, mixtures);

        Dictionary<string, string> Logs() =>
            Directory
                .GetFiles(tool.Folder.PathOf("logs"), "*", SearchOption.AllDirectories)
                .ToDictionary(path => path, File.ReadAllText);
    }

    [Fact]
    public void A_merge_that_is_killed_is_simply_run_again()
    {
        tool.Write("m.yaml", "runs: 4000\nbudget: 10\nalgorithms: random\nobjectives: sphere");
        tool.Run("run", "m.yaml", "--shard=1/1", "--out=cut").Expect(0);
        tool.Run("merge", "cut", "--out=whole", "--no-report").Expect(0);

        var merge = tool.Start(Tool.Executable, "merge", "cut", "--no-report");
        KillAfter(
            merge,
            () => new FileInfo(tool.Folder.PathOf("cut/results.db")) is { Exists: true, Length: > 0 },
            milliseconds: 30
        );

        Assert.Contains(Stored(), (int[])[0, 4000]);
        tool.Run("merge", "cut", "--no-report").Expect(0);
        tool.AssertSameTables("whole", "cut");
    }

    [Fact]
    public void A_trial_that_a_schedulers_signal_reaches_first_is_not_counted_as_failed()
    {
        var manifest = tool.WithScript("work");
        tool.Write(manifest, tool.Read(manifest) + "\nverify: false");
        tool.Write("work/hold", "");
        var run = tool.Start(Tool.Executable, "run", manifest, "--out=cut", "--shard=1/1", "--workers=1");
        Tool.WaitUntil(() => tool.Has("work/held"));

        tool.RunProgram("sh", "-c", $"kill $(cat work/held); sleep 1; kill {run.Id}; rm work/hold").Expect(0);

        Tool.Finish(run).Expect(130);
        Assert.Equal(
            Enumerable.Repeat(TrialStatus.Ok, 12),
            StoreReader.FinishedIn(tool.Folder.PathOf("cut/shards/1-of-1")).Values
        );
    }

    // Until the store has its plan, the tables beside it are nobody's, and a run moves them aside.
    private byte[] Kept(string name, bool hadTrials)
    {
        var displaced = tool.Folder.PathOf("cut/displaced");
        if (tool.Has($"cut/{name}") || hadTrials)
            return tool.Bytes($"cut/{name}");
        return File.ReadAllBytes(Directory.GetFiles(displaced, name, SearchOption.AllDirectories).Max());
    }

    private DateTime JournalTime() => File.GetLastWriteTimeUtc(tool.Folder.PathOf("cut/results.db-journal"));

    private int Stored() => StoreReader.FinishedIn(tool.Folder.PathOf("cut")).Count;

    private static void KillAfter(Process process, Func<bool> hasHappened, int milliseconds)
    {
        for (
            var waited = Stopwatch.StartNew();
            !process.HasExited && !hasHappened() && waited.Elapsed.TotalMinutes < 2;

        )
            Thread.Sleep(1);
        Thread.Sleep(milliseconds);
        process.Kill();

        // It may just have ended by itself, but never with a complaint about what the last kill left.
        Assert.DoesNotContain("error", Tool.Finish(process).Error);
    }
}
