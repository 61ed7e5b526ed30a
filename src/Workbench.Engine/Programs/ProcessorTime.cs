using Workbench.Core.Systems;

namespace Workbench.Engine.Programs;

/// <summary>The processor time of this process, and of the programs that it started and that have ended.</summary>
internal static class ProcessorTime
{
    public static TimeSpan SoFar() => Environment.CpuUsage.TotalTime + ThisSystem.Processes.TimeOfEndedPrograms;
}
