namespace Workbench.Sdk;

/// <summary>
/// Lets manifests set a property of an algorithm or objective, after its constructor has run. The property is an int,
/// double, bool, string or enum, or a nullable one of these, and its initial value is the default. Manifests write enum
/// members in kebab-case.
/// </summary>
/// <param name="name">Its name in manifests.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class ParameterAttribute(string name) : Attribute
{
    /// <summary>Its name in manifests.</summary>
    public string Name { get; } = name;

    /// <summary>What it means, in a few words.</summary>
    public string? Summary { get; set; }

    /// <summary>The least value allowed.</summary>
    public double Min { get; set; } = double.NegativeInfinity;

    /// <summary>A value that it must exceed.</summary>
    public double Above { get; set; } = double.NegativeInfinity;

    /// <summary>The greatest value allowed.</summary>
    public double Max { get; set; } = double.PositiveInfinity;

    /// <summary>
    /// The word for null in manifests and reports, such as "18*D" or "random". It is "auto" if left out.
    /// </summary>
    public string? WhenNull { get; set; }

    /// <summary>
    /// The values of other parameters with which it has an effect, as in "size: linear, non-linear" or
    /// "f-control: memory or cr-control: memory". Otherwise it keeps its default, sweeps and tuning skip it, and a
    /// manifest that sets it is refused.
    /// </summary>
    public string? When { get; set; }

    /// <summary>
    /// The least and the greatest value that <c>tune: all</c> tries, if not the whole range. A range that spans a
    /// factor of 20 is searched on a log scale.
    /// </summary>
    public double[]? Tune { get; set; }
}
