using System.Globalization;
using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Store;
using static System.FormattableString;

namespace Workbench.Cluster.Shards;

/// <summary>One of the parts into which a plan is split. Shards count from 1.</summary>
internal readonly record struct Shard(int Number, int Count)
{
    public const int MostShards = 100_000;

    public static IEnumerable<Shard> All(int count) =>
        Enumerable.Range(1, count).Select(number => new Shard(number, count));

    /// <exception cref="InputException">The text is not I/N.</exception>
    public static Shard Parse(string text) =>
        Read(text, "/")
        ?? throw new InputException(
            null,
            null,
            Invariant(
                $"--shard {Spelling.Quote(text)}: write I/N, such as 3/8, with I from 1 to N and N up to {MostShards}"
            )
        );

    /// <summary>The shard whose folder this is, if any.</summary>
    public static Shard? OfFolder(string folder) => Read(Path.GetFileName(folder), "-of-");

    /// <summary>Its share of a plan's trials.</summary>
    public List<PlannedTrial> Of(IReadOnlyList<PlannedTrial> trials) =>
        Sharding.ShareOf(trials, Sharding.Assign(trials, Count), this);

    public string FolderIn(string output) =>
        Path.Combine(output, StoreConnection.ShardsFolder, Invariant($"{Number}-of-{Count}"));

    public override string ToString() => Invariant($"{Number}/{Count}");

    private static Shard? Read(string text, string separator)
    {
        static int Whole(string digits) =>
            int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var value) ? value : 0;

        var numbers = text.Split(separator, StringSplitOptions.TrimEntries).Select(Whole).ToArray();
        return numbers is [>= 1 and var number, <= MostShards and var count] && number <= count
            ? new Shard(number, count)
            : null;
    }
}
