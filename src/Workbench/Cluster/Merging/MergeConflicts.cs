using System.Text.Json;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Store;
using static System.FormattableString;

namespace Workbench.Cluster.Merging;

/// <summary>Finds why stores cannot be merged, and says it in the user's terms.</summary>
internal static class MergeConflicts
{
    private const int MostShown = 5;

    /// <exception cref="InputException">They are not all of one plan.</exception>
    public static void CheckPlans(IReadOnlyList<MergePart> parts)
    {
        // The odd ones out are the likelier to be wrong.
        var usual = parts.GroupBy(part => part.Header.Digest).OrderByDescending(group => group.Count()).First().First();
        var errors = parts
            .Where(part => part.Header.Digest != usual.Header.Digest)
            .Take(MostShown)
            .Select(part => new InputError(
                part.Folder,
                null,
                $"cannot be merged with {usual.Folder}: {Difference(Read(part), Read(usual))}"
            ))
            .ToList();
        if (errors.Count > 0)
            throw new InputException(errors);
    }

    /// <exception cref="InputException">Two of them have different results for one trial.</exception>
    public static void CheckResults(IReadOnlyList<MergePart> parts, IEnumerable<StoreSource> sources)
    {
        var seen = new (MergePart? Part, TrialScore Score)[parts[0].Header.Trials];
        foreach (var (source, part) in sources.Zip(parts))
        {
            source.ReadScores(
                (index, slot, score) =>
                {
                    if (seen[index] is ({ } other, var known) && known.Checks == score.Checks && known != score)
                    {
                        throw new InputException(
                            part.Folder,
                            null,
                            $"cannot be merged with {other.Folder}: they have different results for "
                                + Invariant($"{slot.Algorithm} on {slot.Objective} ")
                                + Invariant($"({slot.Dimension}-D, instance {slot.Instance}, run {slot.Run}). ")
                                + "Its algorithm or objective does not repeat, or the machines differ; "
                                + "leave one of the two out"
                        );
                    }
                    seen[index] = (part, score);
                }
            );
        }
    }

    private static Experiment Read(MergePart part)
    {
        try
        {
            return ExperimentJson.Read(part.Header.Json);
        }
        catch (JsonException)
        {
            throw new InputException(
                Path.Combine(part.Folder, StoreConnection.FileName),
                null,
                "is damaged; move it away, and run it again"
            );
        }
    }

    private static string Difference(Experiment odd, Experiment usual)
    {
        var changes = Changes.OfAll(usual, odd);
        var aspects = changes.Count > 0 ? Changes.Aspects(changes) : "its starting points, files or other settings";
        var subjects = changes.Where(change => change.IsEdit).Select(change => change.Subject!).Distinct().ToList();
        return $"it belongs to another plan, "
            + $"which differs in {aspects}{(subjects.Count > 0 ? $" ({List(subjects)})" : "")}; "
            + "run it again from the same manifest and code, "
            + "or move it away ('workbench report A B' compares different experiments)";
    }
}
