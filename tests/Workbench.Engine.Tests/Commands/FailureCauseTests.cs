using Workbench.Core.Records;
using Workbench.Engine.Trials;

namespace Workbench.Engine.Tests;

public sealed class FailureCauseTests
{
    [Theory]
    [InlineData("import os; os.kill(os.getpid(), 15)", "Terminated")]
    [InlineData("import os; os.kill(os.getpid(), 9)", "Killed")]
    [InlineData("import sys; sys.exit('signal 15, exit code 143')", "None")]
    public void The_cause_is_how_a_program_ended_and_not_what_it_printed(string code, string cause)
    {
        Repository.Program("python3");
        Repository.Require(!OperatingSystem.IsWindows(), "Windows has no SIGTERM");
        var objective = $$"""{command: [python3, -c, "{{code}}"], bounds: [0, 1]}""";
        var trial = Plans.Of($"runs: 1\nalgorithms: [pso]\nobjectives: [{objective}]").Trials[0];

        var result = new TrialExecutor().TryRun(trial.Algorithm.Spec, trial.Problem.Spec, trial.Seed);

        Assert.Equal(TrialStatus.Failed, result.Status);
        Assert.Equal(cause, result.Cause.ToString());
    }
}
