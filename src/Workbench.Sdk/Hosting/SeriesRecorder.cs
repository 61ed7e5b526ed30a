namespace Workbench.Sdk.Hosting;

/// <summary>
/// Keeps the population's size and diversity, and what the algorithm records, in some tens of generations.
/// </summary>
internal sealed class SeriesRecorder(Bounds box)
{
    private const int MostSeries = 32;
    private const int LongestName = 64;

    private readonly Dictionary<string, List<Sample>> series = [];
    private readonly List<Sample> generations = new(48);
    private readonly Point centroid = new Population(1, box.Dimension)[0];
    private bool sampling;
    private long sampledEvaluations = -1;
    private double sampledProgress;

    public IReadOnlyDictionary<string, List<Sample>> All => series;

    /// <summary>How many generations were complete at each sample, and at the end; none if it counts none.</summary>
    public List<Sample> Generations(long all, long evaluations) =>
        all == 0 ? [] : [.. generations.Where(sample => sample.Evaluations < evaluations), new(evaluations, all)];

    public void BeginGeneration(Population population, bool unitCube, long complete, long evaluations, double progress)
    {
        // Doubling covers a run that stops early; even steps cover the rest.
        sampling =
            evaluations > sampledEvaluations
            && (evaluations >= 2 * sampledEvaluations || progress >= sampledProgress + 0.04);
        if (!sampling)
            return;
        sampledEvaluations = evaluations;
        sampledProgress = progress;
        generations.Add(new Sample(evaluations, complete));
        Record("np", population.Count);
        if (population.Count > 0 && population.Dimension == box.Dimension)
            Record("diversity", Diversity(population, unitCube));
    }

    public void Pause() => sampling = false;

    public void Record(string name, double value)
    {
        if (sampling && double.IsFinite(value))
            Keep(name.Length > LongestName ? name[..LongestName] : name, new Sample(sampledEvaluations, value));
    }

    public void RecordMean(string name, ReadOnlySpan<double> values)
    {
        if (!sampling)
            return;
        var sum = 0.0;
        foreach (var value in values)
            sum += value;
        Record(name, sum / values.Length);
    }

    private void Keep(string name, Sample sample)
    {
        if (series.TryGetValue(name, out var samples))
        {
            if (samples[^1].Evaluations == sample.Evaluations)
                samples[^1] = sample;
            else
                samples.Add(sample);
        }
        else if (series.Count < MostSeries)
        {
            series[name] = new List<Sample>(48) { sample };
        }
    }

    /// <summary>
    /// The members' mean distance from their centroid, as a share of the diagonal, with every range scaled to 1.
    /// </summary>
    private double Diversity(Population population, bool unitCube)
    {
        Arithmetic.Centroid(centroid, population);
        var centre = centroid.Blocks;
        var width = box.WidthPoint.Blocks;
        var total = 0.0;
        for (var i = 0; i < population.Count; i++)
        {
            var x = population[i].Blocks;
            Lanes squares = 0;
            for (var k = 0; k < x.Length; k++)
            {
                // Padding and fixed variables have no width.
                var offset = (x[k] - centre[k]) / (unitCube ? 1 : width[k]);
                squares += LaneMath.Select(width[k] > 0, offset * offset, 0);
            }
            total += Math.Sqrt(squares.Sum() / box.Dimension);
        }
        return total / population.Count;
    }
}
