using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;
using Workbench.Engine.Definitions;
using Workbench.Reporting.Exhibits;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Warnings;
using Workbench.Viewing;

namespace Workbench.Exporting;

/// <summary>Stored results, a view of them, and the paper that is to be made of them.</summary>
/// <param name="results">All of them.</param>
/// <param name="view">It holds wherever a table or a figure has no keys of its own.</param>
/// <param name="manifest">The one that defines the paper.</param>
internal sealed class ExportSource(ViewedResults results, View view, Definition manifest)
{
    public ExperimentAnalysis Analysis => field ??= results.AnalysisOf(view);

    /// <summary>The headline's, for a format that does not get them from the report.</summary>
    public IReadOnlyList<string> Caveats =>
        field ??= ExperimentWarnings.CaveatsOf(ExperimentWarnings.Of(Analysis, PrintedNames.Labels));

    /// <summary>False for its tables and figures alone.</summary>
    public bool HasMethods { get; init; } = true;

    public IEnumerable<string?> Captions =>
        (manifest.Paper.Tables ?? []).Concat(manifest.Paper.Figures ?? []).Select(entry => entry.Caption);

    /// <summary>For a format that has both tables and figures: if the manifest names any, it has only those.</summary>
    /// <param name="usual">The pages, unless the manifest has a style.</param>
    public Manuscript Document(PageStyle usual) =>
        manifest.Paper is { Tables: null, Figures: null } paper
            ? ManuscriptOf(paper, usual)
            : ManuscriptOf(
                manifest.Paper with
                {
                    Tables = manifest.Paper.Tables ?? [],
                    Figures = manifest.Paper.Figures ?? [],
                },
                usual
            );

    /// <summary>For a format that has only one of the two: all of them, unless the manifest names some.</summary>
    public Manuscript Pieces() => ManuscriptOf(manifest.Paper, PageStyle.Manuscript);

    private Manuscript ManuscriptOf(PaperDefinition paper, PageStyle usual) =>
        new(results.ReportOf(view), paper.Style ?? usual)
        {
            HasMethods = HasMethods,
            TableOrders = paper.Tables?.Select(OrderOf).ToList(),
            FigureOrders = paper.Figures?.Select(OrderOf).ToList(),
            Key =
                view.IsWhole || !HasMethods
                    ? results.Current.Experiment.Name
                    : $"{results.Current.Experiment.Name} {view.Name}",
        };

    private Order OrderOf(ExhibitEntry entry)
    {
        var own = PaperViews.Of(entry, manifest.FilePath, view);
        return new Order(entry.Name, entry.Show, () => results.ReportOf(own), own.Blame.Invoke)
        {
            Caption = entry.Caption,
            Breadth = entry.Breadth,
            Parameter = entry.Parameter,
        };
    }
}
