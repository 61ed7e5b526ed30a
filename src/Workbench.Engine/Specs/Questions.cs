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
    // One point may crash a simulator, but one that has lost its licence is not asked on and on.
    private const int MostFailuresInARow = 2;

    public override (IAlgorithm Algorithm, HostOptions Options) Create(int dimension, PluginCache plugins) =>
        throw new NotSupportedException("It is no search.");

    public override AlgorithmIdentity Identity() => throw new NotSupportedException("Its trials are never stored.");

    /// <param name="build">Makes the objective anew, at the start and after a failure.</param>
    public Replies AskOf(Func<Problem> build)
    {
        List<double[]> values = [];
        var hadSpare = false;
        for (var failures = 0; values.Count < Points.Count && failures < MostFailuresInARow; )
        {
            var answered = values.Count;
            var problem = build();
            using var program = problem.Objective as CommandObjective;
            var longest = AskUntilFailure(problem, values);
            hadSpare |= program?.HasSpareAnswer(patience: 2 * longest) ?? false;
            failures = values.Count == answered + 1 ? failures + 1 : 1;
        }
        return new([.. values, .. Points.Skip(values.Count).Select(_ => Array.Empty<double>())], hadSpare);
    }

    /// <returns>The longest wait for an answer.</returns>
    private TimeSpan AskUntilFailure(Problem problem, List<double[]> values)
    {
        var longest = TimeSpan.Zero;
        try
        {
            while (values.Count < Points.Count)
            {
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
