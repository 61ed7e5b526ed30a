using Workbench.Core.Records;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;
using static System.FormattableString;

namespace Workbench.Engine.Programs;

/// <summary>What happens when a program asks for a point outside the box.</summary>
internal enum OutsideRule
{
    Fail,
    Clip,
}

/// <summary>A user's program or Python function as an algorithm.</summary>
/// <param name="Words">The program and its arguments.</param>
/// <param name="Folder">Where it runs.</param>
/// <param name="Parameters">Its own, as <see cref="ProgramValue"/> spells them.</param>
/// <param name="Outside">What a point outside the box leads to.</param>
/// <param name="ReplyTimeout">How long it may print nothing.</param>
internal sealed record ProgramAlgorithm(
    IReadOnlyList<string> Words,
    string Folder,
    IReadOnlyList<Setting> Parameters,
    OutsideRule Outside,
    TimeSpan ReplyTimeout
) : IAlgorithm
{
    private const string Role = "algorithm";

    public void Run(Search search)
    {
        var key = KeptPrograms.KeyOf(Role, Words, Folder);
        var kept = KeptPrograms.Take(key);
        var child = kept ?? new ChildProgram(Role, Words, Folder, new("log", 900, IsShown: true));
        var isFit = false;
        try
        {
            isFit = PythonFunction.In(Words) is null
                ? new ProgramTrial(this, search, child, isKept: kept is not null).Run()
                : new PythonTrial(this, search, child).Run();
        }
        finally
        {
            if (isFit)
                KeptPrograms.Keep(key, child);
            else
                child.Dispose();
        }
    }

    /// <summary>Clips a point if the manifest says so. Null if it then lies in the box, and else the fault.</summary>
    public (string Fault, FailureCause Cause)? Admit(Point point, Bounds box)
    {
        if (box.Holds(point))
            return null;
        for (var k = 0; k < point.Length && Outside == OutsideRule.Clip; k++)
            point[k] = Math.Clamp(point[k], box.Lower[k], box.Upper[k]);
        if (box.FirstOutside(point) is not (>= 0 and var j))
            return null;

        var asked = Invariant($"asked for x{j + 1} = {point[j]}");
        if (double.IsNaN(point[j]))
            return ($"{asked}, not a number; look for 0/0 or ∞ - ∞ in the algorithm", FailureCause.Other);
        var digits = PythonFunction.In(Words) is null ? " and print all 17 digits" : "";
        var outside = Invariant($"{asked}, outside [{box.Lower[j]}, {box.Upper[j]}]");
        return ($"{outside}; keep its points in the box{digits}, or set 'outside: clip'", FailureCause.OutsideBox);
    }
}
