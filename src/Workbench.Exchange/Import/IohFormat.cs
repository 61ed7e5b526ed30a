using Workbench.Core.Files;
using Workbench.Core.Records;
using static System.FormattableString;

namespace Workbench.Exchange.Import;

/// <summary>IOHprofiler's logs with a JSON index. <see cref="InfoFormat"/> finds its older ones.</summary>
internal static class IohFormat
{
    public static bool TryRead(ImportFile file, RunCollector collector)
    {
        var (index, isCut) = IohIndex.Read(file.Path, collector.Encoding);
        if (isCut)
            collector.Warn(file.Path, "is cut off, so runs may be missing");
        if (index is null)
            return isCut;
        foreach (var scenario in index.Scenarios)
        {
            if (scenario is not { Dimension: > 0 } || !scenario.Runs.All(IsSound))
                throw new InputException(
                    file.Path,
                    null,
                    "a scenario needs a dimension from 1, and runs whose counts are not negative; mend it"
                );
            ReadScenario(file.Path, index, scenario, collector);
        }
        collector.Understood(file.Path, "a log of IOHprofiler");
        return true;
    }

    private static bool IsSound(IohIndex.Run? run) => run is { Instance: >= 0, Evals: >= 0, Best.Evals: >= 0 };

    private static void ReadScenario(string path, IohIndex index, IohIndex.Scenario scenario, RunCollector collector)
    {
        var dataFile = LogFolder.DataFile(path, null, scenario.Path);
        if (!collector.IsNew(dataFile))
            return;
        var problem = ProblemOf(index, scenario.Dimension, collector);
        var blocks = IohData.Blocks(dataFile, collector);
        var violations = IohData.Violations(dataFile, blocks, collector);
        var read = 0;
        for (var k = 0; k < scenario.Runs.Count && k < blocks.Count; k++)
        {
            var logged = scenario.Runs[k]!;

            // Not every logger adds a row for a run's last evaluation; the first run shows whether this one does.
            var lastRow = k > 0 && blocks[0].Reaches(scenario.Runs[0]!.Evals) ? logged.Evals : logged.Best.Evals;
            if (blocks[k].IsCut || (k == blocks.Count - 1 && !blocks[k].Reaches(lastRow)))
                continue;
            var run = new ImportedRun(index.Algorithm.Name, problem, logged.Instance, path)
            {
                Variant = index.Algorithm.Info,
                Evaluations = logged.Evals,
                BestPoint = logged.Best.X is { } x && x.Length == problem.Dimension ? x : [],
            };
            collector.Add(WithFeasibleResult(run, logged, blocks[k].Rows, violations?[k].Rows ?? []));
            read++;
        }
        collector.WarnOfUnread(dataFile, read, Math.Max(scenario.Runs.Count, blocks.Count));
    }

    // The index's best may be infeasible. Then the best feasible row counts, if there is one.
    private static ImportedRun WithFeasibleResult(
        ImportedRun run,
        IohIndex.Run logged,
        List<TracePoint> rows,
        List<TracePoint> violations
    )
    {
        var broken = violations
            .Where(row => row.Value > 0)
            .DistinctBy(row => row.Evaluations)
            .ToDictionary(row => row.Evaluations, row => row.Value);
        var feasible = broken.Count == 0 ? rows : rows.FindAll(row => !broken.ContainsKey(row.Evaluations));
        if (!broken.TryGetValue(logged.Best.Evals, out var violation))
            return IohData.WithResult(run, TraceEndingAt(logged.Best, feasible, run.Problem.Maximize), logged.Optimum);
        return feasible is []
            ? run with
            {
                Best = logged.Best.Y,
                Violation = violation,
            }
            : IohData.WithResult(
                run with
                {
                    BestPoint = [],
                },
                DataBlocks.Improvements(feasible, run.Problem.Maximize),
                logged.Optimum
            );
    }

    // Rows have ten decimals, so the index has the last word on the best value. Nothing before it is allowed to round
    // past it.
    private static TracePoint[] TraceEndingAt(IohIndex.Solution best, List<TracePoint> rows, bool maximize)
    {
        var nothing = ExportTag.IohNothing(maximize);
        var found = rows.Where(row => row.Value != nothing);
        if (best.Y == nothing || !(Math.Abs(best.Y) < double.MaxValue))
            return DataBlocks.Improvements(found, maximize);
        var earlier = found.Where(row =>
            row.Evaluations < best.Evals && (maximize ? row.Value < best.Y : row.Value > best.Y)
        );
        return DataBlocks.Improvements(earlier.Append(new(best.Evals, best.Y)), maximize);
    }

    private static ProblemRecord ProblemOf(IohIndex index, int dimension, RunCollector collector)
    {
        var suite = index.Suite.ToLowerInvariant();
        var number = index.FunctionId;
        var hasSuite = suite is not ("" or "unknown_suite" or "none");
        if (BbobNames.Has(number) && !index.Maximization)
        {
            if (suite == "bbob")
                return BbobNames.Problem(number, dimension);
            if (!hasSuite && BbobNames.IohName(number).Equals(index.FunctionName, StringComparison.OrdinalIgnoreCase))
            {
                collector.Note(
                    "IOHprofiler logs that name no suite were taken as "
                        + "BBOB where a function has BBOB's number and name."
                );
                return BbobNames.Problem(number, dimension);
            }
        }
        var isNamed = (!hasSuite || suite == ExportTag.Suite) && LogText.Label(index.FunctionName).Length > 0;
        var label = isNamed ? index.FunctionName : Invariant($"{(hasSuite ? suite : "ioh")}/f{number}");
        var problem = ImportedRun.ProblemNamed(label, dimension, index.Maximization);
        return problem with { Name = isNamed ? null : LogText.Label(index.FunctionName) };
    }
}
