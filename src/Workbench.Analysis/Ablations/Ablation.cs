using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Speed;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;

namespace Workbench.Analysis.Ablations;

/// <summary>
/// An algorithm against its forms without a part, on the problems that all of them ran. In each order of runs, the
/// tests over all problems are one family for Holm's correction, and those on the groups another.
/// </summary>
internal sealed class Ablation
{
    private readonly TestRules rules;
    private readonly Speedups speedups;
    private readonly Lazy<IReadOnlyList<Contribution>> final;
    private readonly Lazy<IReadOnlyList<Contribution>> convergence;

    private Ablation(
        string algorithm,
        List<Removal> removals,
        List<ProblemAnalysis> problems,
        ExperimentAnalysis analysis
    )
    {
        rules = analysis.Rules;
        speedups = analysis.Speedups;
        Algorithm = algorithm;
        Removals = removals;
        Problems = problems;
        Groups = GroupsOf(problems);
        var objectives = problems.DistinctBy(problem => problem.Function).Count();
        var isEnough = objectives >= SignedRankTest.PairsNeeded(removals.Count, rules.Alpha);
        Unit = isEnough ? EvidenceUnit.Objectives : EvidenceUnit.Runs;
        final = new(() => Contributions(RunOrder.Final));
        convergence = new(() => OrdersDiffer ? Contributions(RunOrder.Convergence) : final.Value);
    }

    /// <summary>The label of the full algorithm.</summary>
    public string Algorithm { get; }

    /// <summary>In manifest order, and the form without all parts last.</summary>
    public IReadOnlyList<Removal> Removals { get; }
    public IReadOnlyList<ProblemAnalysis> Problems { get; }

    /// <summary>
    /// The classes of function if there are several, and then the dimensions and the budgets likewise.
    /// </summary>
    public IReadOnlyList<ProblemGroup> Groups { get; }

    /// <summary>Of the tests over all problems: the objectives, unless they are too few to be significant.</summary>
    public EvidenceUnit Unit { get; }

    public bool OrdersDiffer => Problems.Any(problem => problem.OrdersDiffer);

    public IReadOnlyList<Contribution> this[RunOrder order] =>
        order == RunOrder.Final ? final.Value : convergence.Value;

    /// <summary>Of the full algorithm over a form; null if none of the problems has one.</summary>
    public Speedup? SpeedupOf(Removal removal, IReadOnlyList<ProblemAnalysis> problems)
    {
        speedups.Prepare(Algorithm, [.. Removals.Select(each => each.Label)], Problems);
        return speedups.Of(Algorithm, removal.Label, problems);
    }

    public static IEnumerable<Ablation> Of(ExperimentAnalysis analysis)
    {
        var forms = analysis.Experiment.Algorithms.Where(algorithm => algorithm.Ablated is not null).ToList();
        if (forms.Count == 0)
            yield break;
        var all = analysis.WithForms;
        var twins = Repetition.IdenticalAlgorithms(all);
        foreach (var own in forms.Where(form => all.Algorithms.Contains(form.Label)).GroupBy(form => form.Ablated!.Of))
        {
            List<string> labels = [own.Key, .. own.Select(form => form.Label)];
            var shared = all.Problems.Where(problem => labels.TrueForAll(label => problem.Find(label) is not null));
            var same = twins.Find(set => set.Contains(own.Key)) ?? [];
            var removals = own.Select(form => new Removal(form.Label, form.Ablated!.Off, same.Contains(form.Label)));
            if (shared.ToList() is [_, ..] problems)
                yield return new Ablation(own.Key, [.. removals], problems, all);
        }
    }

    private static List<ProblemGroup> GroupsOf(List<ProblemAnalysis> problems)
    {
        var classes = By(problem => problem.Record.Group ?? "other");
        var repeatsObjectives =
            problems.DistinctBy(problem => (problem.Objective, problem.Step)).Count() < problems.Count;
        var budgets = By(problem => problem.Step is { } step ? $"budget {step}" : "own budget");
        var dimensions = repeatsObjectives ? By(problem => $"{problem.Record.Dimension}-D") : [];
        return [.. classes.Count > 1 ? classes : [], .. dimensions, .. budgets.Count > 1 ? budgets : []];

        List<ProblemGroup> By(Func<ProblemAnalysis, string> nameOf) =>
            [.. problems.GroupBy(nameOf).Select(group => new ProblemGroup(group.Key, [.. group]))];
    }

    private List<Contribution> Contributions(RunOrder order)
    {
        var overall = Effect.Judged([.. Removals.Select(Overall)], rules.Alpha);
        // A class such as BBOB's has too few functions for a test across them.
        var onGroups = Effect.Judged([.. Removals.SelectMany(_ => Groups, OnGroup)], rules.Alpha);
        List<Contribution> contributions = [];
        foreach (var (i, removal) in Removals.Index())
        {
            var byGroup = Groups.Zip(onGroups.Skip(i * Groups.Count));
            var duel = new Duel(Algorithm, removal.Label, Problems, order, rules);
            contributions.Add(new Contribution(removal, overall[i], [.. byGroup], duel, SpeedupOf(removal, Problems)));
        }
        return contributions;

        Effect Overall(Removal removal) =>
            Unit == EvidenceUnit.Objectives
                ? Effect.OverObjectives(Algorithm, removal.Label, Problems, order)
                : Effect.OverRuns(Algorithm, removal.Label, Problems, order);

        Effect OnGroup(Removal removal, ProblemGroup group) =>
            Effect.OverRuns(Algorithm, removal.Label, group.Problems, order);
    }
}
