using DocumentFormat.OpenXml.Drawing;
using DocumentFormat.OpenXml.Drawing.Wordprocessing;
using Figure = Workbench.Reporting.Documents.Figure;
using Pictures = DocumentFormat.OpenXml.Drawing.Pictures;
using WordDrawing = DocumentFormat.OpenXml.Wordprocessing.Drawing;

namespace Workbench.Reporting.Export.Word;

/// <summary>A picture in the line of text, at the size that it was laid out for.</summary>
internal static class WordPicture
{
    private const double UnitsInAPoint = 12_700;
    private const string Kind = "http://schemas.openxmlformats.org/drawingml/2006/picture";

    /// <param name="figure">What it shows.</param>
    /// <param name="part">The id of the document's part that has its pixels.</param>
    /// <param name="number">Unique in the document.</param>
    public static WordDrawing Of(Figure figure, string part, uint number)
    {
        var width = (long)(UnitsInAPoint * figure.Alone.Width);
        var height = (long)(UnitsInAPoint * figure.Alone.Height);
        var name = OfficeText.InXml(figure.Name);
        var picture = new Pictures.Picture(
            new Pictures.NonVisualPictureProperties(
                new Pictures.NonVisualDrawingProperties { Id = number, Name = name },
                new Pictures.NonVisualPictureDrawingProperties()
            ),
            new Pictures.BlipFill(new Blip { Embed = part }, new Stretch(new FillRectangle())),
            new Pictures.ShapeProperties(
                new Transform2D(new Offset { X = 0, Y = 0 }, new Extents { Cx = width, Cy = height }),
                new PresetGeometry(new AdjustValueList()) { Preset = ShapeTypeValues.Rectangle }
            )
        );
        return new WordDrawing(
            new Inline(
                new Extent { Cx = width, Cy = height },
                new DocProperties
                {
                    Id = number,
                    Name = name,
                    Description = OfficeText.InXml(figure.Caption.ToString()),
                },
                new Graphic(new GraphicData(picture) { Uri = Kind })
            )
        );
    }
}
