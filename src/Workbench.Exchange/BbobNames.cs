using Workbench.Core.Records;
using Workbench.Core.Suites;

namespace Workbench.Exchange;

/// <summary>How other tools number and name the BBOB functions, so that their logs meet our runs as bbob/fN.</summary>
internal static class BbobNames
{
    private static readonly Suite Bbob = KnownSuites.Named("bbob");

    private static readonly string[] Ioh =
    [
        "Sphere",
        "Ellipsoid",
        "Rastrigin",
        "BuecheRastrigin",
        "LinearSlope",
        "AttractiveSector",
        "StepEllipsoid",
        "Rosenbrock",
        "RosenbrockRotated",
        "EllipsoidRotated",
        "Discus",
        "BentCigar",
        "SharpRidge",
        "DifferentPowers",
        "RastriginRotated",
        "Weierstrass",
        "Schaffers10",
        "Schaffers1000",
        "GriewankRosenbrock",
        "Schwefel",
        "Gallagher101",
        "Gallagher21",
        "Katsuura",
        "LunacekBiRastrigin",
    ];

    public static bool Has(int number) => Bbob.Has(number);

    public static string IohName(int number) => Ioh[number - 1];

    /// <summary>The N of the id bbob/fN; null for any other id.</summary>
    public static int? NumberOf(string id) => Bbob.FunctionOf(id);

    /// <summary>
    /// Whether a problem is a BBOB function as other tools run it: in its own box, with no integer variables.
    /// </summary>
    public static bool IsStandard(ProblemRecord problem) =>
        NumberOf(problem.Id) is not null && problem.Settings.All(setting => setting == new Setting("box", "[-5, 5]"));

    public static ProblemRecord Problem(int number, int dimension)
    {
        var id = Bbob.IdOf(number);
        return new()
        {
            Objective = id,
            Id = id,
            Dimension = dimension,
            Group = Bbob.GroupOf(number),
        };
    }
}
