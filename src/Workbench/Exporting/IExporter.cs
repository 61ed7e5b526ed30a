using Workbench.Core.Records;
using Workbench.Exchange.Export;

namespace Workbench.Exporting;

/// <summary>One value of <c>export --format</c>. <see cref="Exporters"/> lists them.</summary>
internal interface IExporter
{
    string Format { get; }

    ExportResult Write(ResultSet results, string folder);
}
