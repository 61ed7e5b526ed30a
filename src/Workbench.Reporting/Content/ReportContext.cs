using Workbench.Analysis.Ablations;
using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Conclusions;
using Workbench.Analysis.Protocols;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;
using Workbench.Analysis.Traces;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Warnings;

namespace Workbench.Reporting.Content;

/// <summary>What the first page has printed, and the sections therefore leave out.</summary>
internal sealed record FrontPageContent
{
    public int Findings { get; init; }
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Whether it has the sentences on the overall ranking, which are its headline.</summary>
    public bool HasHeadline { get; init; }

    /// <summary>The algorithms in its table of the overall ranking.</summary>
    public IReadOnlyList<string> Rows { get; init; } = [];

    /// <summary>The names of its figures.</summary>
    public IReadOnlyList<string> Figures { get; init; } = [];

    /// <summary>The problems whose convergence charts it has.</summary>
    public IReadOnlyList<ProblemAnalysis> Convergence { get; init; } = [];
}

/// <summary>What the sections of a report share. The traces are read only if a section asks for them.</summary>
internal sealed class ReportContext
{
    private readonly Dictionary<ProblemAnalysis, ScoreFormat> formats = [];
    private readonly Dictionary<Contest, Conclusion?> conclusions = [];
    private readonly Lazy<TraceAnalysis> traces;

    /// <param name="analysis">The results.</param>
    /// <param name="names">Those that papers use, unless others are given.</param>
    public ReportContext(ExperimentAnalysis analysis, PrintedNames? names = null)
    {
        names ??= new PrintedNames(analysis.Experiment);
        Analysis = analysis;
        Answer = Answer.Of(analysis);
        Warnings = ExperimentWarnings.Of(analysis, names);
        Styles = new AlgorithmStyles(analysis, names, NamedAlgorithms.Of(analysis, Answer, Warnings));
        Scopes = analysis.Parts;
        Competition = CompetitionAnalysis.Of(analysis);
        traces = new(() => new TraceAnalysis(analysis));
    }

    private ReportContext(ExperimentAnalysis analysis, ReportContext whole, AlgorithmStyles styles, Answer? answer)
    {
        Analysis = analysis;
        Answer = answer;
        Warnings = whole.Warnings;
        Styles = styles;
        Scopes = analysis.Parts;
        Room = whole.Room;
        traces = analysis == whole.Analysis ? whole.traces : new(() => new TraceAnalysis(analysis));
    }

    public ExperimentAnalysis Analysis { get; }
    public Experiment Experiment => Analysis.Experiment;
    public Answer? Answer { get; }

    /// <summary>Of the runs that the answer rests on: these, unless they were cut to equal evaluations.</summary>
    public ReportContext Front =>
        field ??=
            Answer is { } answer && answer.Analysis != Analysis ? new(answer.Analysis, this, Styles, answer) : this;

    /// <summary>False if unequal budgets forbid it.</summary>
    public bool NamesWinners => Answer?.Footing != Footing.Unfair;

    public IReadOnlyList<Warning> Warnings { get; }
    public IReadOnlyList<string> Caveats => field ??= ExperimentWarnings.CaveatsOf(Warnings);
    public AlgorithmStyles Styles { get; }
    public CompetitionAnalysis? Competition { get; private init; }
    public TraceAnalysis Traces => traces.Value;

    public PrintedNames Names => Styles.Names;

    public Room Room { get; private init; } = Room.OfReport;
    public IReadOnlyList<Solution> Solutions => field ??= [.. Solution.Of(Analysis)];
    public IReadOnlyList<Ablation> Ablations => field ??= [.. Ablation.Of(Analysis)];
    public FrontPageContent FrontPage { get; set; } = new();

    /// <summary>Those for which a section has a part each.</summary>
    public IReadOnlyList<Scope> Scopes { get; private init; }

    /// <summary>Those that are ranked: all problems, and then each of <see cref="Scopes"/>.</summary>
    public IReadOnlyList<Scope> RankedScopes =>
        Room.KeepsWhole ? [Analysis.Overall] : [.. Scopes.Prepend(Analysis.Overall).Distinct()];

    public double Alpha => Analysis.Rules.Alpha;
    public RunOrder LeadingOrder => Experiment.Report.Order;

    /// <summary>
    /// For an export. Of all tables and figures it has files for each dimension, even where the report shows all
    /// problems together.
    /// </summary>
    public ReportContext In(Room room) =>
        new(Analysis, this, Styles, Answer)
        {
            Room = room,
            Competition = Competition,
            Scopes = room.KeepsWhole ? Analysis.Parts : [.. Analysis.Dimensions.Union(Analysis.Parts)],
        };

    /// <summary>For a caption: "on CEC 2017 in 30-D".</summary>
    public string Where(Scope scope) =>
        scope.Problems is [var only]
            ? Where(only)
            : (
                PrintedNames.Suites(scope.Problems.Select(problem => problem.Record)) is [_, ..] suites
                    ? $"on {suites} "
                    : ""
            ) + $"in {scope.Title}";

    /// <summary>For a caption: "on CEC 2017 F5 in 30-D".</summary>
    public string Where(ProblemAnalysis problem) =>
        $"on {Names.WithSuite(problem.Record)}{problem.Title[problem.Objective.Length..]}";

    /// <summary>"convergence", "final error" or "final score".</summary>
    public string NameOf(RunOrder order) =>
        order == RunOrder.Convergence ? "convergence"
        : Analysis.Problems.All(problem => problem.Scoring.UsesErrors) ? "final error"
        : "final score";

    /// <summary>An ablated algorithm and its forms alone, with the signs from its side.</summary>
    public ReportContext OfForms(Ablation ablation)
    {
        List<string> labels = [ablation.Algorithm, .. ablation.Removals.Select(removal => removal.Label)];
        var forms = Analysis.Among(labels, candidate: ablation.Algorithm);
        return new(forms, this, Styles.OfForms(labels), answer: null);
    }

    /// <summary>Of an exported table or figure. The one for the order that does not lead names its order.</summary>
    public string FileName(string kind, Scope scope, RunOrder order) =>
        order == LeadingOrder ? $"{kind}-{scope.Slug}" : $"{kind}-{scope.Slug}-{order}";

    public Conclusion? ConclusionOf(Contest contest)
    {
        if (!conclusions.ContainsKey(contest))
            conclusions[contest] = Conclusion.Of(contest);
        return conclusions[contest];
    }

    public ScoreFormat FormatOf(ProblemAnalysis problem)
    {
        if (!formats.ContainsKey(problem))
            formats[problem] = new ScoreFormat(problem, [.. CalledDifferent(problem)]);
        return formats[problem];
    }

    /// <summary>A section's blocks for each scope that has any, under a heading if there are several scopes.</summary>
    public IEnumerable<Block> ByScope(string section, Func<Scope, IEnumerable<Block>> blocksOf) =>
        ByScope(section, Scopes, blocksOf);

    public static IEnumerable<Block> ByScope(
        string section,
        IReadOnlyList<Scope> scopes,
        Func<Scope, IEnumerable<Block>> blocksOf
    )
    {
        foreach (var scope in scopes)
        {
            var blocks = blocksOf(scope).ToList();
            var title =
                (scope.Dimension is { } dimension ? Count(dimension, "dimension") : "All dimensions") + scope.AtBudget;
            if (blocks.Count > 0 && scopes.Count > 1)
                yield return new Heading(2, title) { Anchor = $"{section} {scope.Title}" };
            foreach (var block in blocks)
                yield return block;
        }
    }

    private IEnumerable<(Sample, Sample)> CalledDifferent(ProblemAnalysis problem)
    {
        var contest = Analysis.DimensionOf(problem)[RunOrder.Final];
        string[] subjects = [Analysis.Reference, Answer?.Main.Subject ?? Analysis.Reference];
        foreach (var subject in subjects.Distinct())
        {
            foreach (var sample in problem.Samples)
            {
                if (contest.Duel(sample.Algorithm, subject)?.On(problem) is { Verdict: not Verdict.Same })
                    yield return (sample, problem[subject]);
            }
        }
    }
}
