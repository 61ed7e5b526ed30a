using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;

namespace Workbench.Reporting.Exhibits;

/// <summary>A table or a figure that a manifest can name with <c>show</c>.</summary>
/// <param name="Name">Its name there.</param>
/// <param name="Help">What it shows, for the manual.</param>
/// <param name="Needs">What the results must have, to follow "it needs".</param>
/// <param name="Of">Makes it, perhaps for each dimension. It is empty if the results lack that.</param>
internal sealed record ExhibitKind<T>(string Name, string Help, string Needs, Func<ReportContext, IEnumerable<T?>> Of)
    where T : Block
{
    /// <summary>What an export of everything has of it, if that is not the same.</summary>
    public Func<ReportContext, IEnumerable<T?>> Usual { get; init; } = Of;
}
