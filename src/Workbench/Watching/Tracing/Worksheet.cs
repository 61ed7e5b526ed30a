using Workbench.Sdk;
using Workbench.Sdk.Narration;

namespace Workbench.Watching.Tracing;

/// <summary>
/// One generation as a worked example. An algorithm may build all its trials, then evaluate them all, then select; a
/// reader wants each trial's story in one piece. So every step is filed under the passage that last wrote its point.
/// </summary>
/// <param name="pointNames">Who is who.</param>
/// <param name="write">How numbers are written.</param>
/// <param name="regenerates">Whether an infeasible trial is built again.</param>
internal sealed partial class Worksheet(PointNames pointNames, Notation write, bool regenerates)
{
    private readonly StepArithmetic arithmetic = new(write);
    private readonly List<Passage> passages = [];
    private readonly Dictionary<(object, int), Draft> drafts = [];
    private readonly List<Draft> unevaluated = [];
    private readonly List<Evaluation> unexplained = [];

    public IReadOnlyList<Passage> Passages => passages;

    /// <summary>Evaluations of points that no operator made.</summary>
    public IReadOnlyList<Evaluation> Unexplained => unexplained;

    private Passage? Current => passages is [.., { IsOpen: true } last] ? last : null;

    public void Hear(Step step)
    {
        switch (step)
        {
            case Differential made:
                Mutate(made);
                break;
            case Sum made:
                Combine(made);
                break;
            case Sampled made:
                Sample(made);
                break;
            case BinomialCross cross:
                Cross(cross, cross.Target, (mutant, target) => arithmetic.Of(cross, mutant, target));
                break;
            case ExponentialCross cross:
                Cross(cross, cross.Target, (mutant, target) => arithmetic.Of(cross, mutant, target));
                break;
            case Repaired change:
                Alter(change, "repair", name => arithmetic.Of(change, name));
                break;
            case Perturbed change:
                Alter(change, Mutation, name => arithmetic.Of(change, name));
                break;
            case Redrawn change:
                Alter(change, Mutation, name => arithmetic.Of(change, name));
                break;
            case CrossoverDraw draw:
                Toss(draw);
                break;
            case MutationDraw draw:
                Toss(draw);
                break;
            case LinearCross cross:
                Breed(cross);
                break;
            case OnePointCross cross:
                Breed(cross);
                break;
            case Accelerated flight:
                Accelerate(flight);
                break;
            case Moved move:
                Move(move);
                break;
            case Wheel wheel:
                LayOut(wheel);
                break;
            case Spun spin:
                Spin(spin);
                break;
            case Contest contest:
                Decide(contest);
                break;
            case Pooled pool:
                Decide(pool);
                break;
        }
    }

    /// <summary>The host tells only the coordinates, so the point is known by them.</summary>
    public void Hear(Evaluation evaluation)
    {
        if (unevaluated.Find(draft => pointNames.Shows(draft.Values, evaluation.X)) is { } known)
            Evaluate(known, evaluation);
        else
            unexplained.Add(evaluation);
    }

    private void Evaluate(Draft draft, Evaluation evaluation)
    {
        unevaluated.RemoveAll(other => ReferenceEquals(other, draft));
        draft.Evaluation = evaluation;
        var seen = evaluation.X.SequenceEqual(draft.Values) ? "" : $" = f{write.Point(evaluation.X)}";
        var news =
            !evaluation.IsBest ? ""
            : pointNames.PersonalBests is null ? "; the best so far"
            : "; a new global best";
        draft.Passage.Add(
            "evaluation",
            $"f({draft.Name}){seen} = {write.Judged(evaluation.Value, evaluation.Violation)}{news}"
        );
    }

    private Passage Begin()
    {
        passages.Add(new Passage());
        return passages[^1];
    }

    /// <summary>
    /// The passage for a step that makes new points: the current one if it has only chosen a mate, or made an input.
    /// </summary>
    private Passage PassageFor(params IEnumerable<Operand> inputs) =>
        Current is { } open
        && (
            open is { HasPoints: false, Spins: <= 1 }
            || inputs.Any(input => DraftOf(input) is { Evaluation: null } draft && draft.Passage == open)
        )
            ? open
            : Begin();

    private Draft? DraftOf(Operand point) =>
        drafts.GetValueOrDefault(point.Place) is { } draft && draft.Values.SequenceEqual(point.Values) ? draft : null;

    private Func<Operand, string> NamesIn(Passage passage) =>
        point => DraftOf(point) is { } draft && draft.Passage == passage ? draft.Name : pointNames.NameOf(point);

    private Draft Keep(Operand point, string name, Passage passage)
    {
        if (drafts.TryGetValue(point.Place, out var old))
            unevaluated.RemoveAll(other => ReferenceEquals(other, old));
        passage.HasPoints = true;
        var draft = new Draft(name, point.Values, passage);
        drafts[point.Place] = draft;
        unevaluated.Add(draft);
        return draft;
    }

    private string NewName(Operand point) =>
        pointNames.IsMember(point) ? PointNames.Member(point.Row) : "Y" + Notation.Ordinal(point.Row);

    private string Introduced(Operand point) =>
        $"{pointNames.NameOf(point)} = {write.Point(point.Values)}"
        + (
            pointNames.IsMember(point) && point.Row < pointNames.Population.Count
                ? $", f = {write.Judged(pointNames.Population.Fitness[point.Row])}"
                : ""
        );

    /// <summary>
    /// The draft that a step goes on with. If the algorithm's own code has copied or changed the point, a line says so.
    /// </summary>
    private Draft Resume(Operand point)
    {
        if (DraftOf(point) is { Passage.IsOpen: true } known)
            return known;

        var earlier = drafts.GetValueOrDefault(point.Place) is { Passage.IsOpen: true, Evaluation: null } open
            ? open
            : null;
        var passage = Current is { HasMate: true } mating ? mating : earlier?.Passage ?? Begin();
        var name = passage.HasMate ? "Y" : earlier?.Name ?? NewName(point);
        var siblings = drafts.Values.Where(draft => draft.Passage == passage).ToList();
        var source = siblings.Find(draft => draft.Values.SequenceEqual(point.Values));
        NoteNoCrossover(passage);
        passage.TitleAfterPoint(name);

        if (source is not null)
        {
            var isBest =
                source.Evaluation is not null
                && siblings.TrueForAll(other =>
                    other.Evaluation is { } rival && FitnessOf(source.Evaluation) <= FitnessOf(rival)
                );
            passage.AddOrigin("choice", $"{name} = {source.Name}{(isBest ? ", the best of them" : "")}");
        }
        else if (pointNames.MemberAt(point.Values, likeliest: passage.HasMate ? seeker : point.Row) is { } member)
        {
            passage.AddOrigin("copy", $"{name} = {(member == name ? "" : member + " = ")}{write.Point(point.Values)}");
        }
        else
        {
            passage.Add("own code", $"{name} = {write.Point(point.Values)}");
        }
        return Keep(point, name, passage);
    }

    private Fitness FitnessOf(Evaluation evaluation) => new(write.Sign * evaluation.Value, evaluation.Violation);
}
