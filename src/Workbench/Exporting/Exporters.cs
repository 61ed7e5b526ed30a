namespace Workbench.Exporting;

internal static class Exporters
{
    // In the order of --help.
    private static readonly IExporter[] All =
    [
        new CsvExporter(),
        new LatexExporter(),
        new FigureExporter(),
        new IohExporter(),
        new CocoExporter(),
        new CecExporter(),
    ];

    public static string Names => string.Join(", ", All.Select(exporter => exporter.Format));

    public static IExporter? Named(string format) =>
        Array.Find(All, exporter => exporter.Format.Equals(format, StringComparison.OrdinalIgnoreCase));
}
