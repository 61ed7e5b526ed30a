using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Engine.Definitions;
using Workbench.Engine.Plugins;
using Workbench.Engine.Programs;
using Workbench.Engine.Specs;

namespace Workbench.Engine.Planning;

/// <summary>A definition that has been checked and expanded into its trials, in its own order.</summary>
internal sealed record Plan(Definition Definition, Experiment Experiment, IReadOnlyList<PlannedTrial> Trials)
{
    /// <summary>The plugins that the trials use, for whoever must copy or pin them.</summary>
    public IReadOnlyList<PluginFile> PluginFiles { get; init; } = [];

    /// <summary>What the user should know of it before it runs.</summary>
    public IReadOnlyList<InputError> Warnings { get; init; } = [];

    public IEnumerable<(string Key, TrialSlot Slot)> Slots => Trials.Select(trial => (trial.Key, trial.Slot));

    public ProblemRecord RecordOf(PlannedTrial trial) =>
        Experiment.Problems.First(problem =>
            (problem.Objective, problem.Dimension) == (trial.Slot.Objective, trial.Slot.Dimension)
        );

    /// <summary>The same experiment on a confirmation's seed; without one, itself.</summary>
    public Plan Under(Confirmation? confirmation)
    {
        if (confirmation is not { Seed: var seed })
            return this;
        return this with
        {
            Definition = Definition with { Seed = seed },
            Experiment = Experiment with
            {
                Confirmation = confirmation,
                Protocol = Experiment.Protocol! with { Seed = seed },
            },
            Trials =
            [
                .. Trials.Select(trial =>
                    PlannedTrial.Of(trial.Algorithm, trial.Problem, trial.Run, trial.Problem.SeedOf(seed, trial.Run))
                ),
            ],
        };
    }
}

internal sealed class PlannedAlgorithm(AlgorithmRecord record, AlgorithmSpec spec, ICode plugin)
{
    public AlgorithmRecord Record { get; } = record;
    public AlgorithmSpec Spec { get; } = spec;
    public ICode Plugin { get; } = plugin;

    /// <summary>Whether it is the user's, and is to be replayed.</summary>
    public bool IsVerified => Record.Conduct is { IsSpared: false };

    public string Fingerprint => field ??= TrialKey.Fingerprint(Spec.Identity());

    private string FingerprintWithChecks => field ??= TrialKey.Fingerprint(Spec.Identity(), makesChecks: true);

    /// <summary>The key of one of its trials.</summary>
    public string KeyOn(PlannedInstance problem, long seed) =>
        TrialKey.Of(
            Record.PaysForChecks && problem.IsConstrained ? FingerprintWithChecks : Fingerprint,
            problem.Fingerprint,
            seed
        );
}

/// <summary>One instance of a problem.</summary>
/// <param name="label">The objective's label.</param>
/// <param name="seedName">What names it in its trials' seeds: its id, or the label of a formula or command.</param>
/// <param name="spec">How to build it.</param>
internal sealed class PlannedInstance(string label, string seedName, ProblemSpec spec)
{
    public string Label { get; } = label;
    public string SeedName { get; } = seedName;
    public ProblemSpec Spec { get; } = spec;

    /// <summary>The data files or scripts that it reads.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    public bool IsConstrained { get; init; }

    /// <summary>Whether equal shares for its integer values give algorithms another box than the user's.</summary>
    public bool HasOwnSearchBox { get; init; }

    public string Fingerprint => field ??= TrialKey.Fingerprint(Spec, HasOwnSearchBox);

    /// <summary>Whether it is a plugin or a program of the user's.</summary>
    public bool IsUsers { get; init; }

    /// <summary>Null unless it is the user's, and is to be asked again.</summary>
    public Asking? Asking { get; init; }

    public long SeedOf(long manifestSeed, int run) =>
        TrialSeed.Of(manifestSeed, SeedName, Spec.Dimension, Spec.Instance, run);

    /// <summary>For a noisy objective, on which a lucky draw must not end a run.</summary>
    public PlannedInstance WithoutTarget =>
        field ??= With(Spec with { Rules = Spec.Rules with { StopError = null, StopValue = null } });

    /// <summary>For a program whose answers depend on those before, which several copies would see otherwise.</summary>
    public PlannedInstance InOneCopy => field ??= WithProgram(program => program with { Copies = 1 });

    /// <summary>
    /// For a program that repeats its answers. Fresh evaluations that the user asks for must stay fresh.
    /// </summary>
    public PlannedInstance Repeating =>
        field ??= WithProgram(program => program with { Repeats = Spec.Rules.Reevaluations == 0 });

    /// <summary>Whether the clock ends its trials, so that they cannot be replayed.</summary>
    public bool IsTimed => Spec.Rules.StopSeconds is not null;

    private PlannedInstance WithProgram(Func<SimulatorSettings, SimulatorSettings> change) =>
        Spec.Objective is ProgramObjectiveSpec own
            ? With(Spec with { Objective = own with { Program = change(own.Program) } })
            : this;

    private PlannedInstance With(ProblemSpec changed) =>
        new(Label, SeedName, changed)
        {
            Asking = Asking,
            IsUsers = IsUsers,
            IsConstrained = IsConstrained,
            HasOwnSearchBox = HasOwnSearchBox,
        };
}

internal sealed record PlannedProblem(ProblemRecord Record, IReadOnlyList<PlannedInstance> Instances, ICode Plugin);

internal sealed record PlannedTrial(string Key, PlannedAlgorithm Algorithm, PlannedInstance Problem, int Run, long Seed)
{
    /// <summary>
    /// Whether it must have a worker to itself, as its code carries something over from trial to trial.
    /// </summary>
    public bool NeedsCleanStart { get; init; }

    /// <inheritdoc cref="TrialRecord.ObjectiveVersion"/>
    public string? ObjectiveVersion { get; init; }

    /// <inheritdoc cref="TrialRecord.AlgorithmVersion"/>
    public string? AlgorithmVersion { get; init; }

    public static PlannedTrial Of(PlannedAlgorithm algorithm, PlannedInstance problem, int run, long seed) =>
        new(algorithm.KeyOn(problem, seed), algorithm, problem, run, seed);

    /// <summary>
    /// The trial as it must run, given what is known of its algorithm and its objective. Its key stays.
    /// </summary>
    public PlannedTrial Given(Conduct? algorithm, Conduct? objective) =>
        this with
        {
            // A program starts anew for each trial anyway.
            NeedsCleanStart =
                algorithm is { Remembers: true }
                || (objective is { Remembers: true } && !Problem.Spec.Objective.IsExternal),
            Problem = objective switch
            {
                { IsNoisy: true, Remembers: true } => Problem.WithoutTarget.InOneCopy,
                { IsNoisy: true } => Problem.WithoutTarget,
                { Remembers: true } => Problem.InOneCopy,
                _ => Problem,
            },
        };

    public TrialSlot Slot =>
        new(Algorithm.Record.Label, Problem.Label, Problem.Spec.Dimension, Problem.Spec.Instance, Run);

    /// <summary>A rough measure of its running time, for ordering and balancing: evaluations × variables.</summary>
    public double Cost =>
        Math.Min(
            Math.Min(Problem.Spec.Rules.Budget, 1e6 * Problem.Spec.Rules.StopSeconds ?? double.MaxValue),
            Problem.Spec.Rules.StopGenerations is { } generations ? 50.0 * (generations + 1) : double.MaxValue
        ) * Problem.Spec.Dimension;
}
