using System.Diagnostics;
using Workbench.Engine.Plugins;
using Workbench.Engine.Programs;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Specs;

/// <summary>What an objective answered to <see cref="Questions"/>.</summary>
/// <param name="Values">For each point, the value and then the constraints; empty where it gave no answer.</param>
/// <param name="HadSpareAnswer">Whether a program printed more answers than it was asked for.</param>
internal sealed record Replies(double[][] Values, bool HadSpareAnswer);

/// <summary>
/// In the place of an algorithm: points to ask in turn of an objective that has been asked nothing before.
/// </summary>
internal sealed record Questions(IReadOnlyList<double[]> Points) : AlgorithmSpec
{
    // A point that crashes a simulator may come twice in a row, but a lapsed licence is not tried on and on.
    private const int MostFailuresInARow = 3;

    public override (IAlgorithm Algorithm, HostOptions Options) Create(int dimension, PluginCache plugins) =>
        throw new NotSupportedException("It is no search.");

    public override AlgorithmIdentity Identity() => throw new NotSupportedException("Its trials are never stored.");

    /// <param name="build">Makes the objective anew, at the start and after a failure.</param>
    /// <param name="onAsking">Is called before each point, with a way to get the replies up to there.</param>
    public Replies AskOf(Func<Problem> build, Action<Func<Replies>> onAsking)
    {
        List<double[]> values = [];
        var hadSpare = false;
        var failures = 0;
        while (values.Count < Points.Count && failures < MostFailuresInARow)
        {
            var answered = values.Count(answer => answer.Length > 0);
            var problem = build();
            using var program = problem.Objective as CommandObjective;
            var longest = AskUntilFailure(problem, values, () => onAsking(SoFar));
            hadSpare |= program?.HasSpareAnswer(patience: 2 * longest) ?? false;
            failures = values.Count(answer => answer.Length > 0) == answered ? failures + 1 : 1;
        }
        return SoFar();

        Replies SoFar() => new([.. Points.Select((_, k) => values.ElementAtOrDefault(k) ?? [])], hadSpare);
    }

    /// <returns>The longest wait for an answer.</returns>
    private TimeSpan AskUntilFailure(Problem problem, List<double[]> values, Action onAsking)
    {
        var longest = TimeSpan.Zero;
        try
        {
            while (values.Count < Points.Count)
            {
                onAsking();
                var clock = Stopwatch.StartNew();
                values.Add(problem.AnswerAt(Points[values.Count]));
                longest = clock.Elapsed > longest ? clock.Elapsed : longest;
            }
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            values.Add([]);
        }
        return longest;
    }
}
