using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Store.Formats;

namespace Workbench.Store.Tests;

/// <summary>
/// The stores under tests/stores are never written again: every later release must read them as they are.
/// </summary>
public sealed class StoreFormatTests : IDisposable
{
    private static readonly byte[] Format1 = File.ReadAllBytes(Repository.PathOf("tests/stores/format-1/results.db"));

    private readonly TempFolder folder = new();

    private string StorePath => folder.PathOf("results.db");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Format_1_is_read_with_its_details()
    {
        File.WriteAllBytes(StorePath, Format1);

        using var store = StoreReader.Open(folder.Root);

        var (experiment, trials, detailOf) = store.Results;
        Assert.Equal(["δ, classic", "pso"], experiment.Algorithms.Select(algorithm => algorithm.Label));
        Assert.True(experiment.Problems[1] is { Maximize: true, Constrained: true, Budget: 60 });
        Assert.Equal(12, trials.Count);
        Assert.Equal((TrialStatus.Failed, "all 60 evaluations gave NaN"), (trials[4].Status, trials[4].Message));
        var detail = detailOf(trials[0]);
        Assert.Equal([-7.442523571688845, -12.612350905945451], detail.BestPoint);
        Assert.Equal([1, 2, 8, 12, 33, 52], detail.Trace.Select(point => point.Evaluations));
        Assert.Equal(214.46255248984716, detail.Trace[^1].Value);
        Assert.Equal(new TracePoint(10, 10), detail.Series.Single(series => series.Name == "np").Points[0]);
    }

    [Fact]
    public void Format_2_is_read_with_its_times_causes_and_constraints()
    {
        File.Copy(Repository.PathOf("tests/stores/format-2/results.db"), StorePath);

        using var store = StoreReader.Open(folder.Root);

        var (_, trials, detailOf) = store.Results;
        var detail = detailOf(trials[0]);
        Assert.Equal([1 - detail.BestPoint[0]], detail.Constraints);
        Assert.True(trials[0].CpuSeconds > 0);
        Assert.Equal([TrialCause.None, TrialCause.Terminated], trials.Select(trial => trial.Cause));
    }

    [Fact]
    public void A_new_store_has_the_tables_of_its_format()
    {
        const string Layout =
            "SELECT group_concat(t.name || '.' || c.name || ' ' || c.type ORDER BY t.name, c.cid) "
            + "FROM sqlite_schema t, pragma_table_info(t.name) c";
        StoreWriter.Open(folder.PathOf("new")).Dispose();
        File.Copy(Repository.PathOf($"tests/stores/format-{StoreSchema.Format}/results.db"), StorePath);

        using var kept = StoreConnection.Open(folder.Root, create: false);
        using var made = StoreConnection.Open(folder.PathOf("new"), create: false);

        Assert.Equal(Assert.IsType<string>(kept.Execute(Layout)), made.Execute(Layout));
    }

    [Fact]
    public void A_store_cut_anywhere_is_refused_untouched()
    {
        var random = new Random(11);
        int[] lengths = [1, 15, 99, 100, 4096, Format1.Length - 4096, Format1.Length - 1];
        foreach (var length in lengths.Concat(Enumerable.Range(0, 40).Select(_ => random.Next(1, Format1.Length))))
        {
            File.WriteAllBytes(StorePath, Format1[..length]);

            Assert.Contains("cut short", Assert.Throws<InputException>(() => StoreReader.Open(folder.Root)).Message);
            Assert.Contains("cut short", Assert.Throws<InputException>(() => StoreWriter.Open(folder.Root)).Message);
            Assert.Equal(Format1[..length], File.ReadAllBytes(StorePath));
        }
    }

    [Fact]
    public void A_store_with_mangled_bytes_gives_results_or_a_clear_error()
    {
        var random = new Random(12);
        var refused = 0;
        for (var round = 0; round < 400; round++)
        {
            // Pages fill from their end, and start with their index of rows.
            var bytes = Format1.ToArray();
            var page = 4096 * random.Next(bytes.Length / 4096);
            random.NextBytes(
                bytes.AsSpan(page + (round % 4 == 0 ? random.Next(120) : 4092 - random.Next(900)), random.Next(1, 5))
            );
            File.WriteAllBytes(StorePath, bytes);
            try
            {
                using var store = StoreReader.Open(folder.Root);
                foreach (var trial in store.Results.Trials)
                    store.Results.DetailOf(trial);
                using var source = StoreSource.Open(folder.Root);
                source.ReadScores((index, _, _) => Assert.InRange(index, 0, source.Header.Trials - 1));
            }
            catch (InputException)
            {
                refused++;
            }
        }
        Assert.InRange(refused, 1, 399);
    }

    [Fact]
    public void No_flipped_bit_changes_a_result_unnoticed()
    {
        var sound = File.ReadAllBytes(Repository.PathOf("tests/stores/format-3/results.db"));
        var expected = Read(sound);
        var filled = Enumerable.Range(0, sound.Length).Where(place => sound[place] != 0).ToArray();
        var random = new Random(13);
        var partial = 0;
        for (var round = 0; round < 600; round++)
        {
            var bytes = sound.ToArray();
            bytes[filled[random.Next(filled.Length)]] ^= (byte)(1 << random.Next(8));
            try
            {
                var found = Read(bytes);
                Assert.Subset(expected, found);
                partial += found.Count == expected.Count - 1 ? 1 : 0;
            }
            catch (InputException)
            {
                // Noticed, as a whole.
            }
        }
        Assert.InRange(partial, 1, 599);

        HashSet<string> Read(byte[] bytes)
        {
            File.WriteAllBytes(StorePath, bytes);
            using var store = StoreReader.Open(folder.Root);
            var (_, trials, detailOf) = store.Results;
            return [.. trials.Select(trial => $"{trial} {Convert.ToHexString(DetailBlobs.Encode(detailOf(trial)))}")];
        }
    }

    [Fact]
    public void Format_3_is_read_with_its_versions()
    {
        File.Copy(Repository.PathOf("tests/stores/format-3/results.db"), StorePath);

        using var store = StoreReader.Open(folder.Root);

        Assert.Equal([false, true], store.Results.Versions.Values.Select(version => version.IsCurrent).Order());
        Assert.Equal(6, store.Results.Trials.Count(trial => trial is { Best: >= 1000, Asked: 1 }));
    }

    [Fact]
    public void Another_programs_file_is_left_alone()
    {
        File.WriteAllText(StorePath, "algorithm,best\npso,1\n");

        Assert.Throws<InputException>(() => StoreWriter.Open(folder.Root));
        Assert.Equal("algorithm,best\npso,1\n", File.ReadAllText(StorePath));
    }

    [Theory]
    [InlineData("ok", "failed", "ok")]
    [InlineData("ok", "timeout", "ok")]
    [InlineData("failed", "timeout", "failed")]
    public void Which_of_two_tries_is_kept_does_not_depend_on_their_order(string one, string other, string kept)
    {
        foreach (var status in (string[])[one, other])
        {
            File.WriteAllBytes(folder.Write($"{status}/results.db", ""), Format1);
            using var store = StoreConnection.Open(folder.PathOf(status), create: false);
            store.Execute($"UPDATE main.trials SET status = '{status}'");
        }
        using var a = StoreSource.Open(folder.PathOf(one));
        using var b = StoreSource.Open(folder.PathOf(other));

        foreach (var (name, sources) in ((string, StoreSource[])[])[("ab", [a, b]), ("ba", [b, a])])
        {
            using var merged = StoreWriter.Open(folder.PathOf(name));
            merged.Merge(a.Header, sources);
            Assert.Equal(Enumerable.Repeat(kept, 12), merged.Finished().Values.Select(status => status.ToText()));
        }
    }

    [Fact]
    public void An_output_that_fails_half_way_leaves_the_old_file_and_nothing_else()
    {
        var path = folder.Write("report.pdf", "old");

        Assert.Throws<OutputException>(() => AtomicFile.Write(path, stream =>
            {
                stream.Write(new byte[100_000]);
                throw new IOException("No space left on device");
            }));

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }
}
