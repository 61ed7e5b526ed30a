using System.Runtime;
using Workbench.Engine.Programs;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Trials;

/// <summary>A trial's referee, and the clocks as they stood when its algorithm began.</summary>
internal sealed class StartedTrial(Referee referee)
{
    private readonly TimeSpan compilingBefore = JitInfo.GetCompilationTime();

    public Referee Referee => referee;
    public TimeSpan ProcessorTimeBefore { get; } = ProcessorTime.SoFar();

    /// <summary>How long the runtime has spent on compiling since then.</summary>
    public TimeSpan Compiling => JitInfo.GetCompilationTime() - compilingBefore;
}
