namespace Workbench.Objectives.Cec;

/// <summary>A function in its year's table, which is in the order of the numbers.</summary>
/// <param name="Optimum">What the reports call its bias: it is added to a landscape whose least value is 0.</param>
internal sealed record Row(
    int Number,
    string Name,
    string Group,
    int MinDimension,
    double Optimum,
    string Summary,
    Recipe Recipe
)
{
    public bool Withdrawn { get; init; }

    /// <summary>It goes up whenever the function's values change.</summary>
    public int Revision { get; init; } = 1;
}
