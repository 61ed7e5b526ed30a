using System.Reflection;
using System.Text.RegularExpressions;
using Workbench.Sdk;

namespace Workbench.Objectives.Tests;

/// <summary>The benchmark functions by id, found as the host finds them.</summary>
internal static class Catalogue
{
    private static readonly Dictionary<string, (Type Type, ObjectiveAttribute Attribute)> Entries = (
        from plugin in new[] { "Classic", "Bbob", "Cec", "Engineering" }
        from type in Assembly.Load($"Workbench.Objectives.{plugin}").GetExportedTypes()
        from attribute in ObjectiveAttribute.Of(type)
        from id in Expand(attribute.Id)
        select (id, type, attribute)
    ).ToDictionary(entry => entry.id, entry => (entry.type, entry.attribute));

    public static IEnumerable<string> AllIds => Entries.Keys.Order(StringComparer.Ordinal);

    /// <summary>Those that scale, and have no constraints.</summary>
    public static IEnumerable<string> Ids => AllIds.Where(id => AttributeOf(id).Dimension == 0);

    public static ObjectiveAttribute AttributeOf(string id) => Entries[id].Attribute;

    public static string DataOf(string id) =>
        id.StartsWith("cec", StringComparison.Ordinal) ? Repository.Reference($"{id.Split('/')[0]}/input_data") : null;

    /// <summary>Dimensions in which there is data for it, or else a few of every remainder and size.</summary>
    public static int[] DimensionsOf(string id) =>
        id.Split('/')[0] switch
        {
            "cec2013" or "cec2014" or "cec2017" => [10, 30],
            "cec2020" => id == "cec2020/f7" ? [10, 15, 20] : [5, 10, 15, 20],
            "cec2022" => [10, 20],
            _ => [AttributeOf(id).MinDimension, 3, 8, 17, 40],
        };

    public static Objective Create(string id, int dimension, int instance = 1) =>
        Create(new(id, dimension, instance, DataOf(id)));

    public static Objective Create(ObjectiveContext context) =>
        (Objective)
            Entries[context.Id]
                .Type.GetConstructor([typeof(ObjectiveContext)])
                .Invoke(BindingFlags.DoNotWrapExceptions, null, [context], null);

    /// <summary>A problem that has one dimension only.</summary>
    public static Objective CreateFixed(string id) =>
        Entries[id].Type.GetConstructor([]) is { } plain
            ? (Objective)plain.Invoke([])
            : Create(new(id, AttributeOf(id).Dimension, 1, AttributeOf(id).DataVariable is null ? null : DataOf(id)));

    /// <summary>Each g, and then each h.</summary>
    public static double[] ConstraintsAt(this Objective problem, double[] x)
    {
        double[] values = [.. Enumerable.Repeat(double.NaN, problem.Inequalities + problem.Equalities)];
        if (values.Length > 0)
            problem.EvaluateConstraints(x, values);
        return values;
    }

    public static double[] Inside(this Bounds box, RandomSource random) =>
        [.. Enumerable.Range(0, box.Dimension).Select(j => random.Uniform(box.Lower[j], box.Upper[j]))];

    /// <summary>A point within a share of the box's width of the optimum. It may lie outside the box.</summary>
    public static double[] NearOptimum(this Objective objective, double share, RandomSource random) =>
        [.. objective.OptimumPoint.Select((x, j) => x + share * objective.Bounds.Width[j] * random.Uniform(-1, 1))];

    public static double[] EvaluateBatch(this Objective objective, double[][] eightPoints)
    {
        Lanes[] columns =
        [
            .. Enumerable.Range(0, eightPoints[0].Length).Select(j => Lanes.Load([.. eightPoints.Select(x => x[j])])),
        ];
        var values = new double[Lanes.Count];
        ((LaneObjective)objective).EvaluateBatch(columns).Store(values);
        return values;
    }

    /// <summary>Checks and returns the difference, which is relative for values above 1.</summary>
    public static double AssertClose(double expected, double actual, double tolerance, string where)
    {
        var difference = Math.Abs(actual - expected) / Math.Max(1, Math.Abs(expected));
        Assert.True(difference <= tolerance, $"{where}: expected {expected}, got {actual}");
        return difference;
    }

    private static IEnumerable<string> Expand(string id) =>
        Regex.Match(id, "{(.*?)}") is { Success: true } braces
            ? braces
                .Groups[1]
                .Value.Split(',')
                .SelectMany(choice => Expand(id[..braces.Index] + choice + id[(braces.Index + braces.Length)..]))
            : [id];
}
