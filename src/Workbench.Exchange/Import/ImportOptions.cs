using System.Text;
using Workbench.Core.Suites;
using Workbench.Core.Text;

namespace Workbench.Exchange.Import;

/// <summary>What a table or a matrix cannot say for itself.</summary>
internal sealed record ImportOptions
{
    /// <summary>For a file that does not state its dimension.</summary>
    public int? Dimension { get; init; }

    /// <summary>For runs that do not state it, such as traces that end at their last improvement.</summary>
    public Quantity? Budget { get; init; }

    /// <summary>The labels of the objectives on which larger values are better; * for all.</summary>
    public IReadOnlyList<string> Maximize { get; init; } = [];

    /// <summary>The suite that the numbers of functions refer to.</summary>
    public Edition? Suite { get; init; }
    public Numbering? Numbering { get; init; }
    public ValueKind? Values { get; init; }

    public IReadOnlyList<ColumnChoice> Columns { get; init; } = [];

    /// <summary>What the files' paths say. Only files that fit it are read.</summary>
    public PathPattern? Names { get; init; }

    /// <summary>What each row is.</summary>
    public ColumnRole? Rows { get; init; }

    /// <summary>What each column of results is.</summary>
    public ColumnRole? Across
    {
        get => field ?? Columns.LastOrDefault(choice => choice.Name == ColumnChoice.Others)?.Role;
        init;
    }

    /// <summary>What a workbook's sheets are named after.</summary>
    public ColumnRole? Sheets { get; init; }

    /// <summary>The label of all the values.</summary>
    public string? Algorithm { get; init; }

    /// <summary>Likewise.</summary>
    public string? Objective { get; init; }

    /// <summary>Whether a known form has the runs of its tool's other files, which come first in a folder.</summary>
    public bool RepeatsOthers { get; init; }

    /// <summary>The user's command, to which a question adds the flags of each answer.</summary>
    public IReadOnlyList<string> Command { get; init; } = ["workbench", "import"];

    /// <summary>The runs behind each mean, for a table that does not state them.</summary>
    public int? Runs { get; init; }

    /// <summary>The one that has the results, in a file of MATLAB or Octave.</summary>
    public string? Variable { get; init; }

    /// <summary>For text that is not Unicode.</summary>
    public Encoding? Encoding { get; init; }

    public bool Maximizes(string label) =>
        Maximize.Count > 0
        && Maximize.Any(own => own == "*" || LogText.Label(own).Equals(label, StringComparison.OrdinalIgnoreCase));
}

/// <summary>The two ways to number CEC 2017's functions.</summary>
internal enum Numbering
{
    /// <summary>1 to 30, as in the organisers' code and in our ids.</summary>
    Official,

    /// <summary>1 to 29, without the withdrawn f2.</summary>
    Consecutive,
}

internal enum ValueKind
{
    /// <summary>Distances from the optimum.</summary>
    Errors,

    /// <summary>The function's own values.</summary>
    Raw,
}
