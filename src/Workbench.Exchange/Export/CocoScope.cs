using Workbench.Core.Files;
using Workbench.Core.Records;
using static System.FormattableString;

namespace Workbench.Exchange.Export;

/// <summary>The problems that cocopp can read. A single other one makes it reject the whole folder.</summary>
internal static class CocoScope
{
    private const int MostNamed = 5;
    private const string Instead = "--format ioh writes every problem";

    private static readonly int[] Dimensions = [2, 3, 5, 10, 20, 40];

    /// <summary>The functions with only those problems, and a warning for each reason to leave others out.</summary>
    /// <exception cref="InputException">There is no such problem.</exception>
    public static (List<ExportedFunction> Functions, List<string> Warnings) Of(IReadOnlyList<ExportedFunction> all)
    {
        var reasons = all.SelectMany(function => function.Problems.Select(problem => Obstacle(function, problem)))
            .OfType<(string Name, string Reason)>()
            .Distinct()
            .GroupBy(obstacle => obstacle.Reason, obstacle => obstacle.Name)
            .Select(names => $"{names.Key}, so it cannot take {Listed([.. names])}")
            .ToList();
        var functions = all.Select(function =>
                function with
                {
                    Problems = [.. function.Problems.Where(problem => Obstacle(function, problem) is null)],
                }
            )
            .Where(function => function.Problems.Count > 0)
            .ToList();
        if (functions.Count == 0 && reasons.Count > 0)
            throw new InputException(null, null, $"nothing to export: {string.Join("; ", reasons)}; {Instead}");
        return (functions, reasons.ConvertAll(reason => $"left out: {reason}; {Instead}"));
    }

    private static (string Name, string Reason)? Obstacle(ExportedFunction function, ProblemRecord problem)
    {
        var name = $"'{function.Label}'";
        if (!function.IsBbob || problem.Maximize)
            return (name, "cocopp knows only the BBOB functions, each once and in its own bounds");
        if (!Dimensions.Contains(problem.Dimension))
            return (Invariant($"{problem.Dimension}-D"), "cocopp knows only 2, 3, 5, 10, 20 and 40 dimensions");

        // It would count every negative value as a hit of all targets.
        return problem.OptimumKnown ? null : (name, "cocopp needs the distance from a known optimum");
    }

    private static string Listed(List<string> names) =>
        string.Join(", ", names.Take(MostNamed))
        + (names.Count > MostNamed ? Invariant($" and {names.Count - MostNamed} more") : "");
}
