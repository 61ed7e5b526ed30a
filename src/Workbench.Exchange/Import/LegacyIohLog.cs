using Workbench.Core.Records;
using static System.FormattableString;

namespace Workbench.Exchange.Import;

/// <summary>Reads the runs of one record in the .info file of an older IOHprofiler.</summary>
internal static class LegacyIohLog
{
    public static bool Recognises(InfoRecord record) =>
        record["algInfo"] is not null
        || record["maximization"] is not null
        || Path.GetFileName(record.DataFile).StartsWith("IOHprofiler_", StringComparison.OrdinalIgnoreCase);

    public static void Read(InfoRecord record, RunCollector collector)
    {
        var blocks = IohData.Blocks(record.DataFile, collector);
        var problem = ProblemOf(record, blocks);
        var read = 0;
        for (var k = 0; k < record.Runs.Count && k < blocks.Count; k++)
        {
            var listed = record.Runs[k];
            if (listed.Evaluations is not { } evaluations || blocks[k].IsCut || blocks[k].Rows.Count == 0)
                continue;
            var trace = DataBlocks.Improvements(blocks[k].Rows, problem.Maximize);
            if (
                k == blocks.Count - 1
                && EndsElsewhere(trace, listed.Final)
                && !EndsTransformed(record, listed, collector)
            )
                continue;
            var run = new ImportedRun(record.Algorithm, problem, listed.Instance, record.File)
            {
                Variant = record["algInfo"] ?? "",
                Evaluations = evaluations,
            };
            collector.Add(IohData.WithResult(run, trace, optimum: null));
            read++;
        }
        collector.WarnOfUnread(record.DataFile, read, Math.Max(record.Runs.Count, blocks.Count));
    }

    // These logs need not have a row for a run's last evaluation, so only the index can tell that rows are missing.
    private static bool EndsElsewhere(TracePoint[] trace, double final) =>
        trace is [.., var end] && Math.Abs(end.Value - final) > 1e-4 * Math.Abs(final) + 1e-8;

    // On instances above 1, the index has the value after the instance's scaling and shift.
    private static bool EndsTransformed(InfoRecord record, InfoRun listed, RunCollector collector) =>
        IohData.TransformedBlocks(record.DataFile, collector) is [.., { Rows: [.., var end] }]
        && !EndsElsewhere([end], listed.Final);

    private static ProblemRecord ProblemOf(InfoRecord record, List<DataBlock> blocks)
    {
        var suite = record["suite"]?.ToLowerInvariant() ?? "ioh";

        // The oldest logs do not say which way is better, but their column of best values shows it.
        var maximize = record["maximization"] is { } stated
            ? stated.StartsWith("t", StringComparison.OrdinalIgnoreCase)
            : suite == "pbo" || blocks.Exists(Rises);
        return suite == "bbob" && BbobNames.Has(record.Function) && !maximize
            ? BbobNames.Problem(record.Function, record.Dimension)
            : ImportedRun.ProblemNamed(Invariant($"{suite}/f{record.Function}"), record.Dimension, maximize);
    }

    private static bool Rises(DataBlock block) => block.Rows is [var first, .., var last] && last.Value > first.Value;
}
