using System.Globalization;
using System.Text.RegularExpressions;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Exchange.Containers;

namespace Workbench.Exchange.Import;

/// <summary>
/// PlatEMO saves each run as ALGORITHM_PROBLEM_M1_D30_RUN.mat, in a folder that has the algorithm's name.
/// </summary>
internal sealed partial class PlatemoRun(ImportFile file, List<SavedVariable> variables) : IResultTable
{
    public TableKind Kind => TableKind.Runs;

    public IEnumerable<string> Algorithms => [];

    public static bool IsOne(ImportFile file, List<SavedVariable> variables) =>
        FileName().IsMatch(file.Stem) && variables.Exists(each => each.Name is "metric" or "result");

    public void AddTo(RunCollector collector)
    {
        if (!collector.IsNew(file.Path))
            return;
        var name = FileName().Match(file.Stem);
        if (Number("objectives") != 1)
            throw new InputException(
                file.Path,
                null,
                "holds a run with several objectives, which Workbench does not compare; leave it out"
            );
        var values = Column("metric.Min_value")
            ?? throw new InputException(
                file.Path,
                null,
                "has no metric.Min_value; show that metric in PlatEMO's experiment module, which saves it"
            );

        var subject = name.Groups["subject"].Value;
        var algorithm = subject.StartsWith(file.Folder() + "_", StringComparison.Ordinal)
            ? file.Folder()
            : subject.Split('_')[0];
        var problem = ImportedRun.ProblemNamed(subject[(algorithm.Length + 1)..], Number("dimension"), maximize: false);
        var counts = (Column("result{:,1}") ?? []).Select(count => LogText.Count(count)).OfType<long>().ToList();
        var points =
            counts.Count == values.Length
                ? counts.Zip(values, (count, value) => new TracePoint(Math.Max(1, count), value))
                : [];

        // A population without a feasible member has the value NaN.
        var isFeasible = !double.IsNaN(values[^1]);
        collector.Add(
            new ImportedRun(algorithm, problem, 1, file.Path)
            {
                Origin = RunOrigin.Table,
                Run = Number("run"),
                Evaluations = counts.LastOrDefault(),
                Best = isFeasible ? values[^1] : double.PositiveInfinity,
                Violation = isFeasible ? 0 : double.PositiveInfinity,
                Trace = DataBlocks.Improvements(points.Where(point => point.Value >= values[^1]), maximize: false),
            }
        );
        collector.Understood(file.Path, "a run of PlatEMO, whose result is its last metric.Min_value");

        int Number(string part) => int.Parse(name.Groups[part].Value, CultureInfo.InvariantCulture);
    }

    private double[]? Column(string name) =>
        variables.Find(each => each.Name == name)?.Rows?.Invoke().SelectMany(row => row).ToArray();

    [GeneratedRegex(
        "^(?<subject>[^_]+_.+)_M(?<objectives>[0-9]{1,3})_D(?<dimension>[1-9][0-9]{0,4})_(?<run>[0-9]{1,3})$"
    )]
    private static partial Regex FileName();
}
