namespace Workbench.Objectives.Bbob;

[Objective(
    "bbob/f20",
    Name = "Schwefel",
    Group = Unstructured,
    Cites = Hansen,
    MinDimension = 2,
    HasInstances = true,
    Summary = "Deep basins close to the corners of the box."
)]
public sealed class Schwefel : BbobFunction
{
    // How far the suite's optimum is from the true summit.
    private const double Miss = 100 * Instance.SchwefelSummit - SchwefelTerm.Summit;

    private readonly double[] signs;
    private readonly double[] lambda;
    private readonly SchwefelTerm schwefel;

    public Schwefel(ObjectiveContext context)
        : base(context)
    {
        signs = [.. Instance.OptimumPoint.Select(x => Math.CopySign(1, x))];
        lambda = Instance.Lambda(10);
        schwefel = new(lambda.Length);
    }

    private protected override Lanes Formula(Span<Lanes> d)
    {
        var v = Scale(signs, d);
        Lanes penalty = 0;
        Lanes previous = 0;
        for (var i = 0; i < v.Length; i++)
        {
            var offset = MultiplyAdd(200 * lambda[i], MultiplyAdd(0.25, previous, v[i]), Miss);
            penalty += SquaredExcess(offset + SchwefelTerm.Summit, 500);
            previous = v[i];
            v[i] = offset;
        }
        var terms = new Termwise(v);
        schwefel.Plain(terms.Values);
        terms.Finish();
        return 0.01 * (penalty + Formulas.Sum(v) / v.Length);
    }
}
