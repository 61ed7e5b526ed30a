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
internal sealed class PreviewRun(Loader loader, Confirmations confirmations, FolderSurvey survey)
{
    /// <param name="request">What would run.</param>
    /// <param name="shareOf">Chooses a part of the plan; null for all of it.</param>
    public RunPreview Execute(RunRequest request, Func<Plan, Share>? shareOf = null)
    {
        var plan = confirmations.AppliedTo(loader.Plan(request.Manifest, isPreview: true), request.Work);
        FolderClaim.Check(request.Folder);
        var share = shareOf?.Invoke(plan);
        var trials = share?.Trials ?? plan.Trials;
        var outlook = survey.Of(plan, request.Work, share);
        return new RunPreview(plan, request.Folder, trials.Count, outlook.Pending)
        {
            Reused = trials.Count(outlook.IsLent),
        };
    }
}
