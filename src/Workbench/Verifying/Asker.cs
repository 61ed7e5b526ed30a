using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;
using Workbench.Engine.Trials;
using Workbench.Engine.Workers;
using Workbench.Store;

namespace Workbench.Verifying;

/// <summary>Asks objectives and replays trials, in workers that have run none of the experiment's trials.</summary>
internal sealed class Asker(WorkerPool pool, WorkerOptions usual, CancellationToken cancel) : IDisposable
{
    // Fewer are not worth the start of another copy of the objective.
    private const int LeastShare = 8;

    private readonly KeptWorkers kept = new();
    private readonly WorkerOptions alone = usual with { Workers = 1, InProcess = false, Journals = null, Kept = null };

    /// <summary>Asks a new copy of the objective for the points in turn, with nothing else running.</summary>
    /// <param name="problem">The objective.</param>
    /// <param name="points">What to ask.</param>
    /// <param name="elsewhere">
    /// Whether even the worker must be new, so that no static field is shared with earlier asks.
    /// </param>
    public (List<PointAnswer> Answers, bool HadSpareAnswer) Ask(
        PlannedInstance problem,
        IReadOnlyList<double[]> points,
        bool elsewhere = false
    )
    {
        var job = JobOf(problem, points) with { NeedsCleanStart = elsewhere && !problem.Spec.Objective.IsExternal };
        var result = Run([job], alone with { Kept = kept })[0];
        return (AnswersOf(result, points), result.Replies?.HadSpareAnswer ?? false);
    }

    /// <summary>Asks a new copy of the objective for each list of points, several at a time.</summary>
    public List<List<PointAnswer>> AskAtOnce(PlannedInstance problem, IReadOnlyList<double[][]> lists)
    {
        var results = Run(
            [.. lists.Select(points => JobOf(problem, points))],
            alone with
            {
                Workers = usual.Workers,
                Kept = kept,
            }
        );
        return [.. results.Zip(lists, AnswersOf)];
    }

    /// <summary>Asks for the points in any order, shared among the workers.</summary>
    public List<PointAnswer> AskInShares(PlannedInstance problem, IReadOnlyList<double[]> points) =>
        [
            .. AskAtOnce(problem, [.. points.Chunk(Math.Max(LeastShare, 1 + points.Count / usual.Workers))])
                .SelectMany(share => share),
        ];

    /// <summary>Runs the trials in this order in one new worker.</summary>
    public List<TrialResult> Replay(params IReadOnlyList<PlannedTrial> trials) => Run(trials, alone);

    public void Dispose() => kept.Dispose();

    private static PlannedTrial JobOf(PlannedInstance problem, IReadOnlyList<double[]> points)
    {
        var asker = new PlannedAlgorithm(
            new AlgorithmRecord { Label = "", Id = "" },
            new Questions(points),
            PluginFile.Engine
        );
        return new PlannedTrial("", asker, problem, Run: 0, Seed: 0);
    }

    private static List<PointAnswer> AnswersOf(TrialResult result, IReadOnlyList<double[]> points) =>
        [.. points.Select((point, k) => new PointAnswer(point, result.Replies?.Values[k] ?? []))];

    private List<TrialResult> Run(IReadOnlyList<PlannedTrial> trials, WorkerOptions options)
    {
        Dictionary<PlannedTrial, TrialResult> results = new(ReferenceEqualityComparer.Instance);
        pool.Run(trials, options, giveUpRule: null, Take, cancel);
        return [.. trials.Select(trial => results[trial])];

        void Take(IReadOnlyList<(PlannedTrial Trial, TrialResult Result)> batch)
        {
            foreach (var (trial, result) in batch)
                results[trial] = result;
        }
    }
}
