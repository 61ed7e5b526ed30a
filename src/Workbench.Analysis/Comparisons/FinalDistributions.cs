using Workbench.Analysis.Scores;

namespace Workbench.Analysis.Comparisons;

/// <summary>ECDFs of how runs ended, for results without traces.</summary>
internal static class FinalDistributions
{
    private const int Steps = 100;

    /// <summary>The share of an algorithm's runs that end at or below an error, averaged over the problems.</summary>
    public static double ShareWithin(double error, string algorithm, IEnumerable<ProblemAnalysis> problems) =>
        problems
            .Select(problem => problem.Find(algorithm))
            .OfType<Sample>()
            .Average(sample => (double)sample.Losses.Count(loss => loss <= error) / sample.Runs);

    /// <summary>Where runs stand among all runs on their problems. It needs no optimum.</summary>
    /// <returns>
    /// For each algorithm, at each hundredth of the field from 0 to 1, the share of its runs that are within that best
    /// part of the field, averaged over the problems. Tied runs are spread evenly over the places that they share.
    /// </returns>
    public static Dictionary<string, double[]> Places(Contest contest, IReadOnlyList<string> algorithms)
    {
        var curves = algorithms.ToDictionary(label => label, _ => new double[Steps + 1]);
        var counts = algorithms.ToDictionary(
            label => label,
            label => contest.Problems.Count(at => at.Find(label) is not null)
        );
        foreach (var problem in contest.Problems)
        {
            var standings = problem.Samples.Select(own => problem.Standings(own, contest.Order)).ToList();
            var spans = SpansOf([.. standings.SelectMany(own => own)]);
            foreach (var (sample, own) in problem.Samples.Zip(standings))
            {
                var weight = 1.0 / (sample.Runs * counts[sample.Algorithm]);
                foreach (var standing in own)
                    Add(curves[sample.Algorithm], spans[standing], weight);
            }
        }
        return curves;
    }

    private static Dictionary<Standing, (double From, double To)> SpansOf(List<Standing> field)
    {
        Dictionary<Standing, (double, double)> spans = [];
        var before = 0.0;
        foreach (var (standing, count) in field.CountBy(standing => standing).OrderBy(entry => entry.Key))
        {
            spans[standing] = (before / field.Count, (before + count) / field.Count);
            before += count;
        }
        return spans;
    }

    private static void Add(double[] curve, (double From, double To) span, double weight)
    {
        for (var step = 0; step <= Steps; step++)
            curve[step] += weight * Math.Clamp(((double)step / Steps - span.From) / (span.To - span.From), 0, 1);
    }
}
