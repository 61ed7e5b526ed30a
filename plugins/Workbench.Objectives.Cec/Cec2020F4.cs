namespace Workbench.Objectives.Cec;

public enum Cec2020Form
{
    Final,
    Earlier,
}

/// <summary>The organisers changed this function in January 2020, after the entrants had taken their code.</summary>
public sealed class Cec2020F4(ObjectiveContext context) : Cec2020(context), IObjectiveTable
{
    public static new IEnumerable<ObjectiveAttribute> Objectives =>
        Table.Where(row => row.Number == 4).Select(Suite.Of2020.Declare);

    [Parameter("form", Summary = "the final form (the default), or the entrants' earlier one with its optimum at 0")]
    public Cec2020Form Form
    {
        get;
        init
        {
            field = value;
            if (value == Cec2020Form.Earlier)
                Landscape = Recipes.Unshifted(Basic.GriewankRosenbrock, Bounds.Dimension);
        }
    }
}
