using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Trials;

namespace Workbench.Engine.Tests;

internal static class Running
{
    public static TrialResult RunHere(this PlannedTrial trial, string journal = null) =>
        new TrialExecutor().TryRun(trial.Algorithm.Spec, trial.Problem.Spec, trial.Seed, journal);

    /// <summary>Equal for two results just when the store would hold the same of them, but for their times.</summary>
    public static string Digest(this TrialResult result) =>
        $"{result with { CpuSeconds = null, Detail = null }} {Convert.ToHexString(DetailBlobs.Encode(result.Detail))}";

    public static string CaseText(string name) => File.ReadAllText(Repository.Case($"runs/{name}"));
}
