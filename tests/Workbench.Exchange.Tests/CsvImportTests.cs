using System.Text;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Exchange.Import;

namespace Workbench.Exchange.Tests;

public sealed class CsvImportTests : IDisposable
{
    private const string Header = "algorithm,objective,dimension,run,best\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Our_own_table_reads_back_with_its_labels_unguarded()
    {
        var trials = ReadIn(
            Samples.Csv + "GA,sphere,2,1,2,8,timeout,0,,,\nGA,sphere,2,1,5,9,ok,10,-Infinity,,0.5\n"
        ).Results.Trials;
        Assert.Equal(["=1+2", "μ+λ, \"big\" one", "GA", "GA"], trials.Select(trial => trial.Slot.Algorithm));
        Assert.True(trials[0] is { Seed: 9007199254740991, Evaluations: 20000, Best: 1234.5, Error: 1234.5 });
        Assert.True(trials[2] is { Status: TrialStatus.Timeout, Best: null, Slot.Run: 2 });
        Assert.True(trials[3] is { IsFeasible: false, Best: double.NegativeInfinity, Error: null, Slot.Run: 5 });
    }

    [Theory]
    [InlineData("=1+2")]
    [InlineData("'=1")]
    [InlineData("'tis")]
    [InlineData("-a;\"b\"")]
    public void A_label_survives_its_guard(string label) =>
        Assert.Equal(label, ReadIn($"{Header}{CsvText.Field(label)},f,2,1,3\n").Results.Experiment.Baseline);

    [Theory]
    [InlineData(
        "utf-8",
        "Algorithm,Function,Dim,Evals,Best value\nDÉ,f1,10,\"20,000\",\"1,234.5\"\nDÉ,f1,10,2e4,1.5E-03"
    )]
    [InlineData(
        "utf-16",
        "My results, May\t\t\n\nalgorithm\tproblem\tD\tFEs\tfitness\n"
            + "DÉ\tf1\t10\t20000\t1234,5\nDÉ\tf1\t10\t20000\t0,0015\n\t\t\n"
    )]
    [InlineData(
        "latin1",
        "sep=;\r\n;Method;Function;Dimension;NFE;Best;\r\n"
            + ";DÉ;f1;10;20.000;1.234,5;\r\n;DÉ;f1;10,0;20\u00A0000;1,5E-03;\r\n"
    )]
    [InlineData(
        "utf-8",
        "best , evals, note, objective, dim, algorithm\n\"1234,5\", 20000, \"a\n"
            + "b\", f1 , 10, DÉ\n\"0,0015\", 20000,, F1, 10, DÉ\n"
    )]
    public void A_table_reads_the_same_however_a_spreadsheet_saved_it(string encoding, string text)
    {
        File.WriteAllText(folder.PathOf("t.csv"), text, Encoding.GetEncoding(encoding));
        Assert.Equal(
            [
                (new TrialSlot("DÉ", "f1", 10, 1, 1), 20000L, 1234.5),
                (new TrialSlot("DÉ", "f1", 10, 1, 2), 20000L, 0.0015),
            ],
            ResultImport
                .Read([folder.PathOf("t.csv")], new() { Encoding = Encoding.Latin1 })
                .Results.Trials.Select(trial => (trial.Slot, trial.Evaluations, trial.Best.Value))
        );
    }

    [Theory]
    [InlineData("a,b\n1,2\n", 1, "--rows run --across algorithm")]
    [InlineData("algorithm,objective,best\nDE,f,1\n", 1, "--dimension")]
    [InlineData("algorithm,objective,dimension,runs,best,median\nDE,f,2,30,1,2\n", 1, "holds statistics")]
    [InlineData("title\n\n" + Header + "DE,f,2,1,good\n", 4, "the best 'good' is not a number")]
    [InlineData(Header + "DE,f,2,1,\"1,234\"\n", 2, "decimal or thousands")]
    [InlineData(Header + "DE,f,2,1,1.5\nDE,f,2,2,\"2,5\"\n", 3, "not a number such as 1.5")]
    [InlineData(Header + "DE,f,2,1,1,5\n", 2, "more cells")]
    [InlineData(Header + "DE,f,2,1\nDE,f,2,2,3\n", 2, "fewer cells")]
    [InlineData(Header + "DE,f,2.5,1,1\n", 2, "not a whole number")]
    [InlineData(Header + "DE,f,2,1,1\n,,,,1\n", 3, "the objective is empty")]
    [InlineData(Header + "DE,f,2,1,1\nDE,f,2,1,1\n", 3, "repeats the run of line 2")]
    [InlineData("algorithm,objective,dim,best,error\nDE,f,2,1,1\nGA,f,2,1,\n", 3, "no error, while others have")]
    public void What_cannot_be_read_for_sure_is_refused_with_its_line(string text, int line, string words)
    {
        var error = Assert.Single(Assert.Throws<InputException>(() => ReadIn(text)).Errors);
        Assert.Contains(words, error.Message);
        Assert.Equal(line, error.Line);
    }

    [Fact]
    public void Runs_without_a_result_fail_and_a_cut_row_is_left_out()
    {
        var (results, warnings) = ReadIn(Header + "DE,f,2,1,1\nDE,f,2,2,NaN\nDE,f,2,3,\nDE,f,2");
        Assert.Equal(
            [TrialStatus.Ok, TrialStatus.Failed, TrialStatus.Failed],
            results.Trials.Select(trial => trial.Status)
        );
        Assert.Contains(warnings, warning => warning.Message.Contains("line 5", StringComparison.Ordinal));
        Assert.Contains(warnings, warning => warning.Message.Contains("2 of its rows", StringComparison.Ordinal));
    }

    [Fact]
    public void The_direction_comes_from_the_errors_or_from_the_user()
    {
        const string Table = "objective,best,error\nup,9,1\nup,7,3\ndown,11,1\ndown,13,3\ntold,5,\nuntold,5,\n";
        var experiment = ReadIn(Table, new() { Dimension = 3, Maximize = ["TOLD"] }).Results.Experiment;
        Assert.Equal([true, false, true, false], experiment.Problems.Select(problem => problem.Maximize));
        Assert.Equal(("my GA", 3), (experiment.Baseline, experiment.Problems[0].Dimension));
        Assert.Throws<InputException>(() => ReadIn(Table, new() { Dimension = 3, Maximize = ["typo"] }));
    }

    [Fact]
    public void In_a_folder_only_tables_of_runs_are_read()
    {
        folder.Write("in/trials.csv", Samples.Csv);
        folder.Write(
            "in/summary.csv",
            "algorithm,objective,dimension,runs,best,median,mean,std,worst\n=1+2,f,2,1,1,1,1,0,1\n"
        );
        folder.Write("in/solutions.csv", Samples.Csv);
        folder.Write("in/settings.json", "{}");
        Assert.Equal(2, Samples.ReadIn(folder.PathOf("in")).Results.Trials.Count);
    }

    private ResultImport ReadIn(string text, ImportOptions options = null) =>
        ResultImport.Read([folder.Write("my GA.csv", text)], options);
}
