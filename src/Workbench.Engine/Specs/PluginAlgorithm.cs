using Workbench.Sdk;

namespace Workbench.Engine.Specs;

/// <summary>A plugin's algorithm, which may end by throwing once the trial has its result.</summary>
internal sealed class PluginAlgorithm(IAlgorithm algorithm) : IAlgorithm
{
    public void Run(Search search)
    {
        try
        {
            algorithm.Run(search);
        }
        catch (Exception e) when (search.Stopped && e is not OutOfMemoryException)
        {
            // Many libraries throw at a limit of their own. Nothing is evaluated after the stop, so the result stands.
        }
    }
}
