using Workbench.Cluster.Shards;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Planning;
using Workbench.Engine.Workers;
using Workbench.Loading;
using Workbench.Store;

namespace Workbench.Running;

/// <summary>What to run, and how.</summary>
internal sealed record RunRequest(ManifestRequest Manifest)
{
    /// <summary>Null for the manifest's default one.</summary>
    public string? Output { get; init; }

    /// <summary>Null for one for each core.</summary>
    public int? Workers { get; init; }
    public bool WithReport { get; init; }
    public bool RetryFailed { get; init; }
    public bool KeepStored { get; init; }
    public bool Confirm { get; init; }
    public IReadOnlyList<string> Reuse { get; init; } = [];
    public bool InProcess { get; init; }

    public string Folder => Output ?? RunFolder.For(Manifest.Path);

    public StoredWork Work =>
        new(Folder)
        {
            RetryFailed = RetryFailed,
            KeepStored = KeepStored,
            Confirm = Confirm,
            Reuse = Reuse,
        };

    public WorkerOptions OptionsFor(Plan plan) => OptionsFor(plan.Definition);

    public WorkerOptions OptionsFor(Definition definition)
    {
        var options = WorkerOptions.Of(definition) with
        {
            Workers = Workers ?? definition.WorkersFor(Environment.ProcessorCount),
            InProcess = InProcess,
            GiveUp = !RetryFailed,
        };
        return definition.MemoryMegabytes is null ? options.FittedToJob() : options;
    }

    /// <summary>The command line that replays one of its trials for a debugger.</summary>
    public string ReplayCommand(TrialRecord trial)
    {
        List<string> words = ["workbench", "run", Manifest.Path];
        foreach (var plugin in Manifest.Plugins)
            words.AddRange("--plugins", plugin);

        // Only the folder knows a confirmation's seed.
        if (Output is not null && ShardFolders.PlanIn(Output)?.Confirmation is not null)
            words.AddRange("--out", Output);
        words.AddRange("--trial", trial.Slot.Code(), "--in-process");
        return ShellWords.Join(words);
    }
}
