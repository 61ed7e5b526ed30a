namespace Workbench.Algorithms.Tests;

/// <summary>A verdict cuts only runs that are known not to have read their budget.</summary>
public class PacingTests
{
    public static TheoryData<string> Ids =>
        [.. Loaded.Ids.Where(id => id is not ['d', 'e', '/', ..] or "de/rand/1/bin")];

    [Theory, MemberData(nameof(Ids))]
    public void A_run_that_has_not_read_its_budget_is_the_start_of_a_longer_one(string id)
    {
        var (shorter, longer) = (Run(3000), Run(9000));

        var isStart = shorter.Values.SequenceEqual(longer.Values.Take(shorter.Values.Count));

        Assert.Equal(isStart, !longer.Outcome.ReadBudget);

        Watched Run(long budget) => Watched.Run(Loaded.Create(id), Function.Of(5, Function.Rastrigin), budget);
    }
}
