using static Workbench.Objectives.Cec.Basic;
using static Workbench.Objectives.Cec.Recipes;

namespace Workbench.Objectives.Cec;

public sealed class Cec2017(ObjectiveContext context)
    : CecFunction(new SuiteData(Suite.Of2017, NumberOf(context), context), Table[NumberOf(context) - 1]),
        IObjectiveTable
{
    private const string Unimodal = "unimodal";
    private const string Multimodal = "simple multimodal";
    private const string Hybrids = "hybrid";
    private const string Compositions = "composition";

    // A row is (number, name, group, least dimension, optimum, summary, recipe).
    // A block is (function, share of the variables), and a component (recipe, σ, λ, offset).
    // csharpier-ignore
    private static readonly Row[] Table =
    [
        new(1, "Bent cigar", Unimodal, 2, 100, "Shifted and rotated.", Rotated(Cigar)),
        new(2, "Different powers", Unimodal, 2, 200, "Withdrawn from the competition.",
            Rotated(Powers)) { Withdrawn = true },
        new(3, "Zakharov", Unimodal, 2, 300, "Shifted and rotated.", Rotated(Zakharov)),

        new(4, "Rosenbrock", Multimodal, 2, 400, "Shifted and rotated.", Rotated(Rosenbrock)),
        new(5, "Rastrigin", Multimodal, 2, 500, "Shifted and rotated.", Rotated(Rastrigin)),
        new(6, "Schaffer F7", Multimodal, 2, 600, "Shifted; the official code does not rotate it.",
            Unrotated(SchafferF7)),
        new(7, "Lunacek bi-Rastrigin", Multimodal, 2, 700, "Two shifted funnels under rotated ripples.",
            LunacekWithRotatedRipples),
        new(8, "Non-continuous Rastrigin", Multimodal, 2, 800,
            "The official code does no rounding, so this is a shifted and rotated Rastrigin.",
            Rotated(Rastrigin)),
        new(9, "Levy", Multimodal, 2, 900, "Shifted and rotated; its optimum is not at its shift vector.", LevyAtOnes),
        new(10, "Schwefel", Multimodal, 2, 1000, "Shifted and rotated.", Rotated(Schwefel)),

        new(11, "Hybrid 1", Hybrids, 10, 1100, "Blocks of Zakharov, Rosenbrock and Rastrigin.",
            Hybrid((Zakharov, 0.2), (Rosenbrock, 0.4), (Rastrigin, 0.4))),
        new(12, "Hybrid 2", Hybrids, 10, 1200, "Blocks of elliptic, Schwefel and bent cigar.",
            Hybrid((Elliptic, 0.3), (Schwefel, 0.3), (Cigar, 0.4))),
        new(13, "Hybrid 3", Hybrids, 10, 1300, "Blocks of bent cigar, Rosenbrock and Lunacek.",
            Hybrid((Cigar, 0.3), (Rosenbrock, 0.3), (Lunacek, 0.4))),
        new(14, "Hybrid 4", Hybrids, 10, 1400, "Blocks of elliptic, Ackley, Schaffer F7 and Rastrigin.",
            Hybrid((Elliptic, 0.2), (Ackley, 0.2), (SchafferF7, 0.2), (Rastrigin, 0.4))),
        new(15, "Hybrid 5", Hybrids, 10, 1500, "Blocks of bent cigar, HGBat, Rastrigin and Rosenbrock.",
            Hybrid((Cigar, 0.2), (HgBat, 0.2), (Rastrigin, 0.3), (Rosenbrock, 0.3))),
        new(16, "Hybrid 6", Hybrids, 10, 1600, "Blocks of Schaffer F6, HGBat, Rosenbrock and Schwefel.",
            Hybrid((SchafferF6, 0.2), (HgBat, 0.2), (Rosenbrock, 0.3), (Schwefel, 0.3))),
        new(17, "Hybrid 7", Hybrids, 10, 1700,
            "Blocks of Katsuura, Ackley, Griewank-Rosenbrock, Schwefel and Rastrigin.",
            Hybrid((Katsuura, 0.1), (Ackley, 0.2), (GriewankRosenbrock, 0.2), (Schwefel, 0.2), (Rastrigin, 0.3))),
        new(18, "Hybrid 8", Hybrids, 10, 1800, "Blocks of elliptic, Ackley, Rastrigin, HGBat and discus.",
            Hybrid((Elliptic, 0.2), (Ackley, 0.2), (Rastrigin, 0.2), (HgBat, 0.2), (Discus, 0.2))),
        new(19, "Hybrid 9", Hybrids, 10, 1900,
            "Blocks of bent cigar, Rastrigin, Griewank-Rosenbrock, Weierstrass and Schaffer F6.",
            Hybrid((Cigar, 0.2), (Rastrigin, 0.2), (GriewankRosenbrock, 0.2), (Weierstrass, 0.2), (SchafferF6, 0.2))),
        new(20, "Hybrid 10", Hybrids, 10, 2000,
            "Blocks of HGBat, Katsuura, Ackley, Rastrigin, Schwefel and Schaffer F7.",
            Hybrid((HgBat, 0.1), (Katsuura, 0.1), (Ackley, 0.2), (Rastrigin, 0.2), (Schwefel, 0.2), (SchafferF7, 0.2))),

        new(21, "Composition 1", Compositions, 2, 2100, "A blend of Rosenbrock, elliptic and Rastrigin.",
            Composition(
                (Rotated(Rosenbrock), 10, 1, 0),
                (Rotated(Elliptic), 20, 1e-6, 100),
                (Rotated(Rastrigin), 30, 1, 200))),
        new(22, "Composition 2", Compositions, 2, 2200, "A blend of Rastrigin, Griewank and Schwefel.",
            Composition(
                (Rotated(Rastrigin), 10, 1, 0),
                (Rotated(Griewank), 20, 10, 100),
                (Rotated(Schwefel), 30, 1, 200))),
        new(23, "Composition 3", Compositions, 2, 2300, "A blend of Rosenbrock, Ackley, Schwefel and Rastrigin.",
            Composition(
                (Rotated(Rosenbrock), 10, 1, 0),
                (Rotated(Ackley), 20, 10, 100),
                (Rotated(Schwefel), 30, 1, 200),
                (Rotated(Rastrigin), 40, 1, 300))),
        new(24, "Composition 4", Compositions, 2, 2400, "A blend of Ackley, elliptic, Griewank and Rastrigin.",
            Composition(
                (Rotated(Ackley), 10, 10, 0),
                (Rotated(Elliptic), 20, 1e-6, 100),
                (Rotated(Griewank), 30, 10, 200),
                (Rotated(Rastrigin), 40, 1, 300))),
        new(25, "Composition 5", Compositions, 2, 2500,
            "A blend of Rastrigin, HappyCat, Ackley, discus and Rosenbrock.",
            Composition(
                (Rotated(Rastrigin), 10, 10, 0),
                (Rotated(HappyCat), 20, 1, 100),
                (Rotated(Ackley), 30, 10, 200),
                (Rotated(Discus), 40, 1e-6, 300),
                (Rotated(Rosenbrock), 50, 1, 400))),
        new(26, "Composition 6", Compositions, 2, 2600,
            "A blend of Schaffer F6, Schwefel, Griewank, Rosenbrock and Rastrigin.",
            Composition(
                (Rotated(SchafferF6), 10, 5e-4, 0),
                (Rotated(Schwefel), 20, 1, 100),
                (Rotated(Griewank), 20, 10, 200),
                (Rotated(Rosenbrock), 30, 1, 300),
                (Rotated(Rastrigin), 40, 10, 400))),
        new(27, "Composition 7", Compositions, 2, 2700,
            "A blend of HGBat, Rastrigin, Schwefel, bent cigar, elliptic and Schaffer F6.",
            Composition(
                (Rotated(HgBat), 10, 10, 0),
                (Rotated(Rastrigin), 20, 10, 100),
                (Rotated(Schwefel), 30, 2.5, 200),
                (Rotated(Cigar), 40, 1e-26, 300),
                (Rotated(Elliptic), 50, 1e-6, 400),
                (Rotated(SchafferF6), 60, 5e-4, 500))),
        new(28, "Composition 8", Compositions, 2, 2800,
            "A blend of Ackley, Griewank, discus, Rosenbrock, HappyCat and Schaffer F6.",
            Composition(
                (Rotated(Ackley), 10, 10, 0),
                (Rotated(Griewank), 20, 10, 100),
                (Rotated(Discus), 30, 1e-6, 200),
                (Rotated(Rosenbrock), 40, 1, 300),
                (Rotated(HappyCat), 50, 1, 400),
                (Rotated(SchafferF6), 60, 5e-4, 500))),
        new(29, "Composition 9", Compositions, 10, 2900, "A blend of f15, f16 and f17, each with data of its own.",
            Composition((RecipeOf(15), 10, 1, 0), (RecipeOf(16), 30, 1, 100), (RecipeOf(17), 50, 1, 200))),
        new(30, "Composition 10", Compositions, 10, 3000, "A blend of f15, f18 and f19, each with data of its own.",
            Composition((RecipeOf(15), 10, 1, 0), (RecipeOf(18), 30, 1, 100), (RecipeOf(19), 50, 1, 200))),
    ];

    public static IEnumerable<ObjectiveAttribute> Objectives => Table.Select(Suite.Of2017.Declare);

    private static Recipe RecipeOf(int number) => (data, k) => Table[number - 1].Recipe(data, k);
}
