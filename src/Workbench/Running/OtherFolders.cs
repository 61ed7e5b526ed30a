using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Interaction;
using Workbench.Store;

namespace Workbench.Running;

/// <summary>Looks in other output folders for trials that are about to run.</summary>
internal sealed class OtherFolders(IUserOutput output)
{
    private const int MostSiblings = 20;

    /// <summary>Finds them in the folders of --reuse and of the manifest, and takes them off the list.</summary>
    /// <exception cref="InputException">A folder of --reuse holds no results.</exception>
    public List<Loan> Borrow(Plan plan, List<PlannedTrial> pending, string own, IReadOnlyList<string> reuse)
    {
        List<Loan> loans = [];
        foreach (var folder in Named(plan, own, reuse).ToList())
        {
            if (pending.Count == 0)
                break;
            var loan = Loan.Find(folder, pending);
            var count = Remove(loan, pending);
            if (count > 0)
            {
                loans.Add(loan);
                output.Inform(
                    $"Reusing {Phrases.Count(count, "trial")} from "
                        + $"{folder}{(IsUsers(plan) ? ", if your code still gives them" : "")}."
                );
            }
            else
                output.Inform($"{folder} has none of the trials that are left to run.");
        }
        return loans;
    }

    /// <summary>Says which of the folders beside this one have some of them.</summary>
    public void Suggest(Plan plan, IReadOnlyList<PlannedTrial> trials, string own)
    {
        List<PlannedTrial> pending = [.. trials];
        foreach (var folder in Siblings(own).TakeWhile(_ => pending.Count > 0))
        {
            try
            {
                if (ShardFolders.PlanIn(folder) is not { } theirs || !MayShare(theirs, plan.Experiment))
                    continue;
                var count = Remove(Loan.Find(folder, pending), pending);
                if (count > 0)
                    output.Inform(
                        $"{folder} already has {Phrases.Count(count, "trial")} of those to run; "
                            + $"to take {(IsUsers(plan) ? "those that your code still gives" : "them")}, "
                            + $"add --reuse {ShellWords.Quote(folder)}"
                    );
            }
            catch (InputException)
            {
                // Nobody asked for that folder, so its faults are not this run's.
            }
        }
    }

    private static bool IsUsers(Plan plan) =>
        plan.Trials.Any(trial => trial.Algorithm.IsVerified || trial.Problem.Asking is not null);

    private static int Remove(Loan loan, List<PlannedTrial> pending) =>
        pending.RemoveAll(trial => loan.Keys.Contains(trial.Key));

    private static bool MayShare(Experiment theirs, Experiment ours) =>
        theirs.Protocol?.Seed == ours.Protocol?.Seed
        && theirs.Algorithms.IntersectBy(ours.Algorithms.Select(each => each.Id), each => each.Id).Any()
        && theirs.Problems.IntersectBy(ours.Problems.Select(each => each.Id), each => each.Id).Any();

    private static List<string> Siblings(string own)
    {
        var parent = Path.GetFullPath(Path.Combine(own, ".."));
        var real = RealPath.Of(own);
        try
        {
            var siblings = Directory
                .EnumerateDirectories(parent)
                .Select(folder => Path.IsPathRooted(own) ? folder : Path.GetRelativePath(".", folder))
                .Where(folder => File.Exists(StoreIn(folder)) && RealPath.Of(folder) != real)
                .OrderByDescending(folder => File.GetLastWriteTimeUtc(StoreIn(folder)));
            return [.. siblings.Take(MostSiblings)];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    private static string StoreIn(string folder) => Path.Combine(folder, StoreConnection.FileName);

    private IEnumerable<string> Named(Plan plan, string own, IReadOnlyList<string> reuse)
    {
        var manifest = plan.Definition;
        HashSet<string> seen = [RealPath.Of(own)];

        foreach (var folder in reuse.Where(folder => seen.Add(RealPath.Of(folder))))
        {
            if (ShardFolders.PlanIn(folder) is not null)
                yield return folder;
            else
                throw WhyUnreadable(folder);
        }

        // A manifest travels to machines that lack the folder, and must run there too.
        foreach (var (path, line) in manifest.Reuse)
        {
            var folder = Path.GetRelativePath(".", manifest.Resolve(path));
            if (!seen.Add(RealPath.Of(folder)))
                continue;
            if (ShardFolders.PlanIn(folder) is not null)
                yield return folder;
            else
                output.Warn(
                    new InputError(manifest.FilePath, line, $"reuse: {WhyUnreadable(folder).Errors[0]}").ToString()
                );
        }
    }

    private static InputException WhyUnreadable(string folder)
    {
        try
        {
            StoreReader.Open(folder).Dispose();
            return new InputException(folder, null, "could not be read; try again");
        }
        catch (InputException e)
        {
            return e;
        }
    }
}
