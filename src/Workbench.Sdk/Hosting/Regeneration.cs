using System.Runtime.CompilerServices;

namespace Workbench.Sdk.Hosting;

/// <summary>
/// Constraint handling by drawing again. A check is an evaluation, as in CEC 2006, so this keeps the answer for a
/// checked point until the algorithm asks for it. Points are known as the objective saw them.
/// </summary>
internal sealed class Regeneration(int dimension)
{
    public const int InitialAttempts = 1000;
    public const int TrialAttempts = 100;

    // An algorithm may check points that it never evaluates. No population comes near so many coordinates.
    private const int MostCoordinates = 1 << 24;

    private readonly Dictionary<double[], (Fitness Fitness, int Count)> accepted = new(new SameCoordinates());
    private readonly Attempt latest = new(dimension);
    private readonly Attempt leastViolating = new(dimension);
    private int attempts;

    /// <summary>Whether some point has been paid for, and not yet asked for.</summary>
    public bool HasAnswers => accepted.Count > 0 || attempts > 0;

    /// <summary>
    /// Hears of a check, and says whether to try again. If not, the point becomes the least violating of the attempts.
    /// </summary>
    /// <param name="point">The algorithm's own point.</param>
    /// <param name="x">What the objective saw of it.</param>
    /// <param name="fitness">What it answered.</param>
    /// <param name="limit">How many attempts there may be.</param>
    public bool Retry(Point point, Point x, Fitness fitness, int limit)
    {
        attempts++;
        latest.Set(point, x, fitness);
        if (attempts == 1 || fitness.Violation < leastViolating.Fitness.Violation)
            leastViolating.Set(point, x, fitness);
        if (!fitness.IsFeasible && attempts < limit)
            return true;

        point.CopyFrom(leastViolating.Point);
        Accept(leastViolating);
        attempts = 0;
        return false;
    }

    /// <summary>Ends the attempts without a choice among them.</summary>
    public void Abandon() => attempts = 0;

    /// <summary>Hands out the answer for a checked point, once for each time that it was paid for.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Fitness? Take(Point x)
    {
        if (accepted.GetAlternateLookup<ReadOnlySpan<double>>().Remove(x, out var coordinates, out var answer))
        {
            if (answer.Count > 1)
                accepted[coordinates] = (answer.Fitness, answer.Count - 1);
            return answer.Fitness;
        }

        // An algorithm may give up sooner than the host would, and make do with its latest attempt.
        if (attempts == 0 || !x.Span.SequenceEqual(latest.X))
            return null;
        Abandon();
        return latest.Fitness;
    }

    private void Accept(Attempt attempt)
    {
        if (accepted.Count >= MostCoordinates / dimension)
            accepted.Clear();
        var coordinates = attempt.X.Span.ToArray();
        accepted[coordinates] = (attempt.Fitness, accepted.GetValueOrDefault(coordinates).Count + 1);
    }

    private sealed class Attempt(int dimension)
    {
        public Point Point { get; } = new Population(1, dimension)[0];
        public Point X { get; } = new Population(1, dimension)[0];
        public Fitness Fitness { get; private set; }

        public void Set(Point point, Point x, Fitness fitness)
        {
            Point.CopyFrom(point);
            X.CopyFrom(x);
            Fitness = fitness;
        }
    }
}
