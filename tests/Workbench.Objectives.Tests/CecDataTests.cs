using System.Globalization;
using System.Text;
using Workbench.Sdk;

namespace Workbench.Objectives.Tests;

public sealed class CecDataTests : IDisposable
{
    private const string Shifts = "shift_data_29.txt",
        Matrices = "M_29_D10.txt",
        Shuffles = "shuffle_data_29_D10.txt";

    private readonly TempFolder folder = new();
    private readonly ObjectiveContext context;

    public CecDataTests() => context = MadeUpCecData.Write(folder, "cec2017/f29", 10);

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("utf-8", true, "\n")]
    [InlineData("utf-8", false, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-8", false, " \t\n\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16BE", true, "\n")]
    public void Files_read_the_same_however_they_were_saved(string encodingName, bool mark, string lineEnd)
    {
        var expected = Value();
        var encoding = Encoding.GetEncoding(encodingName);
        foreach (var path in Directory.GetFiles(folder.Root))
        {
            var text = File.ReadAllText(path).ReplaceLineEndings(lineEnd);
            File.WriteAllBytes(path, [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]);
        }
        Assert.Equal(expected, Value());
    }

    [Fact]
    public void Files_read_the_same_under_a_decimal_comma()
    {
        var expected = Value();
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("de-DE");
        try
        {
            Assert.Equal(expected, Value());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Every_file_that_is_read_is_declared_once()
    {
        Value();
        Assert.Equal([Shifts, Matrices, Shuffles], context.DataFiles.Select(Path.GetFileName));
    }

    [Theory, InlineData(Shifts), InlineData(Matrices), InlineData(Shuffles)]
    public void A_missing_empty_or_short_file_is_refused(string name)
    {
        File.WriteAllLines(folder.PathOf(name), File.ReadAllLines(folder.PathOf(name))[..2]);
        AssertRefused(name, "too short");
        folder.Write(name, "");
        AssertRefused(name, "too short");
        File.Delete(folder.PathOf(name));
        AssertRefused(name, "is missing");
    }

    [Theory]
    [InlineData(Shifts, "1 2 3", "line 2 is too short")]
    [InlineData(Shifts, "1 2 3 4 5 6 7 8 9 101", "line 2 has a shift outside the box")]
    [InlineData(Shifts, "1,5 2 3 4 5 6 7 8 9 10", "line 2 has '1,5'")]
    [InlineData(Matrices, "<html>", "line 2 has '<html>'")]
    [InlineData(Matrices, "NaN 2 3 4 5 6 7 8 9 10", "line 2 has 'NaN'")]
    [InlineData(Matrices, "1 2 3 4 5 6 7 8 9", "line 2 has 9 numbers")]
    [InlineData(Shuffles, "0 1 2 3 4 5 6 7 8 9", "line 2 does not hold each of 1 to 10 once")]
    [InlineData(Shuffles, "1 1 3 4 5 6 7 8 9 10", "line 2 does not hold each of 1 to 10 once")]
    public void A_malformed_line_is_named(string name, string text, string complaint)
    {
        var lines = File.ReadAllLines(folder.PathOf(name));
        lines[1] = text;
        File.WriteAllLines(folder.PathOf(name), lines);
        AssertRefused(name, complaint);
    }

    [Fact]
    public void Without_a_folder_the_message_says_how_to_get_and_name_one()
    {
        var message = Refusal(new("cec2022/f1", 10));
        Assert.All(["shift_data_1.txt", "CEC2022.zip", "'data'", "WORKBENCH_CEC2022_DATA"], part =>
            Assert.Contains(part, message)
        );
    }

    [Theory, InlineData(11, "cannot be cut into its 6 blocks"), InlineData(1, "at least 2 variables")]
    public void A_dimension_that_cannot_work_is_refused(int dimension, string complaint) =>
        Assert.Contains(complaint, Refusal(MadeUpCecData.Write(folder, "cec2017/f20", dimension)));

    [Fact]
    public void A_singular_matrix_leaves_Levy_no_optimum()
    {
        var levy = MadeUpCecData.Write(folder, "cec2017/f9", 2);
        folder.Write("M_9_D2.txt", "1 2\n2 4\n");
        Assert.Contains("M_9_D2.txt, which holds a matrix that leaves no optimum", Refusal(levy));
    }

    [Fact]
    public void Another_suites_folder_is_refused()
    {
        int[] years = [2014, 2017, 2020, 2022];
        foreach (var year in years)
        {
            foreach (var other in years.Except([year]))
            {
                var message = Refusal(new($"cec{year}/f1", 10, 1, Catalogue.DataOf($"cec{other}/f1")));
                Assert.Contains($"holds that of CEC {other};", message);
            }
        }
    }

    [Theory]
    [InlineData("cec2013/f2", "shift_data.txt", "cec13-c-code.zip", "WORKBENCH_CEC2013_DATA")]
    [InlineData("cec2014/f2", "shift_data_2.txt", "cec14-c-code.zip", "WORKBENCH_CEC2014_DATA")]
    [InlineData("cec2020/f6", "shift_data_16.txt", "Software.zip", "WORKBENCH_CEC2020_DATA")]
    public void Each_suite_names_its_own_file_archive_and_variable(string id, string file, string zip, string variable)
    {
        var written = MadeUpCecData.Write(folder, id, 10);
        File.Delete(folder.PathOf(file));
        Assert.All([$"{file}, which is missing", zip, variable], part => Assert.Contains(part, Refusal(written)));
    }

    [Fact]
    public void A_number_lost_from_the_shifts_of_2013_is_refused()
    {
        var written = MadeUpCecData.Write(folder, "cec2013/f21", 30);
        var lines = File.ReadAllLines(folder.PathOf("shift_data.txt"));
        lines[1] = lines[1].Split(' ', 2)[1];
        File.WriteAllLines(folder.PathOf("shift_data.txt"), lines);
        Assert.Contains("line 2 has 99 numbers", Refusal(written));
    }

    [Fact]
    public void F7_of_2020_is_refused_where_the_official_code_gives_NaN()
    {
        Assert.True(Catalogue.AttributeOf("cec2020/f7").MinDimension > 5);
        Assert.Contains("cannot be cut", Refusal(MadeUpCecData.Write(folder, "cec2020/f7", 5)));
    }

    private double Value() => Catalogue.Create(context).Evaluate(new double[10]);

    private static string Refusal(ObjectiveContext context) =>
        Assert.Throws<SetupException>(() => Catalogue.Create(context)).Message;

    private void AssertRefused(string name, string complaint) =>
        Assert.All([folder.PathOf(name), complaint, "github.com/P-N-Suganthan/CEC2017-BoundContrained"], part =>
            Assert.Contains(part, Refusal(context))
        );
}
