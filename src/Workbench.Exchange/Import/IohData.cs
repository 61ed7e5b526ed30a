using Workbench.Core.Files;
using Workbench.Core.Records;

namespace Workbench.Exchange.Import;

/// <summary>The data files of IOHprofiler, old and new, and what their values mean.</summary>
internal static class IohData
{
    public static List<DataBlock> Blocks(string path, RunCollector collector) =>
        DataBlocks.Read(path, collector.Encoding, header => ValueColumn(path, header));

    /// <summary>The same rows with their violations; null unless the log has them.</summary>
    public static List<DataBlock>? Violations(string path, List<DataBlock> blocks, RunCollector collector)
    {
        return blocks.Count > 0 && blocks.TrueForAll(block => ColumnIn(block.Header) is not null)
            ? DataBlocks.Read(path, collector.Encoding, ColumnIn)
            : null;

        static int? ColumnIn(string header) =>
            DataBlocks.Columns(header).IndexOf("violation") is > 0 and var column ? column : null;
    }

    /// <summary>The column "best af(x)+b" of an old log, or its plain values if it has none.</summary>
    public static List<DataBlock> TransformedBlocks(string path, RunCollector collector) =>
        DataBlocks.Read(path, collector.Encoding, header =>
        {
            var columns = DataBlocks.Columns(header);
            var column = columns.FindLastIndex(name => name == "best af(x)+b" || IsValue(name));
            return column > 0 ? column : null;
        });

    // On BBOB, and in our own exports of minimised problems with an optimum, what is logged is the error.
    public static ImportedRun WithResult(ImportedRun run, TracePoint[] trace, double? optimum)
    {
        var maximize = run.Problem.Maximize;
        var worst = maximize ? double.NegativeInfinity : double.PositiveInfinity;
        var last = trace.Length > 0 ? trace[^1].Value : worst;
        optimum = optimum is { } stated && double.IsFinite(stated) ? stated : null;
        if (maximize || (optimum is null && BbobNames.NumberOf(run.Problem.Id) is null))
            return run with
            {
                Best = last,
                Trace = trace,
                Optimum = optimum,
                Error = last > optimum ? 0 : optimum - last,
            };
        if (last < -1e-6)
            throw new InputException(
                run.File,
                null,
                "holds a negative raw_y, which cannot be an error; if this is not BBOB, change its \"suite\""
            );

        var shift = optimum ?? 0;
        return run with
        {
            Best = shift + Math.Max(0, last),
            Error = Math.Max(0, last),
            Optimum = optimum,
            Trace = Array.ConvertAll(trace, point => point with { Value = shift + Math.Max(0, point.Value) }),
        };
    }

    private static int? ValueColumn(string path, string header)
    {
        var columns = DataBlocks.Columns(header);
        if (columns is not ["evaluations" or "function evaluation", ..])
            return null;
        // raw_y is then the first objective. Beside an F1, an F2 is just a logged parameter.
        if (columns.Contains("F2") && !columns.Contains("F1"))
            throw new InputException(
                path,
                null,
                "holds runs with two objectives or more (raw_y and F2), which Workbench does not compare; leave it out"
            );
        var column = columns.FindIndex(IsValue);
        return column > 0 ? column : null;
    }

    private static bool IsValue(string column) => column is "raw_y" or "raw_y_best" or "best-so-far f(x)";
}
