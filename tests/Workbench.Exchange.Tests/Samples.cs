using Workbench.Core.Records;
using Workbench.Exchange.Import;

namespace Workbench.Exchange.Tests;

/// <summary>Small invented logs and results.</summary>
internal static class Samples
{
    public const string CocoInfo = """
        suite = 'bbob', funcId = 1, DIM = 2, Precision = 1.000e-08, algId = 'My DE, v2', data_format = 'bbob-new2'
        % a comment
        data_f1/f1_DIM2.dat, 1:50|2.0e-01, 2:50|1.0e-03

        """;

    public const string CocoDat = """
        % f evaluations | g evaluations | best noise-free fitness - Fopt (1.000000000000e+01) + sum g_i+ | measured
        1 0 +8.000000000e+00 +1.800000000e+01 +1.800000000e+01
        12 0 +2.500000000e-01 +1.025000000e+01 +1.025000000e+01
        % f evaluations | g evaluations | best noise-free fitness - Fopt (-3.000000000000e+00) + sum g_i+ | measured
        1 0 +5.000000000e+00 +2.000000000e+00 +2.000000000e+00
        41 0 +9.765625000e-04 -2.999023438e+00 -2.999023438e+00

        """;

    public const string CocoTdat = """
        % f evaluations | g evaluations | best noise-free fitness - Fopt (1.000000000000e+01) + sum g_i+ | measured
        1 0 +8.000000000e+00 +1.800000000e+01 +1.800000000e+01
        50 0 +2.031250000e-01 +1.020312500e+01 +1.020312500e+01
        % f evaluations | g evaluations | best noise-free fitness - Fopt (-3.000000000000e+00) + sum g_i+ | measured
        1 0 +5.000000000e+00 +2.000000000e+00 +2.000000000e+00
        50 0 +9.765625000e-04 -2.999023438e+00 -2.999023438e+00

        """;

    public const string IohJson = """
        {"version": "0.3.18", "suite": "unknown_suite", "function_id": 1, "function_name": "Sphere",
         "maximization": false, "algorithm": {"name": "ES", "info": "s=1"}, "attributes": ["evaluations", "raw_y"],
         "scenarios": [{"dimension": 2, "path": "data/f1.dat", "runs": [
           {"instance": 1, "evals": 50, "best": {"evals": 12, "y": 3e-12, "x": [0.5, 0.0]}},
           {"instance": 1, "evals": 50, "best": {"evals": 30, "y": 4.0, "x": [0.0, 1.0]}}]}]}
        """;

    public const string IohDat = """
        evaluations raw_y
        1 None
        2 8.0000000000
        12 0.0000000000
        50 3.0000000000
        evaluations raw_y
        1 5.0000000000
        30 4.0000000000
        50 17.2500000000

        """;

    public const string LegacyInfo = """
        suite = 'PBO', funcId = 2, DIM = 16, algId = 'EA', algInfo = 'EA'
        %
        data/IOHprofiler_f2.dat, 1:90|1.60000e+01, 1:90|1.50000e+01

        """;

    public const string LegacyDat = """
        "function evaluation" "current f(x)" "best-so-far f(x)" "current af(x)+b"  "best af(x)+b"
        1 +3.00000e+00 +3.00000e+00 +3.00000e+00 +3.00000e+00
        70 +1.60000e+01 +1.60000e+01 +1.60000e+01 +1.60000e+01
        "function evaluation" "current f(x)" "best-so-far f(x)" "current af(x)+b"  "best af(x)+b"
        1 +2.00000e+00 +2.00000e+00 +2.00000e+00 +2.00000e+00
        55 +1.50000e+01 +1.50000e+01 +1.50000e+01 +1.50000e+01

        """;

    public const string Csv = """
        algorithm,objective,dimension,instance,run,seed,status,evaluations,best,error,violation
        '=1+2,sphere,2,1,1,9007199254740991,ok,20000,1234.5,1234.5,0
        "μ+λ, ""big"" one",sphere,2,1,1,7,ok,20000,1E-09,1E-09,0

        """;

    /// <summary>Each format's files, by their paths in a log.</summary>
    public static Dictionary<string, string> FilesOf(string format) =>
        format switch
        {
            "coco" => new()
            {
                ["f1.info"] = CocoInfo,
                ["data_f1/f1_DIM2.dat"] = CocoDat,
                ["data_f1/f1_DIM2.tdat"] = CocoTdat,
            },
            "ioh" => new() { ["IOHprofiler_f1.json"] = IohJson, ["data/f1.dat"] = IohDat },
            "legacy" => new() { ["IOHprofiler_f2.info"] = LegacyInfo, ["data/IOHprofiler_f2.dat"] = LegacyDat },
            _ => new() { ["results.csv"] = Csv },
        };

    /// <summary>Writes a log into a subfolder, and returns that.</summary>
    public static string WriteLog(
        this TempFolder folder,
        string format,
        Func<string, string, string> change = null,
        string into = "log"
    )
    {
        foreach (var (name, text) in FilesOf(format))
            folder.Write($"{into}/{name}", change?.Invoke(name, text) ?? text);
        return folder.PathOf(into);
    }

    public static ResultImport ReadIn(params string[] paths) => ResultImport.Read(paths);

    public static ProblemRecord Problem(string id, double? optimum, int dimension = 2) =>
        new()
        {
            Objective = id,
            Id = id,
            Dimension = dimension,
            Budget = 100,
            OptimumKnown = optimum is not null,
            Instances = [new(1, optimum)],
            Settings = [new("box", "[-5, 5]")],
        };

    /// <summary>Two runs of each algorithm on each problem. Run r ends r/4 short of the optimum, or of 0.</summary>
    public static ResultSet Runs(string[] algorithms, params ProblemRecord[] problems)
    {
        Dictionary<TrialSlot, TrialDetail> details = [];
        List<TrialRecord> trials = [];
        var places =
            from algorithm in algorithms
            from problem in problems
            from run in Enumerable.Range(1, 2)
            select (algorithm, problem, run);
        foreach (var (algorithm, problem, run) in places)
        {
            var slot = new TrialSlot(algorithm, problem.Objective, problem.Dimension, 1, run);
            double Value(double loss) => (problem.Instances[0].Optimum ?? 0) + (problem.Maximize ? -loss : loss);
            details[slot] = new(
                [.. new double[problem.Dimension]],
                [new(run, Value(64)), new(7, Value(2)), new(93, Value(run / 4.0))],
                []
            );
            trials.Add(
                new()
                {
                    Key = slot.ToString(),
                    Slot = slot,
                    Status = TrialStatus.Ok,
                    Evaluations = 100,
                    Best = Value(run / 4.0),
                    Error = problem.OptimumKnown ? run / 4.0 : null,
                    Violation = 0,
                }
            );
        }
        var experiment = new Experiment
        {
            Name = "ours",
            Baseline = algorithms[0],
            Algorithms = [.. algorithms.Select(label => new AlgorithmRecord { Label = label, Id = "de" })],
            Problems = problems,
        };
        return new ResultSet(experiment, trials, trial => details[trial.Slot]);
    }

    /// <summary>The options of some flags of <c>import</c>, whose values have no spaces.</summary>
    public static ImportOptions Options(string flags) =>
        flags
            .Replace("'", "")
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Chunk(2)
            .Aggregate(new ImportOptions(), (options, flag) => flag[0] switch
                {
                    "--names" => options with { Names = new(flag[1]) },
                    "--rows" => options with { Rows = RoleOf(flag[1]) },
                    "--across" => options with { Across = RoleOf(flag[1]) },
                    "--sheets" => options with { Sheets = RoleOf(flag[1]) },
                    "--column" => options with { Columns = [.. options.Columns, ColumnChoice.Parse(flag[1])] },
                    "--variable" => options with { Variable = flag[1] },
                    "--algorithm" => options with { Algorithm = flag[1] },
                    "--objective" => options with { Objective = flag[1] },
                    "--suite" => options with { Suite = Core.Suites.Edition.Named(flag[1]) },
                    "--values" => options with { Values = Enum.Parse<ValueKind>(flag[1], ignoreCase: true) },
                    "--dimension" => options with
                    {
                        Dimension = Core.Text.Numbers.Whole(flag[1]) is { } whole ? (int)whole : null,
                    },
                    _ => throw new ArgumentException(flag[0]),
                });

    private static ColumnRole RoleOf(string word) => ColumnNames.RoleCalled(word, Enum.GetValues<ColumnRole>(), "");
}
