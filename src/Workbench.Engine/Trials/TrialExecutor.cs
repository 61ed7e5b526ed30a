using Workbench.Core.Records;
using Workbench.Core.Systems;
using Workbench.Engine.Plugins;
using Workbench.Engine.Programs;
using Workbench.Engine.Specs;
using Workbench.Sdk.Hosting;
using Workbench.Sdk.Vectors;

namespace Workbench.Engine.Trials;

/// <summary>
/// Runs trials in this process, one at a time. It loads each plugin and builds each problem instance once.
/// </summary>
internal sealed class TrialExecutor
{
    // Trials arrive grouped by problem, so forgetting them now and then costs little and keeps memory flat.
    private const int ProblemsKept = 256;

    private const int WarmUpEvaluations = 2000;

    private readonly HashSet<(AlgorithmSpec, ProblemSpec)> warm = [];
    private readonly PluginCache plugins = new([]);
    private readonly Dictionary<ProblemSpec, Problem> problems = new(ReferenceEqualityComparer.Instance);
    private volatile StartedTrial? running;
    private StartedTrial? last;

    /// <summary>The trial whose algorithm is at work, for other threads. Null between trials and in set-up.</summary>
    public StartedTrial? Running => running;

    /// <summary>Runs a trial, and turns whatever goes wrong in it into a failed result.</summary>
    /// <param name="algorithm">The algorithm.</param>
    /// <param name="problem">The problem instance.</param>
    /// <param name="seed">The trial's seed.</param>
    /// <param name="journal">The file that keeps a program's answers, if any.</param>
    /// <exception cref="StalePlanException">The code or data has changed since the plan was made.</exception>
    public TrialResult TryRun(AlgorithmSpec algorithm, ProblemSpec problem, long seed, string? journal = null)
    {
        try
        {
            if (algorithm is Questions questions)
                return Ask(questions, problem);
            WarmUp(algorithm, problem);
            var outcome = Run(algorithm, problem, seed, journal: journal);
            var spent = ProcessorTime.SoFar() - last?.ProcessorTimeBefore;
            var result = TrialResult.Of(outcome) with { CpuSeconds = spent?.TotalSeconds };
            if (outcome.Remarks.Count > 0)
                result = result with { Message = string.Join(' ', outcome.Remarks.Prepend(result.Message)).Trim() };

            // A program is always told its budget, and what it makes of that cannot be seen.
            return algorithm is ProgramAlgorithmSpec ? result with { ReadBudget = null } : result;
        }
        catch (OutOfMemoryException)
        {
            return WithProgress(TrialResult.OutOfMemory);
        }
        catch (Exception e) when (e is not StalePlanException)
        {
            return WithProgress(TrialResult.Failed(e)) with { NeedsNewWorker = e is not TrialFailedException };
        }

        TrialResult WithProgress(TrialResult failure) => last?.WithProgress(failure) ?? failure;
    }

    /// <summary>
    /// Runs a trial with exactly the numbers that a worker would get. What a plugin throws passes through.
    /// </summary>
    public TrialOutcome Run(
        AlgorithmSpec algorithmSpec,
        ProblemSpec spec,
        long seed,
        ITrialObserver? observer = null,
        string? journal = null
    )
    {
        last = null;

        var (algorithm, options) = algorithmSpec.Create(spec.Dimension, plugins);
        var settings = options.SettingsOf(seed, spec.Rules);

        var problem = ProblemOf(spec);
        var probe = spec.Objective as ProbeObjectiveSpec;
        using var inspection = probe?.BeginInspection();
        observer ??= probe?.NewObserver(problem);
        using var process = spec.Objective.IsExternal ? problem.Objective as IDisposable : null;
        var program = problem.Objective as CommandObjective;
        if (journal is not null && program is not null)
            program.Journal = AnswerJournal.Open(journal);
        var trial = new Trial(problem, settings, observer);
        last = new StartedTrial(failure => failure.WithProgress(trial.Referee)) { Referee = trial.Referee };
        running = last;
        try
        {
            var outcome = trial.Run(algorithm);
            var processor = spec.Rules.StopSeconds is null
                ? null
                : $"The timed runs were made on this processor: {ThisSystem.ProcessorModel}.";
            string?[] remarks = [processor, trial.Remark, program?.Versions()];
            return outcome with
            {
                FailedPoints = program?.FailedPoints ?? 0,
                Remarks = [.. remarks.OfType<string>().Distinct()],
            };
        }
        catch (TrialFailedException) when (program?.CauseOfAllFailures is { } cause)
        {
            throw cause;
        }
        finally
        {
            running = null;
        }
    }

    /// <summary>
    /// The problem instance. An external objective is new each time, and is the caller's to dispose.
    /// </summary>
    public Problem ProblemOf(ProblemSpec spec)
    {
        if (problems.TryGetValue(spec, out var known))
            return known;

        var problem = Build(spec);
        if (problems.Count >= ProblemsKept)
            problems.Clear();
        if (!spec.Objective.IsExternal)
            problems[spec] = problem;
        return problem;
    }

    // A timed trial must not pay for compiling its code, which only a worker's first would.
    private void WarmUp(AlgorithmSpec algorithm, ProblemSpec problem)
    {
        if (problem.Rules.StopSeconds is null || algorithm is ProgramAlgorithmSpec || !warm.Add((algorithm, problem)))
            return;
        var rules = problem.Rules with { Budget = WarmUpEvaluations, Reevaluations = 0 };
        var probe = new ProblemSpec(
            new ProbeObjectiveSpec(Probe.ShiftedSphere),
            problem.Dimension,
            1,
            rules with
            {
                Start = null,
            }
        );
        try
        {
            Run(algorithm, problem.Objective.IsExternal ? probe : problem with { Rules = rules }, seed: 0);
        }
        catch (TrialFailedException)
        {
            // Only the trial itself may fail.
        }
    }

    // Each answer may take as long as a whole trial.
    private TrialResult Ask(Questions questions, ProblemSpec problem)
    {
        last = null;
        try
        {
            return new(TrialStatus.Ok, null) { Replies = questions.AskOf(() => Build(problem), StartClock) };
        }
        finally
        {
            running = null;
        }

        void StartClock(Func<Replies> soFar) => running = new(failure => failure with { Replies = soFar() });
    }

    private Problem Build(ProblemSpec spec)
    {
        var built = spec.Build(plugins);
        return built.FilesHash == spec.FilesHash
            ? built.Problem
            : throw StalePlanException.Changed(spec.Objective.NameOfFiles);
    }
}
