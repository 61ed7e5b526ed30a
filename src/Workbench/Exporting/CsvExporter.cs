using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;
using Workbench.Exchange.Export;
using Workbench.Reporting.Export;

namespace Workbench.Exporting;

/// <summary>The tables that a run writes, and the convergence traces.</summary>
internal sealed class CsvExporter : IExporter
{
    public string Format => "csv";

    public ExportResult Write(ResultSet results, string folder) =>
        new([.. CsvFiles.Write(ExperimentAnalysis.Of(results), folder), TracesCsv.Write(results, folder)], []);
}
