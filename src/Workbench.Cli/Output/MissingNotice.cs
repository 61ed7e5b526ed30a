using Workbench.Cluster;
using Workbench.Cluster.Shards;
using Workbench.Core.Text;
using static System.FormattableString;

namespace Workbench.Cli.Output;

/// <summary>The last lines of a merge that lacks trials: which, and how to get them.</summary>
internal static class MissingNotice
{
    private const int MostShown = 20;

    public static void Show(MergeOutcome merged, Terminal terminal)
    {
        var (trials, missing, unfinished, _) = merged;
        if (missing.Count == 0)
            return;

        var shards =
            unfinished.Count == 0
                ? ""
                : Invariant(
                    $", from {Listed("shard", [.. unfinished.Select(shard => shard.Number)])} of {unfinished[0].Count}"
                );
        terminal.Fail(
            Invariant($"{missing.Count:N0} of {Phrases.Count(missing.Count + trials.Count, "trial")} missing{shards}")
        );

        var groups = missing.GroupBy(slot => slot with { Run = 0 }, slot => slot.Run).ToList();
        foreach (var runs in groups.Take(MostShown))
        {
            var slot = runs.Key;
            var name = Invariant(
                $"{slot.Algorithm} on {slot.Objective} ({slot.Dimension}-D, instance {slot.Instance})"
            );
            terminal.Error.WriteLine(Terminal.Printable($"  {name}: {Listed("run", [.. runs])}"));
        }
        if (groups.Count > MostShown)
            terminal.Error.WriteLine(Invariant($"  and {groups.Skip(MostShown).Sum(runs => runs.Count()):N0} more"));
        terminal.Error.WriteLine("Submit again, or run those shards and merge again: only what is missing will run.");
    }

    private static string Listed(string noun, int[] numbers) =>
        $"{noun}{(numbers.Length > 1 ? "s" : "")} {Sharding.Ranges(numbers, ", ")}";
}
