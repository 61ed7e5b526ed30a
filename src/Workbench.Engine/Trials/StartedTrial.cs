using System.Runtime;
using Workbench.Engine.Programs;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Trials;

/// <summary>A trial, or one question to an objective, with the clocks as they stood when it began.</summary>
/// <param name="withProgress">Adds to a failure how far the work had come.</param>
internal sealed class StartedTrial(Func<TrialResult, TrialResult> withProgress)
{
    private readonly TimeSpan compilingBefore = JitInfo.GetCompilationTime();

    /// <summary>Null for a question.</summary>
    public Referee? Referee { get; init; }

    public TimeSpan ProcessorTimeBefore { get; } = ProcessorTime.SoFar();

    /// <summary>How long the runtime has spent on compiling since then.</summary>
    public TimeSpan Compiling => JitInfo.GetCompilationTime() - compilingBefore;

    public TrialResult WithProgress(TrialResult failure) => withProgress(failure);
}
