using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Engine.Trials;
using Workbench.Sdk;

namespace Workbench.Watching.Tracing;

/// <summary>
/// A trial replayed as a worked example: what is asked, some generations, and the result of the whole run.
/// </summary>
internal static class HandCalculation
{
    /// <summary>Narration must have been allowed, by <see cref="Sdk.Narration.Listening.Allow"/>.</summary>
    /// <param name="trial">What to replay.</param>
    /// <param name="generations">Those that are shown.</param>
    /// <param name="digits">Significant digits.</param>
    /// <param name="variables">How many of a point's variables are shown.</param>
    /// <param name="print">Takes one or more lines.</param>
    public static TrialResult Print(
        PlannedTrial trial,
        Excerpt generations,
        int digits,
        int variables,
        Action<string> print
    )
    {
        var executor = new TrialExecutor();
        var problem = executor.ProblemOf(trial.Problem.Spec);
        var write = new Notation(digits, variables, problem.Sign);
        var settings = trial.Algorithm.Record.Parameters;
        bool Handles(string how) =>
            problem.IsConstrained && settings.Any(setting => setting.Name == "constraints" && setting.Value == how);

        print(
            "Parameters: "
                + (
                    settings.Count == 0
                        ? "none"
                        : string.Join(", ", settings.Select(setting => $"{setting.Name} = {setting.Value}"))
                )
        );
        print(
            $"{(problem.Sign < 0 ? "Maximise" : "Minimise")} f, with {Box(problem.Bounds, write)}."
                + (problem.Optimum is { } optimum ? $" The optimum is {write.Number(optimum)}." : "")
        );
        if (problem.Space.HasTypes)
        {
            print(
                $"In order, the variables are: {ProblemSettings.Of(problem).First().Value}. The algorithm "
                    + $"searches a logarithm "
                    + "where the scale is one, and a place in the list, from 0, for a listed value or a word. "
                    + $"So it searches with {Box(problem.SearchBox, write)}."
            );
        }
        else if (problem.HasOwnSearchBox)
        {
            print(
                "Integer variables are rounded before each evaluation. So that their values have equal shares, "
                    + $"the algorithm searches with {Box(problem.SearchBox, write)}."
            );
        }
        if (Handles("regenerate"))
            print("Each attempt at a feasible point counts as an evaluation.");
        if (Handles("penalty"))
            print("The algorithm sees f with the penalty in it, and so do the populations and selections below.");
        print(
            $"X1, X2, … are the members, and x1, x2, … the variables. "
                + $"Numbers are shown to {Numbers.Format(digits)} digits."
                + (
                    variables < problem.Bounds.Dimension
                        ? $"\nOnly the first {Numbers.Format(variables)} variables are shown; --variables shows more."
                        : ""
                )
        );

        using var tracer = new Tracer(problem, write, generations, Handles("regenerate"), print);
        return executor.TryRun(trial, tracer);
    }

    private static string Box(Bounds box, Notation write)
    {
        var ranges = Enumerable
            .Range(0, box.Dimension)
            .Select(j => $"[{write.Number(box.Lower[j])}, {write.Number(box.Upper[j])}]")
            .ToList();
        return ranges.Distinct().Count() == 1 && ranges.Count > 1
            ? $"every variable in {ranges[0]}"
            : string.Join(", ", write.Shown(box.Dimension).Select(j => $"{Notation.Variable(j)} in {ranges[j]}"));
    }
}
