using System.Data;
using System.Text;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using OfficeIMO.Drawing;
using Workbench.Analysis.Comparisons;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Exhibits;
using Workbench.Reporting.Export;
using Workbench.Reporting.Export.Word;
using Sheet = DocumentFormat.OpenXml.Spreadsheet;
using Word = DocumentFormat.OpenXml.Wordprocessing;

namespace Workbench.Reporting.Tests;

public sealed class OfficeTests : IDisposable
{
    private static readonly string[] Labels = ["=1+2", "007", "1e5", "'<w:p>&", "_x0041_ 中"];

    private readonly TempFolder folder = new();
    private readonly ExperimentAnalysis analysis = ExperimentAnalysis.Of(
        Scenarios.Of(Labels, problems: 7, runs: 7, [10])
    );

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_Word_document_is_valid_and_has_real_tables_with_their_bold_and_signs()
    {
        var manuscript = new Manuscript(new(analysis), PageStyle.Manuscript)
        {
            TableOrders =
            [
                Tools.Order("means", analysis) with
                {
                    Caption = "{ DATE } & <b>",
                },
                Tools.Order("ranking", analysis),
            ],
            FigureOrders = [Tools.Order("speedups", analysis)],
        };

        using var document = WordprocessingDocument.Open(Export(WordExport.Write, manuscript), isEditable: false);

        Assert.Empty(
            new OpenXmlValidator()
                .Validate(document, TestContext.Current.CancellationToken)
                .Select(error => error.Description)
        );
        var body = document.MainDocumentPart.Document.Body;
        var cells = body.Elements<Word.Table>().First().Descendants<Word.TableCell>().ToList();
        var expected = manuscript.Tables().First().Items[0].Rows.SelectMany(row => row).ToList();
        Assert.Equal(Labels, cells[1..6].Select(cell => cell.InnerText));
        Assert.Equal(
            expected.Where(cell => cell.Bold).Select(cell => cell.Text),
            cells.SelectMany(cell => cell.Descendants<Word.Bold>(), (_, bold) => bold.Parent.Parent.InnerText)
        );
        Assert.Equal(
            expected.Select(cell => cell.Mark).OfType<string>(),
            cells.Select(cell => cell.InnerText.Split('\u202F').ElementAtOrDefault(1)).OfType<string>()
        );
        Assert.Contains("Table 1. { DATE } & <b>", body.InnerText);
        Assert.Contains("Wilcoxon rank-sum test", body.InnerText);
        Assert.All(body.Descendants<Word.SimpleField>(), field => Assert.StartsWith(" SEQ ", field.Instruction));
        Assert.Single(document.MainDocumentPart.ImageParts);
    }

    [Fact]
    public void The_workbook_has_a_sheet_for_each_table_with_all_digits_and_with_labels_as_text()
    {
        var manuscript = new Manuscript(new(analysis), PageStyle.Manuscript);

        using var document = SpreadsheetDocument.Open(Export(ExcelExport.Write, manuscript), isEditable: false);

        Assert.Empty(
            new OpenXmlValidator()
                .Validate(document, TestContext.Current.CancellationToken)
                .Select(error => error.Description)
        );
        var sheets = document.WorkbookPart.Workbook.Sheets.Elements<Sheet.Sheet>().ToList();
        Assert.Equal(manuscript.Tables().Count(), sheets.Count);
        Assert.All(sheets, sheet => Assert.Empty(PartOf(sheet).Descendants<Sheet.CellFormula>()));
        var rows = PartOf(sheets[0])
            .Descendants<Sheet.Row>()
            .Select(row => row.Elements<Sheet.Cell>().ToList())
            .ToList();
        Assert.Equal(
            ["Problem", .. Labels[..4]],
            rows[1].Where(cell => cell.InlineString is not null).Select(cell => cell.InnerText)
        );
        var sample = analysis.Problems[0][Labels[0]];
        Assert.Equal(
            [sample.Mean.Value, sample.StandardDeviation.Value],
            rows[3]
                [1..3]
                .Select(cell => double.Parse(cell.CellValue.Text, System.Globalization.CultureInfo.InvariantCulture))
        );

        Sheet.Worksheet PartOf(Sheet.Sheet sheet) =>
            ((WorksheetPart)document.WorkbookPart.GetPartById(sheet.Id)).Worksheet;
    }

    [Theory]
    [InlineData("candidate")]
    [InlineData("extremes")]
    public void Every_cell_that_prints_numbers_has_them(string scenario)
    {
        var tables = new Manuscript(new(Tools.Analyse(scenario)), PageStyle.Manuscript)
            .Tables()
            .SelectMany(table => table.Items);

        var lacking =
            from table in tables
            from row in table.Rows.SkipLast(table.Totals)
            from cell in row.Where((_, j) => table.Columns[j].Align != Align.Left)
            where
                cell.Numbers.Count == 0
                && cell.Text.Any(char.IsAsciiDigit)
                && !Regex.IsMatch(cell.Text, "∞|failed|infeasible")
            select $"{table.Name}: {cell.Text}";

        Assert.Empty(lacking);
    }

    [Fact]
    public void A_PNG_has_600_dpi_and_the_ink_of_its_PDF()
    {
        var manuscript = new Manuscript(new(analysis), new PageStyle { Layout = PageLayout.TwoColumn })
        {
            FigureOrders = [Tools.Order("ecdf", analysis)],
        };
        var png = File.ReadAllBytes(Export(FigureExport.WritePixels, manuscript));
        new OutputFolder(folder.PathOf("vectors")).Create(drafts => FigureExport.WriteVectors(manuscript, drafts));

        Tools.Run("pdftoppm", folder.Root, "-r", "600", "-png", "-singlefile", "vectors/ecdf.pdf", "poppler");

        var dotsInAMetre = System.Buffers.Binary.BinaryPrimitives.ReadInt32BigEndian(
            png.AsSpan(png.AsSpan().IndexOf("pHYs"u8) + 4)
        );
        Assert.Equal(600, dotsInAMetre * 0.0254, 0.05);
        Assert.True(OfficePngReader.TryDecode(png, out var ours));
        Assert.True(OfficePngReader.TryDecode(File.ReadAllBytes(folder.PathOf("poppler.png")), out var theirs));
        Assert.InRange(theirs.Width - ours.Width, 0, 1);
        var inked = (
            from x in Enumerable.Range(0, ours.Width / 3)
            from y in Enumerable.Range(0, ours.Height / 3)
            select (Ours: ours.GetPixel(3 * x, 3 * y).G < 160, Theirs: theirs.GetPixel(3 * x, 3 * y).G < 160)
        ).ToList();
        Assert.InRange(
            (double)inked.Count(dot => dot.Ours && dot.Theirs) / inked.Count(dot => dot.Ours || dot.Theirs),
            0.7,
            1
        );
    }

    private string Export(Action<Manuscript, Drafts> write, Manuscript manuscript) =>
        Assert.Single(new OutputFolder(folder.PathOf("out")).Create(drafts => write(manuscript, drafts)));
}
