using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Programs;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Planning;

/// <summary>Turns a manifest's <c>guess</c> or <c>start</c> into values of one problem's variables.</summary>
internal sealed class KnownPointPlanner(Problem problem, string label, Faults faults)
{
    private readonly SearchSpace space = problem.Space;

    /// <summary>Null if there are none, or one is wrong.</summary>
    public IReadOnlyList<double[]>? Of(Located<GivenPoint>? guess, Located<GivenPoint[]>? start)
    {
        if (guess is not null && start is not null)
            faults.Add(guess.Line, "guess: cannot go with 'start'; make it one of the points of 'start'");
        else if (guess is not null)
            return Resolve(guess.Value, "guess:", guess.Line) is { } point ? [point] : null;
        var points = start?.Value.Select((point, k) => Resolve(point, $"start: point {k + 1}", start.Line));
        var sound = points?.TakeWhile(point => point is not null).OfType<double[]>().ToList();
        return sound?.Count == start?.Value.Length ? sound : null;
    }

    private double[]? Resolve(GivenPoint given, string subject, int line)
    {
        try
        {
            var cells = InOrder(given);
            double[] point = [.. cells.Select(ValueOf)];
            if (!problem.Bounds.Contains(point))
                throw new FormatException(
                    $"lies outside the box of {Spelling.Quote(label)}; move it, or widen the bounds"
                );
            for (var j = 0; j < space.Variables.Count; j++)
                RefuseUnlisted(point[j], space.Variables[j]);
            return point;
        }
        catch (FormatException e)
        {
            faults.Add(line, $"{subject} {e.Message}");
            return null;
        }
    }

    private double ValueOf(string text, int place) =>
        PointText.ValueOf(text, place, space)
        ?? throw new FormatException(
            $"has no value for {space.NameOf(place)}: {Numbers.Complaint(text, PointText.Wanted(place, space))}"
        );

    private IReadOnlyList<string> InOrder(GivenPoint given)
    {
        var dimension = problem.Bounds.Dimension;
        var names = Enumerable.Range(0, dimension).Select(space.NameOf);
        if (given.Names?.Except(names).FirstOrDefault() is { } unknown)
            throw new FormatException(
                $"names {Spelling.Quote(unknown)}, which is no variable of {Spelling.Quote(label)}; "
                    + $"{Spelling.Mend(unknown, names)}"
            );
        if (given.Length != dimension)
            throw new FormatException(
                $"has {given.Length} variables, but {Spelling.Quote(label)} has {dimension}; make them agree"
            );
        var byName = given.Names?.Zip(given.Values).ToDictionary();
        return byName is null ? given.Values : [.. names.Select(name => byName[name])];
    }

    private static void RefuseUnlisted(double value, Sdk.Variable variable)
    {
        var nearest = variable.Scale.Nearest(value);
        if (Math.Abs(nearest - value) > 1e-9 * Math.Abs(value))
            throw new FormatException(
                $"has {variable.Name} = {Numbers.Format(value)}, which is none of its values; the nearest is "
                    + $"{Numbers.Format(nearest)}"
            );
    }
}
