using System.Globalization;
using Workbench.Analysis.Protocols;

namespace Workbench.Analysis.Tests;

public sealed class AdjustedValuesTests
{
    [Fact]
    public void The_eight_entries_get_the_scores_of_the_organisers_script()
    {
        var dimensions = Rows("values.csv")
            .DistinctBy(row => row[0])
            .ToDictionary(row => row[0], row => (int)Number(row[1]));
        var results = Rows("results.csv");
        var entries = results.Select(row => row[0]).Distinct().ToList();
        var problems = results.GroupBy(
            row => row[1],
            (function, rows) => (dimensions[function], rows.Select(RecordOf).ToArray())
        );

        var columns = AdjustedValues.Of("rw", [.. problems]);

        var published = Rows("scores.csv").FindAll(row => row[0] == "script");
        Assert.Equal(8, published.Count);
        Assert.All(published, row =>
            Assert.Equal(
                ((string[])[row[6], .. row[3..6]]).Select(Number),
                columns.Select(column => Math.Round(column.Values[entries.IndexOf(row[1])], 4))
            )
        );
    }

    [Fact]
    public void An_infeasible_result_stands_behind_every_feasible_one_and_a_missing_one_is_last() =>
        Assert.Equal([0, 0.5, 1, 1], AdjustedValues.Normalised([new(1, 0), new(3, 0), new(-50, 2), null]));

    // A violation without a value is an entry's way to say that it has none.
    private static ValueRecord RecordOf(string[] row)
    {
        return row[3] == "" ? null : new(At(2), At(4), At(6));

        ValueAndViolation At(int column) => new(row[column] == "" ? 0 : Number(row[column]), Number(row[column + 1]));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static List<string[]> Rows(string file) =>
        [.. File.ReadLines(Repository.Reference($"cec2020rw/{file}")).Skip(1).Select(line => line.Split(','))];
}
