using System.Text;
using Workbench.Core.Text;

namespace Workbench.Cli.Tests;

public sealed class EvaluateTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void Each_line_gets_its_value_in_its_own_dimension() =>
        Assert.Equal(
            ["9.3125", "0"],
            tool.Pipe("1 1\n\n0,0,0"u8.ToArray(), "evaluate", "Zakharov")
                .Expect(0)
                .Out.Split((char[])null, StringSplitOptions.RemoveEmptyEntries)
        );

    [Fact]
    public void A_suite_gives_the_official_value_with_its_own_data()
    {
        var row = File.ReadLines(Repository.Reference("cec2017/values.csv"))
            .Select(line => line.Split(','))
            .Last(cells => cells[0] == "3");

        var value = tool.Pipe(
                Encoding.UTF8.GetBytes(row[2]),
                "evaluate",
                "cec2017/f3",
                "--data",
                Repository.Reference("cec2017/input_data")
            )
            .Expect(0)
            .Out;

        Assert.Equal(1, Numbers.Real(value).Value / Numbers.Real(row[3]).Value, 1e-9);
    }

    [Theory]
    [InlineData("sphere", "1 2\n1 two", "standard input:2: x2: 'two' is not a finite number")]
    [InlineData("engineering/welded-beam", "1 2", "has 4 variables, not 2")]
    public void A_bad_point_is_named_by_its_line(string id, string input, string message) =>
        Assert.Contains(message, tool.Pipe(Encoding.UTF8.GetBytes(input), "evaluate", id).Expect(2).Error);
}
