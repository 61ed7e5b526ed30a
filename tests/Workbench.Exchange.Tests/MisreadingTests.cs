using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Exchange.Import;

namespace Workbench.Exchange.Tests;

/// <summary>Files that invite a wrong reading. Each gives the right figures, or is refused.</summary>
public sealed class MisreadingTests
{
    [Theory]
    [InlineData("cec2022-last-row-is-budget", 20_000, 31_698)]
    [InlineData("cec2022-last-row-is-index", 12_619, 20_000)]
    public void The_time_of_solving_lies_between_the_checkpoints_that_bracket_it(string name, long after, long by)
    {
        var import = Read($"{name}/in", Suite("cec2022"));

        Assert.All(RunsOf(import, "Quick"), run => Assert.InRange(run.StatedSolvedAt.Value, after + 1, by));
        Assert.All(RunsOf(import, "Slow"), run => Assert.InRange(run.StatedSolvedAt.Value, 79_622, 126_192));
        Assert.Contains(import.Warnings, warning => warning.Message.Contains("contradict"));
    }

    [Fact]
    public void A_matrix_of_current_errors_counts_by_its_last_row()
    {
        var import = Read("cec-matrix-not-monotone/in", Suite("cec2022"));

        Assert.Equal(20, import.Results.Trials.Count);
        Assert.Equal(
            1.48795,
            RunsOf(import, "B").Where(run => run.Slot.Objective == "cec2022/f2").Average(run => run.Error.Value),
            5e-6
        );
    }

    [Fact]
    public void PlatEMOs_runs_are_read_from_their_metric()
    {
        var import = Read("platemo-mat/Data");

        var problem = Assert.Single(import.Results.Experiment.Problems);
        Assert.Equal(("SOP_F1", 30, 8), (problem.Objective, problem.Dimension, import.Results.Trials.Count));
        Assert.Equal(483.089, RunsOf(import, "GA").Average(run => run.Best.Value), 5e-4);
        Assert.Equal(0.06775, RunsOf(import, "PSO").Average(run => run.Best.Value), 5e-6);
        Assert.All(import.Results.Trials, run => Assert.Equal(10_000, run.Evaluations));
    }

    [Theory]
    [InlineData("matlab-object", "")]
    [InlineData("octave-scalar", "")]
    [InlineData("octave-two", "E")]
    public void Only_the_matrix_of_results_is_read(string name, string variable) =>
        Assert.Equal(
            5,
            Read($"mat-files/{name}", new() { Variable = variable is "" ? null : variable }).Results.Trials.Count
        );

    [Fact]
    public void A_variable_of_a_workspace_can_be_named() =>
        Assert.Equal(
            4.43913,
            RunsOf(Read("matlab-workspace", Samples.Options("--variable GlobalMins --rows run")), "GWO")
                .Average(run => run.Best.Value),
            5e-6
        );

    [Theory]
    [InlineData("feasible.csv", 2)]
    [InlineData("constraint_violation.csv", 0)]
    public void An_infeasible_run_is_infeasible(string name, int feasibleRuns)
    {
        var import = Read($"infeasible-wins/{name}", new() { Dimension = 4 });

        Assert.Equal(30, RunsOf(import, "A").Count(run => run.IsFeasible));
        Assert.Equal(feasibleRuns, RunsOf(import, "B").Count(run => run.IsFeasible));
    }

    [Fact]
    public void A_logged_run_has_its_best_feasible_value() =>
        Assert.Equal([1.72, 5], Read("infeasible-wins/ioh").Results.Trials.Select(run => run.Best.Value));

    [Fact]
    public void A_column_may_say_that_larger_is_better() =>
        Assert.True(
            Assert.Single(Read("direction-ignored/t.csv", new() { Dimension = 3 }).Results.Experiment.Problems).Maximize
        );

    [Theory]
    [InlineData("drops-algorithm-column/bold.csv", "Ours DE")]
    [InlineData("drops-algorithm-column/times-ten.csv", "PSO DE")]
    [InlineData("optimum-as-algorithm/t.csv", "Ours DE")]
    [InlineData("optimum-as-algorithm/optimum.csv", "PSO DE")]
    public void A_papers_table_gives_its_algorithms_and_no_others(string name, string algorithms)
    {
        var means = Read(name, new() { Dimension = 10 }).Results.Experiment.Quoted;

        Assert.Equal(algorithms.Split(' '), means.Select(mean => mean.Algorithm).Distinct());
        Assert.Equal(name.EndsWith("optimum.csv", StringComparison.Ordinal) ? 150.5 : 1.5e-3, means[0].Mean);
    }

    [Fact]
    public void A_bound_of_1e_minus_8_is_a_solved_run_and_a_wider_one_is_refused()
    {
        using var folder = new TempFolder();
        var text = File.ReadAllText(Repository.Case("import/drops-algorithm-column/wide.csv"));
        ResultImport With(string bound) =>
            ResultImport.Read([folder.Write("t.csv", text.Replace("1e-8", bound))], new() { Dimension = 10 });

        Assert.Equal(new double[6], RunsOf(With("1e-8"), "Ours").Select(run => run.Best.Value));
        Assert.Contains("'<1e-3' is not a number", Assert.Throws<InputException>(() => With("1e-3")).Message);
    }

    [Fact]
    public void Copies_of_a_table_count_once() => Assert.Equal(10, Read("copy-doubles-runs/d").Results.Trials.Count);

    [Fact]
    public void Two_batches_that_solve_every_run_are_no_copies()
    {
        using var folder = new TempFolder();
        foreach (var name in (string[])["a.csv", "b.csv"])
            folder.Write(name, "algorithm,function,dimension,run,error\nA,F1,2,1,0\nA,F1,2,2,0\nA,F1,2,3,0\n");

        Assert.Equal(6, Samples.ReadIn(folder.Root).Results.Trials.Count);
    }

    [Theory]
    [InlineData("mat-files/octave-two", "", "--variable, among E, T")]
    [InlineData("mat-files/octave-binary", "", "Octave's own")]
    [InlineData("mat-files/scipy-v4", "", "format 4")]
    [InlineData("mat-files/scipy-logical", "", "no plain matrix")]
    [InlineData("mat-files/scipy-struct-scalar", "", "no plain matrix")]
    [InlineData("matrix-cut-off/jSO_5_10.txt", "cec2017", "11 of the 14 checkpoints")]
    [InlineData("matrix-cut-off/stats", "cec2017", "the mean of its first 4 runs")]
    [InlineData("cec-matrix-not-monotone/in", "", "--rows checkpoint --across run")]
    [InlineData("runs-by-algorithms-no-header/in", "", "--rows run --across algorithm")]
    [InlineData("cec2017-numbering-unsaid/runs.csv", "cec2017", "--numbering 1-29")]
    [InlineData("source-column-splits/runs.csv", "", "--column ignore=Source")]
    [InlineData("function-named-in-file-name/in", "", "--names")]
    [InlineData("functions-by-runs-no-header/result-d=30.xlsx", "", "--rows objective --across run")]
    [InlineData("xlsx/formula-xlsxwriter.xlsx", "", "never calculated")]
    public void What_cannot_be_known_is_refused_with_the_mend(string name, string suite, string words)
    {
        var options = new ImportOptions { Dimension = 30, Suite = suite is "" ? null : Edition.Named(suite) };

        Assert.Contains(words, Assert.Throws<InputException>(() => Read(name, options)).Message);
    }

    [Fact]
    public void A_sheet_of_means_is_no_problem_called_mean()
    {
        var options = Suite("cec2020") with { Columns = [ColumnChoice.Parse("algorithm=*")] };

        Assert.Contains(
            "named after a statistic",
            Assert.Throws<InputException>(() => Read("statistic-per-sheet/table_D10.xlsx", options)).Message
        );
    }

    [Theory]
    [InlineData(
        "function-named-in-file-name/in",
        "--names {algorithm}_{objective}D{dimension}.txt --rows run",
        24,
        "GWO-theirs",
        "Rastrigin",
        5.2975
    )]
    [InlineData(
        "functions-by-runs-no-header",
        "--rows objective --across run --sheets algorithm --suite cec2020 --values errors",
        100,
        "variant1",
        "cec2020/f1",
        15833.2
    )]
    [InlineData(
        "runs-by-algorithms-no-header/in",
        "--rows run --across algorithm --dimension 10",
        360,
        "column 4",
        "F1",
        5.39993
    )]
    [InlineData("matrix-with-footer", "--suite cec2017", 5, "mine", "cec2017/f1", 1.42323)]
    [InlineData("matrix-cut-off/stats", "--column ignore=#5 --column ignore=#6", 4, "jSO", "F5", 366.7858)]
    [InlineData("optuna-trials/in", "--dimension 2", 4, "tpe", "in", 0.875)]
    [InlineData("optuna-trials/in", "--dimension 2 --objective svm", 4, "random", "svm", 0.709)]
    [InlineData("source-column-splits", "--dimension 10 --column ignore=Source", 96, "PSO", "F1", 1.5639)]
    [InlineData("refuses-ordinary/dash.csv", "--dimension 10", 2, "A", "F1", 0)]
    [InlineData("refuses-ordinary/merged.csv", "--dimension 10", 8, "B", "F2", 8)]
    [InlineData("refuses-ordinary/success.csv", "--dimension 10", 4, "B", "F1", 1.55)]
    [InlineData("refuses-ordinary/totals.csv", "--dimension 10", 4, "B", "F1", 6)]
    [InlineData("xlsx/strict.xlsx", "", 6, "A", "f1", 411.934)]
    [InlineData("xlsx/stray-format.xlsx", "", 6, "A", "f1", 411.934)]
    public void A_described_file_gives_its_runs(
        string name,
        string flags,
        int count,
        string algorithm,
        string objective,
        double mean
    )
    {
        var import = Read(name, Samples.Options(flags));

        Assert.Equal(count, import.Results.Trials.Count);
        Assert.Equal(
            mean,
            RunsOf(import, algorithm)
                .Where(run => run.Slot.Objective == objective)
                .Average(run => run.Error ?? run.Best)
                .Value,
            5e-6 * mean
        );
    }

    [Theory]
    [InlineData(
        "statistic-per-sheet",
        "--suite cec2020 --rows objective --across algorithm --values errors",
        20,
        10,
        2108.56
    )]
    [InlineData("stacked-tables-in-sheet", "--suite cec2014 --values errors", 16, 50, 46.06)]
    [InlineData("stacked-tables-in-sheet", "--suite cec2014 --values errors --dimension 30", 16, 30, 46.92)]
    public void A_papers_workbook_gives_its_means(string name, string flags, int count, int dimension, double mean)
    {
        var results = Read(name, Samples.Options(flags)).Results;

        Assert.Equal((0, count), (results.Trials.Count, results.Experiment.Quoted.Count));
        var quoted = results.Experiment.Quoted.Single(each =>
            each.Algorithm == "DE"
            && each.Dimension == dimension
            && each.Objective.EndsWith("/f1", StringComparison.Ordinal)
        );
        Assert.Equal(mean, quoted.Mean, 5e-3);
    }

    [Fact]
    public void A_table_that_is_passed_over_takes_no_algorithm_with_it()
    {
        using var folder = new TempFolder();
        folder.Write("a.csv", "algorithm,function,dimension,error\nA,F1,2,1\n");
        folder.Write("b.csv", "algorithm,function,dimension,gap\nB,F1,2,1\n");

        Assert.Contains("has results of 'B'", Assert.Throws<InputException>(() => Samples.ReadIn(folder.Root)).Message);
    }

    private static ImportOptions Suite(string name) => new() { Suite = Edition.Named(name) };

    private static ResultImport Read(string name, ImportOptions options = null) =>
        ResultImport.Read([Repository.Case($"import/{name}")], options);

    private static List<TrialRecord> RunsOf(ResultImport import, string algorithm)
    {
        var runs = import.Results.Trials.Where(trial => trial.Slot.Algorithm == algorithm).ToList();
        Assert.NotEmpty(runs);
        return runs;
    }
}
