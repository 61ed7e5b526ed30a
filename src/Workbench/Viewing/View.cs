using System.Text.RegularExpressions;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Reporting.Content;
using Workbench.Reporting.Export;
using Workbench.Reporting.Formatting;

namespace Workbench.Viewing;

/// <summary>A choice among stored results. An empty list chooses all. It runs nothing.</summary>
internal sealed record View
{
    public IReadOnlyList<string> Algorithms { get; init; } = [];
    public IReadOnlyList<string> Objectives { get; init; } = [];
    public IReadOnlyList<int> Dimensions { get; init; } = [];
    public CutPoint? At { get; init; }

    /// <summary>Null for the experiment's own, if the view has it.</summary>
    public string? Candidate { get; init; }

    public Blame Blame { get; init; } = (key, message) => new(null, null, $"--{key}: {message}");

    /// <summary>The ids in a set such as <c>champions</c>; none if there is no such set.</summary>
    public Func<string, IEnumerable<string>> MembersOf { get; init; } = _ => [];

    public bool IsWhole =>
        Algorithms.Count + Objectives.Count + Dimensions.Count == 0 && At is null && Candidate is null;

    /// <summary>Equal for views that are written alike.</summary>
    public string Identity =>
        string.Join(
            '\n',
            string.Join('\t', Algorithms),
            string.Join('\t', Objectives),
            string.Join('\t', Dimensions),
            At,
            Candidate
        );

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

    /// <exception cref="InputException">It names what the experiment lacks.</exception>
    public void Check(Experiment experiment)
    {
        var algorithms = new AlgorithmChoice(StyleSlots.Settled(experiment), MembersOf, Blame);
        algorithms.Candidate(
            Candidate,
            algorithms.Among([.. Algorithms.Where(name => !EarlierVersions.IsLabel(name))])
        );
        new ProblemChoice(experiment, Blame).Among(Objectives, Dimensions);
    }

    /// <exception cref="InputException">It names what the results lack, or their runs cannot be cut.</exception>
    public ResultSet AppliedTo(ResultSet results)
    {
        if (IsWhole)
            return results;
        results = results with { Experiment = StyleSlots.Settled(results.Experiment) };
        var chosen = Chosen(results);
        if (chosen is { Trials.Count: 0, HasOnlyMeans: false })
            throw Blame("algorithms", "none of the chosen algorithms has a run on the chosen problems; choose others");
        var noted = chosen with
        {
            Experiment = chosen.Experiment with { View = Difference(results.Experiment, chosen.Experiment) },
        };
        return At?.AppliedTo(noted, Blame) ?? noted;
    }

    private ResultSet Chosen(ResultSet results)
    {
        var experiment = results.Experiment;
        var choice = new AlgorithmChoice(experiment, MembersOf, Blame);
        var algorithms = choice.Among(Algorithms);
        var problems = new ProblemChoice(experiment, Blame).Among(Objectives, Dimensions);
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
                Candidate = choice.Candidate(Candidate, algorithms),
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
        var names = new PrintedNames(all);
        (string Noun, Func<Experiment, IEnumerable<LeftOut>> NamesIn)[] kinds =
        [
            ("algorithms", experiment =>
                AlgorithmChoice
                    .All(experiment)
                    .Where(each => each.Ablated is null && (experiment == chosen || !EarlierVersions.IsOne(each)))
                    .Select(each => new LeftOut(each.Label, names[each.Label]))
            ),
            ("objectives", experiment =>
                experiment.Problems.Select(problem => new LeftOut(problem.PlainObjective, names[problem]))
            ),
            ("dimensions", experiment =>
                experiment
                    .Problems.Select(problem => $"{Numbers.Format(problem.Dimension)}-D")
                    .Select(name => new LeftOut(name, name))
            ),
        ];
        var shares = kinds.Select(kind => new ViewShare(
            kind.Noun,
            kind.NamesIn(chosen).Distinct().Count(),
            [.. kind.NamesIn(all).Except(kind.NamesIn(chosen))]
        ));
        return new([.. shares.Where(share => share.LeftOut.Count > 0)], CutAt: null);
    }
}
