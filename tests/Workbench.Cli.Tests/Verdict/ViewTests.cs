namespace Workbench.Cli.Tests.Verdict;

/// <summary>A view must give what an experiment of only its algorithms, problems and budget would.</summary>
[Slow]
public sealed class ViewTests(ViewTests.Study study) : IClassFixture<ViewTests.Study>
{
    private readonly Tool tool = study.Tool;

    public sealed class Study : IDisposable
    {
        public Study()
        {
            Tool.Write(
                "all.yaml",
                """
                runs: 5
                budget: 1000
                dimensions: [2, 3]
                algorithms: [lshade, jade, { id: de/rand/1/bin, parameters: { np: [10, 20], f: [0.4, 0.8] } }]
                objectives: [bbob/f1-f7, shifted/quartic, engineering/welded-beam]
                """
            );
            Tool.Run("run", "all.yaml", "--out=all", "--no-report").Expect(0);
        }

        internal Tool Tool { get; } = new();

        public void Dispose() => Tool.Dispose();
    }

    [Fact]
    public void A_choice_has_the_tables_of_its_own_experiment_and_says_what_it_left_out()
    {
        tool.Write(
            "few.yaml",
            "runs: 5\nbudget: 1000\ndimensions: [3]\nalgorithms: [jade, lshade]\nobjectives: [bbob/f1-f5, bbob/f7]"
        );
        tool.Run("run", "few.yaml", "--out=few", "--no-report").Expect(0);
        var before = tool.Read("all/summary.csv");

        var output = tool.Run(
                "report",
                "all",
                "--algorithms",
                "JADE,L-SHADE",
                "--objectives",
                "group:separable,F7",
                "--dimensions",
                "3"
            )
            .Expect(0)
            .Out;

        var view = new Verdicts(tool, "all/views/jade-l-shade-group-separable-f7-3d", output);
        foreach (var table in (string[])["trials", "summary", "comparisons", "ranks", "pairs", "speedups"])
            Assert.Equal(tool.Read($"few/{table}.csv"), tool.Read($"{view.Folder}/{table}.csv"));
        Assert.Equal(before, tool.Read("all/summary.csv"));
        Assert.Contains(
            "This view has 2 of the 6 algorithms, 6 of the 9 objectives and 1 of the 3 dimensions.",
            view.Pages()[0]
        );
        Assert.Contains("bbob/f6, shifted/quartic and engineering/welded-beam; 2-D and 4-D.", view.Text);
        Assert.StartsWith("identical: 60 trials", tool.Run("reproduce", $"{view.Folder}/report.pdf").Expect(0).Out);
    }

    [Theory]
    [InlineData("50%", 500, "cut at 50% of their budget, and a cut run is not a shorter one")]
    [InlineData("333", 316, "cut at 316 evaluations, where their traces are last exact before 333 evaluations")]
    [Long]
    public void Runs_that_do_not_pace_themselves_are_cut_to_their_shorter_runs(string at, int budget, string caveat)
    {
        tool.Write(
            $"{budget}.yaml",
            $"runs: 5\nbudget: {budget}\ndimensions: [2, 3]\nalgorithms: jade\n"
                + "objectives: [bbob/f1-f7, engineering/welded-beam]"
        );
        tool.Run("run", $"{budget}.yaml", $"--out={budget}", "--no-report").Expect(0);

        var output = tool.Run(
                "report",
                "all",
                "--algorithms=jade",
                "--objectives=f?,welded-beam",
                $"--at={at}",
                $"--out=cut{budget}"
            )
            .Expect(0)
            .Out;

        var view = new Verdicts(tool, $"cut{budget}", output);
        Assert.Equal(tool.Read($"{budget}/summary.csv"), tool.Read($"{view.Folder}/summary.csv"));
        Assert.Contains(caveat, view.Pages()[0]);
        Assert.Contains("cut short", tool.Run("reproduce", $"{view.Folder}/report.pdf").Expect(2).Error);
    }

    [Fact]
    public void A_cut_run_without_a_feasible_point_is_infeasible_and_exports_carry_the_caveat()
    {
        string[] view = ["all", "--objectives=welded-beam", "--algorithms=de/rand/1/bin (np=10, f=0.4),jade", "--at=1"];

        tool.Run(["export", .. view, "--format=csv", "--out=first"]).Expect(0);
        tool.Run(["export", .. view, "--format=latex", "--out=tex"]).Expect(0);

        Assert.Contains(",ok,1,Infinity,,Infinity,", tool.Read("first/trials.csv"));
        Assert.Contains("a cut run is not a shorter one", tool.Read("tex/means-4d.tex").ReplaceLineEndings(" "));
    }

    [Theory]
    [InlineData("--algorithms=jadee", "--algorithms: no algorithm has the label 'jadee'; did you mean 'jade'?")]
    [InlineData("--algorithms=jade,", "--algorithms has an empty item")]
    [InlineData("--objectives=f20-f30", "--objectives: no objective is called 'f20-f30'")]
    [InlineData("--objectives=group:hybrid", "no objective is in the group 'hybrid'; use one of: separable")]
    [InlineData("--dimensions=30", "none of these objectives was run in 30-D; use 2, 3, 4")]
    [InlineData("--at=150%", "--at needs evaluations")]
    [InlineData("--at=50%", "shifted/quartic is noisy")]
    public void A_bad_choice_is_refused_with_its_mend(string flag, string message)
    {
        Assert.Contains(message, tool.Run("report", "all", flag, "--out=bad").Expect(2).Error);
        Assert.False(Directory.Exists(tool.Folder.PathOf("bad")));
    }

    [Fact]
    public void A_view_never_replaces_the_folders_own_tables()
    {
        Assert.Contains("never replaces", tool.Run("report", "all", "--dimensions=2", "--out=all").Expect(2).Error);
        Assert.Contains(
            "never replaces",
            tool.Run("export", "all", "--dimensions=2", "--format=csv", "--out=all").Expect(2).Error
        );
    }
}
