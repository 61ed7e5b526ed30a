using System.Globalization;
using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Traces;
using Workbench.Core.Records;

namespace Workbench.Reporting.Tests;

/// <summary>
/// Invented experiments, one for each way in which a layout can break. Errors decay at seeded rates until they stall.
/// </summary>
internal static class Scenarios
{
    public static readonly string[] AwkwardLabels =
    [
        "=1+2",
        "50% a_b",
        "μ+λ",
        "[x] {#1} $&~^\\ <|> \"q\", --",
        "(Čech) Жук 中",
        "*a\nb",
    ];

    private static readonly string[] Usual =
    [
        "de/rand/1/bin",
        "de/best/2/bin",
        "ga-linear",
        "pso",
        "jade",
        "lshade",
        "cmaes",
        "random",
    ];
    private static readonly string[] Groups = ["separable", "moderate", "ill-conditioned", "multimodal"];

    public static Dictionary<string, Func<ResultSet>> All { get; } =
        new()
        {
            ["four"] = () => Of(Usual[..4], problems: 12, runs: 10, [10]),
            ["one algorithm"] = () => Of(Usual[..1], problems: 3, runs: 8, [10]),
            ["two on one problem"] = () => Of(Usual[..2], problems: 1, runs: 30, [10]),
            ["eight"] = () => Letter(Of(Usual, problems: 5, runs: 8, [10, 30])),
            ["candidate"] = () =>
                Changed(Of(Usual[..6], problems: 8, runs: 6, [10]), experiment =>
                    experiment with
                    {
                        Candidate = "jade",
                        Report = new()
                        {
                            RankBy = RunOrder.Final,
                            Alpha = 0.1,
                            Correction = Correction.None,
                        },
                    }
                ),
            ["45"] = () => Sweep(problems: 3, runs: 5, [5, 20]),
            ["long labels"] = LongLabels,
            ["one run"] = () => Of(Usual[..3], problems: 2, runs: 1, [2, 3, 5, 10, 20, 40]),
            ["extremes"] = Extremes,
            ["awkward labels"] = () => Of(AwkwardLabels, problems: 2, runs: 5, [2], i => AwkwardLabels[i + 2]),
            ["imported"] = Imported,
            ["all failed"] = () =>
                new Synthetic().Failed("A", "f").Failed("B", "f").Failed("A", "g").Failed("B", "g").Build(),
            ["nothing finished"] = () =>
                Of(Usual[..2], 1, 1, [2]) is var planned
                    ? planned with
                    {
                        Trials = [],
                        Missing = [.. planned.Trials.Select(trial => trial.Slot)],
                    }
                    : null,
        };

    public static ResultSet Of(
        string[] labels,
        int problems,
        int runs,
        int[] dimensions,
        Func<int, string> objectiveOf = null
    )
    {
        var experiment = new Experiment
        {
            Name = "An invented experiment",
            Baseline = labels[0],
            Algorithms =
            [
                .. labels.Select(label => new AlgorithmRecord
                {
                    Label = label,
                    Id = "invented",
                    Cites = "Nobody",
                    Fidelity = AlgorithmFidelity.Paper,
                    Parameters = [new("np", "50"), new("repair", "clip")],
                }),
            ],
            Problems =
            [
                .. from i in Enumerable.Range(0, problems)
                from dimension in dimensions
                select Synthetic.Problem(objectiveOf?.Invoke(i) ?? $"suite/f{i + 1}", dimension) with
                {
                    Budget = 2000 * dimension,
                    Group = Groups[i * Groups.Length / problems],
                    Settings = [new("bounds", "[-5, 5]")],
                },
            ],
            Protocol = new()
            {
                ManifestName = "my race.yaml",
                ManifestText = "name: μ\r\n",
                Seed = 2026,
                Runs = runs,
                ToolVersion = "1.0.0",
                Platform = "Linux x64",
            },
            Plugins =
            [
                new(
                    "Workbench.Algorithms.DifferentialEvolution",
                    "1.0.0",
                    string.Concat(Enumerable.Repeat("0123456789abcdef", 4)),
                    Bundled: true
                ),
            ],
        };
        var courses = new Dictionary<string, Func<TrialDetail>>();
        List<TrialRecord> trials = [];
        foreach (var (a, label) in labels.Index())
        {
            foreach (var (p, problem) in experiment.Problems.Index())
            {
                var fit = new Random(7919 * a + 104729 * (p / dimensions.Length) + 1).NextDouble();
                for (var run = 1; run <= runs; run++)
                {
                    var seed = trials.Count;
                    var skill =
                        (0.25 + fit)
                        * (1.3 - 0.9 * ((a + 3) % labels.Length) / labels.Length)
                        * Math.Pow(10.0 / problem.Dimension, 0.3);
                    var key = seed.ToString("x12", CultureInfo.InvariantCulture) + "beef";
                    var best = (courses[key] = () => Course(new Random(seed), skill, 1 + a % 4, problem.Budget.Value))()
                        .Trace[^1]
                        .Value;
                    trials.Add(
                        new()
                        {
                            Key = key,
                            Slot = new(label, problem.Objective, problem.Dimension, 1, run),
                            Seed = seed,
                            Status = TrialStatus.Ok,
                            Evaluations = problem.Budget.Value,
                            Best = best,
                            Error = best,
                            Violation = 0,
                        }
                    );
                }
            }
        }
        return new ResultSet(experiment, trials, trial => courses[trial.Key]());
    }

    public static ResultSet Sweep(int problems, int runs, int[] dimensions)
    {
        var points = (
            from f in new[] { "0.3", "0.5", "0.7", "0.9", "1.1" }
            from cr in new[] { "0", "0.1", "0.2", "0.4", "0.5", "0.7", "0.9", "1" }
            select new SweepPoint("de", [new("f", f), new("cr", cr)])
        ).ToDictionary(point => $"de f={point.Values[0].Value} cr={point.Values[1].Value}");
        var results = Of([.. Usual[..5], .. points.Keys], problems, runs, dimensions);
        return Changed(results, experiment =>
            experiment with
            {
                Algorithms =
                [
                    .. experiment.Algorithms.Select(algorithm =>
                        algorithm with
                        {
                            Sweep = points.GetValueOrDefault(algorithm.Label),
                        }
                    ),
                ],
            }
        );
    }

    public static ResultSet Changed(ResultSet results, Func<Experiment, Experiment> change) =>
        results with
        {
            Experiment = change(results.Experiment),
        };

    private static ResultSet Letter(ResultSet results)
    {
        var options = new ReportOptions
        {
            Paper = PaperSize.Letter,
            Title = "On Letter paper",
            Authors = ["First author", "Second author"],
        };
        return Changed(results, experiment => experiment with { Report = options });
    }

    private static ResultSet LongLabels() =>
        Changed(
            Of(
                [
                    .. Usual[..4]
                        .Select(label =>
                            $"self-adaptive differential evolution with an archive after {label} np=100 f=0.5 cr=0.9 "
                            + $"repair=resample"
                        ),
                    new string('W', 90),
                ],
                problems: 2,
                runs: 6,
                [10, 30],
                i =>
                    $"the calibration of a hydrological model against "
                    + $"the daily discharge at gauging station number {i + 1}"
            ),
            experiment =>
                experiment with
                {
                    Name = string.Join(' ', Enumerable.Repeat("A title that goes on and on", 6)),
                }
        );

    private static ResultSet Imported()
    {
        var results = Changed(Of(Usual[..3], problems: 3, runs: 7, [5]), experiment =>
            experiment with
            {
                Protocol = null,
                Plugins = [],
                Notes = ["Left out: suite/f9."],
            }
        );
        return results with
        {
            Trials =
            [
                .. results
                    .Trials.Where(trial =>
                        trial.Slot
                            is not (
                                { Algorithm: "ga-linear", Objective: "suite/f2" }
                                or { Algorithm: "de/best/2/bin", Run: > 3 }
                            )
                    )
                    .Select(trial => trial with { Seed = null }),
            ],
            DetailOf = trial =>
                trial.Slot.Algorithm == "de/best/2/bin"
                    ? TrialDetail.Empty
                    : results.DetailOf(trial) with
                    {
                        Series = [],
                    },
        };
    }

    private static ResultSet Extremes()
    {
        var results = new Synthetic()
            .With(
                new AlgorithmRecord
                {
                    Label = "A",
                    Id = "a",
                    Fidelity = AlgorithmFidelity.Adaptation,
                }
            )
            .With(Synthetic.Problem("profit", optimum: null) with { Maximize = true, Constrained = true });
        for (var run = 1; run <= 8; run++)
        {
            foreach (var (i, label) in new[] { "A", "B", "C" }.Index())
            {
                void Ends(string objective, double start, double end) =>
                    results.Traced(label, objective, 100, [new(1, start), new(10 * run + i, end)]);
                Ends("zeros", 5, 0);
                Ends("infinite", double.PositiveInfinity, run <= 4 * i ? double.PositiveInfinity : run - 1);
                Ends("all infinite", double.PositiveInfinity, double.PositiveInfinity);
                Ends("huge", double.MaxValue, Math.Pow(10, 308 - 150 * i) / run);
                if (run <= 3 * i)
                    results.Infeasible(label, "profit", 987654, run);
                else
                    Ends("profit", -100, 6059.714 + 0.001 * run * (i + 1));
                if (label == "C" && run > 2)
                    results.Failed(label, "fragile", run > 6 ? TrialStatus.Timeout : TrialStatus.Failed);
                else
                    results.Run(label, "fragile", run + i, trial => trial with { NaNs = 7, ConstraintChecks = 1234 });
            }
        }
        var built = Changed(results.Build(), experiment =>
            experiment with
            {
                Protocol = Of(["A"], 1, 1, [2]).Experiment.Protocol,
            }
        );
        return built with { Trials = [.. built.Trials.Select(trial => trial with { Seed = 1 })] };
    }

    private static TrialDetail Course(Random random, double skill, int haste, long budget)
    {
        var decades = 11 * skill * (0.75 + 0.5 * random.NextDouble());
        TracePoint[] Over(Func<double, double> value) =>
            [.. Checkpoints.UpTo(budget).Select(at => new TracePoint(at, value((double)at / budget)))];
        return new TrialDetail(
            [],
            Over(share => Math.Pow(10, 3 - decades * Math.Tanh(haste * share))),
            [
                new("diversity", Over(share => Math.Pow(10, -decades * share / 2))),
                new("np", Over(_ => 50)),
                new("F", Over(share => 0.5 + (haste - 1) * skill * share / 9)),
            ]
        );
    }
}
