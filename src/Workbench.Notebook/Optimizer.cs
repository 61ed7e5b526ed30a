using System.Globalization;
using Workbench.Core.Files;
using Workbench.Engine.Definitions;
using Workbench.Engine.Planning;
using Workbench.Engine.Specs;
using Workbench.Sdk.Hosting;

namespace Workbench.Notebook;

/// <summary>One run of a bundled algorithm, on the calling thread.</summary>
public static class Optimizer
{
    /// <summary>Finds the least value of a function in a box. What the function throws passes through.</summary>
    /// <param name="function">It is given the point in an array that is used again, so keep no reference to it.</param>
    /// <param name="lower">The least value of each variable.</param>
    /// <param name="upper">The greatest.</param>
    /// <param name="algorithm">An id from <c>workbench list</c>.</param>
    /// <param name="budget">The evaluations; by default 10,000 for each variable.</param>
    /// <param name="constraints">The constraints g(x) ≤ 0.</param>
    /// <param name="equalities">The constraints h(x) = 0, which must hold within 1e-4.</param>
    /// <param name="parameters">The algorithm's, as a manifest writes them: "np: 40, cr: 0.3".</param>
    /// <param name="seed">The same seed gives the same run.</param>
    /// <param name="cancel">Ends the run before the next evaluation.</param>
    /// <exception cref="WorkbenchException">The algorithm or its parameters are wrong, or the run has no
    /// result.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static Minimum Minimize(
        Func<double[], double> function,
        double[] lower,
        double[] upper,
        string algorithm = "lshade",
        long? budget = null,
        IReadOnlyList<Func<double[], double>>? constraints = null,
        IReadOnlyList<Func<double[], double>>? equalities = null,
        string parameters = "",
        long seed = 1,
        CancellationToken cancel = default
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(budget ?? 1, nameof(budget));
        var objective = new ObjectiveFunction(function, lower, upper)
        {
            Constraints = constraints ?? [],
            Equalities = equalities ?? [],
        };
        var dimension = objective.Box.Dimension;
        try
        {
            var (search, options) = Configured(algorithm, parameters, dimension)
                .Create(dimension, new(Bundled.Catalogue.Algorithms));
            var settings = options.SettingsOf(seed, new TrialRules { Budget = budget ?? 10_000L * dimension });
            return new Minimum(new Trial(new Problem(new CalledObjective(objective, cancel)), settings).Run(search));
        }
        catch (Exception e) when (e is InputException or TrialFailedException)
        {
            throw new WorkbenchException(ManifestText.WithoutLines(e));
        }
    }

    private static AlgorithmSpec Configured(string algorithm, string parameters, int dimension)
    {
        var definition = ManifestText.Parse(
            ManifestText.List("algorithms", [ManifestText.Entry(algorithm, $"parameters: {{ {parameters} }}")])
                + "objectives: [sphere]\n"
        );
        var faults = new Faults(definition.FilePath, definition.Errors);
        var planned = new AlgorithmPlanner(definition, Bundled.Catalogue, [dimension], faults).Plan();
        faults.ThrowIfAny();
        return planned is [var only]
            ? only.Spec
            : throw new WorkbenchException(
                "Minimize runs one algorithm with one setting; to compare several, use an Experiment"
            );
    }
}

/// <summary>The best point of a run.</summary>
public sealed class Minimum
{
    internal Minimum(TrialOutcome outcome)
    {
        Point = outcome.BestPoint;
        Value = outcome.Best;
        Violation = outcome.Violation;
        Evaluations = outcome.Evaluations;
        Trace = [.. outcome.Trace.Select(sample => (sample.Evaluations, sample.Value))];
    }

    /// <summary>The point.</summary>
    public IReadOnlyList<double> Point { get; }

    /// <summary>The function's value there.</summary>
    public double Value { get; }

    /// <summary>The sum of the amounts by which it breaks constraints. Above 0, no feasible point was found.</summary>
    public double Violation { get; }

    /// <summary>The evaluations that the run spent.</summary>
    public long Evaluations { get; }

    /// <summary>The best feasible value after so many evaluations, at a few hundred places at most.</summary>
    public IReadOnlyList<(long Evaluations, double Value)> Trace { get; }

    /// <inheritdoc/>
    public override string ToString()
    {
        var point = string.Join(", ", Point.Select(x => x.ToString(CultureInfo.InvariantCulture)));
        return FormattableString.Invariant($"{Value} at ({point}){(Violation > 0 ? ", which is infeasible" : "")}");
    }
}
