using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Specs;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Planning;

/// <summary>A problem's set-up in words, for reports and <c>describe</c>.</summary>
internal static class ProblemSettings
{
    private const int MostRangesShown = 12;

    public static IEnumerable<Setting> Of(Problem problem, ObjectiveSpec? spec = null)
    {
        yield return new("box", Describe(problem.Bounds));
        foreach (var setting in spec?.Definition() ?? [])
            yield return setting;
        if (spec?.WrittenConstraints() is [_, ..] constraints)
            yield return new("constraints", string.Join("; ", constraints));
        else if (problem.IsConstrained)
            yield return new(
                "constraints",
                $"{problem.Objective.Inequalities} inequalities, {problem.Objective.Equalities} equalities"
            );
        if (problem.Objective.Equalities > 0)
            yield return new("tolerance", Numbers.Format(problem.EqualityTolerance));
        if (problem.Integers.Length > 0)
            yield return new("integers", string.Join(", ", problem.Integers.Select(j => $"x{j + 1}")));
        if (problem.HasOwnSearchBox)
            yield return new(ProblemRecord.SearchBox, Describe(problem.SearchBox));
        if (problem.IsNoisy)
            yield return new("noise", "yes");
        foreach (var parameter in spec?.GivenParameters() ?? [])
            yield return parameter;
    }

    public static string Describe(Bounds box)
    {
        var ranges = Enumerable
            .Range(0, box.Dimension)
            .Select(j => $"[{Numbers.Format(box.Lower[j])}, {Numbers.Format(box.Upper[j])}]")
            .ToList();
        return ranges.Distinct().Count() == 1
            ? ranges[0]
            : string.Join(" × ", ranges.Take(MostRangesShown)) + (ranges.Count > MostRangesShown ? " × …" : "");
    }
}
