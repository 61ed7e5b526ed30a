using System.Runtime.InteropServices;

namespace Workbench.Objectives.Classic;

[Objective(
    "rastrigin",
    Name = "Rastrigin",
    Group = Multimodal,
    Cites = Yao,
    Summary = "A bowl with a local minimum close to every point of whole numbers."
)]
[Objective(
    "{shifted,rotated}/rastrigin",
    Name = "Rastrigin",
    Group = Multimodal,
    Cites = Yao,
    Summary = Moved,
    HasInstances = true
)]
[Objective("classic/f9", Name = "Rastrigin", Group = Multimodal, Cites = Yao, Summary = "The same as rastrigin.")]
public sealed class Rastrigin(ObjectiveContext context) : ClassicObjective(context, -5.12, 5.12)
{
    private readonly double[] terms = new double[context.Dimension];

    /// <summary>Fills the lanes with the variables of one point, for algorithms that update in place.</summary>
    public override double Evaluate(ReadOnlySpan<double> x)
    {
        if (IsRotated || x.Length < Lanes.Count)
            return base.Evaluate(x);

        var variables = MemoryMarshal.Cast<double, Lanes>(x);
        var shifts = MemoryMarshal.Cast<double, Lanes>(Shift)[..variables.Length];
        var blocks = MemoryMarshal.Cast<double, Lanes>(terms.AsSpan())[..variables.Length];
        for (var k = 0; k < variables.Length; k++)
            blocks[k] = Formulas.RastriginTerm(variables[k] - shifts[k]);
        if (x.Length % Lanes.Count > 0)
        {
            var last = x.Length - Lanes.Count;
            Formulas.RastriginTerm(Lanes.Load(x[last..]) - Lanes.Load(Shift[last..])).Store(terms.AsSpan(last));
        }

        // In the batch form's order. Eight at a time spend less on the loop itself.
        double even = 0;
        double odd = 0;
        var rest = terms.AsSpan();
        for (; rest.Length >= 8; rest = rest[8..])
        {
            even = even + rest[0] + rest[2] + rest[4] + rest[6];
            odd = odd + rest[1] + rest[3] + rest[5] + rest[7];
        }
        for (; rest.Length > 1; rest = rest[2..])
        {
            even += rest[0];
            odd += rest[1];
        }
        return (rest.IsEmpty ? even : even + rest[0]) + odd;
    }

    private protected override Lanes Formula(Span<Lanes> d) => Formulas.Rastrigin(d);
}
