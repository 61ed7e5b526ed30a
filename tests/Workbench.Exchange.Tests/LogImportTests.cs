using System.Globalization;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Exchange.Import;
using static Workbench.Exchange.Tests.Samples;

namespace Workbench.Exchange.Tests;

public sealed class LogImportTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("en-US", "\n")]
    [InlineData("de-DE", "\r\n")]
    [InlineData("tr-TR", "\r")]
    public void A_coco_run_merges_its_two_data_files(string culture, string lineEnd)
    {
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        var (results, warnings) = ReadIn(
            folder.WriteLog("coco", (_, text) => text.TrimEnd().Replace("\n", lineEnd).Replace('/', '\\'))
        );

        Assert.Empty(warnings);
        var trial = results.Trials[0];
        Assert.Equal(new TrialSlot("My DE, v2", "bbob/f1", 2, 1, 1), trial.Slot);
        Assert.Equal((10.203125, 0.203125, 50), (trial.Best.Value, trial.Error.Value, trial.Evaluations));
        Assert.Equal([new(1, 18), new(12, 10.25), new(50, 10.203125)], results.DetailOf(trial).Trace);
        Assert.Equal([new(1, 10), new(2, -3)], results.Experiment.Problems[0].Instances);
    }

    [Fact]
    public void An_ioh_run_has_its_exact_best_and_repeated_instances_become_runs()
    {
        var results = ReadIn(folder.WriteLog("ioh")).Results;
        Assert.Equal(
            [new("ES", "bbob/f1", 2, 1, 1), new("ES", "bbob/f1", 2, 1, 2)],
            results.Trials.Select(trial => trial.Slot)
        );
        Assert.Equal([new(2, 8), new(12, 3e-12)], results.DetailOf(results.Trials[0]).Trace);
        Assert.Equal([0.5, 0], results.DetailOf(results.Trials[0]).BestPoint);
    }

    [Fact]
    public void Bare_words_in_an_ioh_index_are_numbers_outside_strings_only()
    {
        var log = folder.WriteLog("ioh", (_, text) =>
            text.Replace("\"ES\"", "\"ES(1, None, inf)\"").Replace("[0.5, 0.0]", "[-inf, nan]")
        );
        var results = ReadIn(log).Results;
        Assert.Equal("ES(1, None, inf)", results.Experiment.Baseline);
        Assert.Equal([double.NegativeInfinity, double.NaN], results.DetailOf(results.Trials[0]).BestPoint);
    }

    [Fact]
    public void Errors_from_ioh_and_values_from_coco_meet_on_one_scale()
    {
        var results = ReadIn(folder.WriteLog("coco", into: "a"), folder.WriteLog("ioh", into: "b")).Results;
        Assert.Single(results.Experiment.Problems);
        Assert.Equal((14, 4), (results.Trials[^1].Best.Value, results.Trials[^1].Error.Value));
        Assert.Equal([new(1, 15), new(30, 14)], results.DetailOf(results.Trials[^1]).Trace);
    }

    [Fact]
    public void One_name_with_two_settings_is_two_algorithms_and_a_log_named_twice_is_read_once()
    {
        folder.WriteLog("ioh", (_, text) => text.Replace("s=1", "s=2"), "b");
        var results = ReadIn(folder.WriteLog("ioh", into: "a"), folder.Root).Results;
        Assert.Equal(
            ["ES (s=1)", "ES (s=1)", "ES (s=2)", "ES (s=2)"],
            results.Trials.Select(trial => trial.Slot.Algorithm)
        );
    }

    [Theory]
    [InlineData("coco", "data_f1/f1_DIM2.dat")]
    [InlineData("coco", "data_f1/f1_DIM2.tdat")]
    [InlineData("coco", "f1.info")]
    [InlineData("ioh", "data/f1.dat")]
    [InlineData("ioh", "IOHprofiler_f1.json")]
    [InlineData("legacy", "data/IOHprofiler_f2.dat")]
    [InlineData("legacy", "IOHprofiler_f2.info")]
    public void Wherever_a_log_is_cut_off_it_gives_only_true_runs_and_a_warning_if_any_is_lost(
        string format,
        string file
    )
    {
        var whole = ReadIn(folder.WriteLog(format)).Results;
        var text = FilesOf(format)[file];
        var partial = 0;
        for (var length = 0; length < text.Length; length++)
        {
            folder.Write("log/" + file, text[..length]);
            if (TryImport() is not var (results, warnings))
                continue;
            Assert.Equal(whole.Trials.Take(results.Trials.Count), results.Trials);
            if (results.Trials.Count == whole.Trials.Count)
                continue;
            partial++;
            Assert.Contains(warnings, warning =>
                warning.Message.Contains("1 of 2 runs were read", StringComparison.Ordinal)
            );
            Assert.Contains(results.Experiment.Notes, note => note.Contains("1 of 2", StringComparison.Ordinal));
            Assert.DoesNotContain(results.Experiment.Notes, note =>
                note.Contains(folder.Root, StringComparison.Ordinal)
            );
        }
        Assert.True(partial > 0);
    }

    [Fact]
    public void A_log_without_its_tdat_is_read_with_a_warning()
    {
        File.Delete(folder.WriteLog("coco") + "/data_f1/f1_DIM2.tdat");
        var (results, warnings) = ReadIn(folder.Root);
        Assert.Equal(0.25, results.Trials[0].Error);
        Assert.EndsWith(".tdat", Assert.Single(warnings).File);
    }

    [Theory]
    [InlineData("coco", "12 0 +2.5", "12 0 oops", "f1_DIM2.dat:3: ")]
    [InlineData("coco", "DIM = 2", "DIM = two", "f1.info:1: needs a whole number for DIM")]
    [InlineData("coco", "'bbob',", "'bbob-biobj',", "two objectives")]
    [InlineData("ioh", "\"ES\"", "\"E\"S\"", "IOHprofiler_f1.json:2: ")]
    [InlineData("ioh", "\"evals\": 30, ", "", "runs[1].best; add 'evals'")]
    [InlineData("ioh", "\"function_", "\"f_", "index; add 'function_id', 'function_name'")]
    [InlineData("ioh", "\"name\"", "\"label\"", "at $.algorithm; add 'name'")]
    [InlineData("ioh", "\"evals\": 30", "\"evals\": {}", "runs[1].best.evals; mend this value")]
    public void A_damaged_log_is_refused_with_its_place(string format, string old, string replacement, string words)
    {
        var log = folder.WriteLog(format, (_, text) => text.Replace(old, replacement));
        Assert.Contains(words, Assert.Throws<InputException>(() => ReadIn(log)).Message);
    }

    [Theory]
    [InlineData("../outside/f1.dat")]
    [InlineData(@"data\\..\\..\\outside\\f1.dat")]
    [InlineData("../log-beside/f1.dat")]
    [InlineData("ROOT/outside/f1.dat")]
    [InlineData("C:/outside/f1.dat")]
    [InlineData("linked-folder/f1.dat")]
    [InlineData("linked-file.dat")]
    [InlineData("circle.dat")]
    public void A_path_in_a_log_never_leads_outside_its_folder(string path)
    {
        Repository.Require(!OperatingSystem.IsWindows(), "needs symbolic links");
        folder.Write("outside/f1.dat", IohDat);
        folder.Write("log-beside/f1.dat", IohDat);
        foreach (var (format, own) in new[] { ("ioh", "data/f1.dat"), ("coco", "data_f1/f1_DIM2.dat") })
        {
            var log = folder.WriteLog(format, (_, text) => text.Replace(own, path.Replace("ROOT", folder.Root)));
            Directory.CreateSymbolicLink(log + "/linked-folder", "../outside");
            File.CreateSymbolicLink(log + "/linked-file.dat", "linked-folder/../outside/f1.dat");
            File.CreateSymbolicLink(log + "/circle.dat", "circle.dat");
            Assert.Contains("outside this log's folder", Assert.Throws<InputException>(() => ReadIn(log)).Message);
            Directory.Delete(log, recursive: true);
        }
    }

    [Fact]
    public void Neither_a_linked_tdat_nor_a_linked_folder_of_logs_is_followed()
    {
        Repository.Require(!OperatingSystem.IsWindows(), "needs symbolic links");
        Directory.CreateSymbolicLink(folder.WriteLog("coco") + "/more", folder.WriteLog("ioh", into: "outside"));
        Directory.CreateSymbolicLink(folder.PathOf("named by the user"), "log");
        Assert.Single(ReadIn(folder.PathOf("named by the user")).Results.Experiment.Algorithms);

        File.Move(folder.PathOf("log/data_f1/f1_DIM2.tdat"), folder.PathOf("moved.tdat"));
        File.CreateSymbolicLink(folder.PathOf("log/data_f1/f1_DIM2.tdat"), folder.PathOf("moved.tdat"));
        Assert.Contains(
            "outside this log's folder",
            Assert.Throws<InputException>(() => ReadIn(folder.PathOf("log"))).Message
        );
    }

    [Fact]
    public void A_file_beyond_the_limit_is_refused()
    {
        using (var data = File.OpenWrite(folder.WriteLog("ioh") + "/data/f1.dat"))
            data.SetLength(LogFolder.MaxBytes + 1L);
        Assert.Contains("limit of 128 MB", Assert.Throws<InputException>(() => ReadIn(folder.Root)).Message);
    }

    [Theory]
    [InlineData("coco")]
    [InlineData("ioh")]
    [InlineData("legacy")]
    [InlineData("csv")]
    [Slow]
    public void Mangled_files_give_sound_results_or_an_error_that_names_the_file(string format)
    {
        string[] pieces =
        [
            .. "\n\"',;:|%=-.0e[]{}/\\\0 \u001B".Select(sign => sign.ToString()),
            "nan",
            "inf",
            "null",
            "1e999",
            "99999999999",
            "",
            "",
        ];
        var random = new Random(5);
        var files = FilesOf(format).ToList();
        var accepted = 0;
        folder.WriteLog(format);
        for (var round = 0; round < 1500; round++)
        {
            var (name, whole) = files[round % files.Count];
            var text = whole;
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var at = random.Next(text.Length);
                text =
                    text[..at]
                    + pieces[random.Next(pieces.Length)]
                    + text[Math.Min(text.Length, at + random.Next(6))..];
            }
            folder.Write("log/" + name, text);
            if (TryImport() is var (results, _))
            {
                accepted++;
                Assert.All(results.Trials, trial =>
                    Assert.False(trial.Best is double.NaN || trial.Error is double.NaN or < 0, text)
                );
                Assert.All(results.Trials, trial =>
                    Assert.DoesNotContain(trial.Slot.Algorithm + trial.Slot.Objective, char.IsControl)
                );
                Assert.Distinct(results.Trials.Select(trial => trial.Slot));
            }
            folder.Write("log/" + name, whole);
        }
        Assert.InRange(accepted, 1, 1499);
    }

    private ResultImport TryImport()
    {
        try
        {
            return ReadIn(folder.PathOf("log"));
        }
        catch (InputException e)
        {
            Assert.StartsWith(folder.Root, e.Errors[^1].File);
            return null;
        }
    }
}
