using System.Text.Json;
using Workbench.Core.Records;
using Workbench.Engine.Plugins;
using Workbench.Engine.Programs;
using Workbench.Engine.Specs;
using Workbench.Engine.Workers;
using Workbench.Sdk.Hosting;

namespace Workbench.Cli.Tests;

public class SpecJsonTests
{
    private static readonly PluginPin Pin = new("dir/é 日本.dll", "hash", "code");
    private static readonly List<Setting> Settings = [new("np", "50"), new("", "\"\n")];

    private static readonly AlgorithmSpec[] Algorithms =
    [
        new EvaluationsAloneSpec(),
        new Questions([
            [0.1, -0.0],
        ]),
        new PluginAlgorithmSpec(Pin, "de", Settings, "sdk"),
        new ProgramAlgorithmSpec(
            new ProgramAlgorithm(["python3", "a b.py"], "dir", [], OutsideRule.Clip, TimeSpan.FromSeconds(1.5)),
            new HostOptions { Constraints = ConstraintHandling.Penalty, Penalty = 0.1 },
            FilesHash: null
        ),
    ];

    private static readonly ObjectiveSpec[] Objectives =
    [
        new PluginObjectiveSpec(Pin, "bowl", Settings, "data"),
        new FormulaObjectiveSpec(Maximize: true),
        new ProgramObjectiveSpec(
            new(["sim"], "dir")
            {
                Equalities = 2,
                Copies = 3,
                FailedPoints = FailedPoints.Worst,
            },
            Maximize: false,
            Journal: true
        ),
        new ProbeObjectiveSpec(Probe.Members),
    ];

    [Fact]
    public void Every_kind_of_algorithm_reaches_a_worker_whole()
    {
        AssertAllKinds(Algorithms);
        Assert.All(Algorithms, spec => AssertSame(spec, SpecJson.Read<AlgorithmSpec>(SpecJson.Write(spec))));
    }

    [Fact]
    public void Every_kind_of_problem_reaches_a_worker_whole()
    {
        AssertAllKinds(Objectives);
        foreach (var objective in Objectives)
        {
            var rules = new TrialRules
            {
                StopGenerations = 7,
                Start =
                [
                    [0, 1],
                    [0.1, 2],
                ],
                Checkpoints = [1, 1L << 40],
            };
            var spec = new ProblemSpec(objective, 2, 3, rules)
            {
                Space = new()
                {
                    Lower = [-0.0, 5e-324],
                    Upper = [0.1, 1e308],
                    Integers = [1],
                    Variables = [new("alloy") { Words = ["steel", "tin"] }, new("ribs") { To = 9, Step = 2 }],
                },
                Formulas = new()
                {
                    Value = "w[1]",
                    Constraints = ["ribs < 1"],
                    Constants = [new("w", [0.1], true)],
                },
                Optimum = -1,
            };
            var arrived = SpecJson.Read<ProblemSpec>(SpecJson.Write(spec));

            AssertSame(spec, arrived);
            AssertSame(objective, arrived.Objective);
        }
    }

    private static void AssertAllKinds<T>(T[] examples) =>
        Assert.Equal(
            typeof(T).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(T))).ToHashSet(),
            examples.Select(example => example.GetType()).ToHashSet()
        );

    private static void AssertSame(object sent, object arrived) =>
        Assert.Equal(
            (sent.GetType(), JsonSerializer.Serialize(sent)),
            (arrived.GetType(), JsonSerializer.Serialize(arrived))
        );
}
