using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Formulas;
using Workbench.Engine.Specs;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Planning;

/// <summary>A problem's set-up in words, for reports and <c>describe</c>.</summary>
internal static class ProblemSettings
{
    private const int MostShown = 12;

    public static IEnumerable<Setting> Of(Problem problem, ProblemSpec? spec = null)
    {
        var space = problem.Space;
        var formulas = spec?.Formulas ?? new();
        yield return space.HasTypes || spec?.Space.Variables is not null
            ? new("ranges", Abridged([.. space.Variables.Select(Describe)], "; "))
            : new("box", Describe(problem.Bounds));
        if (formulas.Value is { } formula)
            yield return new("formula", formula.Trim());
        foreach (var setting in spec?.Objective.Definition() ?? [])
            yield return setting;
        if (problem.IsConstrained)
            yield return new(
                "constraints",
                string.Join("; ", [.. CountedConstraints(problem, formulas), .. formulas.Constraints])
            );
        if (formulas.Constants.Count > 0)
            yield return new("constants", Abridged([.. formulas.Constants.Select(Describe)], "; "));
        if (problem.Objective.Equalities > 0)
            yield return new("tolerance", Numbers.Format(problem.EqualityTolerance));
        if (problem.Integers.Length > 0)
            yield return new("integers", string.Join(", ", problem.Integers.Select(j => $"x{j + 1}")));
        if (problem.HasOwnSearchBox && !space.HasTypes)
            yield return new(ProblemRecord.SearchBox, Describe(problem.SearchBox));
        if (problem.IsNoisy)
            yield return new("noise", "yes");
        foreach (var parameter in spec?.Objective.GivenParameters() ?? [])
            yield return parameter;
    }

    public static string Describe(Bounds box)
    {
        var ranges = Enumerable.Range(0, box.Dimension).Select(j => Range(box.Lower[j], box.Upper[j])).ToList();
        return ranges.Distinct().Count() == 1
            ? ranges[0]
            : string.Join(" × ", ranges.Take(MostShown)) + (ranges.Count > MostShown ? " × …" : "");
    }

    private static IEnumerable<string> CountedConstraints(Problem problem, FormulaSet formulas)
    {
        var own = (problem.Objective as FurtherConstrained)?.Inner ?? problem.Objective;
        if (formulas.Value is null && own.Inequalities + own.Equalities > 0)
            yield return $"{own.Inequalities} inequalities, {own.Equalities} equalities";
    }

    private static string Describe(Variable variable)
    {
        var range = Range(variable.Least, variable.Greatest);
        var values = variable.Scale switch
        {
            _ when variable.Words is { } words => $"{{{Abridged(words, ", ")}}}",
            Scale.Listed listed => $"{{{Listed(listed.Values)}}}",
            Scale.Stepped steps => $"{range} in steps of {Numbers.Format(steps.Step)}",
            Scale.LogarithmicSteps { Steps: var steps } =>
                $"{range} in steps of {Numbers.Format(steps.Step)}, on a log scale",
            Scale.Logarithmic => $"{range} on a log scale",
            _ => range,
        };
        return $"{variable.Name} in {values}";
    }

    private static string Describe(Constant constant) =>
        $"{constant.Name} = " + (constant.IsList ? $"[{Listed(constant.Values)}]" : Listed(constant.Values));

    private static string Range(double from, double to) => $"[{Numbers.Format(from)}, {Numbers.Format(to)}]";

    private static string Listed(IEnumerable<double> numbers) => Abridged([.. numbers.Select(Numbers.Format)], ", ");

    // The hash keeps two problems apart that differ only in what is left out.
    private static string Abridged(IReadOnlyList<string> items, string separator)
    {
        var whole = string.Join(separator, items);
        return items.Count <= MostShown
            ? whole
            : string.Join(
                separator,
                [.. items.Take(MostShown), $"… {items.Count} in all, with the hash {Hashes.OfText(whole)[..8]}"]
            );
    }
}
