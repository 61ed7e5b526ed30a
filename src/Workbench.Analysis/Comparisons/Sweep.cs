using System.Globalization;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;

namespace Workbench.Analysis.Comparisons;

/// <summary>A swept parameter and its values: rising if all are numbers, else in manifest order.</summary>
internal sealed record SweptParameter(string Name, IReadOnlyList<string> Values);

/// <summary>How the members with some settings rank among all members of their sweep.</summary>
internal sealed class SweepEffect(double[] ranks)
{
    public double MeanRank => ranks.Average();

    /// <summary>Just the mean rank, where the problems are too few for an interval.</summary>
    public Interval<double> Interval => interval ??= Bootstrap.Mean(ranks) ?? new(MeanRank, MeanRank);

    private Interval<double>? interval;
}

/// <summary>The competitors that came from one manifest entry, ranked among themselves in one scope.</summary>
internal sealed class Sweep
{
    private readonly List<AlgorithmRecord> members;

    private Sweep(string group, List<AlgorithmRecord> members, Scope scope, Ranking ranking)
    {
        Group = group;
        this.members = members;
        Scope = scope;
        Ranking = ranking;
        Parameters =
        [
            .. members
                .SelectMany(member => member.Sweep!.Values)
                .GroupBy(setting => setting.Name, setting => setting.Value)
                .Select(values => new SweptParameter(values.Key, Ordered([.. values.Distinct()])))
                .Where(parameter => parameter.Values.Count > 1),
        ];
    }

    public string Group { get; }
    public Scope Scope { get; }
    public Ranking Ranking { get; }
    public IReadOnlyList<SweptParameter> Parameters { get; }

    public static IEnumerable<Sweep> Of(Experiment experiment, IReadOnlyList<Scope> scopes)
    {
        var swept = experiment.Algorithms.Where(algorithm => algorithm.Sweep is not null);
        foreach (var entry in swept.GroupBy(algorithm => algorithm.Sweep!.Group))
        {
            foreach (var scope in scopes)
            {
                var members = entry.Where(member => scope.Algorithms.Contains(member.Label)).ToList();
                var labels = members.ConvertAll(member => member.Label);
                if (Ranking.Of(labels, scope.Problems, scope.Leading.Order) is not { } ranking)
                    continue;
                var sweep = new Sweep(entry.Key, members, scope, ranking);
                if (sweep.Parameters.Count > 0)
                    yield return sweep;
            }
        }
    }

    /// <summary>
    /// On each problem, the mean rank of the members that have all these settings; none if no member has.
    /// </summary>
    public double[] RanksWith(params Setting[] settings)
    {
        var ranks = members
            .Where(member => settings.All(member.Sweep!.Values.Contains))
            .Select(member => Ranking.RanksOf(member.Label))
            .ToList();
        return ranks.Count == 0 ? [] : [.. Ranking.Rows.Select((_, i) => ranks.Average(member => member[i]))];
    }

    /// <summary>
    /// Over the problems, with an interval from resampling them; null if no member has these settings.
    /// </summary>
    public SweepEffect? EffectOf(params Setting[] settings)
    {
        var ranks = RanksWith(settings);
        return ranks.Length == 0 ? null : new SweepEffect(ranks);
    }

    private static string[] Ordered(string[] values) =>
        values.All(value => double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out _))
            ? [.. values.OrderBy(value => double.Parse(value, CultureInfo.InvariantCulture))]
            : values;
}
