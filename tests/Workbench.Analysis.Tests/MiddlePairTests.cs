using Workbench.Analysis.Statistics;

namespace Workbench.Analysis.Tests;

public sealed class MiddlePairTests
{
    [Fact]
    public void It_finds_what_sorting_does_with_ties_gaps_and_extremes()
    {
        var random = new Random(29);
        for (var round = 0; round < 2000; round++)
        {
            var spread = Math.Pow(10, random.Next(-3, 3));
            var pool = Enumerable
                .Range(0, random.Next(1, 40))
                .Select(_ => Math.Exp(spread * (random.NextDouble() - 0.5)))
                .ToArray();
            var values = random.GetItems(pool, 2 * random.Next(1, 60));
            var sorted = values.Order().ToArray();

            Assert.Equal((sorted[(sorted.Length / 2) - 1], sorted[sorted.Length / 2]), MiddlePair.Of(values));
        }
    }
}
