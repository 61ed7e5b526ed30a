using Workbench.Core.Text;

namespace Workbench.Core.Records;

/// <summary>What a report must say if it shows only a choice among stored results.</summary>
/// <param name="Shares">Of each kind of thing that it has only some of.</param>
/// <param name="CutAt">Where the runs are cut, such as "5,000 evaluations"; null if they are whole.</param>
internal sealed record ViewRecord(IReadOnlyList<ViewShare> Shares, string? CutAt);

/// <param name="Noun">"algorithms", "objectives" or "dimensions".</param>
/// <param name="Shown">How many of them the view has.</param>
/// <param name="LeftOut">The rest.</param>
internal sealed record ViewShare(string Noun, int Shown, IReadOnlyList<LeftOut> LeftOut)
{
    /// <summary>"3 of the 9 algorithms".</summary>
    public override string ToString() => $"{Phrases.Whole(Shown)} of the {Phrases.Whole(Shown + LeftOut.Count)} {Noun}";
}

/// <param name="Label">As the terminal has it.</param>
/// <param name="Name">As a page has it.</param>
internal sealed record LeftOut(string Label, string Name);
