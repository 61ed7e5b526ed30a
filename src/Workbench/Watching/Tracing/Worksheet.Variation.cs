using Workbench.Sdk.Narration;

namespace Workbench.Watching.Tracing;

// The steps that make and change points.
internal sealed partial class Worksheet
{
    private const string Crossover = "crossover",
        Mutation = "mutation";

    private string velocity = "V";
    private int pairs;

    private void Mutate(Differential step)
    {
        Operand[] inputs = [step.Origin, .. step.Differences.SelectMany(term => (Operand[])[term.A, term.B])];
        var again =
            regenerates
            && Current is not null
            && step.Origin.Place != step.Result.Place
            && drafts.GetValueOrDefault(step.Result.Place) is { Evaluation: { } check } last
            && !FitnessOf(check).IsFeasible
            && last.Passage == Current;
        var passage = again ? Current! : PassageFor(inputs);
        if (again)
            passage.Add("again", "that point is infeasible, so it is built anew");

        var name = NamesIn(passage);
        var donors = inputs
            .Where(input => DraftOf(input)?.Passage != passage)
            .DistinctBy(name)
            .Select(pointNames.Describe)
            .ToList();
        if (donors.Count > 0)
            passage.Add("donors", string.Join(", ", donors));
        passage.TitleAfterPoint("V");
        passage.Add("mutant", arithmetic.Of(step, "V", name));
        Keep(step.Result, "V", passage);
    }

    private void Combine(Sum step)
    {
        var passage = PassageFor(step.Summands.Select(term => term.Point));
        var name = NamesIn(passage);
        var result = NewName(step.Result);
        if (step.Summands.FirstOrDefault(term => term.Point.Place == step.Result.Place) is { } itself)
            result = name(itself.Point);
        passage.TitleAfterPoint(result);
        passage.Add(Passage.Sum, arithmetic.Of(step.Summands, step.Result, result, name));
        Keep(step.Result, result, passage);
    }

    private void Sample(Sampled step)
    {
        var passage = PassageFor();
        var name = NewName(step.Result);
        passage.TitleAfterPoint(name);
        passage.Add("sample", $"{name} = {write.Point(step.Result.Values)}, uniform in the box");
        Keep(step.Result, name, passage);
    }

    private void Cross(Change step, Operand target, Func<string, string, IEnumerable<string>> lines)
    {
        var (mutant, _, passage) = Resume(step.Before);
        if (!passage.HasMate)
            passage.Title = "Target " + Introduced(target);
        passage.Add(Crossover, lines(mutant, NamesIn(passage)(target)));
        passage.Add("trial", $"U = {write.Point(step.Result.Values)}");
        Keep(step.Result, "U", passage);
    }

    private void Alter(Change step, string label, Func<string, IEnumerable<string>> lines)
    {
        var (name, _, passage) = Resume(step.Before);
        passage.Add(label, lines(name));
        Keep(step.Result, name, passage);
    }

    private void Toss(CrossoverDraw draw)
    {
        var passage = Current is { HasMate: true } mating ? mating : Begin();
        passage.Title ??= "Pair " + Notation.Ordinal(pairs++);
        passage.Add(Crossover, arithmetic.Of(draw));

        // A pair that does not cross takes no later step into its passage.
        passage.HasPoints |= !passage.HasMate && !draw.Happens;
    }

    private void Toss(MutationDraw draw)
    {
        var passage = Current is { HasMate: true } mating ? mating : Begin();
        passage.Title ??= "Mutation";
        NoteNoCrossover(passage);
        passage.AddDraw(Mutation, arithmetic.Of(draw));
    }

    private void Breed(LinearCross step)
    {
        var passage = PassageFor(step.A, step.B);
        passage.Title ??= "Member " + Introduced(step.A);
        var name = NamesIn(passage);
        var a = name(step.A);
        var b = name(step.B);
        passage.Add(Crossover, $"linear, of {a} = {write.Point(step.A.Values)} and {b} = {write.Point(step.B.Values)}");
        foreach (var parent in ((Operand[])[step.A, step.B]).Where(pointNames.IsFormer))
        {
            var member = PointNames.Member(parent.Row);
            passage.Add(Crossover, $"(old {member} is {member} as this generation began; it has since been replaced)");
        }
        foreach (
            var (k, formula) in ((string[])[$"0.5·{a} + 0.5·{b}", $"1.5·{a} - 0.5·{b}", $"1.5·{b} - 0.5·{a}"]).Index()
        )
        {
            var child = Keep(step.Offspring[k], "O" + Notation.Ordinal(k), passage);
            passage.Add("offspring", $"{child.Name} = {formula} = {write.Point(child.Values)}");
        }
    }

    private void Breed(OnePointCross step)
    {
        var passage = PassageFor(step.A, step.B);
        string Parent(Operand point) =>
            (pointNames.MemberAt(point.Values) is { } member ? member + " = " : "") + write.Point(point.Values);
        passage.Add("parents", $"{Parent(step.A)} and {Parent(step.B)}");
        passage.Add(
            Crossover,
            step.Cut < step.A.Values.Length
                ? $"one-point: they exchange all that follows {Notation.Variable(step.Cut - 1)}"
                : "none: a single variable cannot be cut"
        );
        Draft[] children = [Keep(step.NewA, NewName(step.NewA), passage), Keep(step.NewB, NewName(step.NewB), passage)];
        passage.Title ??= $"Points {children[0].Name} and {children[1].Name}";
        passage.Add("offspring", children.Select(child => $"{child.Name} = {write.Point(child.Values)}"));
    }

    private void Accelerate(Accelerated step)
    {
        if (step.OwnBest.Storage != step.Position.Storage)
            pointNames.PersonalBests = step.OwnBest.Storage;
        var passage = Begin();
        velocity = "V" + Notation.Ordinal(step.Velocity.Row);
        passage.Title = $"Particle {Introduced(step.Position)}";
        passage.Add("own best", $"{pointNames.NameOf(step.OwnBest)} = {write.Point(step.OwnBest.Values)}");
        passage.Add("guide", $"{pointNames.NameOf(step.Guide)} = {write.Point(step.Guide.Values)}");
        passage.Add("velocity", arithmetic.Of(step, velocity, pointNames.NameOf));
    }

    private void Move(Moved step)
    {
        var passage = Current is { HasPoints: false } flying && flying.Has("velocity") ? flying : null;
        var name = pointNames.MemberAt(step.Before.Values);
        var speed = passage is null ? "V" : velocity;
        if (passage is null)
            (name, _, passage) = Resume(step.Before);
        else if (!pointNames.IsMember(step.Before))
            passage.Add("copy", $"Y = {name ?? write.Point(step.Before.Values)}");
        name =
            pointNames.IsMember(step.Before) ? PointNames.Member(step.Before.Row)
            : passage.HasPoints ? name!
            : "Y";
        passage.Add("position", arithmetic.Of(step, name, speed));
        Keep(step.Result, name, passage);
    }
}
