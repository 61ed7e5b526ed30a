using Workbench.Core.Files;
using Workbench.Core.Records;
using static System.FormattableString;

namespace Workbench.Exchange.Joining;

/// <summary>Words what a join left out, and where its sides are not alike.</summary>
internal sealed class JoinNotes(IReadOnlyList<ResultSource> sources)
{
    private const int MaxListed = 8;

    private readonly List<(SharedProblem Problem, string Why)> differing = [];
    private readonly List<(string Source, string Label)> withoutRuns = [];
    private readonly List<(string Source, string Label)> repeated = [];

    public void Differs(SharedProblem problem, string why) => differing.Add((problem, why));

    public void HasNoRuns(ResultSource source, AlgorithmRecord algorithm) =>
        withoutRuns.Add((source.Name, algorithm.Label));

    public void IsRepeated(ResultSource source, AlgorithmRecord algorithm) =>
        repeated.Add((source.Name, algorithm.Label));

    public InputException NothingShared() =>
        new([
            new(
                null,
                null,
                "these results share no problem; a problem is shared when all of them have its label and dimension"
            ),
            .. sources.Select(source => new InputError(
                source.Name,
                null,
                $"has {Problems(source.Experiment.Problems)}"
            )),
            .. Differences().Select(sentence => new InputError(null, null, sentence)),
        ]);

    public List<string> Sentences(List<SharedProblem> shared)
    {
        var count = shared.Count == 1 ? "the one problem" : Invariant($"the {shared.Count} problems");
        List<string> sentences =
        [
            $"These results join {Listed(sources.Select(source => source.Name))} on {count} that they share.",
        ];
        foreach (var (k, source) in sources.Index())
        {
            var met = shared
                .Concat(differing.Select(pair => pair.Problem))
                .Select(problem => problem.Records[k])
                .ToHashSet();
            var unshared = source.Experiment.Problems.Where(problem => !met.Contains(problem)).ToList();
            if (unshared.Count > 0)
                sentences.Add($"Left out of {source.Name}, as not shared: {Problems(unshared)}.");
        }
        sentences.AddRange(Differences());
        foreach (var labels in withoutRuns.GroupBy(pair => pair.Source, pair => pair.Label))
            sentences.Add($"Left out of {labels.Key}, with no runs on the shared problems: {Listed(labels)}.");
        foreach (var labels in repeated.GroupBy(pair => pair.Source, pair => pair.Label))
            sentences.Add($"Left out of {labels.Key}, as the same trials are here already: {Listed(labels)}.");

        var unlike = shared.Count(HasUnlikeInstances);
        if (unlike > 0)
            sentences.Add(
                Invariant($"On {unlike} of the shared problems the sides ran different instances, which are pooled.")
            );
        if (sources.DistinctBy(source => source.Experiment.Precision).Count() > 1)
            sentences.Add("The sides differ in their precision, and the coarsest was used for all.");
        foreach (var source in sources)
        {
            if (source.Experiment.Protocol is { } protocol)
                sentences.Add(
                    $"{source.Name} was run by Workbench {protocol.ToolVersion} "
                        + $"from {protocol.ManifestName}, {Terms(protocol)}"
                );
            sentences.AddRange(source.Experiment.Notes.Select(note => $"{source.Name}: {note}"));
        }
        return sentences;
    }

    private static string Terms(Protocol protocol) =>
        Invariant($"with seed {protocol.Seed}")
        + (protocol.Budget is { } budget ? $" and a budget of {budget} evaluations." : ".");

    private static bool HasUnlikeInstances(SharedProblem problem) =>
        !problem.Records.All(record => Instances(record).SetEquals(Instances(problem.Joined)));

    private static HashSet<int> Instances(ProblemRecord record) =>
        [.. record.Instances.Select(instance => instance.Number)];

    private IEnumerable<string> Differences() =>
        differing
            .GroupBy(pair => pair.Why, pair => pair.Problem.Joined)
            .Select(problems => $"Left out, as {problems.Key}: {Problems(problems)}.");

    private static string Problems(IEnumerable<ProblemRecord> problems) =>
        string.Join(
            "; ",
            problems
                .GroupBy(problem => problem.Dimension, problem => problem.Objective)
                .GroupBy(Listed, labels => Invariant($"{labels.Key}-D"))
                .Select(dimensions => $"{dimensions.Key} in {Listed(dimensions)}")
        );

    private static string Listed(IEnumerable<string> items) =>
        items.ToList() switch
        {
            [] => "nothing",
            [var only] => only,
            { Count: > MaxListed } many => Invariant(
                $"{string.Join(", ", many[..(MaxListed - 1)])} and {many.Count - MaxListed + 1} more"
            ),
            var few => $"{string.Join(", ", few[..^1])} and {few[^1]}",
        };
}
