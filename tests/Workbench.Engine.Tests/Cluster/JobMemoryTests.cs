using Workbench.Engine.Workers;

namespace Workbench.Engine.Tests;

public sealed class JobMemoryTests
{
    [Theory]
    [InlineData("500", "2000", 4000L)]
    [InlineData("4000", "250", 4000L)]
    [InlineData(null, "250", 500L)]
    [InlineData("500", null, 500L)]
    [InlineData("0", "250", null)]
    [InlineData(null, null, null)]
    public void A_variable_of_an_earlier_job_does_not_lower_the_limit(string? ofNode, string? ofCore, long? granted)
    {
        Dictionary<string, string> environment = new()
        {
            ["SLURM_MEM_PER_NODE"] = ofNode,
            ["SLURM_MEM_PER_CPU"] = ofCore,
            ["SLURM_CPUS_ON_NODE"] = "2",
        };

        Assert.Equal(granted, JobMemory.Granted(environment.GetValueOrDefault));
    }
}
