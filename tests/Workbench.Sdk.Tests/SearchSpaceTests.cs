using Workbench.Sdk.Hosting;
using static Workbench.Sdk.Variable;

namespace Workbench.Sdk.Tests;

public sealed class SearchSpaceTests
{
    [Fact]
    public void Every_point_of_the_box_has_allowed_values_which_lead_back_to_themselves()
    {
        var random = new RandomSource(1);
        for (var round = 0; round < 2000; round++)
        {
            var from = (1 + random.Index(999)) / 100.0;
            var step = (1 + random.Index(50)) / 100.0;
            var to = from + step * random.Uniform(1, 40);
            SearchSpace space = new([
                Range("a", from, to, step),
                Range("b", from, to, step, log: true),
                OneOf("c", from, to, 2 * to),
                Range("d", from, to, log: true),
            ]);
            var x = PointAt(space, round % 10 < 2 ? round % 10 : random.Uniform());

            space.Decode(x);
            var again = space.Encoded(x);
            Assert.True(space.Box.Contains(again));
            space.Decode(again);

            Assert.True(SearchSpace.BoundsOf(space.Variables).Contains(x));
            Assert.Equal(x[..3], again[..3]);
            Assert.Equal(x[3], again[3], 12);

            // A step leaves no rounding in the digits that users read.
            Assert.All(x[..2], value => Assert.Equal(Math.Round(value, 2), value));
        }
    }

    [Fact]
    public void Each_listed_value_and_each_step_has_an_equal_share_of_the_box()
    {
        SearchSpace space = new([
            OneOf("gauge", 0.8, 1, 16),
            Range("ribs", 3, 10, step: 2),
            OneOf("alloy", "steel", "tin"),
        ]);
        var points = Enumerable.Range(0, 1200).Select(k => PointAt(space, (k + 0.5) / 1200)).ToList();

        points.ForEach(x => space.Decode(x));

        Assert.Equal([new(0.8, 400), new(1, 400), new(16, 400)], points.CountBy(x => x[0]));
        Assert.Equal([new(3, 300), new(5, 300), new(7, 300), new(9, 300)], points.CountBy(x => x[1]));
        Assert.Equal([new(0, 600), new(1, 600)], points.CountBy(x => x[2]));
    }

    [Fact]
    public void A_range_is_not_rounded_and_a_logarithmic_one_gives_each_decade_as_much()
    {
        SearchSpace space = new([Range("span", 5, 12), Range("rate", 1e-5, 1e-1, log: true)]);
        var x = PointAt(space, 0.25);

        space.Decode(x);

        Assert.Equal(6.75, x[0]);
        Assert.Equal(1e-4, x[1], tolerance: 1e-18);
    }

    private static double[] PointAt(SearchSpace space, double share) =>
        [.. Enumerable.Range(0, space.Box.Dimension).Select(j => space.Box.Lower[j] + share * space.Box.Width[j])];
}
