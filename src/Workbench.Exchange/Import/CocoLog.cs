using System.Text.RegularExpressions;
using Workbench.Core.Records;
using static System.FormattableString;

namespace Workbench.Exchange.Import;

/// <summary>
/// Reads the runs of one COCO record. The .dat has when each target was hit, and the .tdat how each run ended.
/// </summary>
internal static partial class CocoLog
{
    /// <summary>COCO writes 2e21 for NaN, and this for infinity.</summary>
    public const double Infinity = 3e21;

    private const double NotANumber = 2e21;
    private const double LastTarget = 1e-8;

    // The best so far, less the optimum, in the old layout and in the new.
    private const int ValueColumn = 2;

    public static void Read(InfoRecord record, RunCollector collector)
    {
        var timedFile = LogFolder.DataFile(
            record.File,
            record.Line,
            Path.ChangeExtension(RelativeName(record), ".tdat")
        );
        var targets = Blocks(record.DataFile, collector);
        var timed = Blocks(timedFile, collector);
        var hasTimed = File.Exists(timedFile);
        if (!hasTimed && targets.Count > 0)
            collector.Warn(timedFile, "is missing, so a run's result may be only the last target that it reached");

        var tag = ExportTag.FromComment(record.Comment);
        var problem = ProblemOf(record, tag, collector);
        var read = 0;
        var overlong = 0;
        for (var k = 0; k < record.Runs.Count && k < targets.Count && (!hasTimed || k < timed.Count); k++)
        {
            if (record.Runs[k].Evaluations is not { } evaluations || targets[k].IsCut || targets[k].Rows.Count == 0)
                continue;
            if (hasTimed && (timed[k].IsCut || (k == timed.Count - 1 && !timed[k].Reaches(evaluations))))
                continue;
            var rows = hasTimed ? targets[k].Rows.Concat(timed[k].Rows) : targets[k].Rows;
            var losses = DataBlocks.Improvements(rows.Where(IsValue), maximize: false);
            if (losses is [.., var last] && last.Evaluations > evaluations)
            {
                overlong++;
                losses = Array.FindAll(losses, point => point.Evaluations <= evaluations);
            }
            var (reference, isOptimum) = ReferenceOf(targets[k].Header);
            var mayBeCut = k == targets.Count - 1 && !targets[k].Reaches(evaluations);
            if (mayBeCut && isOptimum && MissesTargets(targets[k], losses))
                continue;

            var run = new ImportedRun(
                tag?.Algorithm ?? record.Algorithm,
                problem,
                record.Runs[k].Instance,
                record.File
            );
            collector.Add(WithResult(run with { Evaluations = evaluations }, losses, reference, isOptimum));
            read++;
        }
        if (overlong > 0)
            collector.Warn(
                record.DataFile,
                Invariant($"has rows beyond the end that the .info file states for {overlong} of its runs; ")
                    + "those rows were left out"
            );
        collector.WarnOfUnread(record.DataFile, read, Math.Max(record.Runs.Count, targets.Count));
    }

    private static string RelativeName(InfoRecord record) =>
        Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(record.File))!, record.DataFile);

    private static List<DataBlock> Blocks(string path, RunCollector collector) =>
        DataBlocks.Read(path, collector.Encoding, header => header.StartsWith('%') ? ValueColumn : null);

    private static bool IsValue(TracePoint row) => row.Value is not (NotANumber or Infinity);

    // A .dat that was cut between two rows: the run went on to pass targets, which are at most a decade apart, that it
    // does not show.
    private static bool MissesTargets(DataBlock targets, TracePoint[] losses) =>
        losses.Length > 0 && targets.Rows[^1].Value > 10 * Math.Max(losses[^1].Value, LastTarget);

    private static ImportedRun WithResult(ImportedRun run, TracePoint[] losses, double reference, bool isOptimum)
    {
        var sign = run.Problem.Maximize ? -1 : 1;
        var loss = losses.Length > 0 ? losses[^1].Value : double.PositiveInfinity;

        // An export of logs that held only errors has 0 in place of BBOB's optimum.
        var knowsOptimum = isOptimum && (reference != 0 || BbobNames.NumberOf(run.Problem.Id) is null);
        return run with
        {
            Best = sign * (reference + loss) + 0,
            Error = isOptimum ? Math.Max(0, loss) : null,
            Optimum = knowsOptimum ? sign * reference + 0 : null,
            Trace = Array.ConvertAll(losses, point => point with { Value = sign * (reference + point.Value) + 0 }),
        };
    }

    private static (double Value, bool IsOptimum) ReferenceOf(string header)
    {
        var value = LogText.Number(Reference().Match(header).Groups[1].ValueSpan);
        return (
            value is { } number && double.IsFinite(number) ? number : 0,
            !header.Contains("Fref", StringComparison.Ordinal)
        );
    }

    private static ProblemRecord ProblemOf(InfoRecord record, ExportTag? tag, RunCollector collector)
    {
        var function = record.Function;
        var dimension = record.Dimension;
        var suite = record["suite"]?.ToLowerInvariant() ?? (function is >= 101 and <= 130 ? "bbob-noisy" : "bbob");
        if (suite == "bbob" && BbobNames.Has(function))
            return BbobNames.Problem(function, dimension);
        if (suite.Contains("constrained", StringComparison.Ordinal))
            collector.Note(
                "On constrained problems COCO logs the error plus the violation, and that sum is what is compared."
            );
        return ImportedRun.ProblemNamed(
            tag?.Objective ?? Invariant($"{suite}/f{function}"),
            dimension,
            tag?.Maximize ?? false
        );
    }

    [GeneratedRegex(@"F(?:opt|ref) ?\(([^()]{1,40})\)")]
    private static partial Regex Reference();
}
