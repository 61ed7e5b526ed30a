using System.Text.RegularExpressions;
using Workbench.Cluster.Shards;
using Workbench.Core.Files;
using Workbench.Core.Text;
using static System.FormattableString;

namespace Workbench.Cluster.Submitting;

/// <summary>What the user asks of Slurm. Whatever is null is left to the cluster's defaults.</summary>
internal sealed record SlurmRequest
{
    public const int DefaultShards = 16;

    public int? Shards { get; init; }

    /// <summary>Cores, and so workers, for each task.</summary>
    public int Cpus { get; init; } = 1;

    /// <summary>The most tasks that may run at one time.</summary>
    public int? Parallel { get; init; }
    public string? Partition { get; init; }
    public string? Account { get; init; }
    public string? Time { get; init; }
    public string? Memory { get; init; }

    /// <summary>More arguments for sbatch, passed as they are.</summary>
    public IReadOnlyList<string> Extra { get; init; } = [];
    public bool RetryFailed { get; init; }
    public bool NoReport { get; init; }

    /// <summary>
    /// The options that were given, each with the variable by which the environment would overrule it in a script.
    /// </summary>
    public IEnumerable<(string Option, string Variable)> Resources =>
        from resource in ((string Name, string? Value, string Variable)[])
            [
                ("partition", Partition, "SBATCH_PARTITION"),
                ("account", Account, "SBATCH_ACCOUNT"),
                ("time", Time, "SBATCH_TIMELIMIT"),
                ("mem", Memory, "SBATCH_MEM_PER_NODE"),
            ]
        where resource.Value is not null
        select ($"--{resource.Name}={resource.Value}", resource.Variable);

    /// <summary>
    /// #SBATCH lines have quoting of their own and none for a line break, so only plain values may reach them.
    /// </summary>
    /// <exception cref="InputException">Some value is not one that Slurm takes.</exception>
    public void Check()
    {
        List<InputError> errors = [];
        void Match(string flag, string? value, string pattern, string mend)
        {
            if (
                value is not null
                && !Regex.IsMatch(value, $@"\A(?:{pattern})\z", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)
            )
                errors.Add(new(null, null, $"--{flag} {Spelling.Quote(value)}: {mend}"));
        }
        void Range(string flag, int? value, int most)
        {
            if (value < 1 || value > most)
                errors.Add(new(null, null, Invariant($"--{flag} needs a number from 1 to {most}")));
        }

        Range("shards", Shards, Shard.MostShards);
        Range("cpus", Cpus, 4096);
        Range("parallel", Parallel, Shard.MostShards);
        const string Name = @"[\w.,:+@/-]+",
            NameMend = "a name may hold letters, digits and . , : + @ / _ - only";
        Match("partition", Partition, Name, NameMend);
        Match("account", Account, Name, NameMend);
        Match(
            "time",
            Time,
            "([0-9]+-)?[0-9]+(:[0-9]+){0,2}|unlimited|infinite",
            "write minutes, H:MM:SS or DAYS-H, such as 90, 2:00:00 or 1-12"
        );
        Match("memory", Memory, "[0-9]+([KMGT]B?)?", "write a whole number with K, M, G or T, such as 500M or 4G");
        foreach (var extra in Extra)
            Match(
                "sbatch",
                extra,
                "-(?s:.+)",
                "write one of sbatch's options with its value, such as --sbatch=--qos=long"
            );
        if (errors.Count > 0)
            throw new InputException(errors);
    }
}
