using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Workbench.Benchmarks;
using Workbench.Benchmarks.Tuners;

using var bench = new Bench();
switch (args)
{
    case ["race", .. var only]:
        Race.Run(bench, only);
        break;
    case ["algorithms", .. var only]:
        AlgorithmCosts.Run(only);
        break;
    case ["suites"]:
        SuiteSpeedups.Run();
        break;
    case ["workers"]:
        Scaling.Workers(bench);
        break;
    case ["scaling"]:
        Scaling.Sizes(bench);
        break;
    case ["jobs"]:
        WholeJobs.Run(bench);
        break;
    case ["explore", .. var folders]:
        ViewChanges.Run(bench, folders);
        break;
    case ["import"]:
        WholeJobs.Import(bench);
        break;
    case ["edit"]:
        WholeJobs.EditAndRun(bench);
        break;
    case ["against", var otherTool, .. var only]:
        AgainstRelease.Run(bench, otherTool, only);
        break;
    case ["programs"]:
        ProgramCosts.Run(bench);
        break;
    case ["tuners", .. var only]:
        return TunerRace.Run(bench, only) ? 0 : 1;
    case ["kernels", .. var rest]:
        BenchmarkRunner.Run<Kernels>(
            DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance)),
            rest
        );
        break;
    default:
        Console.Error.WriteLine(
            "Name a benchmark: race, algorithms, suites, workers, scaling, jobs, explore, import, edit, programs, "
                + "against TOOL, "
                + "tuners or kernels. See docs/performance.md."
        );
        return 2;
}
return 0;
