using Workbench.Core.Records;
using Workbench.Exchange.Export;

namespace Workbench.Exporting;

/// <summary>Logs for IOHprofiler.</summary>
internal sealed class IohExporter : IExporter
{
    public string Format => "ioh";

    public ExportResult Write(ResultSet results, string folder) => IohExport.Write(results, folder);
}
