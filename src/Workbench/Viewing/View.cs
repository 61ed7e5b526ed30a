using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Reporting.Export;

namespace Workbench.Viewing;

/// <summary>A choice among stored results. An empty list chooses all. It runs nothing.</summary>
internal sealed record View
{
    private const int MostNamed = 12;

    public IReadOnlyList<string> Algorithms { get; init; } = [];
    public IReadOnlyList<string> Objectives { get; init; } = [];
    public IReadOnlyList<int> Dimensions { get; init; } = [];
    public CutPoint? At { get; init; }

    public bool IsWhole => Algorithms.Count + Objectives.Count + Dimensions.Count == 0 && At is null;

    /// <summary>For a folder of its own.</summary>
    public string Name
    {
        get
        {
            var at = At is null ? "" : "at " + At.ToString().Replace("%", " percent", StringComparison.Ordinal);
            var words = string.Join(
                ' ',
                [.. Algorithms, .. Objectives, .. Dimensions.Select(each => $"{Numbers.Format(each)}d"), at]
            );
            return new FileNames().Next(words.Any(char.IsLetterOrDigit) ? words : "all");
        }
    }

    /// <exception cref="InputException">It names what the results lack, or their runs cannot be cut.</exception>
    public ResultSet AppliedTo(ResultSet results)
    {
        if (IsWhole)
            return results;
        var chosen = Chosen(results);
        if (chosen is { Trials.Count: 0, HasOnlyMeans: false })
            throw new InputException(
                null,
                null,
                "none of the chosen algorithms has a run on the chosen problems; choose others"
            );
        var noted = chosen with
        {
            Experiment = chosen.Experiment with { View = Difference(results.Experiment, chosen.Experiment) },
        };
        return At?.AppliedTo(noted) ?? noted;
    }

    private ResultSet Chosen(ResultSet results)
    {
        var experiment = results.Experiment;
        var algorithms = AlgorithmChoice.Among(experiment, Algorithms);
        var problems = ProblemChoice.Among(experiment.Problems, Objectives, Dimensions);
        var places = algorithms.Index().ToDictionary(each => each.Item.Label, each => each.Index);
        var kept = problems.Select(problem => (problem.Objective, problem.Dimension)).ToHashSet();
        var withRuns = algorithms.Intersect(experiment.Algorithms, AlgorithmChoice.ByLabel).ToList();
        var quoted = experiment.Quoted?.Where(mean => Has(mean.Algorithm, mean.Objective, mean.Dimension)).ToList();
        var baseline = experiment.ChosenBaseline is { } named && places.ContainsKey(named) ? named : null;
        return results with
        {
            Experiment = experiment with
            {
                Algorithms = withRuns,
                Problems = problems,
                Baseline = baseline ?? withRuns.Concat(algorithms).First().Label,
                NamesBaseline = baseline is not null,
                Candidate = experiment.Candidate is { } candidate && places.ContainsKey(candidate) ? candidate : null,
                Quoted = quoted is [] ? null : quoted,
            },
            Trials =
            [
                .. results.Trials.Where(trial => HasSlot(trial.Slot)).OrderBy(trial => places[trial.Slot.Algorithm]),
            ],
            Missing = [.. results.Missing.Where(HasSlot)],
        };

        bool HasSlot(TrialSlot slot) => Has(slot.Algorithm, slot.Objective, slot.Dimension);

        bool Has(string algorithm, string objective, int dimension) =>
            places.ContainsKey(algorithm) && kept.Contains((objective, dimension));
    }

    private static ViewRecord Difference(Experiment all, Experiment chosen)
    {
        (string Noun, Func<Experiment, IEnumerable<string>> NamesIn)[] kinds =
        [
            ("algorithms", experiment =>
                AlgorithmChoice.All(experiment).Where(each => each.Ablated is null).Select(each => each.Label)
            ),
            ("objectives", experiment => experiment.Problems.Select(problem => problem.PlainObjective)),
            ("dimensions", experiment =>
                experiment.Problems.Select(problem => $"{Numbers.Format(problem.Dimension)}-D")
            ),
        ];
        List<string> shares = [];
        List<string> leftOut = [];
        foreach (var (noun, namesIn) in kinds)
        {
            var names = namesIn(all).Union(namesIn(chosen)).ToList();
            var absent = names.Except(namesIn(chosen)).ToList();
            if (absent.Count == 0)
                continue;
            shares.Add($"{Phrases.Whole(names.Count - absent.Count)} of the {Phrases.Whole(names.Count)} {noun}");
            leftOut.Add(Phrases.List(absent, MostNamed));
        }
        return shares.Count == 0 ? new(null, null, null) : new(Phrases.List(shares), string.Join("; ", leftOut), null);
    }
}
