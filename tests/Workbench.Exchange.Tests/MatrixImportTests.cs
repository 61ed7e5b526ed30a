using System.Text;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Exchange.Import;
using Workbench.Exchange.Joining;
using static System.FormattableString;

namespace Workbench.Exchange.Tests;

public sealed class MatrixImportTests : IDisposable
{
    private static readonly ImportOptions Cec2017 = new() { Suite = Edition.Named("CEC-2017") };

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    /// <summary>Three runs, which fall by 1 a row and end at 0.5, 1.5 and 2.5.</summary>
    internal static string Matrix(int rows, string separator = " ") =>
        string.Concat(
            Enumerable
                .Range(1, rows)
                .Select(row =>
                    string.Join(separator, Enumerable.Range(0, 3).Select(run => Invariant($"{rows - row + run}.5")))
                    + "\n"
                )
        );

    [Fact]
    public void A_last_row_of_evaluations_says_when_runs_were_solved()
    {
        var results = Samples.ReadIn(Repository.Case("import/cec-matrix-trailing-row")).Results;
        Assert.Equal(
            [(0.0, 50237L, (long?)50237), (0.5, 200000, null), (0, 20000, 20000)],
            results.Trials.Select(trial => (trial.Error.Value, trial.Evaluations, trial.StatedSolvedAt))
        );
        Assert.Equal(
            [200, 316, 502, 796, 1261, 2000, 3169, 5023, 7962, 12619, 20000, 31697, 50237],
            results.DetailOf(results.Trials[0]).Trace.Select(point => point.Evaluations)
        );
    }

    [Theory]
    [InlineData("L_SHADE_2_5_10.txt", "L_SHADE_2", "F5", 10)]
    [InlineData("jSOa_D30_S1.txt", "jSOa", "F1", 30)]
    [InlineData("L-SRTDE_F1_D30.txt", "L-SRTDE", "F1", 30)]
    [InlineData("mLSHADE_LR_F#12_D#30.dat", "mLSHADE_LR", "F12", 30)]
    [InlineData("DE_S_f05_50D.csv", "DE_S", "F5", 50)]
    [InlineData("A_(010)_5_20.txt", "A", "F5 (010)", 20)]
    [InlineData("results_GA/results_5_10.txt", "GA", "F5", 10)]
    [InlineData("GA/F5D10.txt", "GA", "F5", 10)]
    [InlineData("X_CEC26_SOP_F7.txt", "X", "F7", 7)]
    [InlineData("X_F7_Min_EV.mat", "X", "F7", 7)]
    public void The_name_is_read_from_the_right(string name, string algorithm, string objective, int dimension)
    {
        var path = folder.Write(name, Matrix(14));
        foreach (var named in new[] { path, folder.Root })
            Assert.Equal(
                new TrialSlot(algorithm, objective, dimension, 1, 1),
                ResultImport.Read([named], new() { Dimension = 7 }).Results.Trials[0].Slot
            );
    }

    [Theory]
    [InlineData(11, "cec2013", 10, 1000, 100_000)]
    [InlineData(14, "cec2017", 30, 3000, 300_000)]
    [InlineData(16, "cec2020", 5, 400, 50_000)]
    [InlineData(16, "cec2022", 20, 125, 1_000_000)]
    [InlineData(1000, "cec2024", 30, 300, 300_000)]
    [InlineData(1001, "cec2024", 30, 300, 300_000)]
    public void The_rows_are_the_competitions_checkpoints(
        int rows,
        string suite,
        int dimension,
        long first,
        long budget
    )
    {
        var results = ReadIn($"A_1_{dimension}.txt", Matrix(rows), new() { Suite = Edition.Named(suite) }).Results;
        var trace = results.DetailOf(results.Trials[0]).Trace;
        Assert.Equal(new TracePoint(first, Math.Min(rows, 1000) - 0.5), trace[0]);
        Assert.Equal(new TracePoint(budget, 0.5), trace[^1]);
        Assert.Equal(budget, results.Experiment.Problems[0].Budget);
    }

    [Theory]
    [InlineData("300000 300000 300000", 0.5)]
    [InlineData("0.25 1.5 2", 0.25)]
    [InlineData("0 1 2", 0)]
    public void Row_1001_is_evaluations_or_errors(string last, double error) =>
        Assert.Equal(error, ReadIn("A_1.txt", Matrix(1000) + last).Results.Trials[0].Error);

    [Fact]
    public void A_last_row_that_looks_like_one_number_makes_no_header_of_the_row_above() =>
        Assert.Equal(3, ReadIn("A_1_10.txt", Matrix(16) + "200 200 200").Results.Trials.Count);

    [Fact]
    public void Every_way_to_write_the_matrix_gives_the_same_runs()
    {
        string[] texts =
        [
            Matrix(14, ", ").Replace("\n", ",\r\n"),
            Matrix(14, "\t").Replace('.', ','),
            Matrix(14, ";").Replace(".5", ",5e+000"),
            Matrix(14).Replace('1', '１'),
            "Errors of A on F1\n\n" + Matrix(14),
            Matrix(14) + "\nMean: 1.5\nStd 1\n",
        ];
        Assert.All(texts, text =>
            Assert.Equal([0.5, 1.5, 2.5], ReadIn("A_1_10.txt", text).Results.Trials.Select(trial => trial.Error.Value))
        );
    }

    [Fact]
    public void Another_shape_is_asked_about_and_then_gives_the_same_runs()
    {
        var rows = Matrix(14).TrimEnd().Split('\n');
        var turned = string.Join(
            '\n',
            Enumerable.Range(0, 3).Select(run => string.Join(' ', rows.Select(row => row.Split(' ')[run])))
        );
        var counted = string.Join('\n', rows.Select((row, k) => $"{k + 1}00 {row}"));
        (string Text, string Flags)[] cases =
        [
            (turned, "--rows run --across checkpoint"),
            (counted, "--column 'ignore=#1'"),
            (counted, "--rows checkpoint --column 'evaluations=#1'"),
            (Matrix(13), "--rows checkpoint --across run"),
            ("0.5\n1.5\n2.5\n", "--rows run"),
            ("0.5 1.5 2.5", "--rows run"),
        ];

        Assert.All(cases, each =>
        {
            var question = Assert.Throws<InputException>(() => ReadIn("A_1_10.txt", each.Text)).Message;
            Assert.Contains(
                $"workbench import {each.Flags}".Replace("'", ""),
                question.Replace("'", "").Replace("\"", "")
            );
            var trials = ReadIn("A_1_10.txt", each.Text, Samples.Options(each.Flags)).Results.Trials;
            Assert.Equal([0.5, 1.5, 2.5], trials.Select(trial => trial.Best.Value));
            Assert.Equal(new TrialSlot("A", "F1", 10, 1, 3), trials[^1].Slot);
        });
    }

    [Fact]
    public void Negative_errors_are_refused() =>
        Assert.Contains(
            "--values raw",
            Assert.Throws<InputException>(() => ReadIn("A_1_10.txt", Matrix(13) + "-7 -8 -9")).Message
        );

    [Theory]
    [InlineData("A_1_10.txt", "1 2", "15: has 2 numbers")]
    [InlineData("A_1_10.txt", "1 2 x", "15: 'x' is not a number")]
    [InlineData("A_1_10.txt", "7.5 8.5 9.5", "has 15 rows of 3 numbers")]
    [InlineData("A_10_1.txt", "", "if the dimension comes first")]
    [InlineData("A_5.txt", "", "--dimension")]
    [InlineData("A_31_10.txt", "", "are 1 to 30")]
    [InlineData("A.txt", "", "no header that says what they are")]
    public void What_is_not_sure_is_refused(string name, string lastRow, string words) =>
        Assert.Contains(
            words,
            Assert.Throws<InputException>(() => ReadIn(name, Matrix(14) + lastRow, Cec2017)).Message
        );

    [Theory]
    [InlineData("cec2017", 14, "5", null, 5)]
    [InlineData("cec2017", 14, "2 29 30", null, 30)]
    [InlineData("cec2017", 14, "1 3 29", null, null)]
    [InlineData("cec2017", 14, "1 3 28", null, 28)]
    [InlineData("cec2017", 14, "2 29", null, null)]
    [InlineData("cec2017", 14, "2 29", true, 30)]
    [InlineData("cec2017", 1000, "8", null, null)]
    [InlineData("cec2017", 1000, "8", false, 8)]
    [InlineData("cec2024", 1000, "8", null, 9)]
    [InlineData("cec2024", 1000, "1 3", null, null)]
    [InlineData("cec2024", 1000, "1 3 30", null, 30)]
    public void The_numbering_is_settled_or_asked_for(
        string suite,
        int rows,
        string functions,
        bool? isConsecutive,
        int? last
    )
    {
        foreach (var function in functions.Split(' '))
            folder.Write($"A_{function}_30.txt", Matrix(rows));
        ImportOptions options = new()
        {
            Suite = Edition.Named(suite),
            Numbering =
                isConsecutive is null ? null
                : isConsecutive.Value ? Numbering.Consecutive
                : Numbering.Official,
        };
        string Last() => ResultImport.Read([folder.Root], options).Results.Experiment.Problems[^1].Id;
        if (last is null)
            Assert.Contains("--numbering 1-29", Assert.Throws<InputException>(Last).Message);
        else
            Assert.Equal($"cec2017/f{last}", Last());
    }

    [Fact]
    public void A_folder_gives_each_matrix_once_and_none_of_the_suites_data()
    {
        foreach (
            var name in "A_1_10.txt A_F1_D10.mat code/M_1_D10.txt code/shift_data_1.txt A_time_1_10.txt".Split(' ')
        )
            folder.Write(name, Matrix(14));
        var import = ResultImport.Read([folder.Root], Cec2017);
        Assert.Equal(3, import.Results.Trials.Count);
        Assert.Contains("repeats the runs of A_1_10.txt", Assert.Single(import.Warnings).Message);

        folder.Write("A_F1_D10.mat", Matrix(14).Replace(".5", ".7"));
        Assert.Contains("different results", Assert.Throws<InputException>(() => Samples.ReadIn(folder.Root)).Message);
    }

    [Theory]
    [InlineData("F5", "best", "502.5")]
    [InlineData("5", "error", "2.5")]
    [InlineData("f05: Rastrigin", "error", "2.5")]
    [InlineData("CEC2017_F5", "best", "502.5")]
    [InlineData("F52017", "best", "502.5")]
    public void With_a_suite_a_table_meets_our_own_runs(string label, string column, string value)
    {
        var theirs = ReadIn("B.csv", $"function,dim,{column}\n{label},2,{value}\n", Cec2017).Results;
        var joined = ResultJoin.Of([
            new("a", Samples.Runs(["A"], Samples.Problem("cec2017/f5", 500))),
            new("b", theirs),
        ]);
        Assert.True(
            joined.Trials[^1] is { Slot: { Algorithm: "B", Objective: "cec2017/f5" }, Best: 502.5, Error: 2.5 }
        );
    }

    [Theory]
    [InlineData("F5,2,2.5", "--values errors")]
    [InlineData("F52022,2,902", "is not of cec2017")]
    [InlineData("F5_a,2,502\nF5_b,2,502", "would both be cec2017/f5")]
    public void A_table_that_does_not_fit_the_suite_is_refused(string rows, string words) =>
        Assert.Contains(
            words,
            Assert.Throws<InputException>(() => ReadIn("B.csv", $"function,dim,best\n{rows}", Cec2017)).Message
        );

    [Fact]
    public void A_mangled_matrix_gives_results_or_a_located_error() =>
        Mangling.Check(folder.PathOf("A_1_10.txt"), Encoding.UTF8.GetBytes(Matrix(16) + "200000 200000 70\n"), new());

    private ResultImport ReadIn(string name, string text, ImportOptions options = null) =>
        ResultImport.Read([folder.Write(name, text)], options);
}
