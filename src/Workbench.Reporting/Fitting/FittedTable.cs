namespace Workbench.Reporting.Fitting;

/// <summary>A table as it is set in an article.</summary>
/// <param name="Parts">Each has some of its columns, and all its rows.</param>
/// <param name="Pages">Each is a float, with its parts one above the other.</param>
/// <param name="Width">That of the frame which it is set in.</param>
internal sealed record FittedTable(
    IReadOnlyList<TablePart> Parts,
    IReadOnlyList<IReadOnlyList<TablePart>> Pages,
    double Width
)
{
    /// <summary>Whether it lies on its side, on pages of its own.</summary>
    public bool IsTurned { get; init; }

    public ArticleType Type => Parts[0].Type;
}
