using System.Diagnostics;
using System.Text;
using Workbench.Core.Files;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Pdf;

namespace Workbench.Reporting.Tests;

public sealed class PdfAttachmentsTests : IDisposable
{
    private static readonly byte[] Table = Encoding.UTF8.GetBytes(
        "μ+λ,endobj\n" + string.Join('\n', Enumerable.Range(0, 500))
    );

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    private string Pdf => folder.PathOf("report.pdf");

    [Fact]
    public void Only_the_attachments_asked_for_are_read()
    {
        WriteReport();
        var (name, bytes) = Assert.Single(PdfAttachments.Read(Pdf, "trials.csv", "absent.txt"));
        Assert.Equal("trials.csv", name);
        Assert.Equal(Table, bytes);
    }

    [Theory]
    [InlineData("--object-streams=generate")]
    [InlineData("--linearize")]
    [InlineData("--stream-data=uncompress")]
    [InlineData("--qdf")]
    public void A_report_that_was_saved_again_still_reads(string option)
    {
        WriteReport();
        var before = File.ReadAllBytes(Pdf);
        using var qpdf = Process.Start(Repository.Program("qpdf"), [option, "--no-warn", "--replace-input", Pdf]);
        qpdf.WaitForExit();
        Assert.NotEqual(before, File.ReadAllBytes(Pdf));
        Assert.Equal(Table, PdfAttachments.Read(Pdf, "trials.csv")["trials.csv"]);
    }

    [Theory]
    [InlineData("1.0.0/study")]
    [InlineData("1.0.0/myde")]
    [InlineData("1.1.0/study")]
    [InlineData("1.1.0/myde")]
    public void A_released_report_gives_the_bytes_that_poppler_finds_in_it(string release)
    {
        var report = Repository.PathOf($"tests/releases/{release}/report.pdf");
        using var poppler = Process.Start(Repository.Program("pdfdetach"), ["-saveall", "-o", folder.Root, report]);
        poppler.WaitForExit();
        string[] names = ["manifest.yaml", "experiment.json", "trials.csv"];

        var attachments = PdfAttachments.Read(report, names);

        Assert.All(names, name => Assert.Equal(File.ReadAllBytes(folder.PathOf(name)), attachments[name]));
    }

    [Fact]
    public void A_mangled_file_gives_the_true_attachment_or_none_or_an_error()
    {
        WriteReport();
        var whole = File.ReadAllBytes(Pdf);
        var random = new Random(9);
        var refused = 0;
        for (var round = 0; round < 400; round++)
        {
            var bytes = whole[..(round % 4 == 0 ? random.Next(1, whole.Length) : whole.Length)];
            for (var edits = random.Next(1, 12); edits > 0; edits--)
                bytes[random.Next(bytes.Length)] = (byte)"0123456789<>/() \nRx\xFF"[random.Next(20)];
            File.WriteAllBytes(Pdf, bytes);
            try
            {
                Assert.All(PdfAttachments.Read(Pdf, "trials.csv").Values, read => Assert.Equal(Table, read));
            }
            catch (InputException e)
            {
                Assert.Equal(Pdf, e.Errors[0].File);
                refused++;
            }
        }
        Assert.InRange(refused, 1, 399);
    }

    private void WriteReport()
    {
        using var stream = File.Create(Pdf);
        var document = new Document("title", [new Heading(1, "heading")])
        {
            Attachments = [new("manifest.yaml", "a manifest", [1, 2, 3]), new("trials.csv", "the trials", Table)],
        };
        PdfWriter.Write(document, stream);
    }
}
