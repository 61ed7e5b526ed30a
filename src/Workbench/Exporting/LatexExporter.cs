using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;
using Workbench.Exchange.Export;
using Workbench.Reporting.Export;

namespace Workbench.Exporting;

/// <summary>Tables for a paper.</summary>
internal sealed class LatexExporter : IExporter
{
    public string Format => "latex";

    public ExportResult Write(ResultSet results, string folder) =>
        new(LatexExport.Write(ExperimentAnalysis.Of(results), folder), MissingLetters.InLatex(results.Experiment));
}
