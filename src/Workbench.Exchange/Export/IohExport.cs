using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Workbench.Core.Files;
using Workbench.Core.Records;
using static System.FormattableString;

namespace Workbench.Exchange.Export;

/// <summary>Writes IOHprofiler's format. As there, raw_y is the error on a minimised problem with an optimum.</summary>
internal static class IohExport
{
    // Its readers choose their parser by this, so it is IOHprofiler's version and not ours.
    private const string FormatVersion = "0.3.18";

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true, NewLine = "\n" };

    /// <returns>What the user should know of the files.</returns>
    public static IReadOnlyList<string> Write(ResultSet results, IReadOnlyList<string> caveats, Drafts drafts)
    {
        var plan = new ExportPlan(results);
        foreach (var (algorithm, algorithmFolder) in plan.Algorithms)
        {
            foreach (var function in plan.Functions)
            {
                var scenarios = plan.RunsOf(algorithm, function);
                var name = Invariant($"f{function.Number}_{function.FileName}");
                string DataFile(ProblemRecord problem) =>
                    Invariant($"data_{name}/IOHprofiler_f{function.Number}_DIM{problem.Dimension}.dat");
                foreach (var (problem, runs) in scenarios)
                    drafts.Add(
                        $"{algorithmFolder}/{DataFile(problem)}",
                        string.Concat(runs.Select(run => Block(problem, run)))
                    );
                if (scenarios.Count > 0)
                    drafts.Add(
                        $"{algorithmFolder}/IOHprofiler_{name}.json",
                        Index(algorithm, function, scenarios, DataFile, caveats)
                    );
            }
        }
        return plan.Finish();
    }

    private static string Index(
        AlgorithmRecord algorithm,
        ExportedFunction function,
        List<(ProblemRecord Problem, List<ExportedRun> Runs)> scenarios,
        Func<ProblemRecord, string> dataFile,
        IReadOnlyList<string> caveats
    )
    {
        var hasOptima = scenarios.TrueForAll(scenario => scenario.Runs.TrueForAll(run => run.Optimum is not null));
        var index = new JsonObject
        {
            ["version"] = FormatVersion,
            ["suite"] = function.IsBbob ? "BBOB" : ExportTag.Suite,
            ["function_id"] = function.Number,
            ["function_name"] = function.IsBbob ? function.FileName : function.Label,
            ["maximization"] = scenarios[0].Problem.Maximize,
            ["algorithm"] = new JsonObject
            {
                ["name"] = algorithm.Label,
                ["info"] =
                    algorithm.Id
                    + string.Concat(algorithm.Parameters.Select(setting => $" {setting.Name}={setting.Value}")),
            },
            ["run_attributes"] = new JsonArray(ExportTag.IohOptimum),
            ["attributes"] = new JsonArray("evaluations", "raw_y"),
            ["scenarios"] = new JsonArray([
                .. scenarios.Select(scenario => Scenario(scenario.Problem, scenario.Runs, dataFile(scenario.Problem))),
            ]),
        };
        if (!hasOptima)
            index.Remove("run_attributes");
        if (caveats.Count > 0)
            index[ExportTag.IohCaveats] = string.Join(' ', caveats);
        return index.ToJsonString(Indented) + "\n";
    }

    private static JsonObject Scenario(ProblemRecord problem, List<ExportedRun> runs, string dataFile) =>
        new()
        {
            ["dimension"] = problem.Dimension,
            ["path"] = dataFile,
            ["runs"] = new JsonArray([.. runs.Select(run => Run(problem, run))]),
        };

    private static JsonObject Run(ProblemRecord problem, ExportedRun run)
    {
        var evaluations = 1L;
        var y = ExportTag.IohNothing(problem.Maximize);
        if (run.Trace is [.., var best])
        {
            evaluations = best.Evaluations;
            y = RawY(best, problem, run);
        }
        var x = new JsonArray([.. run.BestPoint.Where(double.IsFinite).Select(value => JsonValue.Create(value))]);
        var entry = new JsonObject
        {
            ["instance"] = run.Instance,
            ["evals"] = run.Evaluations,
            ["best"] = new JsonObject
            {
                ["evals"] = evaluations,
                ["y"] = y,
                ["x"] = x,
            },
        };
        if (run.Optimum is { } optimum)
            entry[ExportTag.IohOptimum] = optimum;
        return entry;
    }

    // IOHinspector finds the start of a run by its evaluation 1, so there is always such a row.
    private static string Block(ProblemRecord problem, ExportedRun run)
    {
        var block = new StringBuilder("evaluations raw_y\n");
        var count = 1L;
        var value = ExportPlan.Text(ExportTag.IohNothing(problem.Maximize));
        foreach (var point in run.Trace)
        {
            if (point.Evaluations > count)
                block.Append(Invariant($"{count} {value}\n"));
            count = point.Evaluations;
            value = ExportPlan.Text(RawY(point, problem, run));
        }
        block.Append(Invariant($"{count} {value}\n"));
        if (run.Evaluations > count)
            block.Append(Invariant($"{run.Evaluations} {value}\n"));
        return block.ToString();
    }

    private static double RawY(TracePoint point, ProblemRecord problem, ExportedRun run) =>
        !problem.Maximize && run.Optimum is { } optimum ? Math.Max(0, point.Value - optimum) : point.Value;
}
