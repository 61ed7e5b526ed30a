using System.Collections.Concurrent;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Programs;

/// <summary>Spreads a generation over the copies of a program. Whichever is free takes the next point.</summary>
internal sealed class SimulatorCopies(SimulatorSettings settings, SearchSpace space) : IDisposable
{
    private readonly Simulator[] copies =
    [
        .. Enumerable.Range(0, settings.Copies).Select(_ => new Simulator(settings, space)),
    ];
    private readonly ConcurrentQueue<PointRequest[]> waiting = new();
    private readonly List<(Simulator Copy, Task Work)> working = [];

    /// <summary>The copy that answers single points.</summary>
    public Simulator First => copies[0];

    public TrialFailedException? LastCrash =>
        copies.Select(copy => copy.LastCrash).FirstOrDefault(crash => crash is not null);

    /// <summary>
    /// With several copies it returns at once, so that each answer can be kept as soon as it has come.
    /// </summary>
    public void Ask(List<PointRequest> requests)
    {
        Settle();
        var share = settings.Batch ? Math.Max(1, (requests.Count + copies.Length - 1) / copies.Length) : 1;
        foreach (var chunk in requests.Chunk(share))
            waiting.Enqueue(chunk);
        var needed = Math.Min(copies.Length, waiting.Count);
        if (needed == 1)
            Work(First);
        foreach (var copy in needed > 1 ? copies[..needed] : [])
            working.Add(
                (
                    copy,
                    Task.Factory.StartNew(
                        () => Work(copy),
                        CancellationToken.None,
                        TaskCreationOptions.LongRunning,
                        TaskScheduler.Default
                    )
                )
            );
    }

    /// <summary>As a copy that is not at work gives them.</summary>
    public string? Versions()
    {
        waiting.Clear();
        if (working.Count > 0 && PythonFunction.In(settings.Words) is not null)
            Task.WaitAny([.. working.Select(each => each.Work)]);
        var busy = working.Where(each => !each.Work.IsCompleted).Select(each => each.Copy);
        return copies.Except(busy).Select(copy => copy.Versions()).FirstOrDefault(versions => versions is not null);
    }

    /// <summary>Drops the points that no copy has begun, and waits for the others.</summary>
    public void Settle()
    {
        waiting.Clear();
        Task.WaitAll(working.Select(each => each.Work));
        working.Clear();
    }

    public void Dispose()
    {
        waiting.Clear();
        Task.WaitAll([.. working.Select(each => each.Work)], AwakeTime.Slice);
        foreach (var (copy, _) in working.Where(each => !each.Work.IsCompleted))
            copy.Abort();
        Settle();

        // Each may take its time to end.
        Parallel.ForEach(copies, copy => copy.Dispose());
    }

    private void Work(Simulator copy)
    {
        while (waiting.TryDequeue(out var chunk))
            copy.Answer(chunk);
    }
}
