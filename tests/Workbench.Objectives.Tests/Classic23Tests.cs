using Workbench.Sdk;

namespace Workbench.Objectives.Tests;

public sealed class Classic23Tests
{
    public static TheoryData<string> OfFixedDimension =>
        [.. Enumerable.Range(14, 10).Select(number => $"classic/f{number}")];

    [Fact]
    public void All_values_agree_with_the_file_that_papers_use()
    {
        var rows = ReferenceRow.Read("classic23/values.csv");
        foreach (var row in rows)
        {
            var id = $"classic/f{row.Whole("function")}";
            var x = row.Vector("x");
            var function = row.Whole("function") <= 13 ? Catalogue.Create(id, x.Length) : Catalogue.CreateFixed(id);

            Catalogue.AssertClose(row.Number("f"), function.Evaluate(x), 1e-9, id);
            if (row.Fields["kind"] == "corner")
                Assert.Equal(x, function.Bounds.Upper.ToArray());
            if (row.Fields["kind"] == "best")
                Catalogue.AssertClose(row.Number("f"), function.Optimum.Value, 1e-9, id);
        }
        Assert.Equal(174, rows.Length);
    }

    [Theory, MemberData(nameof(OfFixedDimension))]
    public void No_point_near_or_far_beats_the_optimum_by_more_than_rounding(string id)
    {
        var function = Catalogue.CreateFixed(id);
        var random = new RandomSource(1);
        var points = Enumerable.Range(0, 20_000).Select(k => function.NearOptimum(Math.Pow(10, -(k % 10)), random));

        var least = points.Where(x => function.Bounds.Contains(x)).Min(x => function.Evaluate(x));

        Assert.Equal(function.Optimum.Value, least, tolerance: 1e-12);
    }
}
