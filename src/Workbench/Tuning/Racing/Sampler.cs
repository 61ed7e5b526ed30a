using System.Globalization;
using Workbench.Core.Records;

namespace Workbench.Tuning.Racing;

/// <summary>Draws settings that are allowed, and have not been tried.</summary>
internal sealed class Sampler(
    IReadOnlyList<TunedParameter> parameters,
    Func<double[], bool> isAllowed,
    Func<double[], double[]> withoutUnused,
    Draws draws
)
{
    private const int MostAttempts = 100;

    private readonly Axis[] axes = [.. parameters.Select(parameter => new Axis(parameter))];
    private readonly HashSet<string> known = [];

    /// <summary>The start, and others that are spread evenly. There are fewer if the ranges hold no more.</summary>
    public List<Entrant> First(double[] start, int count)
    {
        var spread = Sobol
            .Points(axes.Length, draws)
            .Take(MostAttempts * count)
            .Select(point => withoutUnused([.. axes.Zip(point, (axis, place) => axis.ValueAt(place))]));
        var models = Array.ConvertAll(axes, Model.First);
        return [.. spread.Prepend(start).Where(Admit).Take(count).Select(values => new Entrant(values, 1, models))];
    }

    /// <param name="elites">The parents, best first. Their models are narrowed.</param>
    /// <param name="count">How many are wanted.</param>
    /// <param name="iteration">j.</param>
    /// <param name="iterations">J.</param>
    public List<Entrant> Children(IReadOnlyList<Entrant> elites, int count, int iteration, int iterations)
    {
        var narrowing = Math.Pow(count, -1.0 / axes.Length);
        var progress = (iteration - 1.0) / iterations;
        var cap = Math.Pow(0.2, 1.0 / axes.Length);
        foreach (var elite in elites)
        {
            var models = elite.Models.Zip(elite.Values);
            elite.Models = [.. models.Select(each => each.First.Narrowed(each.Second, narrowing, progress, cap))];
        }

        // A soft restart: where settings come out alike, the search has closed in too far.
        var family = Enumerable.Range(0, count).Select(_ => Draw(elites)).ToList();
        var crowded = Crowded([.. elites.Select(elite => (elite, elite.Values)), .. family]);
        foreach (var parent in crowded)
            parent.Models = Array.ConvertAll(parent.Models, model => model.Widened(narrowing));

        List<Entrant> children = [];
        foreach (var drawn in family)
        {
            var redrawn = Enumerable.Range(0, MostAttempts).Select(_ => Draw(elites));
            var attempts = crowded.Count > 0 ? redrawn : redrawn.Prepend(drawn);
            if (attempts.FirstOrDefault(child => Admit(child.Values)) is ({ } parent, { } values))
                children.Add(new Entrant(values, iteration, parent.Models));
        }
        return children;
    }

    private (Entrant Parent, double[] Values) Draw(IReadOnlyList<Entrant> elites)
    {
        var parent = elites[draws.Weighted([.. elites.Select((_, rank) => (double)(elites.Count - rank))])];
        return (
            parent,
            withoutUnused([.. parent.Models.Zip(parent.Values, (model, value) => model.Draw(value, draws))])
        );
    }

    private HashSet<Entrant> Crowded(List<(Entrant Parent, double[] Values)> race)
    {
        HashSet<Entrant> crowded = [];
        foreach (var (i, one) in race.Index())
        {
            foreach (var other in race.Take(i).Where(other => AreAlike(one.Values, other.Values)))
                crowded.UnionWith([one.Parent, other.Parent]);
        }
        return crowded;
    }

    private bool AreAlike(double[] a, double[] b) =>
        Enumerable.Range(0, axes.Length).All(j => axes[j].AreAlike(a[j], b[j]));

    private bool Admit(double[] values) =>
        known.Add(string.Join(' ', values.Select(value => value.ToString(CultureInfo.InvariantCulture))))
        && isAllowed(values);
}
