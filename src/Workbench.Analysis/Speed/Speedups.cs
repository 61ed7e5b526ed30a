using System.Collections.Concurrent;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;

namespace Workbench.Analysis.Speed;

/// <summary>
/// The speed-ups in some results, and in any view of them. Each is worked out once, from traces that are not kept.
/// </summary>
internal sealed class Speedups
{
    private const int MostRuns = 64;

    private readonly ConcurrentDictionary<Pairing, double?> logs = new();
    private readonly ConcurrentDictionary<Pairing, Interval<double>?> intervals = new();

    private readonly Lock preparing = new();

    /// <summary>The evaluations within which two algorithms are compared on a problem.</summary>
    public static long BudgetOn(ProblemAnalysis problem, string algorithm, string rival)
    {
        if (problem.SharesBudget)
            return problem.Record.Budget!.Value;
        Sample[] both = [problem[algorithm], problem[rival]];
        return (problem.Record.Budget ?? problem.Record.LeastBudget) is { } stated
            ? both.Where(sample => sample.LeavesUnsolved).Select(sample => sample.Longest).Append(stated).Min()
            : both.Min(sample => sample.Longest);
    }

    /// <summary>
    /// Works out on all cores what is about to be asked for, and reads the algorithm's own traces once.
    /// </summary>
    public void Prepare(string algorithm, IReadOnlyList<string> rivals, IReadOnlyList<ProblemAnalysis> problems)
    {
        using var alone = preparing.EnterScope();
        var wanted = problems
            .Where(problem => rivals.Any(rival => !logs.ContainsKey(Pairing.Of(algorithm, rival, problem))))
            .ToList();
        Concurrently.Map(wanted, OnAllRivals);

        double?[] OnAllRivals(ProblemAnalysis problem)
        {
            var own = CoursesOf(algorithm, problem);
            return Concurrently.Map(rivals, rival =>
                logs.GetOrAdd(Pairing.Of(algorithm, rival, problem), _ => Work(own, rival, problem))
            );
        }

        double? Work(Course[]? own, string rival, ProblemAnalysis problem)
        {
            var ratios = RatiosOf(own, algorithm, rival, problem);
            if (problems.Count == 1)
                intervals[Pairing.Of(algorithm, rival, problem)] = ratios?.Interval();
            return ratios?.LogMedian();
        }
    }

    /// <summary>Null where the problem has none.</summary>
    public double? On(ProblemAnalysis problem, string algorithm, string rival) =>
        LogOn(problem, algorithm, rival) is { } log ? Math.Exp(log) : null;

    /// <summary>Null if none of the problems has one.</summary>
    public Speedup? Of(string algorithm, string rival, IReadOnlyList<ProblemAnalysis> problems) =>
        Of(algorithm, [rival], problems);

    /// <summary>Over several rivals, a problem's factor is their geometric mean.</summary>
    public Speedup? Of(string algorithm, IReadOnlyList<string> rivals, IReadOnlyList<ProblemAnalysis> problems)
    {
        Prepare(algorithm, rivals, problems);
        var known = problems
            .Select(problem => (Problem: problem, Log: rivals.Average(rival => LogOn(problem, algorithm, rival))))
            .Where(each => each.Log is not null)
            .Select(each => (each.Problem, each.Log!.Value))
            .ToList();
        if (known.Count == 0)
            return null;
        var across = Speedup.Across(known);
        if (across.Spread == SpeedupSpread.Interval || rivals is not [var rival])
            return across;

        var starkest = known.MaxBy(each => Math.Abs(each.Value)).Problem;
        return known.Count == 1
            ? across with
            {
                Bounds = IntervalOn(starkest, algorithm, rival),
                Spread = SpeedupSpread.Interval,
            }
            : across with
            {
                IsBorneOut = () => IntervalOn(starkest, algorithm, rival) is { Low: > 1 } or { High: < 1 },
            };
    }

    private Interval<double>? IntervalOn(ProblemAnalysis problem, string algorithm, string rival) =>
        intervals.GetOrAdd(Pairing.Of(algorithm, rival, problem), _ =>
            RatiosOf(CoursesOf(algorithm, problem), algorithm, rival, problem)!.Interval()
        );

    private double? LogOn(ProblemAnalysis problem, string algorithm, string rival) =>
        logs.GetOrAdd(Pairing.Of(algorithm, rival, problem), _ =>
            RatiosOf(CoursesOf(algorithm, problem), algorithm, rival, problem)?.LogMedian()
        );

    private static PaceRatios? RatiosOf(Course[]? own, string algorithm, string rival, ProblemAnalysis problem) =>
        own is not null && CoursesOf(rival, problem) is { } other
            ? new PaceRatios(own, other, BudgetOn(problem, algorithm, rival))
            : null;

    // The trace of a noisy problem holds lucky draws.
    private static Course[]? CoursesOf(string algorithm, ProblemAnalysis problem)
    {
        if (
            problem.Record.IsNoisy
            || problem.Find(algorithm) is not { } sample
            || 2 * sample.Losses.Length <= sample.Runs
        )
            return null;
        var count = Math.Min(sample.Runs, MostRuns);
        var chosen = Enumerable.Range(0, count).Select(k => sample.Trials[(int)((long)k * sample.Runs / count)]);
        var courses = chosen.Select(sample.CourseOf).TakeWhile(course => course is not null).OfType<Course>().ToArray();
        return courses.Length == count ? courses : null;
    }

    /// <summary>All that a problem's speed-up depends on, among the views of one set of results.</summary>
    private readonly record struct Pairing(
        (string Label, long? Longest) Own,
        (string Label, long? Longest) Rival,
        (string Objective, int Dimension, long? Budget, long? LeastBudget) Problem,
        (bool UsesErrors, int Digits) Scoring
    )
    {
        public static Pairing Of(string algorithm, string rival, ProblemAnalysis problem) =>
            new(
                (algorithm, problem.Find(algorithm)?.Longest),
                (rival, problem.Find(rival)?.Longest),
                (problem.Record.Objective, problem.Record.Dimension, problem.Record.Budget, problem.Record.LeastBudget),
                (problem.Scoring.UsesErrors, problem.Scoring.Digits)
            );
    }
}
