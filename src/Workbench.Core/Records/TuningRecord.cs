using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Serialization;
using Workbench.Core.Suites;

namespace Workbench.Core.Records;

/// <summary>How an algorithm's parameters were chosen by <c>workbench tune</c>.</summary>
internal sealed record TuningRecord
{
    /// <summary>Stands for the value of a parameter that has no effect in a setting.</summary>
    public const string Unused = "(unused)";

    /// <summary>The runs that the tuner was allowed.</summary>
    public required int Budget { get; init; }

    /// <summary>The runs that it made.</summary>
    public required int Runs { get; init; }
    public required RunOrder RankBy { get; init; }
    public required IReadOnlyList<TrainingProblem> Problems { get; init; }
    public required IReadOnlyList<TunedParameter> Parameters { get; init; }

    /// <summary>How many settings were tried. Of very many, <see cref="Tried"/> lists only some.</summary>
    public required int Settings { get; init; }

    /// <summary>The values that it began with, in the order of the parameters.</summary>
    public required IReadOnlyList<string> Start { get; init; }
    public required IReadOnlyList<string> Best { get; init; }
    public required IReadOnlyList<TriedSetting> Tried { get; init; }

    /// <summary>The tuned parameters to which the manifest has since given other values.</summary>
    public IReadOnlyList<string> Changed { get; init; } = [];

    /// <summary>The instances of the training set.</summary>
    [JsonIgnore]
    public int Instances => Problems.Sum(problem => problem.Instances.Count);

    /// <summary>The runs that the winner's choice rests on. They are on different instances while those last.</summary>
    [JsonIgnore]
    public int RunsOfBest => Tried.FirstOrDefault(setting => setting.Values.SequenceEqual(Best))?.Runs ?? 0;
}

/// <summary>The values that a parameter may take in tuning: a list, or else a range.</summary>
internal sealed record TunedParameter(string Name)
{
    public IReadOnlyList<string> Choices { get; init; } = [];
    public double From { get; init; }
    public double To { get; init; }
    public bool Log { get; init; }
    public bool Whole { get; init; }

    /// <summary>Whether the range counts multiples of the dimension.</summary>
    public bool TimesDimension { get; init; }
}

/// <param name="Iteration">The race that it was drawn for, from 1.</param>
/// <param name="Runs">How many runs it was given before it was dropped, or the tuning ended.</param>
/// <param name="Values">In the order of the parameters.</param>
internal sealed record TriedSetting(int Iteration, int Runs, IReadOnlyList<string> Values);

/// <summary>An objective in one dimension that an algorithm was tuned on.</summary>
/// <param name="Objective">Its label.</param>
/// <param name="Dimension">Its number of variables.</param>
/// <param name="Instances">Their numbers.</param>
/// <param name="Budget">The evaluations of a run; null if only generations limited it.</param>
/// <param name="Identity">See <see cref="IdentityOf"/>.</param>
internal sealed record TrainingProblem(
    string Objective,
    int Dimension,
    IReadOnlyList<int> Instances,
    long? Budget,
    string Identity
)
{
    public static TrainingProblem Of(ProblemRecord problem) =>
        new(
            problem.PlainObjective,
            problem.Dimension,
            [.. problem.Instances.Select(instance => instance.Number)],
            problem.Budget,
            IdentityOf(problem, problem.Id)
        );

    /// <summary>The numbers, with those that follow each other as one range, such as 1-5.</summary>
    public static IEnumerable<string> Stretches(IReadOnlyList<int> numbers, string dash) =>
        numbers
            .Order()
            .Index()
            .GroupBy(each => each.Item - each.Index, each => each.Item)
            .Select(run => string.Join(dash, new[] { run.First(), run.Last() }.Distinct()));

    /// <summary>One for each id of its function, such as cec2006/f6 and cec2006/g06.</summary>
    public static IReadOnlyList<string> IdentitiesOf(ProblemRecord problem)
    {
        var ids = KnownSuites.All.SelectMany(suite => suite.IdsOf(problem.Id)).Append(problem.Id).Distinct();
        return problem.Identities ?? [.. ids.Select(id => IdentityOf(problem, id))];
    }

    /// <summary>Whether the problem is this function in this dimension, whatever its label and instances.</summary>
    public bool IsFunctionOf(ProblemRecord problem) =>
        problem.Dimension == Dimension && IdentitiesOf(problem).Contains(Identity);

    /// <summary>Whether the problem is this function, and has one of these instances.</summary>
    public bool Overlaps(ProblemRecord problem) =>
        IsFunctionOf(problem) && problem.Instances.Any(instance => Instances.Contains(instance.Number));

    // Tuned manifests hold it, so its recipe never changes. Another box or first guess does not make a new function.
    public static string IdentityOf(ProblemRecord problem, string id)
    {
        var defining = problem
            .Settings.Where(setting => setting.Name is not ("box" or "guess" or "reevaluate" or "tolerance"))
            .Select(setting => $"{setting.Name}={setting.Value.Replace(" ", "", StringComparison.Ordinal)}")
            .Order(StringComparer.Ordinal);
        var text = string.Join('\n', defining.Prepend(id));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 6);
    }
}
