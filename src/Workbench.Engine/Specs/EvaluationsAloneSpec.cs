using Workbench.Engine.Plugins;
using Workbench.Sdk;

namespace Workbench.Engine.Specs;

/// <summary>Spends the budget on one batch of random points, to time an objective without any search.</summary>
internal sealed record EvaluationsAloneSpec : AlgorithmSpec
{
    public override (IAlgorithm Algorithm, HostOptions Options) Create(int dimension, PluginCache plugins) =>
        (new EvaluationsAlone(), new HostOptions());

    public override AlgorithmIdentity Identity() => throw new NotSupportedException("Its trials are never stored.");

    private sealed class EvaluationsAlone : IAlgorithm
    {
        private const int Batch = 200;

        public void Run(Search search)
        {
            var points = search.RandomPopulation(Batch);
            while (!search.Stopped)
                search.Evaluate(points);
        }
    }
}
