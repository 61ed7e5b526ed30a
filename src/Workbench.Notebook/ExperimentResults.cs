using Workbench.Analysis;

namespace Workbench.Notebook;

/// <summary>What an <see cref="Experiment"/> found.</summary>
public sealed class ExperimentResults
{
    internal ExperimentResults(ResultTables tables, string headline, IReadOnlyList<string> warnings)
    {
        Tables = tables;
        Headline = headline;
        Warnings = warnings;
    }

    /// <summary>The result tables, as data frames.</summary>
    public ResultTables Tables { get; }

    /// <summary>The answer in a few sentences, as on the report's first page.</summary>
    public string Headline { get; }

    /// <summary>What the tool would have warned of, and what the report does.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <inheritdoc/>
    public override string ToString() => Headline;
}
