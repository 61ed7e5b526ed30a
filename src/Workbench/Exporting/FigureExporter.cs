using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;
using Workbench.Exchange.Export;
using Workbench.Reporting.Export;

namespace Workbench.Exporting;

/// <summary>The report's charts, each in files of its own.</summary>
internal sealed class FigureExporter : IExporter
{
    public string Format => "figures";

    public ExportResult Write(ResultSet results, string folder) =>
        new(FigureExport.Write(ExperimentAnalysis.Of(results), folder), MissingLetters.InFigures(results.Experiment));
}
