namespace Workbench.Sdk;

/// <summary>Offers an <see cref="IAlgorithm"/> to manifests.</summary>
/// <param name="id">
/// Its name in manifests. Braces give one class several ids: "de/{rand,best}/1" is "de/rand/1" and "de/best/1". A
/// constructor that takes a string is told which id was asked for.
/// </param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class AlgorithmAttribute(string id) : Attribute
{
    /// <summary>Its name in manifests.</summary>
    public string Id { get; } = id;

    /// <summary>Its name in the literature.</summary>
    public string? Name { get; set; }

    /// <summary>What it does, in a sentence.</summary>
    public string? Summary { get; set; }

    /// <summary>
    /// Ignored in your own plugins, which are known by their code. The bundled ones raise it when their results change,
    /// and stored trials then run again.
    /// </summary>
    public int Revision { get; set; } = 1;

    /// <summary>The publication that it comes from.</summary>
    public string? Cites { get; set; }

    /// <summary>How closely it follows that publication.</summary>
    public Fidelity Fidelity { get; set; }

    /// <summary>
    /// Whether a manifest may ask for <c>constraints: regenerate</c>: the algorithm starts from
    /// <see cref="Search.RandomPopulation"/>, and calls <see cref="Search.Regenerate"/> where it can rebuild a trial.
    /// </summary>
    public bool Regenerates { get; set; }

    /// <summary>
    /// Whether a manifest may ask for <c>constraints: epsilon</c>. The host then judges the population anew in
    /// <see cref="Search.NextGeneration"/>. The algorithm must keep no other fitness or order from one generation to
    /// the next, or renew those when <see cref="Search.HasReassessed"/> says so.
    /// </summary>
    public bool TakesEpsilon { get; set; }

    /// <summary>Whether its steps favour the origin. A report says so where an optimum lies there.</summary>
    public bool DrawnToOrigin { get; set; }

    /// <summary>A set that it belongs to, such as "champions". A manifest can name the whole set.</summary>
    public string? Set { get; set; }
}

/// <summary>How far an algorithm's results speak for the published method.</summary>
public enum Fidelity
{
    /// <summary>The author makes no claim.</summary>
    Unstated,

    /// <summary>Checked against published results, with <see cref="PresetAttribute.Validated"/> settings.</summary>
    Validated,

    /// <summary>Written to its paper, or to its authors' code.</summary>
    Paper,

    /// <summary>Rebuilt from an incomplete account. Its results are not the published algorithm's.</summary>
    Reconstruction,

    /// <summary>The published idea in another form. Its results are not the published algorithm's.</summary>
    Adaptation,
}
