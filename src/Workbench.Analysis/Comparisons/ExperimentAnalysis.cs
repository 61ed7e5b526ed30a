using Workbench.Analysis.Scores;
using Workbench.Analysis.Speed;
using Workbench.Core.Records;
using Workbench.Core.Text;

namespace Workbench.Analysis.Comparisons;

/// <summary>
/// The statistics of how an experiment's runs ended. Traces are read only when they are asked for.
/// Ablated forms are left out of its problems and scopes, so that they change no rank and no test.
/// </summary>
internal sealed class ExperimentAnalysis
{
    private readonly Dictionary<(int, Quantity?), Scope> byDimension;
    private readonly Dictionary<(string, int), ProblemRecord> records;
    private readonly List<Scope> scopes = [];
    private readonly HashSet<string> leftOut;

    private ExperimentAnalysis(ResultSet results, HashSet<string> leftOut)
    {
        Results = results;
        this.leftOut = leftOut;
        records = Experiment.Problems.ToDictionary(problem => (problem.Objective, problem.Dimension));
        var trials = results.Trials.Where(trial => !leftOut.Contains(trial.Slot.Algorithm)).ToList();
        CoarseAlgorithms = PrintedDigits.Of(results);
        var trialsOf = trials.ToLookup(trial => (trial.Slot.Objective, trial.Slot.Dimension));
        var run = Experiment.Problems.Where(problem => trialsOf.Contains((problem.Objective, problem.Dimension)));
        var functions = run.DistinctBy(problem => problem.PlainObjective)
            .ToDictionary(problem => problem.PlainObjective, ProblemFunctions.KeyOf);
        Problems = [.. run.Select(Analyse)];

        var present = trials.Select(trial => trial.Slot.Algorithm).ToHashSet();
        Algorithms = [.. Experiment.Algorithms.Select(algorithm => algorithm.Label).Where(present.Contains)];
        Rules = TestRules.Of(Experiment, Algorithms);

        Dimensions = [.. Problems.GroupBy(problem => (problem.Record.Dimension, problem.Step)).Select(ScopeOf)];
        byDimension = Dimensions.ToDictionary(scope => (scope.Dimension!.Value, scope.Step));
        Overall = ScopeOf(Problems);
        Facets = [.. Facet.Of(Problems, ScopeOf)];
        Parts =
            Problems.Count == 0 || Facets.Any(facet => facet.Kind == FacetKind.Dimension)
                ? Dimensions
                : [.. Problems.GroupBy(problem => problem.Step).Select(ScopeOf)];

        ProblemAnalysis Analyse(ProblemRecord problem) =>
            new(problem, trialsOf[(problem.Objective, problem.Dimension)], results, CoarseAlgorithms)
            {
                Function = functions[problem.PlainObjective],
            };
    }

    /// <summary>With the trials of the ablated forms.</summary>
    public ResultSet Results { get; }

    /// <summary>The analysis in which ablated forms are algorithms like any other.</summary>
    public ExperimentAnalysis WithForms => field ??= leftOut.Count == 0 ? this : new(Results, []);

    public Experiment Experiment => Results.Experiment;
    public TestRules Rules { get; }

    /// <summary>The labels of the algorithms that have runs, in manifest order.</summary>
    public IReadOnlyList<string> Algorithms { get; }

    /// <summary>See <see cref="PrintedDigits"/>.</summary>
    public IReadOnlyDictionary<string, int> CoarseAlgorithms { get; }

    /// <summary>Those that have runs, in manifest order.</summary>
    public IReadOnlyList<ProblemAnalysis> Problems { get; }

    /// <summary>One for each dimension, and of several budgets for each budget in it.</summary>
    public IReadOnlyList<Scope> Dimensions { get; }

    public IReadOnlyList<Facet> Facets { get; }

    /// <summary>A scope for each of several budgets, rising; none if the experiment has one.</summary>
    public IEnumerable<Scope> Budgets =>
        Facets.Where(facet => facet.Kind == FacetKind.Budget).SelectMany(facet => facet.Parts, (_, part) => part.Scope);

    /// <summary>Whether it has several budgets, so that its tables need a column for them.</summary>
    public bool HasSteps => Experiment.Problems.Any(problem => problem.Step is not null);

    public Speedups Speedups { get; private init; } = new();

    /// <summary>All problems. Where they have one dimension, it is that dimension's scope.</summary>
    public Scope Overall { get; }

    /// <summary>
    /// The scopes in which to show each problem once. Dimensions are apart only if they compare the same objectives,
    /// since designs that each have their own dimension are one comparison.
    /// </summary>
    public IReadOnlyList<Scope> Parts { get; }

    /// <summary>
    /// The label of the algorithm that signs compare all others with: the candidate, or else the baseline.
    /// </summary>
    public string Reference => Rules.Candidate ?? Experiment.Baseline;

    public Quotations Quotations => field ??= new(Experiment, Problems, Reference, Rules);

    /// <param name="results">The results.</param>
    /// <param name="known">Those of other views of the same stored results.</param>
    public static ExperimentAnalysis Of(ResultSet results, Speedups? known = null)
    {
        var experiment = results.Experiment;
        var forms = experiment.Algorithms.Where(algorithm => algorithm.Ablated is not null).Select(form => form.Label);
        // A form that the user asks about is ranked.
        return new(results, [.. forms.Where(label => label != experiment.Baseline && label != experiment.Candidate)])
        {
            Speedups = known ?? new(),
        };
    }

    /// <summary>Of some algorithms alone, ablated forms among them, with one as the candidate.</summary>
    public ExperimentAnalysis Among(IReadOnlyList<string> labels, string candidate)
    {
        var experiment = Experiment with { Candidate = candidate, Quoted = null };
        var others = Experiment.Algorithms.Select(algorithm => algorithm.Label).Except(labels);
        return new(Results with { Experiment = experiment }, [.. others]);
    }

    public ProblemRecord RecordOf(TrialSlot slot) => records[(slot.Objective, slot.Dimension)];

    public Scope DimensionOf(ProblemAnalysis problem) => byDimension[(problem.Record.Dimension, problem.Step)];

    /// <summary>Null for the baseline, and where either has no runs.</summary>
    public Comparison? AgainstBaseline(string algorithm, ProblemAnalysis problem, RunOrder order) =>
        DimensionOf(problem)[order].Duel(algorithm, Experiment.Baseline)?.On(problem);

    /// <summary>
    /// What the signs beside an algorithm show: the candidate against it, or else it against the baseline.
    /// </summary>
    public Duel? SignsOf(string algorithm, Contest contest) =>
        Rules.Candidate is { } candidate
            ? contest.Duel(candidate, algorithm)
            : contest.Duel(algorithm, Experiment.Baseline);

    public Comparison? SignOf(string algorithm, ProblemAnalysis problem, RunOrder order) =>
        SignsOf(algorithm, DimensionOf(problem)[order])?.On(problem);

    // The same problems are one scope, whichever way they were chosen, so that nothing is tested twice.
    private Scope ScopeOf(IEnumerable<ProblemAnalysis> chosen)
    {
        var problems = Problems.Intersect(chosen).ToList();
        if (scopes.Find(scope => scope.Problems.SequenceEqual(problems)) is { } known)
            return known;
        scopes.Add(new Scope(problems, Experiment, Rules));
        return scopes[^1];
    }
}
