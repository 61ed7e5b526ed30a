using Workbench.Core.Records;
using Workbench.Exchange.Export;

namespace Workbench.Exporting;

/// <summary>Logs for COCO.</summary>
internal sealed class CocoExporter : IExporter
{
    public string Format => "coco";

    public ExportResult Write(ResultSet results, string folder) => CocoExport.Write(results, folder);
}
