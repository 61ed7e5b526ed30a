using Workbench.Core.Records;
using Workbench.Sdk;

namespace Workbench.Engine.Programs;

/// <summary>What happens when a program asks for a point outside the box.</summary>
internal enum OutsideRule
{
    Fail,
    Clip,
}

/// <summary>A user's program as an algorithm. It is started for each trial.</summary>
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
    public void Run(Search search)
    {
        using var trial = new ProgramTrial(this, search);
        trial.Run();
    }
}
