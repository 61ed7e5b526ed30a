namespace Workbench.Sdk;

/// <summary>
/// Lets one <see cref="Objective"/> class offer a whole suite from a table, in place of an
/// <see cref="ObjectiveAttribute"/> for each function. A derived class does not inherit the table.
/// </summary>
public interface IObjectiveTable
{
    /// <summary>
    /// One declaration for each function, such as <c>new("mine/f1") { Name = "Bowl" }</c>. Every process reads it anew,
    /// so it must always be the same.
    /// </summary>
    static abstract IEnumerable<ObjectiveAttribute> Objectives { get; }
}
