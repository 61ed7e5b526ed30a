using Workbench.Analysis.Ablations;
using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Speed;
using Workbench.Core.Records;

namespace Workbench.Analysis.Frames;

/// <summary>The table of what each part of an ablated algorithm adds. A new column goes last.</summary>
internal static class AblationFrames
{
    public static Frame Effects(ExperimentAnalysis analysis) =>
        new FrameBuilder<Row>([.. Ablation.Of(analysis).SelectMany(RowsOf)])
            .Text("algorithm", row => row.Algorithm)
            .Text("part", row => row.Removal.Part)
            .Text("form", row => row.Removal.Label)
            .Text("order", row => ComparisonFrames.WordFor(row.Order))
            .Text("group", row => row.Group)
            .Double("a12", row => row.Effect.A12)
            .Double("a12_low", row => row.Effect.Interval?.Low)
            .Double("a12_high", row => row.Effect.Interval?.High)
            .Text("unit", row => row.Effect.Unit == EvidenceUnit.Runs ? "runs" : "objectives")
            .Double("p", row => row.Effect.P)
            .Double("p_holm", row => row.Effect.PHolm)
            .Text("verdict", row => ComparisonFrames.WordFor(row.Effect.Verdict))
            .Int32("wins", row => row.Tally.Wins)
            .Int32("ties", row => row.Tally.Ties)
            .Int32("losses", row => row.Tally.Losses)
            .Double("speedup", row => row.Speedup?.Factor)
            .Double("speedup_low", row => row.Speedup?.Bounds?.Low)
            .Double("speedup_high", row => row.Speedup?.Bounds?.High)
            .Build();

    private sealed record Row(
        string Algorithm,
        Removal Removal,
        RunOrder Order,
        string Group,
        Effect Effect,
        Tally Tally,
        Speedup? Speedup
    );

    private static IEnumerable<Row> RowsOf(Ablation ablation)
    {
        foreach (var order in (RunOrder[])[RunOrder.Final, RunOrder.Convergence])
        {
            foreach (var (removal, overall, byGroup, duel, _) in ablation[order])
            {
                yield return RowOf("all", overall, ablation.Problems);
                foreach (var (group, effect) in byGroup)
                    yield return RowOf(group.Name, effect, group.Problems);

                Row RowOf(string name, Effect effect, IReadOnlyList<ProblemAnalysis> problems) =>
                    new(
                        ablation.Algorithm,
                        removal,
                        order,
                        name,
                        effect,
                        duel.TallyOn(problems),
                        ablation.SpeedupOf(removal, problems)
                    );
            }
        }
    }
}
