using Workbench.Core.Files;

namespace Workbench.Exchange.Import;

/// <summary>What a table's column holds. --column takes these names.</summary>
internal enum ColumnRole
{
    Algorithm,
    Objective,
    Dimension,
    Instance,
    Run,
    Seed,
    Status,
    Evaluations,
    Best,
    Error,
    Violation,

    /// <summary>Whether a run's result is feasible.</summary>
    Feasible,

    /// <summary>Whether a row's objective is minimised or maximised.</summary>
    Direction,
    Budget,

    /// <summary>The evaluation at which a run was solved.</summary>
    Solved,

    /// <summary>A run's progress, in steps of unknown cost.</summary>
    Iteration,

    /// <summary>A run's progress, as a share of its budget.</summary>
    Percent,

    /// <summary>Only in a flag: the steps of a run, which the user calls checkpoints.</summary>
    Progress,

    /// <summary>The best point, whose length is the dimension.</summary>
    Point,
    Mean,
    Std,
    Median,
    Runs,

    /// <summary>Names the statistic that a row holds.</summary>
    Statistic,

    /// <summary>Names what a row's value measures.</summary>
    Metric,

    /// <summary>Each value makes a problem of its own.</summary>
    Setting,

    /// <summary>Each value makes an algorithm of its own.</summary>
    Variant,
    Ignore,
}

/// <summary>The user's word on a column.</summary>
internal sealed record ColumnChoice(ColumnRole Role, string Name)
{
    /// <summary>As a name, it says that the other columns are named after algorithms, problems or runs.</summary>
    public const string Others = "*";

    /// <exception cref="InputException">The text is not ROLE=NAME.</exception>
    public static ColumnChoice Parse(string text)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [var word, { Length: > 0 } name])
            throw new InputException(null, null, $"--column: '{text}' is not ROLE=NAME, such as error=final_gap");
        var role = ColumnNames.RoleCalled(word, Enum.GetValues<ColumnRole>(), "--column");
        if (name == Others && role is not (ColumnRole.Algorithm or ColumnRole.Objective or ColumnRole.Run))
            throw new InputException(null, null, "--column: only algorithm, objective and run can be *");
        return new ColumnChoice(role, name);
    }

    public bool Names(string column) =>
        LogText.Label(Name).Equals(LogText.Label(column), StringComparison.OrdinalIgnoreCase);
}
