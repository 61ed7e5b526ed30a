using System.Text;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Exchange.Import;
using static System.FormattableString;

namespace Workbench.Exchange.Tests;

/// <summary>In these tables, a slash between spaces ends a row.</summary>
public sealed class TableLayoutTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("progress-rows", "A bowl 2: 1 2; B bowl 2: 3 4")]
    [InlineData("column-names", "A 3 10: 0.5 0.7")]
    [InlineData("wide-table", "A bowl 2: 1 2 3; A ridge 2: 10 20 30")]
    [InlineData("summary-best-error", "A bowl 10: 2.1±0.4 of 30; B bowl 10: 9.5±4 of 30")]
    public void Each_case_gives_its_results(string name, string expected) =>
        Assert.Equal(
            expected,
            Summary(ResultImport.Read([Repository.Case($"import/{name}")], new() { Dimension = 2 }))
        );

    [Theory]
    [InlineData("Algo,func_id,dims,run_no,final_err / A,3,10D,Run 1,1 / A,3,D10,run2,2", "A 3 10: 1 2")]
    [InlineData("alg,function,error / A,f,-1e-9 / A,f,2 / A,g,-7", "A f 2: 0 2; A g 2: -7")]
    [InlineData("m,case,gap / A,f,1 / A,f,2", "A f 2: 1 2", "algorithm=m objective=CASE error=gap")]
    [InlineData(",alg,function,loss,wall_time / 0,A,f,1,3 / 1,A,f,2,4", "A f 2: 1 2")]
    [InlineData("alg,function,run,best,mean / A,f,1,1,7 / A,f,2,2,8", "A f 2: 1 2")]
    [InlineData("alg,function,fe,best / A,f,990,1 / A,f,1000,3 / A,f,970,2", "A f 2: 1 3 2")]
    [InlineData("alg,function,best / D = 10,, / A,f,1 / D = 30,, / A,f,2", "A f 10: 1; A f 30: 2")]
    [InlineData("alg,function,budget,best / A,f,10,1 / A,f,20,2", "A f @ 10 2: 1; A f @ 20 2: 2")]
    [InlineData("alg,function,budget,best / A,f,10,1 / B,f,20,2", "A f 2: 1; B f 2: 2")]
    [InlineData("alg,function,noise,best / A,f,0,1 / B,f,1,2", "A f noise=0 2: 1; B f noise=1 2: 2")]
    [InlineData("alg,function,k,best / A,f,1,1 / A,f,2,2", "A f k=1 2: 1; A f k=2 2: 2", "setting=k")]
    [InlineData("alg,function,k,best / A,f,1,1 / A,f,2,2", "A (k=1) f 2: 1; A (k=2) f 2: 2", "variant=k")]
    [InlineData("alg,function,k,best / A,f,1,1 / A,f,2,2", "A f 2: 1 2", "ignore=k")]
    [InlineData("alg,function,run,gen,best / A,f,1,1,9 / A,f,2,1,8 / A,f,1,2,1 / A,f,2,2,2", "A f 2: 1 2")]
    [InlineData("alg,function,seed,fe,best / A,é,1,10,9 / A,E\u0301,1.0,20,1 / A,é,2,10,9 / A,é,2,20,2", "A é 2: 1 2")]
    [InlineData("alg,function,run,fe,best / A,f,1,20,1 / A,f,1,10,9", "A f 2: 1")]
    [InlineData("alg,function,run,fe,value / A,f,1,10,9 / A,f,1,20,1 / A,f,1,30,5", "A f 2: 1", "progress=fe")]
    [InlineData("function,run,A,B / f,1,1,3 / f,2,2,4 / Mean,,1.5,3.5", "A f 2: 1 2; B f 2: 3 4")]
    [InlineData("function,run,A,B / -,-,kg,m / f,1,1,3", "A f 2: 1; B f 2: 3")]
    [InlineData("function;A;B / f;1,5;3 / f;2;", "A f 2: 1.5 2; B f 2: 3")]
    [InlineData("Run,F1,F2 / 1,1,3 / 2,2,4 / Std,0.7,0.7", "t F1 2: 1 2; t F2 2: 3 4")]
    [InlineData(",A,B / 0,1,3 / 1,2,4", "A t 2: 1 2; B t 2: 3 4", "algorithm=*")]
    [InlineData("alg,function,Run 1,Run 2,Best,Mean,Std / A,f,1,2,1,1.5,0.7", "A f 2: 1 2")]
    [InlineData("Function,1,2,3 / F1,1,2,3 / F2,4,5,6", "t F1 2: 1 2 3; t F2 2: 4 5 6")]
    [InlineData("fe,trial_1,trial_2 / 10,9,8 / 20,1,2", "t t 2: 1 2")]
    [InlineData("Size,A,B / 5,1,3 / 5,2,4", "A t 2: 1 2; B t 2: 3 4", "algorithm=* setting=Size")]
    public void A_table_of_runs_gives_them(string table, string expected, string columns = "") =>
        Assert.Equal(expected, Summary(ReadIn(table, columns)));

    [Theory]
    [InlineData("Algorithm,Function,Mean,Std,Rank / A,F1,1.5,0.1,1 / B,F1,2.5,0.2,2")]
    [InlineData("Function,Algorithm,Best,Avg. Fitness,SD / F1,A,0,1.5,0.1 / ,B,0,2.5,0.2")]
    [InlineData("method,function,best_obj,MeanObj,StdObj,mean_time / A,F1,0,1.5,0.1,9 / B,F1,0,2.5,0.2,9")]
    [InlineData("method,function,result / A,F1,1.5 +/- 0.1 / B,F1,2.5±0.2")]
    [InlineData("method,function,metric,value / A,F1,mean,1.5 / A,F1,std,0.1 / B,F1,mean,2.5 / B,F1,std,0.2")]
    [InlineData("Table 3 / ,A,B / F1,1.5E+00 (1.0E-01) +,2.5E+00(2.0E-01)≈ / +/=/-,1/0/0,0/1/0")]
    [InlineData("Function;A;B / F1;1,5 ± 0,1;2,5 ± 0,2 / Mean rank;1;2")]
    [InlineData("Function,A,B / F1,1.5,2.5 / ,(0.1)-,(0.2)+")]
    [InlineData("Function,,A,B / F1,Best,0,0 / ,Mean,1.5,2.5 / ,Std,0.1,0.2 / ,Rank,1,2")]
    [InlineData("Function,A_mean,A_std,B_mean,B_std / F1,1.5,0.1,2.5,0.2")]
    [InlineData("Function,A,,,B,, / ,Best,Mean,Std,Best,Mean,Std / F1,0,1.5,0.1,0,2.5,0.2")]
    [InlineData(",A,,B, / Function,Mean,Std Dev,Mean,Std Dev / F1,1.5,0.1,2.5,0.2")]
    [InlineData("Function,A,B / F1,１.５（0.1）,2.5（0.2）")]
    [InlineData("Algorithm,F1 / A,1.5 ± 0.1 / B,2.5 ± 0.2")]
    [InlineData("alg,function,mu,sigma / A,F1,1.5,0.1 / B,F1,2.5,0.2", "mean=mu std=sigma")]
    public void A_table_of_means_gives_them(string table, string columns = "") =>
        Assert.Equal("A F1 2: 1.5±0.1 of ; B F1 2: 2.5±0.2 of ", Summary(ReadIn(table, columns)));

    [Fact]
    public void One_number_for_each_problem_is_a_mean_unless_the_user_says_otherwise()
    {
        foreach (var table in new[] { "Function,A,B / F1,1.5,2.5", "Function,A,B / F1,1.5 (1),2.5 (2)" })
            Assert.Equal("A F1 2: 1.5± of ; B F1 2: 2.5± of ", Summary(ReadIn(table)));
        var options = new ImportOptions { Dimension = 2, Runs = 1 };
        Assert.Equal("A F1 2: 1; B F1 2: 2", Summary(ResultImport.Read([Write("Function,A,B / F1,1,2")], options)));
    }

    [Theory]
    [InlineData("alg,function,k,best / A,f,1,1 / A,f,2,2", 3, "--column setting=k")]
    [InlineData("alg,function,gap / A,f,1", 1, "--column error=gap")]
    [InlineData("function,run,my_fitness / f,1,1", 1, "--column error=my_fitness")]
    [InlineData("A,B / 1,2 / 3,4", 1, "--rows run --across algorithm")]
    [InlineData("trial_1,trial_2 / 9,8 / 1,2", 1, "--rows checkpoint --across run")]
    [InlineData("alg,function,fe,best / A,f,10,9 / A,f,20,8 / A,f,30,1", 1, "--rows run")]
    [InlineData("alg,function,best,gap / A,f,1,0.123456 / A,f,2,0.654321", 3, "--column ignore=gap")]
    [InlineData("function,A,B / f,1,2 / Noisy / f,3,4", 1, "a second table")]
    [InlineData("function,10D,30D / f,1,2", 1, "named by numbers")]
    [InlineData("function,iteration,A,B / f,1,9,9 / f,2,1,2", 1, "convergence curves")]
    [InlineData("alg,function,run,fe,value / A,f,1,10,9 / A,f,1,20,1 / A,f,1,30,5", 1, "--column progress=fe")]
    [InlineData("alg,function,fe,best / A,f,10,9 / A,f,10,8 / A,f,20,1 / A,f,20,2", 1, "no column of runs")]
    [InlineData("alg,function,run,fe,best / A,f,1,10,9 / A,f,1,20,1 / A,f,1,10,9 / A,f,1,20,1", 4, "repeats the run")]
    [InlineData("alg,function,run,fe,best / A,f,1,100,9.5 / A,f,1,2.000,1.5", 3, "a decimal or thousands")]
    [InlineData("alg,function,mean,std / A,f,1,1 / A,f,2,1", 3, "repeats the mean of line 2")]
    [InlineData("alg,function,best / A,f,1 / A;f;2 / A,f,3", 3, "another separator")]
    [InlineData("F1 / 1 / 2 / lost / 3", 4, "'lost' is not a number")]
    [InlineData("alg,function,mean,std / A,f,1,-1", 2, "is negative")]
    [InlineData("function,Mean,Std,Mean,Std / f,1,1,2,2", 1, "several columns of means")]
    [InlineData("function,A,B / f,1 ± 2,good / g,1 ± 2,3 ± 4", 2, "'good' is not a number")]
    public void An_unclear_table_gets_the_flag_that_settles_it(string table, int line, string words)
    {
        var error = Assert.Single(Assert.Throws<InputException>(() => ReadIn(table)).Errors);
        Assert.Contains(words, error.Message);
        Assert.Equal(line, error.Line);
    }

    [Theory]
    [InlineData("A,B / 1,2 / 3,4", "--rows run --across algorithm", "A t 2: 1 3; B t 2: 2 4")]
    [InlineData("A,B / 1,2 / 3,4", "--rows run --across objective --algorithm X", "X A 2: 1 3; X B 2: 2 4")]
    [InlineData("A,B / 1,2", "--rows objective --across algorithm", "A F1 2: 1± of ; B F1 2: 2± of ")]
    [InlineData("trial_1,trial_2 / 9,8 / 1,2", "--rows checkpoint --objective f", "t f 2: 1 2")]
    [InlineData("trial_1,trial_2 / 9,8 / 1,2", "--rows objective", "t F1 2: 9 8; t F2 2: 1 2")]
    [InlineData("who,a,b / X,9,8 / Y,1,2", "--rows algorithm --across run", "X t 2: 9 8; Y t 2: 1 2")]
    [InlineData("function,iteration,A,B / f,1,9,9 / f,2,1,2", "--rows checkpoint", "A f 2: 1; B f 2: 2")]
    [InlineData("function,iteration,A,B / f,1,9,9 / f,2,1,2", "--rows run", "A f 2: 9 1; B f 2: 9 2")]
    [InlineData("alg,function,fe,best / A,f,10,9 / A,f,20,8 / A,f,30,1", "--rows run", "A f 2: 9 8 1")]
    [InlineData("alg,function,fe,best / A,f,10,9 / A,f,20,8 / A,f,30,1", "--column progress=fe", "A f 2: 1")]
    [InlineData("alg,function,a,b / A,f,9,1 / A,f,8,2", "--rows run --across checkpoint", "A f 2: 1 2")]
    [InlineData("best / 1 / 2", "--names {objective}.csv --algorithm X", "X t 2: 1 2")]
    public void Flags_give_the_roles_that_names_do_not(string table, string flags, string expected) =>
        Assert.Equal(expected, Summary(ResultImport.Read([Write(table)], Samples.Options($"{flags} --dimension 2"))));

    [Theory]
    [InlineData("1 2 3 / 4 5 6 / 7 8 9", "--rows objective --across run")]
    [InlineData("9 8 / 5 4 / 1 2", "--rows checkpoint")]
    [InlineData("number,value,state / 0,3,COMPLETE / 1,,FAIL / 2,1,COMPLETE", "--objective f")]
    public void A_mangled_table_that_flags_describe_gives_results_or_a_located_error(string table, string flags) =>
        Mangling.Check(
            folder.PathOf("t.csv"),
            Encoding.UTF8.GetBytes(table.Replace(" / ", "\n")),
            Samples.Options($"{flags} --dimension 2")
        );

    [Fact]
    public void Files_that_differ_in_an_unknown_column_are_not_pooled()
    {
        folder.Write("a.csv", "alg,function,dim,sigma,best\nA,f,2,0,1\n");
        folder.Write("b.csv", "alg,function,dim,sigma,best\nA,f,2,0.1,1\n");
        Assert.Contains("setting=sigma", Assert.Throws<InputException>(() => Samples.ReadIn(folder.Root)).Message);
    }

    [Fact]
    public void A_header_comes_before_a_known_forms_name() =>
        Assert.Equal(
            "A f 2: 1",
            Summary(Samples.ReadIn(folder.Write("my_best_fit.csv", "alg,function,dim,best\nA,f,2,1\n")))
        );

    [Fact]
    public void Progress_rows_give_traces()
    {
        var results = ResultImport.Read([Repository.Case("import/progress-rows")], new() { Dimension = 2 }).Results;
        Assert.Equal([new(10, 90), new(20, 10), new TracePoint(30, 1)], results.DetailOf(results.Trials[0]).Trace);
        Assert.Equal(30, results.Trials[0].Evaluations);
    }

    [Fact]
    public void Of_mealpys_folder_only_the_best_fits_are_read()
    {
        folder.Write("best_fit/A_best_fit.csv", "bowl,ridge\n1,2\n");
        folder.Write("best_fit/A_total_time.csv", "F1,F2\n7,7\n");
        var curves = folder.Write("convergence/A/bowl_convergence.csv", "trial_1,trial_2\n9,9\n1,3\n");
        var boxes = folder.Write("best_fit_box_plot/bowl.csv", ",A,B\n0,1,5\n");
        var options = new ImportOptions { Dimension = 2 };

        var import = ResultImport.Read([folder.Root], options);
        Assert.Equal("A bowl 2: 1; A ridge 2: 2", Summary(import));
        Assert.Equal(3, import.PassedOver.Count);
        Assert.Equal("A bowl 2: 1 3", Summary(ResultImport.Read([curves], options)));
        Assert.Equal("A bowl 2: 1; B bowl 2: 5", Summary(ResultImport.Read([boxes], options)));
    }

    [Theory]
    [InlineData("F5,12.5 ± 1", null, 12.5)]
    [InlineData("F5,612.5 ± 1", null, null)]
    [InlineData("F5,612.5 ± 1", true, 112.5)]
    [InlineData("F5,612.5 ± 1", false, 612.5)]
    [InlineData("F5,612.5 ± 1 / F3,3.00e2 ± 0", null, null)]
    public void With_a_suite_means_become_errors(string rows, bool? isRaw, double? error)
    {
        ImportOptions options = new()
        {
            Dimension = 10,
            Suite = Edition.Named("cec2017"),
            Values =
                isRaw is null ? null
                : isRaw.Value ? ValueKind.Raw
                : ValueKind.Errors,
        };
        QuotedMean First() => ResultImport.Read([Write($"function,A / {rows}")], options).Results.Experiment.Quoted[0];
        if (error is null)
            Assert.Contains("--values errors", Assert.Throws<InputException>(First).Message);
        else
            Assert.Equal(("cec2017/f5", error.Value, true), (First().Objective, First().Mean, First().IsError));
    }

    [Fact]
    public void A_workbooks_sheets_give_their_dimensions()
    {
        File.WriteAllBytes(folder.PathOf("t.xlsx"), Workbook(Encoding.UTF8.GetBytes(SheetXml)));
        Assert.Equal("A f 10: 1.234; A f 30: 1.234", Summary(Samples.ReadIn(folder.Root)));
    }

    [Fact]
    public void A_mangled_workbook_gives_results_or_a_located_error()
    {
        var sheet = Encoding.UTF8.GetBytes(SheetXml);
        Mangling.Check(folder.PathOf("t.xlsx"), sheet, new(), Workbook);
        Mangling.Check(folder.PathOf("t.xlsx"), Workbook(sheet), new(), keepsLength: true);
    }

    [Theory]
    [InlineData("alg,function,k,seed,fe,best / A,f,1,1,10,9 / A,f,1,1,20,1 / A,f,1,2,10,8 / A,f,1,2,20,2")]
    [InlineData("funcid,dim,milestone,error / 5,10,1,9 / 5,10,50,8 / 5,10,100,7 / 5,10,1,9 / 5,10,50,8 / 5,10,100,1")]
    [InlineData("function,run,A,B / f,1,1,3 / f,2,2,4 / Mean,,1.5,3.5")]
    [InlineData("fe,run1,run2 / 10,9,8 / 20,1,2")]
    [InlineData("Optimizer,objfname,Individual,Iter1,Iter2 / A,F1,[1 2],9,1 / A,F1,[1 2],8,2")]
    [InlineData("Function,A,B / F1,1.5,2.5 / ,(0.1)-,(0.2)+ / F2,1 ± 2,3 ± 4")]
    [InlineData("Function,A,,B, / ,Mean,Std,Mean,Std / F1,1.5,0.1,2.5,0.2")]
    [InlineData("method,function,runs,mean_error,std_error,best_error / A,F1,30,2,1,1 / B,F1,30,3,1,1")]
    public void A_mangled_table_gives_results_or_a_located_error(string table) =>
        Mangling.Check(
            folder.PathOf("t.csv"),
            Encoding.UTF8.GetBytes(table.Replace(" / ", "\n")),
            new() { Dimension = 2 }
        );

    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private const string SheetXml = $"""
        <worksheet xmlns="{Main}"><sheetData>
        <row r="2"><c r="B2" t="str"><v>alg</v></c><c t="str"><v>function</v></c><c t="str"><v>error</v></c></row>
        <row r="3"><c r="B3" t="str"><v>A</v></c><c t="str"><v>f</v></c><c><v>1.234</v></c></row>
        </sheetData></worksheet>
        """;

    private static byte[] Workbook(byte[] sheet)
    {
        const string Book = $"""
            <workbook xmlns="{Main}" xmlns:r="{Relations}"><sheets>
            <sheet name="10D" sheetId="1" r:id="a"/><sheet name="D=30" sheetId="2" r:id="b"/>
            <sheet name="50D" sheetId="3" r:id="c" state="hidden"/>
            </sheets></workbook>
            """;
        const string Links = $"""
            <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
            <Relationship Id="a" Type="{Relations}/worksheet" Target="worksheets/sheet1.xml"/>
            <Relationship Id="b" Type="{Relations}/worksheet" Target="worksheets/sheet1.xml"/>
            <Relationship Id="c" Type="{Relations}/worksheet" Target="worksheets/sheet1.xml"/>
            </Relationships>
            """;
        return ContainerTests.Zip(
            ("xl/workbook.xml", Encoding.UTF8.GetBytes(Book)),
            ("xl/_rels/workbook.xml.rels", Encoding.UTF8.GetBytes(Links)),
            ("xl/worksheets/sheet1.xml", sheet)
        );
    }

    private static string Summary(ResultImport import)
    {
        var runs = import
            .Results.Trials.GroupBy(trial =>
                Invariant($"{trial.Slot.Algorithm} {trial.Slot.Objective} {trial.Slot.Dimension}")
            )
            .Select(own => $"{own.Key}: {string.Join(' ', own.Select(trial => Invariant($"{trial.Best}")))}");
        var means = (import.Results.Experiment.Quoted ?? []).Select(mean =>
            Invariant(
                $"{mean.Algorithm} {mean.Objective} {mean.Dimension}: {mean.Mean}±{mean.Deviation} of {mean.Runs}"
            )
        );
        return string.Join("; ", runs.Concat(means));
    }

    private string Write(string table) => folder.Write("t.csv", table.Replace(" / ", "\n"));

    private ResultImport ReadIn(string table, string columns = "")
    {
        var choices = columns.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(ColumnChoice.Parse);
        return ResultImport.Read([Write(table)], new() { Dimension = 2, Columns = [.. choices] });
    }
}
