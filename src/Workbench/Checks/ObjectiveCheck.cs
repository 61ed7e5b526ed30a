using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Plugins;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Checks;

/// <summary>
/// Tests that an objective's values depend on the point alone, and that its optimum is what it declares.
/// </summary>
internal sealed class ObjectiveCheck(ObjectiveType type, string? dataFolder)
{
    private const int Points = 200,
        Searches = 5;

    public IReadOnlyList<Setting> Parameters { get; init; } = [];

    /// <summary>The dimension in which it is tried besides a small one.</summary>
    public int Dimension { get; init; } = type.ExampleDimension;

    public IEnumerable<Finding> Run()
    {
        // A small dimension lets the search find the true optimum; a suite may exist only in larger ones.
        var small = type.Declared.Dimension > 0 ? type.Declared.Dimension : Math.Max(2, type.Declared.MinDimension);
        var attempts = new[] { small, Dimension }.Distinct().Select(Attempt).ToList();
        var made = attempts.Where(attempt => !attempt.Refused).SelectMany(attempt => attempt.Findings).ToList();
        return [.. EarlyReads(), .. made.Count > 0 ? made : attempts[^1].Findings];
    }

    private IEnumerable<Finding> EarlyReads() =>
        type
            .Parameters.Where(parameter => parameter.IsReadTooEarly)
            .Select(parameter => new Finding(
                "parameters",
                $"its constructor reads '{parameter.Name}', which is not set until afterwards",
                "move that code to an override of SetUp"
            ));

    private (bool Refused, List<Finding> Findings) Attempt(int dimension)
    {
        List<Finding> findings = [];
        try
        {
            var problem = Build(dimension);
            findings.Add(Repeatability(problem, Build(dimension)));
            if (problem.Objective is LaneObjective lanes)
                findings.Add(Batches(lanes, Sample(problem)));
            findings.AddRange(
                problem.Optimum is { } optimum
                    ? Optimum(problem, optimum)
                    : [Finding.Skip("optimum", "none is declared")]
            );
        }
        catch (SetupException e)
        {
            return (
                true,
                [new("builds", $"in {dimension}-D it {e.Message}", "mend that; --data names a folder of data files")]
            );
        }
        catch (Exception e)
        {
            findings.Add(
                new("runs", PluginFault.Describe(e), "an objective must give a value, or NaN, everywhere in its box")
            );
        }
        return (false, [.. findings.Select(finding => finding with { Check = $"{finding.Check}, {dimension}-D" })]);
    }

    private Problem Build(int dimension) =>
        new(type.Create(new ObjectiveContext(type.Id, dimension, 1, dataFolder), Parameters));

    private static Population Sample(Problem problem)
    {
        var points = new Population(Points, problem.Bounds.Dimension);
        Sampling.Fill(points, InitKind.Uniform, problem.SearchBox, new RandomSource(1));
        for (var i = 0; i < Points; i++)
            problem.Space.Decode(points[i].Span);
        return points;
    }

    private static Finding Repeatability(Problem problem, Problem twin)
    {
        var points = Sample(problem);
        (double, double) At(Problem on, int i) => (on.Objective.Evaluate(points[i]), on.Violation(points[i]));
        var forwards = Enumerable.Range(0, Points).Select(i => At(problem, i)).ToList();
        for (var i = Points - 1; i >= 0; i--)
        {
            if (!forwards[i].Equals(At(problem, i)))
                return new(
                    "repeatable",
                    "one point gave two values",
                    "keep no state between calls; for noise, override IsNoisy and AddNoise"
                );
            if (!forwards[i].Equals(At(twin, i)))
                return new(
                    "repeatable",
                    "two objects of one instance differ",
                    "seed shifts and rotations from context.Instance, with a RandomSource"
                );
        }
        return new("repeatable", $"{Points} points give the same values in another order and in a second object");
    }

    private static Finding Batches(LaneObjective objective, Population points)
    {
        var box = objective.Bounds;
        var columns = new Lanes[points.BlocksInPoint * Lanes.Count];
        for (var first = 0; first < Points; first += Lanes.Count)
        {
            Transpose.Members(points, first, Lanes.Count, box, columns);
            var values = objective.EvaluateBatch(columns.AsSpan(0, points.Dimension));
            if (Enumerable.Range(0, Lanes.Count).Any(k => !values[k].Equals(objective.Evaluate(points[first + k]))))
                return new(
                    "batches",
                    "a point has another value in a batch than alone",
                    "let no lane depend on another, and give both forms one formula"
                );
        }
        return new("batches", "a point has the same value in a batch as alone");
    }

    private static IEnumerable<Finding> Optimum(Problem problem, double optimum)
    {
        var tolerance = 1e-8 * Math.Max(1, Math.Abs(optimum));
        var searches = Enumerable
            .Range(0, Searches)
            .Select(seed => Search(problem, seed))
            .Where(found => found.Violation == 0)
            .Select(found => (found.BestPoint, Value: problem.Objective.Evaluate(found.BestPoint)))
            .OrderBy(found => problem.Sign * found.Value)
            .ToList();
        var shortfalls = searches.Select(found => problem.Sign * (found.Value - optimum)).ToList();
        var declared = Numbers.Format(optimum);

        if (problem.OptimumPoint is { } point)
        {
            var value = problem.Objective.Evaluate(point);
            var violation = problem.Violation(point);
            yield return problem.Bounds.Contains(point) && violation <= 1e-9 && Math.Abs(value - optimum) <= tolerance
                ? new("optimum attained", $"OptimumPoint gives {Numbers.Format(value)}")
                : new(
                    "optimum attained",
                    $"Optimum is {declared}, but OptimumPoint "
                        + (
                            !problem.Bounds.Contains(point) ? "lies outside the box"
                            : violation <= 1e-9 ? $"gives {Numbers.Format(value)}"
                            : "is infeasible"
                        ),
                    "correct one of the two, to all their digits"
                );
        }
        else if (shortfalls.Count > 0 && shortfalls[0] <= 1000 * tolerance)
        {
            yield return new("optimum attained", $"a search reached {Numbers.Format(searches[0].Value)}");
        }
        else
        {
            yield return shortfalls.Count == Searches && shortfalls[^1] - shortfalls[0] <= 100 * tolerance
                ? new(
                    "optimum attained",
                    $"Optimum is {declared}, but {Searches} searches all ended at {Numbers.Format(searches[0].Value)}",
                    "correct Optimum, or declare the OptimumPoint that attains it"
                )
                : Finding.Skip("optimum attained", "no search reached it; declare OptimumPoint to settle this");
        }

        yield return shortfalls.Count > 0 && shortfalls[0] < -tolerance
            ? new(
                "optimum unbeaten",
                $"Optimum is {declared}, but ({string.Join(", ", searches[0].BestPoint.Select(Numbers.Format))}) gives "
                    + Numbers.Format(searches[0].Value),
                "correct Optimum, or declare none"
            )
            : new("optimum unbeaten", $"{Searches} searches found nothing better than {declared}");
    }

    private static TrialOutcome Search(Problem problem, int seed) =>
        new Trial(problem, new TrialSettings((ulong)seed, 10_000L * Math.Min(10, problem.Bounds.Dimension))).Run(
            new Challenger(seed == 0 && problem.OptimumPoint is { } point ? problem.Space.Encoded(point) : null)
        );

    /// <summary>
    /// Dithered DE. Given the declared optimum as a member, it tests the neighbourhood of that point.
    /// </summary>
    private sealed class Challenger(double[]? member) : IAlgorithm
    {
        public void Run(Search search)
        {
            var parents = search.RandomPopulation(40);
            if (member is not null && search.Bounds.Contains(member))
            {
                parents[0].CopyFrom(member);
                parents.Fitness[0] = search.Evaluate(parents[0]);
            }

            var trials = search.NewPopulation(parents.Count);
            while (search.NextGeneration(parents))
            {
                var best = parents.BestIndex();
                for (var i = 0; i < parents.Count; i++)
                {
                    if (member is null)
                        Mutation.Rand1(trials[i], parents, i, search.Random.Uniform(0.3, 0.9), search.Random);
                    else
                        Mutation.Best1(trials[i], parents, i, best, search.Random.Uniform(), search.Random);
                    Crossover.Binomial(trials[i], parents[i], search.Random.Chance(0.5) ? 0.1 : 0.9, search.Random);
                    Repair.Clip(trials[i], search.Bounds);
                }
                search.Evaluate(trials);
                Selection.Greedy(parents, trials);
            }
        }
    }
}
