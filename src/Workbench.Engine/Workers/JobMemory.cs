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
        if (Granted(Environment.GetEnvironmentVariable) is not { } granted)
            return null;
        var share = (granted - (Environment.WorkingSet >> 20)) / workers;
        return Math.Max(RuntimeMegabytes, share - RuntimeMegabytes);
    }

    /// <summary>
    /// Slurm sets one of two variables, and hands on the other from the job in which sbatch was called. Nothing tells
    /// which is which, so the larger counts: a cap that is too low would stop trials that fit.
    /// </summary>
    public static long? Granted(Func<string, string?> environment)
    {
        var cores = Variable("SLURM_CPUS_ON_NODE") ?? Variable("SLURM_CPUS_PER_TASK") ?? 1;
        long?[] limits = [Variable("SLURM_MEM_PER_NODE"), Variable("SLURM_MEM_PER_CPU") * cores];

        // To Slurm, a memory of 0 is all that the node has.
        return limits.Contains(0) ? null : limits.Max();

        long? Variable(string name) => Numbers.Whole(environment(name) ?? "") is >= 0 and var value ? value : null;
    }
}
