using static Workbench.Objectives.Cec.Basic;
using static Workbench.Objectives.Cec.Recipes;

namespace Workbench.Objectives.Cec;

public sealed class Cec2022(ObjectiveContext context)
    : CecFunction(new SuiteData(Suite.Of2022, NumberOf(context), context), Table[NumberOf(context) - 1]),
        IObjectiveTable
{
    private const string Unimodal = "unimodal";
    private const string Multimodal = "basic";
    private const string Hybrids = "hybrid";
    private const string Compositions = "composition";

    // A row is (number, name, group, least dimension, optimum, summary, recipe).
    // A block is (function, share of the variables), and a component (recipe, σ, λ, offset).
    // csharpier-ignore
    private static readonly Row[] Table =
    [
        new(1, "Zakharov", Unimodal, 2, 300, "Shifted and rotated.", Rotated(Zakharov)),

        new(2, "Rosenbrock", Multimodal, 2, 400, "Shifted and rotated.", Rotated(Rosenbrock)),
        new(3, "Schaffer F7", Multimodal, 2, 600, "Shifted; the official code does not rotate it.",
            Unrotated(SchafferF7)),
        new(4, "Non-continuous Rastrigin", Multimodal, 2, 800,
            "The official code does no rounding, so this is a shifted and rotated Rastrigin.",
            Rotated(Rastrigin)),
        new(5, "Levy", Multimodal, 2, 900, "Shifted and rotated.", Rotated(Levy)),

        new(6, "Hybrid 1", Hybrids, 10, 1800, "Blocks of bent cigar, HGBat and Rastrigin.",
            Hybrid((Cigar, 0.4), (HgBat, 0.4), (Rastrigin, 0.2))),
        new(7, "Hybrid 2", Hybrids, 10, 2000, "Blocks of HGBat, Katsuura, Ackley, Rastrigin, Schwefel and Schaffer F7.",
            Hybrid((HgBat, 0.1), (Katsuura, 0.2), (Ackley, 0.2), (Rastrigin, 0.2), (Schwefel, 0.1), (SchafferF7, 0.2))),
        new(8, "Hybrid 3", Hybrids, 10, 2200, "Blocks of Katsuura, HappyCat, Griewank-Rosenbrock, Schwefel and Ackley.",
            Hybrid((Katsuura, 0.3), (HappyCat, 0.2), (GriewankRosenbrock, 0.2), (Schwefel, 0.1), (Ackley, 0.2))),

        new(9, "Composition 1", Compositions, 2, 2300,
            "A blend of Rosenbrock, elliptic, bent cigar, discus and elliptic.",
            Composition(
                (Rotated(Rosenbrock), 10, 1, 0),
                (Rotated(Elliptic), 20, 1e-6, 200),
                (Rotated(Cigar), 30, 1e-26, 300),
                (Rotated(Discus), 40, 1e-6, 100),
                (Unrotated(Elliptic), 50, 1e-6, 400))),
        new(10, "Composition 2", Compositions, 2, 2400, "A blend of Schwefel, Rastrigin and HGBat.",
            Composition(
                (Unrotated(Schwefel), 20, 1, 0),
                (Rotated(Rastrigin), 10, 1, 200),
                (Rotated(HgBat), 10, 1, 100))),
        new(11, "Composition 3", Compositions, 2, 2600,
            "A blend of Schaffer F6, Schwefel, Griewank, Rosenbrock and Rastrigin.",
            Composition(
                (Rotated(SchafferF6), 20, 5e-4, 0),
                (Rotated(Schwefel), 20, 1, 200),
                (Rotated(Griewank), 30, 10, 300),
                (Rotated(Rosenbrock), 30, 1, 400),
                (Rotated(Rastrigin), 20, 10, 200))),
        new(12, "Composition 4", Compositions, 2, 2700,
            "A blend of HGBat, Rastrigin, Schwefel, bent cigar, elliptic and Schaffer F6.",
            Composition(
                (Rotated(HgBat), 10, 10, 0),
                (Rotated(Rastrigin), 20, 10, 300),
                (Rotated(Schwefel), 30, 2.5, 500),
                (Rotated(Cigar), 40, 1e-26, 100),
                (Rotated(Elliptic), 50, 1e-6, 400),
                (Rotated(SchafferF6), 60, 5e-4, 200))),
    ];

    public static IEnumerable<ObjectiveAttribute> Objectives => Table.Select(Suite.Of2022.Declare);
}
