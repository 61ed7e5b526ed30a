using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Programs;

/// <summary>
/// A user's program as an objective, for one trial. The program reads a point a line, and answers each with a line that
/// holds the value, then each g(x), then each h(x).
/// </summary>
internal sealed class CommandObjective : Objective, IForewarned, IDisposable
{
    // A program that fails at so many points before its first answer is taken for broken.
    private const int MostFailuresAtStart = 100;
    private const int MostRememberedNumbers = 1 << 22;

    private readonly SimulatorSettings settings;
    private readonly SimulatorCopies copies;
    private readonly Queue<(PointRequest Request, bool IsInJournal)> expected = [];
    private readonly Dictionary<double[], PointRequest> known = new(new SameCoordinates());
    private long requested;
    private long answered;
    private double[] point = [];
    private double[]? reply;
    private bool valueIsUnused;
    private TrialFailedException? failure;

    public CommandObjective(SimulatorSettings settings, Bounds bounds, IReadOnlyList<Variable> variables, bool maximize)
    {
        this.settings = settings;
        copies = new SimulatorCopies(settings, new SearchSpace(bounds, variables, []));
        Bounds = bounds;
        Variables = variables;
        Maximize = maximize;
    }

    public override Bounds Bounds { get; }
    public override IReadOnlyList<Variable> Variables { get; }
    public override bool Maximize { get; }
    public override int Inequalities => settings.Inequalities;
    public override int Equalities => settings.Equalities;

    /// <summary>Where the answers are kept, if anywhere. It is disposed with the objective.</summary>
    public AnswerJournal? Journal { get; set; }

    /// <summary>How many evaluations were of points at which the program crashed or hung.</summary>
    public long FailedPoints { get; private set; }

    /// <summary>Why the program failed, if it has at every point so far.</summary>
    public TrialFailedException? CauseOfAllFailures => FailedPoints == answered ? copies.LastCrash : null;

    public bool WantsGenerations => settings.Copies > 1 || settings.Batch;

    public void Expect(IReadOnlyList<double[]> points)
    {
        // An algorithm may swallow the exception and ask again.
        if (failure is not null)
            throw failure;
        if (expected.Count > 0)
            known.Clear();
        expected.Clear();
        Journal?.Save();

        List<PointRequest> unanswered = [];
        foreach (var next in points)
        {
            requested++;
            var replayed = Journal?.Replay(next, settings.Width);
            if (!known.TryGetValue(next, out var request))
            {
                request = Remembered(new PointRequest(next, requested));
                if (replayed is null)
                    unanswered.Add(request);
                else
                    request.Answer(replayed);
            }
            expected.Enqueue((request, replayed is not null));
        }
        copies.Ask(unanswered);
    }

    public override double Evaluate(ReadOnlySpan<double> x)
    {
        var numbers = valueIsUnused && x.SequenceEqual(point) ? reply! : Ask(x);
        valueIsUnused = false;
        return numbers[0];
    }

    public override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values) =>
        (reply is not null && x.SequenceEqual(point) ? reply : Ask(x)).AsSpan(1).CopyTo(values);

    /// <inheritdoc cref="Simulator.HasSpareAnswer"/>
    public bool HasSpareAnswer(TimeSpan patience) => copies.First.HasSpareAnswer(patience);

    /// <inheritdoc cref="SimulatorProcess.Versions"/>
    public string? Versions() => copies.Versions();

    public void Dispose()
    {
        Journal?.Dispose();
        copies.Dispose();
    }

    // Unless it was found to repeat its answers, the program may be noisy, and must see each point that is counted.
    private PointRequest Remembered(PointRequest request)
    {
        if (settings.Repeats && known.Count < MostRememberedNumbers / (request.Point.Length + settings.Width))
            known[request.Point] = request;
        return request;
    }

    private double[] Ask(ReadOnlySpan<double> x)
    {
        reply = null;
        valueIsUnused = false;
        if (failure is not null || !expected.TryPeek(out var next) || !x.SequenceEqual(next.Request.Point))
            Expect([x.ToArray()]);
        var (request, isInJournal) = expected.Dequeue();
        point = request.Point;
        try
        {
            reply = Counted(request.Await());
        }
        catch (TrialFailedException e)
        {
            failure = e;
            throw;
        }
        if (!isInJournal)
            Journal?.Add(point, reply);

        // Answers that came together are written together.
        if (!expected.TryPeek(out next) || !next.Request.IsAnswered)
            Journal?.Save();
        valueIsUnused = true;
        return reply;
    }

    private double[] Counted(double[] answer)
    {
        answered++;
        FailedPoints += PointRequest.IsFailure(answer) ? 1 : 0;
        return answered == MostFailuresAtStart && CauseOfAllFailures is { } cause ? throw cause : answer;
    }
}
