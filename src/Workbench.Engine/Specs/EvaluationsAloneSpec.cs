using Workbench.Engine.Plugins;
using Workbench.Sdk;

namespace Workbench.Engine.Specs;

/// <summary>Spends the budget on one batch of random points, to time an objective without any search.</summary>
/// <param name="OneAtATime">Whether the points are evaluated singly.</param>
internal sealed record EvaluationsAloneSpec(bool OneAtATime = false) : AlgorithmSpec
{
    public override (IAlgorithm Algorithm, HostOptions Options) Create(int dimension, PluginCache plugins) =>
        (new EvaluationsAlone(OneAtATime), new HostOptions());

    public override AlgorithmIdentity Identity() => throw new NotSupportedException("Its trials are never stored.");

    private sealed class EvaluationsAlone(bool oneAtATime) : IAlgorithm
    {
        private const int Batch = 200;

        public void Run(Search search)
        {
            var points = search.NewPopulation(Batch);
            Sampling.Fill(points, InitKind.Uniform, search.Bounds, search.Random);

            // A trial fails if it leaves the manifest's known points untaken.
            search.TakeGuess(points[0]);
            for (var k = 0; !search.Stopped; k++)
            {
                if (oneAtATime)
                    search.Evaluate(points[k % Batch]);
                else
                    search.Evaluate(points);
            }
        }
    }
}
