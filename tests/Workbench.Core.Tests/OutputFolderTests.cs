using CsCheck;
using Workbench.Core.Files;

namespace Workbench.Core.Tests;

public sealed class OutputFolderTests : IDisposable
{
    private static readonly Origin Latex = new("latex", ["m.yaml"]);

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_revised_output_replaces_the_earlier_one_whole_and_nothing_else()
    {
        folder.Write("notes.tex", "mine");
        Write(Latex with { Format = "figures" }, "chart.svg=1");
        Write(Latex, "a.tex=1", "old/deep/b.tex=1");

        var delivery = Write(Latex with { Experiments = ["m.yaml", "rivals"] }, "a.tex=2", "c.tex=2");

        Assert.Equal(["old/deep/b.tex"], delivery.Removed);
        Assert.Equal(["a.tex=2", "c.tex=2", "chart.svg=1", "notes.tex=mine"], Files(folder.Root));
        Assert.Empty(Directory.GetDirectories(folder.Root));
        Assert.Equal(3, WrittenFiles.Read(folder.Root).Count);
        Assert.DoesNotContain(Path.GetFileName(folder.Root), File.ReadAllText(folder.PathOf(WrittenFiles.FileName)));
    }

    [Theory]
    [InlineData("new.tex", "Workbench has no record of writing it")]
    [InlineData("sub", "Workbench has no record of writing it")]
    [InlineData("a.tex", "it has been changed since Workbench wrote it")]
    [InlineData("outdated.tex", "it has been changed since Workbench wrote it")]
    public void A_users_file_stops_everything_or_is_displaced(string name, string reason)
    {
        string[] next = ["a.tex=2", "new.tex=2", "sub/b.tex=2"];
        Write(Latex, "a.tex=1", "outdated.tex=1");
        folder.Write(name, "mine");
        var before = Files(folder.Root);

        var refusal = Assert.Throws<InputException>(() => Write(Latex, next));
        Assert.Equal($"{folder.PathOf(name)}: is in the way: {reason}", refusal.Errors[0].ToString());
        Assert.Equal(before, Files(folder.Root));

        var delivery = Write(new OutputFolder(folder.Root) { Displaces = true }, Latex, next);
        Assert.Equal([(name, reason)], delivery.Displaced);
        Assert.Equal([next[0], $"displaced/1/{name}=mine", next[1], next[2]], Files(folder.Root));
    }

    [Theory]
    [InlineData("other.yaml", null)]
    [InlineData("m.yaml", "10-D")]
    public void Another_experiment_or_view_never_takes_a_name(string experiment, string? view)
    {
        var other = new Origin("latex", [experiment]) { View = view };
        Write(Latex, "a.tex=1", "same.bib=1");

        Assert.Contains(
            "part of the latex output of m.yaml",
            Assert.Throws<InputException>(() => Write(other, "a.tex=2")).Message
        );

        Write(other, "same.bib=1");
        Write(other, "b.tex=2");
        Assert.Equal(["a.tex=1", "b.tex=2", "same.bib=1"], Files(folder.Root));
    }

    [Fact]
    public void Two_formats_of_one_experiment_may_have_the_same_file()
    {
        Write(Latex, "grid.pdf=1", "grid.tex=1");

        Write(Latex with { Format = "figures" }, "grid.pdf=2");
        Write(Latex, "grid.pdf=3", "grid.tex=3");

        Assert.Equal(["grid.pdf=3", "grid.tex=3"], Files(folder.Root));
    }

    [Fact]
    public void An_unrecorded_file_with_the_very_bytes_becomes_ours()
    {
        folder.Write("a.tex", "1");

        Write(Latex, "a.tex=1");
        Write(Latex, "a.tex=2");

        Assert.Equal(["a.tex=2"], Files(folder.Root));
    }

    [Fact]
    public void A_file_that_is_not_asked_for_again_stays_while_it_shows_the_same_results()
    {
        Write(Latex with { Edition = "1" }, "report.pdf=1", "trials.csv=1");

        Assert.Empty(Write(Latex with { Edition = "1" }, "trials.csv=1").Removed);
        Assert.Equal(["report.pdf"], Write(Latex with { Edition = "2" }, "trials.csv=2").Removed);
    }

    [Fact]
    public void A_label_may_change_its_case()
    {
        Write(Latex, "Mine/f1.dat=1");

        Write(Latex, "mine/f1.dat=1");

        Assert.Equal(["mine/f1.dat=1"], Files(folder.Root));
    }

    [Fact]
    public void A_link_is_never_written_through()
    {
        Repository.Require(!OperatingSystem.IsWindows(), "needs symbolic links");
        File.CreateSymbolicLink(folder.PathOf("a.tex"), folder.PathOf("absent"));

        Assert.Throws<InputException>(() => Write(Latex, "a.tex=1"));

        Assert.False(File.Exists(folder.PathOf("absent")));
    }

    [Fact]
    public void A_record_that_is_damaged_or_points_outside_removes_nothing()
    {
        var paper = new OutputFolder(folder.PathOf("paper"));
        Write(paper, Latex, "a.tex=1");
        folder.Write("a.tex", "1");
        var record = folder.PathOf($"paper/{WrittenFiles.FileName}");
        File.WriteAllText(record, File.ReadAllText(record).Replace("a.tex", "../a.tex") + "null\n{}\n<<<<<<< HEAD\n");

        Write(paper, Latex, "b.tex=2");

        Assert.Equal(["a.tex=1", "paper/a.tex=1", "paper/b.tex=2"], Files(folder.Root));
    }

    [Fact]
    public void A_failure_on_the_way_leaves_no_trace()
    {
        var failure = Assert.Throws<OutputException>(() =>
            new OutputFolder(folder.PathOf("new/deep")).Create(drafts =>
            {
                drafts.Add("a", "1");
                drafts.Add("b", _ => throw new IOException("No space left on device."));
            })
        );

        Assert.Contains("b: cannot be written: No space left", failure.Message);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public void A_folder_that_cannot_be_made_is_a_clear_error()
    {
        var below = new OutputFolder(Path.Combine(folder.Write("file", ""), "below"));

        Assert.Contains(
            "Name another folder",
            Assert.Throws<OutputException>(() => Write(below, Latex, "a=1")).Message
        );
    }

    [Fact]
    public void Commands_that_write_to_one_folder_at_once_all_stay_on_record()
    {
        Parallel.For(0, 8, k => Write(Latex with { Format = $"f{k}" }, $"{k}.txt=1"));

        Assert.Equal(8, WrittenFiles.Read(folder.Root).Count);
        Assert.Equal(9, Directory.GetFileSystemEntries(folder.Root).Length);
    }

    [Fact]
    public void No_history_of_outputs_and_edits_loses_a_users_text_or_leaves_an_outdated_file()
    {
        string[] all = ["a", "b", "sub/c"];
        var names = Gen.Int[1, 7].Select(bits => all.Where((_, k) => (bits >> k) % 2 == 1).ToArray());
        var step = Gen.Select(Gen.Bool, names, Gen.Int[1, 2]);
        Gen.Select(Gen.Bool, step.Array[1, 6])
            .Sample(
                (displaces, steps) =>
                {
                    using var scratch = new TempFolder();
                    var target = new OutputFolder(scratch.Root) { Displaces = displaces };
                    foreach (var (index, (isEdit, touched, version)) in steps.Index())
                    {
                        if (isEdit)
                            scratch.Write(touched[0], $"mine {index}");
                        else
                            AssertKeepsTheRule(target, scratch.Root, [.. touched.Select(name => $"{name}={version}")]);
                    }
                },
                iter: 60,
                threads: 1
            );
    }

    [Theory]
    [InlineData("DE", "de")]
    [InlineData("caf\u00E9", "cafe\u0301")]
    [InlineData("\uD55C", "\u1112\u1161\u11AB")]
    [InlineData("Straße", "STRASSE")]
    [InlineData("σ", "ς")]
    [InlineData("\u212A", "k")]
    [InlineData("\uFB01t", "fit")]
    public void Names_that_some_file_system_takes_for_one_are_kept_apart(string first, string second)
    {
        var names = new DistinctNames();

        Assert.Equal([first, second + "-2"], [names.Next(first), names.Next(second)]);
    }

    private static void AssertKeepsTheRule(OutputFolder target, string root, string[] next)
    {
        var before = Files(root);
        var refusal = Record.Exception(() => Write(target, Latex, next));
        var after = Files(root);
        if (refusal is not null)
        {
            Assert.IsType<InputException>(refusal);
            Assert.False(target.Displaces);
            Assert.Contains(before, IsMine);
            Assert.Equal(before, after);
            return;
        }
        Assert.Equal(next, after.Where(file => !IsMine(file)));
        Assert.Equal(before.Count(IsMine), after.Count(IsMine));

        static bool IsMine(string file) => file.Contains("=mine");
    }

    private Delivery Write(Origin origin, params string[] files) => Write(new OutputFolder(folder.Root), origin, files);

    /// <summary>Each file is given as NAME=TEXT.</summary>
    private static Delivery Write(OutputFolder target, Origin origin, params string[] files) =>
        target.Write(origin, drafts =>
        {
            foreach (var parts in files.Select(file => file.Split('=')))
                drafts.Add(parts[0], parts[1]);
        });

    private static string[] Files(string root) =>
        [
            .. Directory
                .GetFiles(root, "*", SearchOption.AllDirectories)
                .Where(path => Path.GetFileName(path) != WrittenFiles.FileName)
                .Select(path => $"{Path.GetRelativePath(root, path).Replace('\\', '/')}={File.ReadAllText(path)}")
                .Order(StringComparer.Ordinal),
        ];
}
