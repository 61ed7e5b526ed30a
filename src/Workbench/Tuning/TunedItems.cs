using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Manifests.Yaml;
using static Workbench.Engine.Manifests.Yaml.YamlText;

namespace Workbench.Tuning;

/// <summary>The records of a tuning, as a manifest's <c>tuned</c> holds them.</summary>
internal static class TunedItems
{
    // The manifest must stay within its limits, and a chart can show no more.
    private const int MostValues = 30_000;
    private const int MostRowsEach = 1000;

    public static Sequence Of(IReadOnlyList<(string Label, TuningRecord Record)> records) =>
        List(records.Select(each => Item(each.Label, each.Record, MostValues / records.Count)));

    private static Mapping Item(string label, TuningRecord record, int mostValues)
    {
        var rows = Math.Clamp(mostValues / (record.Parameters.Count + 2), 2, MostRowsEach);
        return Pairs([
            ("label", Plain(label)),
            ("budget", Number(record.Budget)),
            ("runs", Number(record.Runs)),
            ("rank-by", Plain(record.RankBy.ToString().ToLowerInvariant())),
            ("problems", List(record.Problems.Select(Problem))),
            ("ranges", Pairs(record.Parameters.Select(parameter => (parameter.Name, Range(parameter))))),
            ("settings", Number(record.Settings)),
            ("start", List(record.Start.Select(Plain))),
            ("best", List(record.Best.Select(Plain))),
            ("tried", List(Thinned(record, rows).Select(Row))),
        ]);
    }

    private static IEnumerable<TriedSetting> Thinned(TuningRecord record, int most)
    {
        var stride = (record.Tried.Count + most - 1) / most;
        return record.Tried.Where((setting, place) => place % stride == 0 || setting.Values.SequenceEqual(record.Best));
    }

    private static Sequence Row(TriedSetting setting) =>
        List([Number(setting.Iteration), Number(setting.Runs), .. setting.Values.Select(Plain)]);

    private static Mapping Problem(TrainingProblem problem)
    {
        List<(string, Node)> pairs =
        [
            ("objective", Plain(problem.Objective)),
            ("dimension", Number(problem.Dimension)),
            ("instances", List(TrainingProblem.Stretches(problem.Instances, "-").Select(Plain))),
        ];
        if (problem.Budget is { } budget)
            pairs.Add(("budget", Number(budget)));
        return Pairs([.. pairs, ("identity", Plain(problem.Identity) with { IsQuoted = true })]);
    }

    private static Node Range(TunedParameter parameter)
    {
        if (parameter.Choices.Count > 0)
            return List(parameter.Choices.Select(Plain));
        var unit = parameter.TimesDimension ? "*D" : "";
        List<(string, Node)> pairs =
        [
            ("from", Plain(Numbers.Format(parameter.From) + unit)),
            ("to", Plain(Numbers.Format(parameter.To) + unit)),
        ];
        if (parameter.Log)
            pairs.Add(("log", Plain("true")));
        if (parameter.Whole)
            pairs.Add(("integer", Plain("true")));
        return Pairs(pairs);
    }

    private static Scalar Number(long value) => Plain(Numbers.Format(value));
}
