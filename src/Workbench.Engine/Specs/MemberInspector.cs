using Workbench.Sdk;
using Workbench.Sdk.Hosting;
using static System.FormattableString;

namespace Workbench.Engine.Specs;

/// <summary>
/// Fails a trial on a probe when a member has the fitness of another point. An algorithm may give its members fitnesses
/// of its own making, or keep them outside the box and evaluate repaired copies, so such members are left alone.
/// </summary>
internal sealed class MemberInspector(Problem problem) : ITrialObserver
{
    /// <summary>How the message of such a failure starts.</summary>
    public const string Complaint = "a member was changed after it was evaluated";

    // Room for rounding, as when an algorithm works in coordinates of its own.
    private const double Tolerance = 1e-9;

    private readonly Dictionary<double, long> evaluationOfValue = [];
    private long count;

    public void Evaluated(ReadOnlySpan<double> x, double value, double violation, bool isBest)
    {
        count++;
        evaluationOfValue[value] = count;
    }

    public void PopulationAfter(long generations, long evaluations, Population population)
    {
        if (population.Dimension != problem.Bounds.Dimension)
            return;
        for (var i = 0; i < population.Count; i++)
        {
            var held = population.Fitness[i].Value;
            if (!evaluationOfValue.TryGetValue(held, out var evaluation) || !problem.Bounds.Holds(population[i]))
                continue;
            var value = problem.Objective.Evaluate(population[i]);
            if (Math.Abs(value - held) > Tolerance * (1 + held))
            {
                throw new TrialFailedException(
                    Invariant($"{Complaint}: after generation {generations}, member {i} ")
                        + Invariant(
                            $"has the fitness {held:G6} of evaluation {evaluation}, but its value is {value:G6}"
                        )
                );
            }
        }
    }
}
