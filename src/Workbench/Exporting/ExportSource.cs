using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;
using Workbench.Engine.Definitions;
using Workbench.Reporting.Exhibits;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Warnings;
using Workbench.Viewing;

namespace Workbench.Exporting;

/// <summary>Stored results, a view of them, and the paper that is to be made of them.</summary>
/// <param name="results">All of them, as others may see them.</param>
/// <param name="view">It holds wherever a table or a figure has no keys of its own.</param>
/// <param name="manifest">The one that defines the paper.</param>
internal sealed class ExportSource(ResultSet results, View view, Definition manifest)
{
    private readonly Dictionary<string, ExperimentAnalysis> analyses = [];

    public ExperimentAnalysis Analysis => Analyse(view);

    /// <summary>The headline's, for a format that does not get them from the report.</summary>
    public IReadOnlyList<string> Caveats =>
        field ??= ExperimentWarnings.CaveatsOf(ExperimentWarnings.Of(Analysis, PrintedNames.Labels));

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
        new(Analysis, paper.Style ?? usual)
        {
            TableOrders = paper.Tables?.Select(OrderOf).ToList(),
            FigureOrders = paper.Figures?.Select(OrderOf).ToList(),
            Key = view.IsWhole ? results.Experiment.Name : $"{results.Experiment.Name} {view.Name}",
        };

    private Order OrderOf(ExhibitEntry entry)
    {
        var own = PaperViews.Of(entry, manifest.FilePath, view);
        return new Order(entry.Name, entry.Show, () => Analyse(own), own.Blame.Invoke)
        {
            Caption = entry.Caption,
            Breadth = entry.Breadth,
            Parameter = entry.Parameter,
        };
    }

    // Tables and figures with one view share its tests.
    private ExperimentAnalysis Analyse(View chosen)
    {
        if (!analyses.ContainsKey(chosen.Identity))
            analyses[chosen.Identity] = ExperimentAnalysis.Of(chosen.AppliedTo(results));
        return analyses[chosen.Identity];
    }
}
