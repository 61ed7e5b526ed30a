using System.Reflection;
using System.Runtime.Loader;
using UglyToad.PdfPig;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Export;
using Workbench.Reporting.Fonts;
using Workbench.Reporting.Layout;
using Workbench.Reporting.Pdf;

namespace Workbench.Reporting.Tests;

public sealed class LanguageTests : IDisposable
{
    private const string Mixed = "改进DE算法，繁體 ラストリギン関数 김민준의 알고리즘 Сравнение";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(0x0410, 0x044F)]
    [InlineData(0x3041, 0x3094)]
    [InlineData(0x30A1, 0x30F6)]
    [InlineData(0x30FB, 0x30FC)]
    [InlineData(0x4E00, 0x9FA5)]
    [InlineData(0xAC00, 0xD7A3)]
    public void Cyrillic_kana_han_and_hangul_are_there_in_every_face(int first, int last)
    {
        foreach (var face in Enum.GetValues<Face>())
            Assert.DoesNotContain(Enumerable.Range(first, last - first + 1), code =>
                Typeface.Width((char)code, face) < 0.2
            );
    }

    [Theory]
    [InlineData("")]
    [InlineData("b")]
    [InlineData("i")]
    public void Mixed_text_reads_back_and_is_as_wide_as_it_was_measured(string emphasis)
    {
        var text = RichText.Empty;
        text.AppendFormatted(Mixed + "|", emphasis);
        using var pdf = PdfDocument.Open(Pdf(new Paragraph(text)));
        var letters = pdf.GetPage(1).Letters.Take(Mixed.Length + 1).ToList();
        Assert.Equal(Mixed + "|", string.Concat(letters.Select(letter => letter.Value)));
        for (var k = 0; k < Mixed.Length; k++)
        {
            var advance = letters[k + 1].StartBaseLine.X - letters[k].StartBaseLine.X;
            Assert.Equal(Theme.Body.Size * Typeface.Width(Mixed[k], text.Spans[0].Face), advance, 0.05);
        }
    }

    [Fact]
    public void Only_the_glyphs_in_use_are_embedded_and_always_as_the_same_bytes()
    {
        byte[] Bytes(string text) => Pdf(new Heading(1, text), new Paragraph(text));
        Assert.InRange(Bytes(Mixed).Length - Bytes("Сравнение").Length, 1, 50_000);
        Assert.Equal(Bytes(Mixed), Bytes(Mixed));
        File.WriteAllBytes(folder.PathOf("mixed.pdf"), Bytes(Mixed));
        Assert.Contains("No syntax or stream encoding errors", Tools.Run("qpdf", folder.Root, "--check", "mixed.pdf"));
    }

    [Fact]
    public void The_text_of_an_ordinary_report_does_not_load_the_fallback()
    {
        // A copy of the assembly, whose statics no other test has touched.
        var typeface = new AssemblyLoadContext(null)
            .LoadFromAssemblyPath(typeof(Typeface).Assembly.Location)
            .GetType(typeof(Typeface).FullName);
        var width = typeface.GetMethod(
            nameof(Typeface.Width),
            [typeof(string), typeface.Assembly.GetType(typeof(Face).FullName)]
        );
        var fallback = typeface.GetField("Fallback", BindingFlags.NonPublic | BindingFlags.Static).GetValue(null);
        bool LoadsFallback(string text)
        {
            width.Invoke(null, [text, 0]);
            return (bool)fallback.GetType().GetProperty("IsValueCreated").GetValue(fallback);
        }

        var pages = Paginator.Lay(Report.Compose(Tools.Analyse("two on one problem")));
        Assert.False(LoadsFallback(Tools.TextOf(pages.Canvases) + "Сравнение\n\tμ"));
        Assert.True(LoadsFallback("中"));
    }

    [Fact]
    public void Chinese_breaks_between_characters_but_not_before_a_comma()
    {
        var lines = TextFlow.Wrap("A 改进差分，进化算法", Theme.Body, Theme.Body.WidthOf("A 改进差分"));
        var canvas = new Canvas();
        lines.ForEach(line => line.Draw(canvas, 0, 0));
        Assert.Equal(["A 改进差", "分，进化", "算法"], canvas.Shapes.OfType<TextShape>().Select(shape => shape.Text));
    }

    [Fact]
    public void What_cannot_be_printed_is_named()
    {
        var plain = Scenarios.All["two on one problem"]().Experiment;
        var experiment = plain with { Name = Mixed, Algorithms = [plain.Algorithms[0] with { Label = "μ² 粒子群" }] };
        Assert.Empty(MissingLetters.InPdf(experiment));
        Assert.Empty(MissingLetters.InLatex(plain, []));
        Assert.Matches("'μ² 粒子群'.*U\\+7C92", Assert.Single(MissingLetters.InLatex(experiment, [])));

        var signed = experiment with { Report = new() { Authors = ["王伟", "\u0645\u062D", "𠮷田"] } };
        Assert.Matches("of '\u0645\u062D', '𠮷田', .*‹0645›", Assert.Single(MissingLetters.InPdf(signed)));
        Assert.Empty(MissingLetters.InFigures(signed));
    }

    [Fact]
    public void File_names_keep_any_script_within_the_file_systems_limit()
    {
        Assert.Equal("boxes-球函数-сфера", new FileNames().Next("boxes 球函数/Сфера"));
        Assert.Equal("boxes", new FileNames(asciiOnly: true).Next("boxes 球函数"));
        Assert.Equal(new string('球', 33), new FileNames().Next(new string('球', 200)));
    }

    [Fact]
    public void Both_fonts_licences_are_shipped() =>
        Assert.Equal(
            ["LICENSE-DroidSansFallback.txt", "LICENSE-SourceSans3.md"],
            Directory.GetFiles(AppContext.BaseDirectory, "LICENSE-*").Select(Path.GetFileName).Order()
        );

    private static byte[] Pdf(params Block[] blocks)
    {
        using var stream = new MemoryStream();
        PdfWriter.Write(new Document("title", blocks), stream);
        return stream.ToArray();
    }
}
