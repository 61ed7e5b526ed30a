using Workbench.Analysis.Comparisons;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;

namespace Workbench.Reporting.Exhibits;

/// <summary>What a paper takes as one file: a table or a figure, or one for each dimension.</summary>
/// <param name="Name">That of its file, without an extension.</param>
/// <param name="Items">With their captions as the paper is to have them.</param>
internal sealed record Exhibit<T>(string Name, IReadOnlyList<T> Items)
    where T : Block
{
    /// <summary>Whether the user gave its name, which then needs no tidying.</summary>
    public bool IsNamed { get; init; }

    /// <summary>Null if the user leaves it to us.</summary>
    public Breadth? Breadth { get; init; }

    /// <summary>What undoes the verdict. Its captions end with these, and a figure alone has them below it.</summary>
    public IReadOnlyList<string> Caveats { get; init; } = [];
}

/// <summary>A table or a figure as a manifest asks for it.</summary>
/// <param name="Name">That of its file.</param>
/// <param name="Show">That of its kind.</param>
/// <param name="Report">That of its view.</param>
/// <param name="Fault">Makes an error at a key of its entry.</param>
internal sealed record Order(
    string Name,
    string Show,
    Func<ReportContext> Report,
    Func<string, string, InputException> Fault
)
{
    public string? Caption { get; init; }

    public Breadth? Breadth { get; init; }

    public string? Parameter { get; init; }
}
