namespace Workbench.Exchange.Import;

/// <summary>A table or a matrix whose layout has been recognised.</summary>
internal interface IResultTable
{
    TableKind Kind { get; }

    /// <summary>Those that it names in its first rows.</summary>
    IEnumerable<string> Algorithms { get; }

    /// <exception cref="Files.InputException">It is damaged, or can be read in more than one way.</exception>
    void AddTo(RunCollector collector);
}

/// <summary>
/// Tables in one folder mostly repeat the same runs in several forms, so a folder gives only the first of these kinds
/// that it has.
/// </summary>
internal enum TableKind
{
    Runs,
    Progress,
    Wide,
    Curves,
    Statistics,

    /// <summary>It may hold results, or any other numbers.</summary>
    Doubtful,
}
