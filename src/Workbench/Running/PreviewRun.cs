using Workbench.Engine.Planning;
using Workbench.Loading;
using Workbench.Publishing;

namespace Workbench.Running;

/// <summary>What a run would do: of its trials, how many are still to run, and how many other folders have.</summary>
internal sealed record RunPreview(Plan Plan, string Folder, int Trials, int Pending)
{
    public int Reused { get; init; }
}

/// <summary>Checks a manifest and counts what would run. It writes nothing.</summary>
internal sealed class PreviewRun(Loader loader, FolderSurvey survey)
{
    public RunPreview Execute(RunRequest request)
    {
        var plan = request.LoadPlan(loader);
        FolderClaim.Check(request.Folder);
        var trials = request.Shard?.Of(plan.Trials) ?? plan.Trials;
        var outlook = survey.Of(plan, request.Work, request.Shard);
        var lent = outlook.Loans.SelectMany(loan => loan.Keys.Values).ToHashSet();
        return new RunPreview(plan, request.Folder, trials.Count, outlook.Pending)
        {
            Reused = trials.Count(trial => lent.Contains(trial.Key)),
        };
    }
}
