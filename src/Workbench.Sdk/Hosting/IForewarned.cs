namespace Workbench.Sdk.Hosting;

/// <summary>An objective that gains from hearing of a whole generation before it is asked for each point.</summary>
internal interface IForewarned
{
    bool WantsGenerations { get; }

    /// <summary>These points will be asked for next, in this order, unless the trial ends first.</summary>
    void Expect(IReadOnlyList<double[]> points);
}
