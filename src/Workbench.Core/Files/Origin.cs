using Workbench.Core.Text;

namespace Workbench.Core.Files;

/// <summary>What some files are an output of. It is kept in folders that are shared, so it holds no path.</summary>
/// <param name="Format">Such as "latex".</param>
/// <param name="Experiments">Their names; several if results were joined.</param>
internal sealed record Origin(string Format, IReadOnlyList<string> Experiments)
{
    /// <summary>The part of the experiment that they show; null for all of it.</summary>
    public string? View { get; init; }

    /// <summary>
    /// A digest of the results that they show. With one, an earlier file of the same results is not outdated merely
    /// because it was not asked for again.
    /// </summary>
    public string? Edition { get; init; }

    /// <summary>A comparison that gains or loses a folder is still the same comparison.</summary>
    public bool ShowsSameAs(Origin other) => View == other.View && Experiments.Intersect(other.Experiments).Any();

    /// <summary>Whether this output makes the whole of an earlier one outdated.</summary>
    public bool Succeeds(Origin earlier) => Format == earlier.Format && ShowsSameAs(earlier);

    public override string ToString() =>
        $"the {Format} output of {Phrases.List(Experiments)}{(View is null ? "" : $" for {Spelling.Quote(View)}")}";
}
