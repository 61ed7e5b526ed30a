namespace Workbench.Algorithms.Tests;

public sealed class EpsilonTests
{
    public static TheoryData<string> Takers => [.. Loaded.Ids.Where(id => Loaded.Declaration(id).TakesEpsilon)];

    [Fact]
    public void Every_form_of_DE_takes_it() =>
        Assert.All(
            Loaded.Ids.Where(id =>
                Loaded.Create(id).GetType().Namespace.EndsWith("DifferentialEvolution", StringComparison.Ordinal)
            ),
            id => Assert.True(Loaded.Declaration(id).TakesEpsilon, id)
        );

    [Fact]
    public void Stored_points_change_their_order_as_the_level_falls()
    {
        var level = new EpsilonLevel(end: 0.2);
        var points = new Population(10, 1);
        for (var i = 0; i < points.Count; i++)
        {
            points[i][0] = i;
            points.Fitness[i] = new Fitness(0, 7 + i);
        }
        level.BeginGeneration(points, progress: 0);
        Assert.Equal(8, level.Level);

        Fitness[] fitnesses = [new(0, 0.3), new(2), new(1, 0.2)];
        points.Resize(3);
        for (var i = 0; i < points.Count; i++)
        {
            points[i][0] = -1 - i;
            points.Fitness[i] = level.Relax(points[i], fitnesses[i]);
        }
        Assert.Equal([0, 2, 1], points.Ranking());

        level.BeginGeneration(points, progress: 0.1);
        Assert.Equal(0.25, level.Level, 12);
        Assert.Equal([2, 1, 0], points.Ranking());

        level.BeginGeneration(points, progress: 0.2);
        Assert.Equal(fitnesses, points.Fitness);
    }

    [Theory, MemberData(nameof(Takers))]
    public void No_point_passes_for_feasible_once_the_level_is_zero(string id)
    {
        // Lower values lie away from the thin feasible band, so a member that kept its pass would stay the best.
        static double Excess(double[] x) => Math.Abs(x[0] - x[1] - 1) - 0.01;
        var function = new Function(new Bounds(2, -5, 5), Function.Sphere, Excess);

        var run = Watched.Run(
            Loaded.Create(id),
            function,
            new TrialSettings(1, 4000) { Constraints = ConstraintHandling.Epsilon }
        );

        var seen = run
            .Populations.Zip(run.Fitnesses, (population, fitnesses) => population.Points.Zip(fitnesses))
            .ToList();
        Assert.All(seen[^1], member =>
            Assert.True(member.Second == Fitness.Worst || member.Second.Violation == Math.Max(0, Excess(member.First)))
        );
        Assert.Contains(seen.SelectMany(members => members), member =>
            member.Second.IsFeasible && Excess(member.First) > 0
        );
        Assert.True(run.Outcome.ReadBudget);
    }
}
