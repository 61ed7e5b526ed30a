using static Workbench.Objectives.Cec.Basic;
using static Workbench.Objectives.Cec.DistortedRecipes;
using static Workbench.Objectives.Cec.Recipes;

namespace Workbench.Objectives.Cec;

public sealed class Cec2013(ObjectiveContext context)
    : CecFunction(new SharedData(context), Table[NumberOf(context) - 1]),
        IObjectiveTable
{
    private const string Unimodal = "unimodal";
    private const string Multimodal = "basic multimodal";
    private const string Compositions = "composition";

    // A row is (number, name, group, least dimension, optimum, summary, recipe).
    // A component is (recipe, σ, λ).
    // csharpier-ignore
    private static readonly Row[] Table =
    [
        new(1, "Sphere", Unimodal, 2, -1400, "Shifted.", Unrotated(Sphere)),
        new(2, "Elliptic", Unimodal, 2, -1300, "Shifted, rotated and distorted.", Rippled(Elliptic)),
        new(3, "Bent cigar", Unimodal, 2, -1200, "Shifted, rotated and distorted.", Skewed(Cigar)),
        new(4, "Discus", Unimodal, 2, -1100, "Shifted, rotated and distorted.", Rippled(Discus)),
        new(5, "Different powers", Unimodal, 2, -1000,
            "Shifted; the exponents are whole numbers, as in the official code.",
            Unrotated(Powers2013)),

        new(6, "Rosenbrock", Multimodal, 2, -900, "Shifted and rotated.", Rotated(Rosenbrock)),
        new(7, "Schaffer F7", Multimodal, 2, -800, "Shifted, rotated and distorted.", Skewed(SchafferF7, alpha: 10)),
        new(8, "Ackley", Multimodal, 2, -700, "Shifted, rotated and distorted.", Skewed(Ackley2013, alpha: 10)),
        new(9, "Weierstrass", Multimodal, 2, -600, "Shifted, rotated and distorted.", Skewed(Weierstrass, alpha: 10)),
        new(10, "Griewank", Multimodal, 2, -500, "Shifted, rotated and stretched.", Stretched(Griewank, alpha: 100)),
        new(11, "Separable Rastrigin", Multimodal, 2, -400, "Shifted and distorted, and not rotated.",
            DistortedRastrigin(rotated: false)),
        new(12, "Rastrigin", Multimodal, 2, -300, "Shifted, rotated and distorted.", DistortedRastrigin()),
        new(13, "Non-continuous Rastrigin", Multimodal, 2, -200, "Shifted, rotated, rounded and distorted.",
            DistortedRastrigin(stepped: true)),
        new(14, "Separable Schwefel", Multimodal, 2, -100, "Shifted and stretched, and not rotated.",
            Stretched(Schwefel, alpha: 10, rotated: false)),
        new(15, "Schwefel", Multimodal, 2, 100, "Shifted, rotated and stretched.", Stretched(Schwefel, alpha: 10)),
        new(16, "Katsuura", Multimodal, 2, 200, "Shifted, rotated and stretched.", StretchedKatsuura),
        new(17, "Lunacek bi-Rastrigin", Multimodal, 2, 300, "Two shifted funnels under stretched ripples.",
            StretchedLunacek(rotated: false)),
        new(18, "Rotated Lunacek bi-Rastrigin", Multimodal, 2, 400,
            "Two shifted funnels under rotated and stretched ripples.",
            StretchedLunacek(rotated: true)),
        new(19, "Griewank-Rosenbrock", Multimodal, 2, 500, "Shifted; the official code does not rotate it.",
            Unrotated(GriewankRosenbrock)),
        new(20, "Schaffer F6", Multimodal, 2, 600, "Shifted, rotated and distorted.", Skewed(SchafferF6)),

        new(21, "Composition 1", Compositions, 2, 700,
            "A blend of Rosenbrock, different powers, bent cigar, discus and sphere.",
            Composition(
                (Rotated(Rosenbrock), 10, 1),
                (Rotated(Powers2013), 20, 1e-6),
                (Skewed(Cigar), 30, 1e-26),
                (Rippled(Discus), 40, 1e-6),
                (Unrotated(Sphere), 50, 0.1))),
        new(22, "Composition 2", Compositions, 2, 800, "A blend of three Schwefel functions, none rotated.",
            Composition(
                (Stretched(Schwefel, alpha: 10, rotated: false), 20, 1),
                (Stretched(Schwefel, alpha: 10, rotated: false), 20, 1),
                (Stretched(Schwefel, alpha: 10, rotated: false), 20, 1))),
        new(23, "Composition 3", Compositions, 2, 900, "A blend of three rotated Schwefel functions.",
            Composition(
                (Stretched(Schwefel, alpha: 10), 20, 1),
                (Stretched(Schwefel, alpha: 10), 20, 1),
                (Stretched(Schwefel, alpha: 10), 20, 1))),
        new(24, "Composition 4", Compositions, 2, 1000, "A blend of Schwefel, Rastrigin and Weierstrass.",
            Composition(
                (Stretched(Schwefel, alpha: 10), 20, 0.25),
                (DistortedRastrigin(), 20, 1),
                (Skewed(Weierstrass, alpha: 10), 20, 2.5))),
        new(25, "Composition 5", Compositions, 2, 1100,
            "A blend of Schwefel, Rastrigin and Weierstrass, with other widths than in f24.",
            Composition(
                (Stretched(Schwefel, alpha: 10), 10, 0.25),
                (DistortedRastrigin(), 30, 1),
                (Skewed(Weierstrass, alpha: 10), 50, 2.5))),
        new(26, "Composition 6", Compositions, 2, 1200,
            "A blend of Schwefel, Rastrigin, elliptic, Weierstrass and Griewank.",
            Composition(
                (Stretched(Schwefel, alpha: 10), 10, 0.25),
                (DistortedRastrigin(), 10, 1),
                (Rippled(Elliptic), 10, 1e-7),
                (Skewed(Weierstrass, alpha: 10), 10, 2.5),
                (Stretched(Griewank, alpha: 100), 10, 10))),
        new(27, "Composition 7", Compositions, 2, 1300,
            "A blend of Griewank, Rastrigin, Schwefel, Weierstrass and sphere.",
            Composition(
                (Stretched(Griewank, alpha: 100), 10, 100),
                (DistortedRastrigin(), 10, 10),
                (Stretched(Schwefel, alpha: 10), 10, 2.5),
                (Skewed(Weierstrass, alpha: 10), 20, 25),
                (Unrotated(Sphere), 20, 0.1))),
        new(28, "Composition 8", Compositions, 2, 1400,
            "A blend of Griewank-Rosenbrock, Schaffer F7, Schwefel, Schaffer F6 and sphere.",
            Composition(
                (Unrotated(GriewankRosenbrock), 10, 2.5),
                (Skewed(SchafferF7, alpha: 10), 20, 2.5e-3),
                (Stretched(Schwefel, alpha: 10), 30, 2.5),
                (Skewed(SchafferF6), 40, 5e-4),
                (Unrotated(Sphere), 50, 0.1))),
    ];

    public static IEnumerable<ObjectiveAttribute> Objectives => Table.Select(Suite.Of2013.Declare);
}
