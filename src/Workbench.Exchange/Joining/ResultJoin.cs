using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using static System.FormattableString;

namespace Workbench.Exchange.Joining;

/// <summary>A result set, and what the user calls it.</summary>
internal sealed record ResultSource(string Name, ResultSet Results)
{
    public Experiment Experiment => Results.Experiment;

    public bool HasOnlyMeans => Results.HasOnlyMeans;

    public bool IsPartOfARun =>
        Experiment.Protocol is { Runs: var runs }
        && Results.Trials.Count
            < (long)runs * Experiment.Algorithms.Count * Experiment.Problems.Sum(problem => problem.Instances.Count);
}

/// <summary>
/// Sets several result sets side by side on the problems that all of them have. The notes say what that leaves out.
/// </summary>
internal sealed class ResultJoin
{
    private readonly IReadOnlyList<ResultSource> sources;
    private readonly List<SharedProblem> shared = [];
    private readonly List<AlgorithmRecord> algorithms = [];
    private readonly List<TrialRecord> trials = [];
    private readonly List<TrialSlot> missing = [];
    private readonly List<PluginRecord> plugins = [];
    private readonly Dictionary<TrialSlot, (ResultSet Results, TrialRecord Trial, double Shift)> origins = [];
    private readonly JoinNotes notes;

    private ResultJoin(IReadOnlyList<ResultSource> sources)
    {
        this.sources = sources;
        notes = new JoinNotes(sources);
    }

    /// <exception cref="InputException">They share no problem.</exception>
    public static ResultSet Of(IReadOnlyList<ResultSource> sources)
    {
        if (sources is [var only])
            return only.Results;
        var runs = sources.Where(source => !source.HasOnlyMeans).ToList() switch
        {
            [] => null,
            [var one] => one.Results,
            var several => new ResultJoin(several).Join(),
        };
        return QuotedJoin.Of(runs, sources);
    }

    private ResultSet Join()
    {
        // Side by side, the shards of one experiment would set each algorithm against its own other runs.
        var parts = sources.Where(source => source.IsPartOfARun);
        if (parts.CountBy(source => source.Experiment.Protocol!.ManifestText).Any(manifest => manifest.Value > 1))
            throw new InputException(
                null,
                null,
                "these folders hold parts of one experiment; put them together with 'workbench merge'"
            );

        FindSharedProblems();
        if (shared.Count == 0)
            throw notes.NothingShared();
        var first = sources[0].Experiment;
        List<Dictionary<string, string>> labels = [];
        for (var index = 0; index < sources.Count; index++)
            labels.Add(AddSource(index));
        var candidates = sources.Select((source, k) => labels[k].GetValueOrDefault(source.Experiment.Candidate ?? ""));

        var experiment = new Experiment
        {
            Name = string.Join(" and ", sources.Select(source => source.Experiment.Name).Distinct()),
            Algorithms = algorithms,
            Problems = [.. shared.Select(Record)],
            Baseline = labels[0].GetValueOrDefault(first.Baseline) ?? algorithms[0].Label,
            NamesBaseline = first.NamesBaseline && labels[0].ContainsKey(first.Baseline),
            Candidate = candidates.FirstOrDefault(label => label is not null),
            Precision = sources.Max(source => source.Experiment.Precision),
            StopError = sources.Max(source => source.Experiment.Protocol?.StopError),
            Competition = CompetitionEntry.Joined([.. sources.Select(source => source.Experiment)]),
            Plugins = AttachedSource.Named(plugins),
            Report = first.Report with
            {
                Title = null,
                ShowCommands = sources.All(source => source.Experiment.Report.ShowCommands),
            },
            Notes = notes.Sentences(shared),
        };
        return new ResultSet(experiment, trials, DetailOf) { Missing = missing };
    }

    // A side that counted generations did not have the budget that the others had.
    private ProblemRecord Record(SharedProblem problem) =>
        problem.Joined with
        {
            Plugin = ListPlugins(problem),
            Budget = sources.Any(source => source.Experiment.Protocol?.StopGenerations is not null)
                ? null
                : problem.Joined.Budget,
        };

    private TrialDetail DetailOf(TrialRecord trial)
    {
        var (results, original, shift) = origins[trial.Slot];
        return CommonScale.Shifted(results.DetailOf(original), shift);
    }

    private void FindSharedProblems()
    {
        var trialsOf = sources
            .Select(source => source.Results.Trials.ToLookup(trial => (trial.Slot.Objective, trial.Slot.Dimension)))
            .ToList();
        static (string, int) KeyOf(ProblemRecord record) => (record.Objective, record.Dimension);
        IEnumerable<TrialRecord> TrialsOn(ProblemRecord record, int source) => trialsOf[source][KeyOf(record)];

        HashSet<ProblemRecord> taken = new(ReferenceEqualityComparer.Instance);
        foreach (var problem in sources[0].Experiment.Problems)
        {
            var records = sources
                .Select(source => SharedProblem.Match(problem, sources[0].Experiment, source.Experiment))
                .OfType<ProblemRecord>()
                .ToList();
            var sidesWithTrials = records.Index().Count(side => trialsOf[side.Index].Contains(KeyOf(side.Item)));
            if (sidesWithTrials < sources.Count || records.Exists(taken.Contains))
                continue;

            var candidate = new SharedProblem(records);
            var difference = candidate.Difference()
                ?? Sameness.Doubt([
                    .. records.Select((record, k) => new Side(sources[k].Results, record, [.. TrialsOn(record, k)])),
                ])
                ?? DifferenceInScale(candidate, records.SelectMany(TrialsOn));
            if (difference is not null)
            {
                notes.Differs(candidate, difference);
                continue;
            }
            shared.Add(candidate);
            taken.UnionWith(records);
        }
    }

    private static string? DifferenceInScale(SharedProblem problem, IEnumerable<TrialRecord> trials)
    {
        var scale = new CommonScale(problem.Joined);
        return trials.All(trial => scale.Of(trial, null) is not null)
            ? null
            : "one side has errors and another only values, with no optimum to connect them";
    }

    /// <returns>The labels that the source's algorithms have in the join.</returns>
    private Dictionary<string, string> AddSource(int index)
    {
        var source = sources[index];
        var trialsOf = source.Results.Trials.ToLookup(trial =>
            (trial.Slot.Algorithm, trial.Slot.Objective, trial.Slot.Dimension)
        );
        var missingOf = source.Results.Missing.ToLookup(slot => (slot.Algorithm, slot.Objective, slot.Dimension));
        var labels = new Dictionary<string, string>();
        foreach (var algorithm in source.Experiment.Algorithms)
        {
            (string, string, int) Place(SharedProblem problem) =>
                (algorithm.Label, problem.Records[index].Objective, problem.Joined.Dimension);
            var own = shared.SelectMany(problem => trialsOf[Place(problem)]).ToList();
            if (own.Count == 0)
            {
                notes.HasNoRuns(source, algorithm);
                continue;
            }

            // A baseline that was run in both experiments gave the very same trials, and would only tie with itself.
            var namesake = trials.Where(trial => trial.Slot.Algorithm == algorithm.Label);
            if (namesake.Select(trial => trial.Key).SequenceEqual(own.Select(trial => trial.Key)))
            {
                notes.IsRepeated(source, algorithm);
                labels[algorithm.Label] = algorithm.Label;
                continue;
            }

            var label = AddAlgorithm(algorithm with { Ablated = Relabelled(algorithm.Ablated, labels) }, index);
            labels[algorithm.Label] = label;
            foreach (var problem in shared)
            {
                TrialSlot Moved(TrialSlot slot) =>
                    slot with
                    {
                        Algorithm = label,
                        Objective = problem.Joined.Objective,
                    };
                var scale = new CommonScale(problem.Joined);
                var optima = CommonScale.OptimaOf(problem.Records[index]);
                foreach (var original in trialsOf[Place(problem)])
                {
                    var (trial, shift) = scale.Of(original, optima.GetValueOrDefault(original.Slot.Instance))!.Value;
                    trials.Add(trial with { Slot = Moved(trial.Slot) });
                    origins[trials[^1].Slot] = (source.Results, original, shift);
                }
                missing.AddRange(missingOf[Place(problem)].Select(Moved));
            }
        }
        return labels;
    }

    private static AblatedForm? Relabelled(AblatedForm? form, Dictionary<string, string> labels) =>
        form is not null && labels.TryGetValue(form.Of, out var full) ? form with { Of = full } : null;

    /// <returns>Its label in the join.</returns>
    private string AddAlgorithm(AlgorithmRecord algorithm, int index)
    {
        var source = sources[index];
        var label = FreeName(algorithm.Label, source, algorithms.ConvertAll(other => other.Label));
        var sweep = algorithm.Sweep;
        if (sweep is not null && index > 0)
            sweep = sweep with { Group = $"{sweep.Group} ({source.Name})" };
        algorithms.Add(algorithm with { Label = label, Plugin = ListPlugin(source, algorithm.Plugin), Sweep = sweep });
        return label;
    }

    /// <summary>Lists the plugin of every side, and returns the name of the first.</summary>
    private string? ListPlugins(SharedProblem problem)
    {
        string? first = null;
        foreach (var (index, record) in problem.Records.Index())
        {
            var name = ListPlugin(sources[index], record.Plugin);
            first ??= name;
        }
        return first;
    }

    /// <summary>Lists a source's plugin, if it is new. Another build of a listed one gets a name of its own.</summary>
    private string? ListPlugin(ResultSource source, string? name)
    {
        if (source.Experiment.Plugins.FirstOrDefault(plugin => plugin.Name == name) is not { } plugin)
            return name;
        if (plugins.Find(listed => listed.Hash == plugin.Hash) is { } same)
            return same.Name;
        var free = FreeName(plugin.Name, source, plugins.ConvertAll(listed => listed.Name));
        plugins.Add(plugin with { Name = free });
        return free;
    }

    private static string FreeName(string name, ResultSource source, List<string> taken)
    {
        if (!taken.Exists(other => Accents.Composed(other) == Accents.Composed(name)))
            return name;
        var candidate = $"{name} ({source.Name})";
        for (var attempt = 2; taken.Contains(candidate); attempt++)
            candidate = Invariant($"{name} ({source.Name}, {attempt})");
        return candidate;
    }
}
