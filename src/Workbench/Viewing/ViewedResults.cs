using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Speed;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Formatting;

namespace Workbench.Viewing;

/// <summary>Some results, and the analyses of the latest views of them, which share what they can.</summary>
/// <param name="current">The results, as others may see them.</param>
/// <param name="earlier">Reads the earlier versions of their algorithms, in the same form.</param>
internal sealed class ViewedResults(ResultSet current, Func<ResultSet> earlier)
{
    private const int MostKept = 8;

    private readonly Speedups speedups = new();
    private readonly List<(string View, ExperimentAnalysis Analysis, Lazy<ReportContext> Report)> kept = [];

    public ResultSet Current => current;

    /// <summary>With the earlier versions after the other algorithms. Only a view that names one has them.</summary>
    public ResultSet WithEarlier => field ??= Joined(earlier());

    /// <exception cref="InputException">The view names what the results lack.</exception>
    public ResultSet Of(View view) =>
        view.AppliedTo(view.Algorithms.Any(EarlierVersions.IsLabel) ? WithEarlier : current);

    /// <inheritdoc cref="Of"/>
    public ExperimentAnalysis AnalysisOf(View view) => Kept(view).Analysis;

    /// <inheritdoc cref="Of"/>
    public ReportContext ReportOf(View view) => Kept(view).Report.Value;

    private (string View, ExperimentAnalysis Analysis, Lazy<ReportContext> Report) Kept(View view)
    {
        var place = kept.FindIndex(each => each.View == view.Identity);
        var found = place < 0 ? Analyse(view) : kept[place];
        kept.Remove(found);
        kept.Add(found);
        if (kept.Count > MostKept)
            kept.RemoveAt(0);
        return found;
    }

    private (string, ExperimentAnalysis, Lazy<ReportContext>) Analyse(View view)
    {
        var analysis = ExperimentAnalysis.Of(Of(view), speedups);
        return (view.Identity, analysis, new(() => new ReportContext(analysis)));
    }

    private ResultSet Joined(ResultSet versions)
    {
        var experiment = StyleSlots.Settled(current.Experiment);
        var names = new PrintedNames(experiment);
        var labels = versions.Experiment.Algorithms.Select(version => version.Label).ToHashSet();
        var named = versions.Experiment.Algorithms.Select(version =>
        {
            var owner = EarlierVersions.OwnerOf(version.Label);
            return version with { PrintedName = names[owner] + version.Label[owner.Length..] };
        });
        return current with
        {
            Experiment = experiment with { Algorithms = [.. experiment.Algorithms, .. named] },
            Trials = [.. current.Trials, .. versions.Trials],
            DetailOf = trial => (labels.Contains(trial.Slot.Algorithm) ? versions : current).DetailOf(trial),
        };
    }
}
