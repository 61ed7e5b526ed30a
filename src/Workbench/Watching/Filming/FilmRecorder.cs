using System.Numerics;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Watching.Filming;

/// <summary>
/// Keeps a few hundred frames of a trial, however long it is. Most of the movement comes early, so it keeps the
/// generations whose numbers have few significant bits: all of the first, then every second, then every fourth.
/// </summary>
internal sealed class FilmRecorder(Plane plane, SearchSpace space) : ITrialObserver
{
    public const int MostFrames = 400,
        MostMembers = 250;

    // Stands in for a generation until the algorithm shows a population, which it may never do.
    private const int Batch = 20;

    private readonly List<(long Number, Frame Frame)> kept = [];
    private readonly List<Spot> batch = [];
    private int bits = 9;
    private long evaluations;
    private bool hasGenerations;
    private Frame? latest;
    private BestSpot? best;

    /// <summary>Null until a point has had a value. It is known even if the trial fails.</summary>
    public double[]? BestPoint => best?.X;

    public void Evaluated(ReadOnlySpan<double> x, double value, double violation, bool isBest)
    {
        evaluations++;
        if (isBest)
            best = new BestSpot(plane.Place(space.Encoded(x)), x.ToArray(), value, violation);
        if (hasGenerations)
            return;
        batch.Add(plane.Place(space.Encoded(x), (batch.Count + 0.5) / Batch));
        if (batch.Count == Batch)
            ShootBatch();
    }

    public void PopulationAfter(long generations, long evaluations, Population population)
    {
        if (!hasGenerations)
        {
            hasGenerations = true;
            bits = 9;
        }
        if (generations == 0)
            kept.Clear();

        // A population of codes, or of points with extra genes, has no place in the plane.
        var members = new Spot[
            population.Dimension == space.Box.Dimension ? Math.Min(population.Count, MostMembers) : 0
        ];
        for (var k = 0; k < members.Length; k++)
            members[k] = plane.Place(
                population[(int)((long)k * population.Count / members.Length)],
                (k + 0.5) / members.Length
            );
        Shoot(generations, new Frame(generations, evaluations, population.Count, members, best));
    }

    public IReadOnlyList<Frame> Finish()
    {
        if (!hasGenerations && batch.Count > 0)
            ShootBatch();
        var frames = kept.ConvertAll(entry => entry.Frame);
        var last = (latest ?? new Frame(null, 0, 0, [], null)) with { Evaluations = evaluations, Best = best };
        if (frames.Count == 0 || frames[^1] != last)
            frames.Add(last);
        return frames;
    }

    private void ShootBatch()
    {
        Shoot((evaluations - 1) / Batch, new Frame(null, evaluations, batch.Count, [.. batch], best));
        batch.Clear();
    }

    private void Shoot(long number, Frame frame)
    {
        latest = frame;
        if (IsKept(number))
            kept.Add((number, frame));
        if (kept.Count < MostFrames)
            return;
        bits--;
        kept.RemoveAll(entry => !IsKept(entry.Number));
    }

    private bool IsKept(long number) => number == 0 || number >> BitOperations.TrailingZeroCount(number) < 1L << bits;
}
