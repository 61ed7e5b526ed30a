using Workbench.Core.Text;

namespace Workbench.Engine.Workers;

/// <summary>The memory that Slurm has granted to the job that we run in.</summary>
internal static class JobMemory
{
    /// <summary>What a worker's runtime may use beyond the cap, and also the least cap.</summary>
    public const int RuntimeMegabytes = 128;

    /// <summary>The cap at which all workers fit in the job beside this process. Null if there is no limit.</summary>
    public static long? MegabytesForEach(int workers)
    {
        var cores = Variable("SLURM_CPUS_ON_NODE") ?? Variable("SLURM_CPUS_PER_TASK") ?? 1;
        if ((Variable("SLURM_MEM_PER_NODE") ?? Variable("SLURM_MEM_PER_CPU") * cores) is not { } granted)
            return null;
        var share = (granted - (Environment.WorkingSet >> 20)) / workers;
        return Math.Max(RuntimeMegabytes, share - RuntimeMegabytes);
    }

    // To Slurm, a memory of 0 is all that the node has.
    private static long? Variable(string name) =>
        Numbers.Whole(Environment.GetEnvironmentVariable(name) ?? "") is > 0 and var value ? value : null;
}
