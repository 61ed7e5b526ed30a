using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Core.Records;
using Workbench.Core.Suites;

namespace Workbench.Reporting.Formatting;

/// <summary>What pages, tables and figures call algorithms and problems: L-SHADE and F5, as papers do.</summary>
internal sealed class PrintedNames
{
    private static readonly string[] Variations = ["shifted", "rotated"];

    private readonly Dictionary<string, string> algorithms = [];
    private readonly Dictionary<string, string> objectives = [];

    public PrintedNames(Experiment experiment)
    {
        var problems = experiment.Problems.DistinctBy(problem => problem.PlainObjective).ToList();
        var mixesSuites = problems.Select(NumberedSuiteOf).OfType<Suite>().Distinct().Count() > 1;
        algorithms = Unique(experiment.Algorithms.ToDictionary(each => each.Label, each => NameOf(each, experiment)));
        objectives = Unique(problems.ToDictionary(each => each.PlainObjective, each => NameOf(each, mixesSuites)));
    }

    private PrintedNames() { }

    /// <summary>The labels themselves, which a user types in the next command.</summary>
    public static PrintedNames Labels { get; } = new();

    public string this[string algorithm] => algorithms.GetValueOrDefault(algorithm, algorithm);

    public string this[ProblemAnalysis problem] => Objective(problem.Objective);

    public string this[ProblemRecord problem] => Objective(problem.PlainObjective);

    public string Objective(string label) => objectives.GetValueOrDefault(label, label);

    /// <summary>Where nothing else names the suite: "CEC 2017 F5".</summary>
    public string WithSuite(ProblemRecord problem)
    {
        var suite = ProblemFunctions.SuiteOf(problem);
        var isNumbered = KnownSuites.All.Any(known => known.Title == suite);
        return isNumbered && !this[problem].Contains(suite, StringComparison.Ordinal)
            ? $"{suite} {this[problem]}"
            : this[problem];
    }

    /// <summary>A function of a suite that the sentence names: F5, or f5 among labels.</summary>
    public string Function(string id) => this == Labels ? id.Split('/')[^1] : NumberOf(KnownSuites.Of(id)!, id);

    /// <summary>With its dimension: "F5 in 30-D".</summary>
    public string TitleOf(ProblemRecord problem) => this[problem] + problem.Title[problem.PlainObjective.Length..];

    public string TitleOf(ProblemAnalysis problem) => TitleOf(problem.Record);

    public List<string> Of(IEnumerable<string> labels) => [.. labels.Select(label => this[label])];

    public string Of(LeftOut absent) => this == Labels ? absent.Label : absent.Name;

    /// <summary>Each objective once.</summary>
    public List<string> Of(IEnumerable<ProblemAnalysis> problems) =>
        [.. problems.Select(problem => this[problem]).Distinct()];

    /// <summary>With its dimension only if the experiment has it in several.</summary>
    public string Among(ExperimentAnalysis analysis, ProblemAnalysis problem) =>
        analysis.Overall.RepeatsObjectives ? TitleOf(problem) : this[problem];

    /// <summary>A list for a sentence.</summary>
    public string Listed(ExperimentAnalysis analysis, IEnumerable<ProblemAnalysis> problems) =>
        List(problems.Select(problem => Among(analysis, problem)));

    /// <summary>Without the values of its sweep.</summary>
    public string StemOf(AlgorithmRecord algorithm)
    {
        var name = this[algorithm.Label];
        var values = algorithm.Label[Math.Min(algorithm.Label.Length, algorithm.Sweep?.Group.Length ?? int.MaxValue)..];
        return name.EndsWith(values, StringComparison.Ordinal) ? name[..^values.Length] : name;
    }

    /// <summary>"CEC 2017 and BBOB"; nothing unless some of the problems are of a suite.</summary>
    public static string Suites(IEnumerable<ProblemRecord> problems)
    {
        var suites = problems.Select(ProblemFunctions.SuiteOf).Distinct().ToList();
        return suites is [ProblemFunctions.NoSuite]
            ? ""
            : List(suites.OrderBy(suite => suite == ProblemFunctions.NoSuite));
    }

    // A name that two would share could pass one off as the other, so both keep their labels.
    private static Dictionary<string, string> Unique(Dictionary<string, string> wishes)
    {
        var claims = wishes.Values.CountBy(name => name).ToDictionary();
        return wishes.ToDictionary(each => each.Key, each => claims[each.Value] == 1 ? each.Value : each.Key);
    }

    private static string NameOf(AlgorithmRecord algorithm, Experiment experiment)
    {
        var label = algorithm.Label;
        if (algorithm.PrintedName is { } settled)
            return settled;
        if (algorithm.Ablated?.Of is { } full && label.StartsWith(full, StringComparison.Ordinal))
            return experiment.Algorithms.FirstOrDefault(other => other.Label == full) is { } parent
                ? NameOf(parent, experiment) + label[full.Length..]
                : label;

        // A sweep's values, or the folder that it was joined from, follow its id in brackets.
        var id = algorithm.Id;
        var isUnlabelled = label == id || label.StartsWith($"{id} (", StringComparison.Ordinal);
        if (algorithm is not { KeepsLabel: false, Name: { } name } || !isUnlabelled)
            return label;

        var family = id.Split('/')[0];
        var named = family.Equals(name, StringComparison.OrdinalIgnoreCase) ? family : id;
        return name + label[named.Length..];
    }

    private static string NameOf(ProblemRecord problem, bool mixesSuites)
    {
        var label = problem.PlainObjective;
        if (NumberedSuiteOf(problem) is { } suite)
            return mixesSuites ? $"{suite.Title} {NumberOf(suite, label)}" : NumberOf(suite, label);

        if (label != problem.Id || problem.Name is not { } name)
            return label;
        return label.Split('/') is [var variation, _] && Variations.Contains(variation)
            ? $"{char.ToUpperInvariant(variation[0])}{variation[1..]} {name}"
            : name;
    }

    private static string NumberOf(Suite suite, string id) => suite.NameOf(suite.FunctionOf(id)!.Value);

    private static Suite? NumberedSuiteOf(ProblemRecord problem) =>
        problem.Id == problem.PlainObjective || problem.Id == AlgorithmRecord.ImportedId
            ? KnownSuites.Of(problem.PlainObjective)
            : null;
}
