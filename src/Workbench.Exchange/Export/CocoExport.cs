using System.Text;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Exchange.Import;
using static System.FormattableString;
using static Workbench.Exchange.Export.ExportPlan;

namespace Workbench.Exchange.Export;

/// <summary>Writes COCO's bbob-new2 format, for the problems in <see cref="CocoScope"/>.</summary>
internal static class CocoExport
{
    /// <returns>What the user should know of the files.</returns>
    public static IReadOnlyList<string> Write(ResultSet results, IReadOnlyList<string> caveats, Drafts drafts)
    {
        var plan = new ExportPlan(results);
        var (functions, leftOut) = CocoScope.Of(plan.Functions);
        foreach (var (algorithm, algorithmFolder) in plan.Algorithms)
        {
            foreach (var function in functions)
            {
                var info = new StringBuilder();
                foreach (var (problem, runs) in plan.RunsOf(algorithm, function))
                {
                    var data = Invariant($"data_f{function.Number}/bbobexp_f{function.Number}_DIM{problem.Dimension}");
                    var path = $"{algorithmFolder}/{data}";
                    drafts.Add(path + ".dat", string.Concat(runs.Select(run => Block(run, Improvements(run)))));
                    drafts.Add(path + ".tdat", string.Concat(runs.Select(run => Block(run, Grid(run)))));
                    info.Append(Record(algorithm, function, problem, data + ".dat", runs, caveats));
                }
                if (info.Length > 0)
                    drafts.Add(Invariant($"{algorithmFolder}/bbobexp_f{function.Number}.info"), info.ToString());
            }
        }
        return [.. leftOut, .. plan.Finish()];
    }

    private static string Record(
        AlgorithmRecord algorithm,
        ExportedFunction function,
        ProblemRecord problem,
        string data,
        List<ExportedRun> runs,
        IReadOnlyList<string> caveats
    )
    {
        // COCO's readers take the name as a Python string, in a line that they split at commas. The comment keeps the
        // true label.
        var name = LogText.Label(algorithm.Label).Replace('\'', '’').Replace('\\', '/').Replace(',', ';');
        var entries = runs.Select(run =>
            Invariant($"{run.Instance}:{run.Evaluations}|{LossAt(run.Evaluations, run):0.0e+00}")
        );
        var tag = new ExportTag(algorithm.Label, function.Label, problem.Maximize)
        {
            Caveats = caveats.Count > 0 ? caveats : null,
        };
        return Invariant($"suite = 'bbob', funcId = {function.Number}, DIM = {problem.Dimension}, ")
            + $"Precision = 1.000e-08, algId = '{name}', coco_version = '2.6', "
            + "logger = 'bbob', data_format = 'bbob-new2'\n"
            + tag.ToComment()
            + "\n"
            + $"{data}, {string.Join(", ", entries)}\n";
    }

    private static IEnumerable<long> Improvements(ExportedRun run) => run.Trace.Select(point => point.Evaluations);

    // Twenty counts a decade: those at which our traces are exact.
    private static IEnumerable<long> Grid(ExportedRun run) =>
        Enumerable.Range(0, 361).Select(k => (long)Math.Pow(10, k / 20.0)).TakeWhile(count => count < run.Evaluations);

    private static string Block(ExportedRun run, IEnumerable<long> counts)
    {
        var reference = Reference(run);
        var block = new StringBuilder("% f evaluations | g evaluations | best noise-free fitness - Fopt (")
            .Append(Text(reference))
            .Append(") + sum g_i+ | measured fitness | best measured fitness or single-digit g-values | x1 | x2...\n");
        foreach (var count in counts.Prepend(1).Append(run.Evaluations).Distinct())
        {
            var loss = LossAt(count, run);
            var value = Text(loss == CocoLog.Infinity ? loss : reference + loss);
            block.Append(Invariant($"{count} 0 {Text(loss)} {value} {value}\n"));
        }
        return block.ToString();
    }

    // Logs that were imported as errors have no optimum, and their traces are errors too.
    private static double Reference(ExportedRun run) => run.Optimum + 0 ?? 0;

    private static double LossAt(long count, ExportedRun run)
    {
        var found = Array.BinarySearch(run.Trace, new TracePoint(count, 0), ByEvaluations);
        var last = found >= 0 ? found : ~found - 1;
        return last < 0 ? CocoLog.Infinity : Math.Max(0, run.Trace[last].Value - Reference(run));
    }

    private static Comparer<TracePoint> ByEvaluations { get; } =
        Comparer<TracePoint>.Create((a, b) => a.Evaluations.CompareTo(b.Evaluations));
}
