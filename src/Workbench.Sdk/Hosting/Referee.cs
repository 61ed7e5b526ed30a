using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Workbench.Sdk.Hosting;

/// <summary>
/// Stands between algorithm and objective: it checks each point, counts each evaluation, and keeps the best.
/// </summary>
internal sealed partial class Referee
{
    // Far more than the rest of any generation, so an algorithm that asks for this many after the stop will never end
    // by itself.
    private const int RefusalLimit = 100_000;

    // Noise has a stream of its own, so that it never shifts the algorithm's draws.
    private const ulong NoiseStream = 0x6E6F697365_000000;

    private readonly Problem problem;
    private readonly TrialSettings settings;
    private readonly ITrialObserver? observer;
    private readonly LaneObjective? batchForm;
    private readonly IForewarned? forewarned;
    private readonly EvaluationLimit ending;
    private readonly RandomSource? noise;
    private readonly Regeneration? regeneration;
    private readonly Population staged;
    private readonly Point columns;
    private readonly Bounds box;
    private readonly double sign;
    private readonly long budget;
    private readonly bool stagesAll;
    private readonly bool onlyValuesMatter;
    private long refused;

    // A signed value from here up needs only to be counted. While this is NaN, there is no such value.
    private double unremarkable = double.NaN;

    // That of the ending, which every evaluation is compared with.
    private long limit;

    // Marks the call of Evaluate that is under way; 0 between calls.
    private volatile nint caller;

    public Referee(Problem problem, TrialSettings settings, ITrialObserver? observer)
    {
        this.problem = problem;
        this.settings = settings;
        this.observer = observer;
        box = problem.SearchBox;
        sign = problem.Sign;
        budget = settings.Budget;
        if (settings.Constraints == ConstraintHandling.Regenerate && problem.IsConstrained)
            regeneration = new Regeneration(box.Dimension);
        stagesAll = problem.Space.IsScaled || regeneration is not null;
        ending = new EvaluationLimit(settings);
        limit = ending.Count;
        batchForm = problem.Objective.BatchForm;
        forewarned = problem.Objective is IForewarned { WantsGenerations: true } wanting ? wanting : null;
        noise = problem.IsNoisy ? new RandomSource(settings.Seed ^ NoiseStream) : null;
        onlyValuesMatter = !problem.IsConstrained && !problem.IsNoisy && observer is null;
        staged = new Population(Lanes.Count, problem.Bounds.Dimension);
        columns = new Population(1, staged.BlocksInPoint * Lanes.Count * Lanes.Count)[0];
        BestPoint = new Population(1, problem.Bounds.Dimension)[0];
        BestConstraints = new double[problem.LastConstraints.Length];
        Trace = new TraceRecorder(settings.Budget, settings.Checkpoints);
        Milestones = settings.Milestones is { } counts ? new MilestoneRecorder(counts) : null;
    }

    public long Evaluations { get; private set; }
    public long NaNs { get; private set; }
    public Fitness Best { get; private set; } = Fitness.Worst;
    public Point BestPoint { get; }
    public double[] BestConstraints { get; }
    public TraceRecorder Trace { get; }
    public MilestoneRecorder? Milestones { get; }
    public bool Regenerates => regeneration is not null;
    public bool Stopped { get; private set; }
    public StopReason Reason { get; private set; }
    public bool IgnoredStop { get; private set; }

    /// <summary>
    /// A breach of the contract. It is kept here as well as thrown, in case the algorithm swallows the exception.
    /// </summary>
    public string? Fault { get; private set; }
    public FailureCause FaultCause { get; private set; }

    private Bounds Cube => field ??= new Bounds(problem.Bounds.Dimension, 0, 1);

    public void Stop(StopReason reason)
    {
        if (!Stopped)
            Reason = reason;
        Stopped = true;
    }

    public void BeginGeneration()
    {
        ending.BeginGeneration(Evaluations);
        limit = ending.Count;
    }

    /// <summary>
    /// Makes the next evaluation the last. Any thread may call it, and must repeat it, as a call can be lost.
    /// </summary>
    public void RunOutOfTime()
    {
        ending.RunOutOfTime();
        limit = 0;
    }

    /// <summary>Counts requests made after the stop, and ends an algorithm that never looks at it.</summary>
    public void Refuse(int requests)
    {
        IgnoredStop = refused > RefusalLimit;
        refused += requests;
        if (IgnoredStop)
            throw new OperationCanceledException("the trial is over");
    }

    /// <summary>For an algorithm that the host had to end in another way, as it does a program.</summary>
    public void NoteIgnoredStop() => IgnoredStop = true;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public Fitness Evaluate(Point point, bool unitCube)
    {
        Unsafe.SkipInit(out byte mark);
        if (!TryEnter(ref mark))
            return Fitness.Worst;
        try
        {
            return EvaluateOne(point, unitCube);
        }
        finally
        {
            Leave(ref mark);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Evaluate(Population population, bool unitCube)
    {
        Unsafe.SkipInit(out byte mark);
        if (!TryEnter(ref mark))
        {
            population.Fitness.Fill(Fitness.Worst);
            return;
        }
        try
        {
            EvaluateAll(population, unitCube);
        }
        finally
        {
            Leave(ref mark);
        }
    }

    /// <summary>
    /// Checks a point, which costs an evaluation, and says whether to build it again. To evaluate the point that is
    /// left then costs nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Regenerate(Point point, bool unitCube, int attempts)
    {
        Unsafe.SkipInit(out byte mark);
        if (regeneration is null || !TryEnter(ref mark))
            return false;
        try
        {
            // The objective never sees a point outside the box. To evaluate it will fail the trial, with the reason.
            if (Stopped || !BoxOf(unitCube).Holds(point))
            {
                regeneration.Abandon();
                return false;
            }
            var x = Stage(0, point, unitCube);
            var fitness = Count(x, problem.Objective.Evaluate(x));
            return regeneration.Retry(point, x, fitness, Stopped ? 0 : attempts);
        }
        finally
        {
            Leave(ref mark);
        }
    }

    // A lock would slow every evaluation. Instead a call leaves the address of a local, which no other thread shares.
    // Of two calls that slip in together, one finds the other's address there when it leaves.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private unsafe bool TryEnter(ref byte mark)
    {
        if (caller != 0)
        {
            FailOverlap();
            return false;
        }
        caller = (nint)Unsafe.AsPointer(ref mark);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private unsafe void Leave(ref byte mark)
    {
        if (caller != (nint)Unsafe.AsPointer(ref mark))
            FailOverlap();
        caller = 0;
    }

    // Nothing is thrown, since on a thread of the algorithm's own that would end the worker and hide the cause.
    private void FailOverlap()
    {
        if (Fault is null)
            FaultCause = FailureCause.Overlap;
        Fault ??=
            "two threads called search.Evaluate at once, so the result would depend on their timing; "
            + "evaluate the points as a batch, with search.Evaluate(population)";
        Stop(StopReason.Returned);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Fitness EvaluateOne(Point point, bool unitCube)
    {
        if (Stopped)
        {
            Refuse(1);
            return AfterStop(point, unitCube);
        }
        CheckInside(point, unitCube);
        var x = point;
        if (IsStaged(unitCube))
        {
            x = Stage(0, point, unitCube);
            if (regeneration?.Take(x) is { } paidFor)
                return paidFor;
        }
        return Count(x, problem.Objective.Evaluate(x));
    }

    // A point that was checked before the stop has been paid for.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Fitness AfterStop(Point point, bool unitCube) =>
        regeneration is { HasAnswers: true } && BoxOf(unitCube).Holds(point)
            ? regeneration.Take(Stage(0, point, unitCube)) ?? Fitness.Worst
            : Fitness.Worst;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Fitness Count(Point x, double value)
    {
        if (!(sign * value >= unremarkable) || Evaluations + 1 >= limit)
            return CountInFull(x, value);
        Evaluations++;
        return Fitness.OfNumber(sign * value);
    }

    private Fitness CountInFull(Point x, double value)
    {
        if (noise is not null)
            value = problem.Objective.AddNoise(value, noise);
        var violation = problem.IsConstrained ? problem.Violation(x) : 0;
        var fitness = new Fitness(sign * value, violation);

        Evaluations++;
        if (double.IsNaN(value) || double.IsNaN(violation))
            NaNs++;
        var isBest = fitness < Best;
        if (isBest)
            Improve(x, value, fitness);
        observer?.Evaluated(x, value, violation, isBest);
        if (Evaluations >= limit)
            StopAtLimit();

        return violation > 0 && settings.Constraints == ConstraintHandling.Penalty
            ? new Fitness(sign * value + settings.Penalty * violation)
            : fitness;
    }

    private void StopAtLimit()
    {
        var reason = ending.ReasonAt(Evaluations);
        if (reason is null && !Stopped)
        {
            Fault =
                FormattableString.Invariant($"the algorithm made {EvaluationLimit.LongestGeneration:N0} evaluations ")
                + "without calling search.NextGeneration, so 'stop.generations' would never end it; "
                + "call that in each generation, or give a 'budget'";
        }
        Stop(reason ?? StopReason.Budget);
    }

    private void Improve(Point x, double value, Fitness fitness)
    {
        Best = fitness;
        BestPoint.CopyFrom(x);
        problem.LastConstraints.CopyTo(BestConstraints);
        Milestones?.Improved(Evaluations, value, BestConstraints);
        ending.NoteGain(Evaluations);
        limit = ending.Count;
        if (!fitness.IsFeasible)
            return;
        if (onlyValuesMatter)
            unremarkable = fitness.Value;
        var error = problem.ErrorOf(value);
        Trace.Improved(Evaluations, value, error);
        if (error <= settings.StopError)
            Stop(StopReason.Error);
        if (fitness.Value <= sign * settings.StopValue)
            Stop(StopReason.Value);
    }

    // The objective sees a copy, so that the algorithm's own point is neither rescaled nor rounded.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Point Stage(int slot, Point point, bool unitCube)
    {
        var x = staged[slot];
        if (unitCube)
            problem.FromUnitCube(x, point);
        else
            x.CopyFrom(point);
        problem.Space.Decode(x.Span);
        return x;
    }

    private bool IsStaged(bool unitCube) => unitCube || stagesAll;

    private Bounds BoxOf(bool unitCube) => unitCube ? Cube : box;

    private void CheckInside(Point point, bool unitCube)
    {
        var allowed = BoxOf(unitCube);
        if (!allowed.Holds(point))
            FailOutside(point, allowed);
    }

    [DoesNotReturn]
    private void FailOutside(Point point, Bounds allowed)
    {
        var j = allowed.FirstOutside(point);
        var fault = double.IsNaN(point[j])
            ? "not a number; look for 0/0 or ∞ - ∞ in the algorithm"
            : FormattableString.Invariant($"outside [{allowed.Lower[j]}, {allowed.Upper[j]}]; ")
                + "repair points before evaluating them, as with Repair.Clip";
        Fault = FormattableString.Invariant($"evaluation {Evaluations + 1} has x{j + 1} = {point[j]}, {fault}");
        Stop(StopReason.Returned);
        FaultCause = double.IsNaN(point[j]) ? FailureCause.Other : FailureCause.OutsideBox;
        throw new TrialFailedException(Fault, FaultCause);
    }
}
