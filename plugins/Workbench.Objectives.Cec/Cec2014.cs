using static Workbench.Objectives.Cec.Basic;
using static Workbench.Objectives.Cec.Recipes;

namespace Workbench.Objectives.Cec;

public sealed class Cec2014(ObjectiveContext context)
    : CecFunction(new SuiteData(Suite.Of2014, NumberOf(context), context), Table[NumberOf(context) - 1]),
        IObjectiveTable
{
    private const string Unimodal = "unimodal";
    private const string Multimodal = "simple multimodal";
    private const string Hybrids = "hybrid";
    private const string Compositions = "composition";

    // A row is (number, name, group, least dimension, optimum, summary, recipe).
    // A block is (function, share of the variables), and a component (recipe, σ, λ).
    // csharpier-ignore
    private static readonly Row[] Table =
    [
        new(1, "Elliptic", Unimodal, 2, 100, "Shifted and rotated.", Rotated(Elliptic)),
        new(2, "Bent cigar", Unimodal, 2, 200, "Shifted and rotated.", Rotated(Cigar)),
        new(3, "Discus", Unimodal, 2, 300, "Shifted and rotated.", Rotated(Discus)),

        new(4, "Rosenbrock", Multimodal, 2, 400, "Shifted and rotated.", Rotated(Rosenbrock)),
        new(5, "Ackley", Multimodal, 2, 500, "Shifted and rotated.", Rotated(Ackley)),
        new(6, "Weierstrass", Multimodal, 2, 600, "Shifted and rotated.", Rotated(Weierstrass)),
        new(7, "Griewank", Multimodal, 2, 700, "Shifted and rotated.", Rotated(Griewank)),
        new(8, "Separable Rastrigin", Multimodal, 2, 800, "Shifted, and not rotated.", Unrotated(Rastrigin)),
        new(9, "Rastrigin", Multimodal, 2, 900, "Shifted and rotated.", Rotated(Rastrigin)),
        new(10, "Separable Schwefel", Multimodal, 2, 1000, "Shifted, and not rotated.", Unrotated(Schwefel)),
        new(11, "Schwefel", Multimodal, 2, 1100, "Shifted and rotated.", Rotated(Schwefel)),
        new(12, "Katsuura", Multimodal, 2, 1200, "Shifted and rotated.", Rotated(Katsuura)),
        new(13, "HappyCat", Multimodal, 2, 1300, "Shifted and rotated.", Rotated(HappyCat)),
        new(14, "HGBat", Multimodal, 2, 1400, "Shifted and rotated.", Rotated(HgBat)),
        new(15, "Griewank-Rosenbrock", Multimodal, 2, 1500, "Shifted and rotated.", Rotated(GriewankRosenbrock)),
        new(16, "Schaffer F6", Multimodal, 2, 1600, "Shifted and rotated.", Rotated(SchafferF6)),

        new(17, "Hybrid 1", Hybrids, 10, 1700, "Blocks of Schwefel, Rastrigin and elliptic.",
            Hybrid((Schwefel, 0.3), (Rastrigin, 0.3), (Elliptic, 0.4))),
        new(18, "Hybrid 2", Hybrids, 10, 1800, "Blocks of bent cigar, HGBat and Rastrigin.",
            Hybrid((Cigar, 0.3), (HgBat, 0.3), (Rastrigin, 0.4))),
        new(19, "Hybrid 3", Hybrids, 10, 1900, "Blocks of Griewank, Weierstrass, Rosenbrock and Schaffer F6.",
            Hybrid((Griewank, 0.2), (Weierstrass, 0.2), (Rosenbrock, 0.3), (SchafferF6, 0.3))),
        new(20, "Hybrid 4", Hybrids, 10, 2000, "Blocks of HGBat, discus, Griewank-Rosenbrock and Rastrigin.",
            Hybrid((HgBat, 0.2), (Discus, 0.2), (GriewankRosenbrock, 0.3), (Rastrigin, 0.3))),
        new(21, "Hybrid 5", Hybrids, 10, 2100, "Blocks of Schaffer F6, HGBat, Rosenbrock, Schwefel and elliptic.",
            Hybrid((SchafferF6, 0.1), (HgBat, 0.2), (Rosenbrock, 0.2), (Schwefel, 0.2), (Elliptic, 0.3))),
        new(22, "Hybrid 6", Hybrids, 10, 2200,
            "Blocks of Katsuura, HappyCat, Griewank-Rosenbrock, Schwefel and Ackley.",
            Hybrid((Katsuura, 0.1), (HappyCat, 0.2), (GriewankRosenbrock, 0.2), (Schwefel, 0.2), (Ackley, 0.3))),

        new(23, "Composition 1", Compositions, 2, 2300,
            "A blend of Rosenbrock, elliptic, bent cigar, discus and elliptic.",
            Composition(
                (Rotated(Rosenbrock), 10, 1),
                (Rotated(Elliptic), 20, 1e-6),
                (Rotated(Cigar), 30, 1e-26),
                (Rotated(Discus), 40, 1e-6),
                (Unrotated(Elliptic), 50, 1e-6))),
        new(24, "Composition 2", Compositions, 2, 2400, "A blend of Schwefel, Rastrigin and HGBat.",
            Composition((Unrotated(Schwefel), 20, 1), (Rotated(Rastrigin), 20, 1), (Rotated(HgBat), 20, 1))),
        new(25, "Composition 3", Compositions, 2, 2500, "A blend of Schwefel, Rastrigin and elliptic.",
            Composition((Rotated(Schwefel), 10, 0.25), (Rotated(Rastrigin), 30, 1), (Rotated(Elliptic), 50, 1e-7))),
        new(26, "Composition 4", Compositions, 2, 2600,
            "A blend of Schwefel, HappyCat, elliptic, Weierstrass and Griewank.",
            Composition(
                (Rotated(Schwefel), 10, 0.25),
                (Rotated(HappyCat), 10, 1),
                (Rotated(Elliptic), 10, 1e-7),
                (Rotated(Weierstrass), 10, 2.5),
                (Rotated(Griewank), 10, 10))),
        new(27, "Composition 5", Compositions, 2, 2700,
            "A blend of HGBat, Rastrigin, Schwefel, Weierstrass and elliptic.",
            Composition(
                (Rotated(HgBat), 10, 10),
                (Rotated(Rastrigin), 10, 10),
                (Rotated(Schwefel), 10, 2.5),
                (Rotated(Weierstrass), 20, 25),
                (Rotated(Elliptic), 20, 1e-6))),
        new(28, "Composition 6", Compositions, 2, 2800,
            "A blend of Griewank-Rosenbrock, HappyCat, Schwefel, Schaffer F6 and elliptic.",
            Composition(
                (Rotated(GriewankRosenbrock), 10, 2.5),
                (Rotated(HappyCat), 20, 10),
                (Rotated(Schwefel), 30, 2.5),
                (Rotated(SchafferF6), 40, 5e-4),
                (Rotated(Elliptic), 50, 1e-6))),
        new(29, "Composition 7", Compositions, 10, 2900, "A blend of f17, f18 and f19, each with data of its own.",
            Composition((RecipeOf(17), 10, 1), (RecipeOf(18), 30, 1), (RecipeOf(19), 50, 1))),
        new(30, "Composition 8", Compositions, 10, 3000, "A blend of f20, f21 and f22, each with data of its own.",
            Composition((RecipeOf(20), 10, 1), (RecipeOf(21), 30, 1), (RecipeOf(22), 50, 1))),
    ];

    public static IEnumerable<ObjectiveAttribute> Objectives => Table.Select(Suite.Of2014.Declare);

    private static Recipe RecipeOf(int number) => (data, k) => Table[number - 1].Recipe(data, k);
}
