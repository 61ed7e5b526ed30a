using Workbench.Core.Systems;

namespace Workbench.Engine.Programs;

/// <summary>
/// The processor time of this process, and of the programs that it started, once they have ended or been kept.
/// </summary>
internal static class ProcessorTime
{
    public static TimeSpan SoFar() =>
        Environment.CpuUsage.TotalTime + ThisSystem.Processes.TimeOfEndedPrograms + KeptPrograms.ProcessorTime;
}
