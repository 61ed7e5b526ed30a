using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;
using Workbench.Exchange.Export;

namespace Workbench.Exporting;

/// <summary>The result files that a CEC competition asks for.</summary>
internal sealed class CecExporter : IExporter
{
    public string Format => "cec";

    public ExportResult Write(ResultSet results, string folder) =>
        CecExport.Write(ExperimentAnalysis.Of(results).WithForms, folder);
}
