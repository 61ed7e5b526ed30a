using Workbench.Core.Files;
using Workbench.Engine.Planning;

namespace Workbench.Engine.Tests;

public sealed class FormulaTableTests : IDisposable
{
    private const string Clean = "t,y\n1,2.5\n2,-0.5\n3,4\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("T;Y\r\n1;2,5\r\n\r\n2;-0,5\r\n3;4\r\n;\r\n")]
    [InlineData("Decay of sample A\n\nt (s)\tnote\ty [mol/l]\n1\tfirst\t2.5\n2\t-\t-0.5\n3\tlast\t4\n")]
    [InlineData("Run:,7\nt,,y\ns,,mol\n1,,2.5\n2,,-0.5\n3,,4\n")]
    [InlineData("\uFEFF# t y\n 1  2.5\n 2 -0.5\n 3  4")]
    [InlineData("\"y\",\"t\"\n\"2.5\",1\n-5e-1,2\n4,3\n")]
    public void A_table_as_people_save_it_gives_the_same_trials(string text)
    {
        var clean = PlanWith(Clean);

        Assert.Equal(1 * 2.5 - 2 * 0.5 + 3 * 4, clean.Trials[0].RunHere().Best);
        Assert.Equal(clean.Digest(), PlanWith(text).Digest());
    }

    [Fact]
    public void Other_data_are_other_trials() =>
        Assert.NotEqual(PlanWith(Clean).Digest(), PlanWith(Clean.Replace('4', '5')).Digest());

    [Theory]
    [InlineData("t,y\n1,\n2,3\n3,4\n", "data.csv:2: y is empty")]
    [InlineData("t,y\n1,2\n2,#N/A\n", "data.csv:3: y is '#N/A'")]
    [InlineData("t,y\n1,2\n2,3\n3,4,5\n", "data.csv:4: has more cells")]
    [InlineData("t;y\n1;2,5\n2;1.200\n", "data.csv:3: '1.200' could have a decimal mark or thousands")]
    [InlineData("1,2\n2,3\n", "has no row of names")]
    [InlineData("t,z\n1,2\n", "has no column 'y'")]
    public void A_fault_names_the_tables_line(string text, string complaint) =>
        Assert.Contains(complaint, Assert.Single(Assert.Throws<InputException>(() => PlanWith(text)).Errors).Message);

    [Fact]
    public void A_short_sum_cannot_leave_rows_out_in_silence()
    {
        var error = Assert.Throws<InputException>(() => PlanWith(Clean, "sum(x[i] * y[i])"));

        Assert.Contains("sum(i, 1, 3, ...)", error.Errors.Single().Message);
    }

    private Plan PlanWith(string table, string formula = "0 * x1 + sum(k, 1, rows, t[k] * y[k])")
    {
        folder.Write("data.csv", table);
        var objective = $"{{ formula: '{formula}', table: data.csv, lower: [0], upper: [1] }}";
        return Plans.OfFile(
            folder.Write("m.yaml", $"{{ algorithms: [de/rand/1/bin], budget: 1, runs: 1, objectives: [{objective}] }}")
        );
    }
}
