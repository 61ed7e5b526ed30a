using Workbench.Core.Records;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;
using Workbench.Engine.Trials;
using Workbench.Sdk;

namespace Workbench.Checks;

/// <summary>Tests an algorithm against the contract, and then, if it keeps it, audits its search.</summary>
internal sealed class AlgorithmCheck(ProbeRunner runner, Mends mends)
{
    public const string NeedsRepeats = "needs the same result from the same seed";

    // The budget is prime, so that it ends in the middle of a generation.
    public static readonly ProbeCase Ordinary = new ProbeCase(Probe.ShiftedSphere, 5, 3001, 1);

    private readonly (string Check, ProbeCase[] Cases, string Passed, string Mend)[] hardCases =
    [
        (
            "box",
            [new ProbeCase(Probe.Slope, 4, 5003, 1), new ProbeCase(Probe.Slope, 4, 5003, 2)],
            "stays in a lopsided box whose optimum is a corner",
            mends.Repair
        ),
        ("NaN", [new ProbeCase(Probe.HalfNaN, 3, 3001, 1)], "copes where half the box gives NaN", mends.NaN),
        (
            "infinity",
            [new ProbeCase(Probe.HalfInfinite, 3, 3001, 1)],
            "copes where half the box gives +∞",
            "guard differences of values: ∞ - ∞ is NaN"
        ),
        (
            "flat",
            [new ProbeCase(Probe.Constant, 3, 3001, 1)],
            "copes with a constant function",
            "guard divisions by a difference of values, which can be 0"
        ),
        ("one variable", [new ProbeCase(Probe.ShiftedSphere, 1, 1009, 1)], "runs in one dimension", mends.OneVariable),
        (
            "fixed variable",
            [new ProbeCase(Probe.FixedVariable, 3, 3001, 1)],
            "runs with a variable whose bounds are equal",
            mends.FixedVariable
        ),
        (
            "tiny budget",
            [new ProbeCase(Probe.ShiftedSphere, 3, 1, 1), new ProbeCase(Probe.ShiftedSphere, 3, 5, 1)],
            "runs on budgets of 1 and 5 evaluations",
            mends.TinyBudget
        ),
    ];

    /// <param name="type">The algorithm's class; null for a program.</param>
    /// <param name="parameters">Those with which a class is run.</param>
    public IEnumerable<Finding> Run(AlgorithmType? type, IReadOnlyList<Setting> parameters)
    {
        var first = runner.Run(Ordinary)[0];
        if (first.Status != TrialStatus.Ok)
        {
            yield return FirstFault(first);
            yield return Finding.Skip("the rest", "needs an ordinary trial to succeed");
            yield break;
        }

        yield return first.IgnoredStop
            ? new("stop", "went on long after the budget was spent, and had to be ended", mends.Stop)
            : new("stop", "ends when the budget is spent");

        var repeats = Same(first, runner.Run(Ordinary)[0]);
        yield return repeats
            ? new("same seed", "gives the same result in two processes")
            : new("same seed", "gave two different results from one seed", mends.Seed);
        yield return repeats ? Independence(first) : Finding.Skip("static state", NeedsRepeats);

        var habits = new HabitCheck(runner.Run, mends).Run(type, first, repeats);
        foreach (var finding in habits)
            yield return finding;

        foreach (var (check, cases, passed, mend) in hardCases)
        {
            if (RefusalOf(type, parameters, cases[0].Dimension) is { } refusal)
                yield return Finding.Skip(check, $"it refuses this dimension: {refusal}");
            else if (runner.Run(cases).FirstOrDefault(result => result.Status != TrialStatus.Ok) is { } failure)
                yield return new(check, failure.Message ?? "failed", mend);
            else
                yield return new(check, passed);
        }

        // After one of these mistakes, the audits would blame the search for it.
        var audits = habits.Exists(finding => finding.Mend is not null)
            ? [Finding.Skip("the audits", "need the faults above to be mended")]
            : new SearchAudit(runner, mends).Run();
        foreach (var finding in audits)
            yield return finding;
    }

    private static string? RefusalOf(AlgorithmType? type, IReadOnlyList<Setting> parameters, int dimension)
    {
        try
        {
            return type?.Create(parameters, dimension).Algorithm.Validate(dimension).FirstOrDefault()?.Message;
        }
        catch (FormatException e)
        {
            // A value such as 2*D may be out of its range in a small dimension.
            return e.Message;
        }
    }

    private Finding FirstFault(TrialResult result) =>
        result switch
        {
            { Status: TrialStatus.Timeout } => new(
                "stop",
                $"never ended: it {result.Message} on 3,001 evaluations of a sphere",
                mends.Stop
            ),
            { Cause: TrialCause.OutsideBox, Message: { } message } => new("box", message, mends.Repair),
            _ => new("runs", result.Message ?? "failed", mends.Debug),
        };

    private Finding Independence(TrialResult alone)
    {
        var after = runner.Run(new ProbeCase(Probe.ShiftedSphere, 7, 2003, 2), Ordinary, Ordinary);
        return Same(alone, after[1]) && Same(alone, after[2])
            ? new("static state", "gives the same result whichever trial ran before")
            : new("static state", "gave another result after other trials had run in its process", mends.State);
    }

    public static bool Same(TrialResult a, TrialResult b) =>
        (a.Status, a.Evaluations) == (b.Status, b.Evaluations)
        && a.Detail.Trace.SequenceEqual(b.Detail.Trace)
        && a.Detail.BestPoint.SequenceEqual(b.Detail.BestPoint);
}
