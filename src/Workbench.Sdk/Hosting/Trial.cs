using System.Diagnostics;
using System.Runtime.CompilerServices;
using Workbench.Sdk.Narration;

namespace Workbench.Sdk.Hosting;

/// <summary>One run of an algorithm on a problem: the state behind a <see cref="Search"/>.</summary>
internal sealed class Trial
{
    // An algorithm that evaluates nothing for this many generations would never spend its budget.
    private const int IdleGenerationLimit = 10_000;

    private readonly ITrialObserver? observer;
    private readonly Stopwatch clock = new();
    private long evaluationsAtLastGeneration = -1;
    private int idleGenerations;
    private bool finalPopulationSeen;
    private bool libraryStopped;

    public Trial(Problem problem, TrialSettings settings, ITrialObserver? observer = null)
    {
        // Operators that are compiled after this have their narration hooks folded away.
        RuntimeHelpers.RunClassConstructor(typeof(Narrator).TypeHandle);
        Problem = problem;
        Settings = settings;
        this.observer = observer;
        Random = new RandomSource(settings.Seed);
        Referee = new Referee(problem, settings, observer);
        KnownPoints = new KnownPoints(settings.Start, problem.Space, Referee);
        Series = new SeriesRecorder(problem.SearchBox);
        if (settings.Constraints == ConstraintHandling.Epsilon && problem.IsConstrained)
            Epsilon = new EpsilonLevel(settings.EpsilonEnd);
    }

    public Problem Problem { get; }
    public TrialSettings Settings { get; }
    public RandomSource Random { get; }
    public Referee Referee { get; }
    public KnownPoints KnownPoints { get; }
    public SeriesRecorder Series { get; }
    public EpsilonLevel? Epsilon { get; }

    /// <summary>What a report should say of how the algorithm was run.</summary>
    public string? Remark { get; set; }

    public long Generation { get; private set; }

    /// <summary>Whether the algorithm has asked for its budget, or for the share of it that is spent.</summary>
    public bool ReadBudget { get; private set; }

    public double Progress =>
        Math.Max((double)Referee.Evaluations / Settings.Budget, Math.Max(ShareOfGenerations, ShareOfTime));

    private double ShareOfGenerations =>
        Settings.StopGenerations is { } limit and > 0 ? (double)Math.Max(0, Generation - 1) / limit : 0;

    private double ShareOfTime =>
        Settings.StopSeconds is { } limit ? Math.Min(1, clock.Elapsed.TotalSeconds / limit) : 0;

    /// <exception cref="TrialFailedException">
    /// The trial has no result. What the plugins throw passes through as it is.
    /// </exception>
    public TrialOutcome Run(IAlgorithm algorithm)
    {
        try
        {
            using var alarm = StartClock();
            algorithm.Run(new Search(this));
        }
        catch (Exception) when (Referee.IgnoredStop || libraryStopped)
        {
            // The referee threw to end the loop; the algorithm may have wrapped that in an exception of its own.
        }

        if (Referee.Fault is { } fault)
            throw new TrialFailedException(fault, Referee.FaultCause);
        if (Referee.Evaluations == 0)
            throw new TrialFailedException("the algorithm ended without evaluating any point");
        if (Referee.NaNs == Referee.Evaluations)
            throw new TrialFailedException($"all {Referee.Evaluations} evaluations gave NaN");
        if (KnownPoints.AreWaiting)
            throw new TrialFailedException(
                "the algorithm did not take the manifest's 'guess' or 'start'; "
                    + "a plugin takes them with Search.RandomPopulation or Search.TakeGuess"
            );
        return Settings.Reevaluations > 0 ? Reevaluation.Of(Outcome(), Problem, Settings) : Outcome();
    }

    public T Revealing<T>(T factOfBudget)
    {
        ReadBudget = true;
        return factOfBudget;
    }

    public bool NextGeneration(Population population, bool unitCube)
    {
        idleGenerations = Referee.Evaluations == evaluationsAtLastGeneration ? idleGenerations + 1 : 0;
        evaluationsAtLastGeneration = Referee.Evaluations;
        if (idleGenerations >= IdleGenerationLimit)
            Referee.Stop(StopReason.Stalled);
        if (Generation >= Settings.StopGenerations)
            Referee.Stop(StopReason.Generations);

        if (!finalPopulationSeen)
            observer?.PopulationAfter(Generation, Referee.Evaluations, unitCube ? InBox(population) : population);
        if (Referee.Stopped)
        {
            finalPopulationSeen = true;
            Series.Pause();
            Referee.Refuse(1);
            return false;
        }

        Generation++;
        Referee.BeginGeneration();
        Series.BeginGeneration(population, unitCube, Generation - 1, Referee.Evaluations, Progress);
        if (Epsilon is not null)
        {
            Epsilon.BeginGeneration(population, Revealing(Progress));
            Series.Record("epsilon", Epsilon.Level);
        }
        return true;
    }

    /// <summary>Ends the loop of a library, which has no way to look at the stop.</summary>
    public void ThrowIfStopped()
    {
        if (Settings.HasOnlyGenerations && Generation == 0 && !Referee.Stopped)
            throw new TrialFailedException(
                "a library's loop counts no generations, so nothing would end it; give the manifest a 'budget'"
            );
        if (!Referee.Stopped)
            return;
        libraryStopped = true;
        Referee.Refuse(1);
        throw new OperationCanceledException("the trial is over");
    }

    // To read the clock at each evaluation would cost more than a quick objective does.
    private Timer? StartClock()
    {
        if (Settings.StopSeconds is not { } seconds)
            return null;
        clock.Start();
        return new Timer(
            _ => Referee.RunOutOfTime(),
            null,
            TimeSpan.FromSeconds(seconds),
            TimeSpan.FromMilliseconds(10)
        );
    }

    private Population InBox(Population unit)
    {
        var mapped = unit.Clone();
        for (var i = 0; i < unit.Count; i++)
            Problem.FromUnitCube(mapped[i], unit[i]);
        return mapped;
    }

    private TrialOutcome Outcome()
    {
        // Adding 0 turns -0 into 0, which the store and the CSV files would tell apart.
        var best = Problem.Sign * Referee.Best.Value + 0;
        return new TrialOutcome
        {
            Evaluations = Referee.Evaluations,
            Best = best,
            Violation = Referee.Best.Violation,
            Error = Referee.Best.IsFeasible ? Problem.ErrorOf(best) : null,
            BestPoint = Referee.BestPoint.Span.ToArray(),
            Constraints = Referee.BestConstraints,
            NaNs = Referee.NaNs,
            Milestones = Referee.Milestones?.Finish(Referee.Evaluations) ?? [],
            Trace = Referee.Trace.Finish(),
            Series = Series.All,
            Generations = Series.Generations(Generation, Referee.Evaluations),
            Stop = Referee.Reason,
            IgnoredStop = Referee.IgnoredStop,
            ReadBudget = ReadBudget,
        };
    }
}
