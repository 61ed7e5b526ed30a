using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests.Keys;
using Workbench.Engine.Manifests.Yaml;
using static Workbench.Engine.Manifests.Keys.Shapes;

namespace Workbench.Engine.Manifests;

/// <summary>The keys of a manifest's <c>tuning</c>.</summary>
internal static class TuningKeys
{
    public static KeyTable<TuningOptions> Table { get; } =
        new("'tuning'")
        {
            {
                "runs",
                Runs,
                Numbers.Format(new TuningOptions().Runs.Value),
                "the budget of each algorithm. A run is one setting on one instance with one seed",
                (tuning, runs) => tuning with { Runs = runs }
            },
            {
                "objectives",
                ObjectiveKeys.List,
                "the test problems",
                "the training problems, written as the manifest's own `objectives`",
                (tuning, objectives) => tuning with { Objectives = objectives }
            },
            {
                "dimensions",
                Counts(Limits.Dimension),
                "the manifest's",
                "the dimensions of the training problems",
                (tuning, dimensions) => tuning with { Dimensions = dimensions }
            },
            {
                "budget",
                Budget,
                "the manifest's",
                "the evaluations of a training run",
                (tuning, budget) => tuning with { Budget = budget }
            },
            {
                "rank-by",
                Choice<RunOrder>("order"),
                "`convergence`, unless the report names one",
                "[the order of runs](statistics.md#two-questions) that the races go by",
                (tuning, order) => tuning with { RankBy = order }
            },
        };

    private static Shape<Located<int>> Runs
    {
        get
        {
            var count = Count(1, Limits.Trials);
            return new(count.Values, count.Schema, (fields, key) =>
                count.Read(fields, key) is int runs ? new Located<int>(runs, fields.LineOf(key)) : null
            );
        }
    }
}
