using Workbench.Core.Text;
using Workbench.Sdk;
using Workbench.Sdk.Narration;
using static Workbench.Watching.Tracing.Notation;

namespace Workbench.Watching.Tracing;

/// <summary>
/// The arithmetic of each kind of step, as a lecturer would write it: in symbols, then in numbers, then the result.
/// </summary>
internal sealed class StepArithmetic(Notation write)
{
    public IEnumerable<string> Of(Differential step, string result, Func<Operand, string> name)
    {
        string Formula(Func<Operand, string> show) =>
            show(step.Origin)
            + string.Concat(
                step.Differences.Select(term => $"{Signed(term.Factor)}·({show(term.A)} - {show(term.B)})")
            );
        return Equation(result, Formula(name), Formula(Numerals), Numerals(step.Result));
    }

    public IEnumerable<string> Of(Summand[] summands, Operand sum, string result, Func<Operand, string> name)
    {
        string Formula(Func<Operand, string> show) =>
            string.Concat(
                summands.Select(
                    (term, i) =>
                        (
                            i > 0 ? Signed(term.Factor) + "·"
                            : term.Factor == 1 ? ""
                            : write.Number(term.Factor) + "·"
                        ) + show(term.Point)
                )
            );
        return Equation(result, Formula(name), Formula(Numerals), Numerals(sum));
    }

    public IEnumerable<string> Of(BinomialCross step, string mutant, string target) =>
        [
            $"binomial: a variable comes from {mutant} if its draw is below CR = {write.Number(step.Cr)}"
                + (step.Forced < 0 ? "" : $", or if it is j_rand, here {Variable(step.Forced)}"),
            .. Choices(
                step,
                mutant,
                target,
                j => step.Draws[j] < step.Cr || j == step.Forced,
                j => write.Relation(step.Draws[j], step.Cr) + (j == step.Forced ? ", j_rand" : "")
            ),
        ];

    public IEnumerable<string> Of(ExponentialCross step, string mutant, string target)
    {
        int Place(int j) => (j - step.Start + step.Result.Values.Length) % step.Result.Values.Length;
        return
        [
            $"exponential: variables come from {mutant}, from {Variable(step.Start)} on, "
                + $"while the draws are below CR = {write.Number(step.Cr)}",
            .. Choices(
                step,
                mutant,
                target,
                j => Place(j) < step.Taken,
                j =>
                    Place(j) == 0 ? "the start"
                    : Place(j) <= step.Draws.Length ? write.Relation(step.Draws[Place(j) - 1], step.Cr)
                    : "past the end"
            ),
        ];
    }

    public IEnumerable<string> Of(Repaired step, string name)
    {
        var before = step.Before.Values;
        var box = step.Bounds;
        var moved = Changed(step);
        if (moved.Count == 0)
            return [$"{name} is inside the box"];
        var how = step.Kind switch
        {
            RepairKind.Clip => "clipped to",
            RepairKind.Reflect => "reflected to",
            RepairKind.Midpoint => "moved halfway from the bound to the target:",
            RepairKind.Resample => "redrawn as",
            _ => "folded back to",
        };
        return
        [
            .. Some(moved, j =>
                $"{name} has {Variable(j)} = "
                + $"{write.Relation(before[j], before[j] < box.Lower[j] ? box.Lower[j] : box.Upper[j])}, "
                + $"which is {how} {write.Number(step.Result.Values[j])}"
            ),
            $"{name} = {Numerals(step.Result)}",
        ];
    }

    public IEnumerable<string> Of(Perturbed step, string name) =>
        [
            "each variable x becomes x + σ·z, with z a standard normal draw"
                + (step.Cov is { } cov ? $" and σ = {write.Number(cov)}·|x|" : ""),
            .. EachVariable(step.Result, j =>
                $"{write.Number(step.Before.Values[j])} + "
                + $"{write.Number(step.Deviations[j])}·{write.Factor(step.Normals[j])}"
            ),
            $"{name} = {Numerals(step.Result)}",
        ];

    public IEnumerable<string> Of(Redrawn step, string name) =>
        [
            $"a variable of {name} is redrawn if its draw is below pm = {write.Number(step.Probability)}",
            .. write
                .Shown(step.Draws.Length)
                .Select(j =>
                    $"  {Variable(j)}: {write.Relation(step.Draws[j], step.Probability)}, "
                    + (step.Draws[j] < step.Probability ? "redrawn" : "kept")
                ),
            .. Changed(step).Count > 0 ? [$"{name} = {Numerals(step.Result)}"] : (string[])[],
        ];

    public string Of(CrossoverDraw step) =>
        $"the draw {write.Relation(step.Draw, step.Pc)} = pc, so {(step.Happens ? "they cross" : "they do not cross")}";

    public string Of(MutationDraw step) =>
        $"the draw {write.Relation(step.Draw, step.Pm)} = pm, so it {(step.Happens ? "mutates" : "does not mutate")}";

    public IEnumerable<string> Of(Accelerated step, string velocity, Func<Operand, string> name)
    {
        var (chi, w, c1, c2, maxSpeed) = step.Flight;
        var v = step.Velocity.Values;
        var x = step.Position.Values;
        var p = step.OwnBest.Values;
        var g = step.Guide.Values;
        string Rule(string old, string r1, string own, string r2, string guide, string here)
        {
            var sum =
                $"{write.Number(w)}·{old} + {write.Number(c1)}·{r1}·({own} "
                + $"- {here}) + {write.Number(c2)}·{r2}·({guide} - {here})";
            return chi == 1 ? sum : $"{write.Number(chi)}·({sum})";
        }

        yield return $"{velocity} = "
            + $"{Rule(velocity, "r1", name(step.OwnBest), "r2", name(step.Guide), name(step.Position))}";
        foreach (var j in write.Shown(v.Length))
        {
            var free = chi * (w * v[j] + c1 * step.R1[j] * (p[j] - x[j]) + c2 * step.R2[j] * (g[j] - x[j]));
            var limited = Math.Abs(free) > maxSpeed * step.Bounds.Width[j] ? $"{write.Number(free)}, limited to " : "";
            var r1 = write.Number(step.R1[j]);
            var r2 = write.Number(step.R2[j]);
            var sum = Rule(write.Factor(v[j]), r1, write.Number(p[j]), r2, write.Number(g[j]), write.Factor(x[j]));
            yield return $"  {Variable(j)}: {sum} = {limited}{write.Number(step.Result.Values[j])}";
        }
        yield return $"{velocity} = {Numerals(step.Result)}";
    }

    public IEnumerable<string> Of(Moved step, string name, string velocity)
    {
        var free = step.Before.Values.Zip(step.Velocity.Values, (x, v) => x + v).ToArray();
        var stopped = Enumerable.Range(0, free.Length).Where(j => free[j] != step.Result.Values[j]).ToList();
        return
        [
            $"{name} = {name} + {velocity} = {Numerals(step.Before)} + {Numerals(step.Velocity)} = {write.Point(free)}",
            .. Some(stopped, j =>
                $"{Variable(j)} has left the box: "
                + $"it stops at {write.Number(step.Result.Values[j])}, and its velocity becomes 0"
            ),
            .. stopped.Count > 0 ? [$"{name} = {Numerals(step.Result)}"] : (string[])[],
        ];
    }

    /// <summary>
    /// The wheel's slices. Where they are the members', their values are shown too, and the rule behind the weights.
    /// </summary>
    public IEnumerable<string> Of(Wheel step, Population? members)
    {
        var scores = members?.Fitness.ToArray().Select(fitness => write.Sign * fitness.Value).ToList() ?? [];
        var rule =
            !scores.Select(f => f >= 0 ? 1 / (1 + f) : 1 - f).SequenceEqual(step.Weights) ? ""
            : scores.TrueForAll(f => f >= 0) ? "weight = 1/(1 + f), and "
            : "weight = 1/(1 + f), or 1 + |f| where f < 0, and ";
        List<string[]> rows = [];
        var cumulative = 0.0;
        foreach (var (i, weight) in step.Weights.Index())
        {
            cumulative += step.Probabilities[i];
            rows.Add([
                members is null ? "option " + Ordinal(i) : PointNames.Member(i),
                members is null ? "" : write.Value(members.Fitness[i]),
                write.Number(weight),
                write.Number(step.Probabilities[i]),
                write.Number(cumulative),
                i == step.Except ? "left out" : "",
            ]);
        }
        return Table(["", "f", "weight", "probability", "cumulative", ""], rows)
            .Prepend($"{rule}probability = weight/Σ weights");
    }

    /// <summary>Why a contest went as it did.</summary>
    public string Reason(Contest contest, string challenger, string holder)
    {
        var a = contest.ChallengerFitness;
        var b = contest.HolderFitness;
        if (a == Fitness.Worst || b == Fitness.Worst)
            return a == b ? "neither has a value" : $"{(a == Fitness.Worst ? challenger : holder)} has no value";
        if (a.Violation == b.Violation)
            return write.Relation(write.Sign * a.Value, write.Sign * b.Value)
                + (
                    a == b
                        ? contest.Strict
                            ? " and a tie loses"
                            : " and a tie wins"
                        : ""
                );
        return a.IsFeasible || b.IsFeasible
            ? $"only {(a.IsFeasible ? challenger : holder)} is feasible"
            : $"both are infeasible, by {write.Relation(a.Violation, b.Violation)}";
    }

    private string Numerals(Operand point) => write.Point(point.Values);

    private string Signed(double factor) => $" {(factor < 0 ? '-' : '+')} {write.Number(Math.Abs(factor))}";

    private static IEnumerable<string> Equation(string name, params string[] sides) =>
        sides.Select((side, i) => $"{(i == 0 ? name : new string(' ', name.Length))} = {side}");

    private static List<int> Changed(Change step) =>
        [
            .. Enumerable
                .Range(0, step.Result.Values.Length)
                .Where(j => !step.Before.Values[j].Equals(step.Result.Values[j])),
        ];

    private IEnumerable<string> Some(List<int> variables, Func<int, string> line) =>
        variables
            .Take(write.Variables)
            .Select(line)
            .Concat(
                variables.Count > write.Variables
                    ? [$"and likewise {Numbers.Format(variables.Count - write.Variables)} more"]
                    : []
            );

    private IEnumerable<string> EachVariable(Operand result, Func<int, string> sum) =>
        write.Shown(result.Values.Length).Select(j => $"  {Variable(j)}: {sum(j)} = {write.Number(result.Values[j])}");

    private IEnumerable<string> Choices(
        Change step,
        string mutant,
        string target,
        Func<int, bool> fromMutant,
        Func<int, string> why
    ) =>
        Table(
                ["", "", ""],
                write
                    .Shown(step.Result.Values.Length)
                    .Select(j =>
                        (string[])
                            [
                                $"  {Variable(j)}: {why(j)}",
                                $"from {(fromMutant(j) ? mutant : target)}",
                                write.Number(step.Result.Values[j]),
                            ]
                    )
            )
            .Skip(1);
}
