using static Workbench.Objectives.Cec.Basic;
using static Workbench.Objectives.Cec.Recipes;

namespace Workbench.Objectives.Cec;

public class Cec2020(ObjectiveContext context)
    : CecFunction(
        new SuiteData(Suite.Of2020, FileNumbers[NumberOf(context) - 1], context),
        Table[NumberOf(context) - 1]
    ),
        IObjectiveTable
{
    private const string Unimodal = "unimodal";
    private const string Multimodal = "basic";
    private const string Hybrids = "hybrid";
    private const string Compositions = "composition";

    private static readonly int[] FileNumbers = [1, 2, 3, 7, 4, 16, 6, 22, 24, 25];

    // A row is (number, name, group, least dimension, optimum, summary, recipe).
    // A block is (function, share of the variables), and a component (recipe, σ, λ).
    // csharpier-ignore
    private protected static readonly Row[] Table =
    [
        new(1, "Bent cigar", Unimodal, 2, 100, "Shifted and rotated.", Rotated(Cigar)),

        new(2, "Schwefel", Multimodal, 2, 1100, "Shifted and rotated.", Rotated(Schwefel)),
        new(3, "Lunacek bi-Rastrigin", Multimodal, 2, 700, "Two shifted funnels under rotated ripples.",
            LunacekWithRotatedRipples),
        new(4, "Griewank-Rosenbrock", Multimodal, 2, 1900,
            "Shifted and rotated; the competition's entrants had an earlier form that is neither.",
            Rotated(GriewankRosenbrock)),

        new(5, "Hybrid 1", Hybrids, 5, 1700, "Blocks of Schwefel, Rastrigin and elliptic.",
            Hybrid(remainder: 0, (Schwefel, 0.3), (Rastrigin, 0.3), (Elliptic, 0.4))),
        new(6, "Hybrid 2", Hybrids, 5, 1600, "Blocks of Schaffer F6, HGBat, Rosenbrock and Schwefel.", Hybrid2),
        new(7, "Hybrid 3", Hybrids, 10, 2100,
            "Blocks of Schaffer F6, HGBat, Rosenbrock, Schwefel and elliptic; undefined at D = 5.",
            Hybrid(remainder: 0, (SchafferF6, 0.1), (HgBat, 0.2), (Rosenbrock, 0.2), (Schwefel, 0.2), (Elliptic, 0.3))),

        new(8, "Composition 1", Compositions, 2, 2200, "A blend of Rastrigin, Griewank and Schwefel.",
            Composition((Rotated(Rastrigin), 10, 1), (Rotated(Griewank), 20, 10), (Rotated(Schwefel), 30, 1))),
        new(9, "Composition 2", Compositions, 2, 2400, "A blend of Ackley, elliptic, Griewank and Rastrigin.",
            Composition(
                (Rotated(Ackley), 10, 10),
                (Rotated(Elliptic), 20, 1e-6),
                (Rotated(Griewank), 30, 10),
                (Rotated(Rastrigin), 40, 1))),
        new(10, "Composition 3", Compositions, 2, 2500,
            "A blend of Rastrigin, HappyCat, Ackley, discus and Rosenbrock.",
            Composition(
                (Rotated(Rastrigin), 10, 10),
                (Rotated(HappyCat), 20, 1),
                (Rotated(Ackley), 30, 10),
                (Rotated(Discus), 40, 1e-6),
                (Rotated(Rosenbrock), 50, 1))),
    ];

    // f4 has a parameter, and so a class of its own.
    public static IEnumerable<ObjectiveAttribute> Objectives =>
        Table.Where(row => row.Number != 4).Select(Suite.Of2020.Declare);

    // At D = 5 the official code has blocks of 1, 1, 1 and 2 variables.
    private static Landscape Hybrid2(SuiteData data, int k)
    {
        var recipe =
            data.Dimension == 5
                ? Hybrid((SchafferF6, 0.2), (HgBat, 0.2), (Rosenbrock, 0.2), (Schwefel, 0.4))
                : Hybrid(remainder: 0, (SchafferF6, 0.2), (HgBat, 0.2), (Rosenbrock, 0.3), (Schwefel, 0.3));
        return recipe(data, k);
    }
}
