using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace Workbench.Cli.Tests;

/// <summary>Small files that unpack to more than a limit, given to a tool that has far less memory than that.</summary>
[Slow]
public sealed class SizeLimitTests : IDisposable
{
    private const int PastImportLimit = 2049;

    private readonly Tool tool = new();

    public SizeLimitTests()
    {
        tool.Environment["DOTNET_GCHeapHardLimit"] = $"{96 << 20:X}";
        tool.Environment["TMPDIR"] = Directory.CreateDirectory(tool.Folder.PathOf("scratch")).FullName;
    }

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData("runs.zip", "runs.csv", PastImportLimit, "2048 MB")]
    [InlineData("runs.zip", "runs.csv", 129, "128 MB")]
    [InlineData("runs.xlsx", "xl/sharedStrings.xml", 129, "128 MB")]
    public void A_zip_file_is_refused(string name, string entry, int megabytes, string limit)
    {
        WriteZip(name, entry, megabytes);

        AssertRefused(limit, "import", name, "--dry-run");
    }

    [Theory]
    [InlineData("runs.csv.gz")]
    [InlineData("runs.tgz")]
    public void A_gzip_file_is_refused(string name)
    {
        // A gzip file may be many members in a row, so one megabyte need be packed only once.
        using var member = new MemoryStream();
        using (var packer = new GZipStream(member, CompressionLevel.Optimal, leaveOpen: true))
            WriteZeros(packer, 1);
        using (var file = File.Create(tool.Folder.PathOf(name)))
        {
            for (var k = 0; k < PastImportLimit; k++)
                member.WriteTo(file);
        }

        AssertRefused("2048 MB", "import", name, "--dry-run");
    }

    [Theory]
    [InlineData("attachment")]
    [InlineData("rows")]
    [InlineData("objects")]
    [InlineData("index")]
    public void A_PDF_is_refused(string part)
    {
        var rows = part == "rows" ? "/DecodeParms<</Predictor 12/Columns 260000000>>" : "";
        using (var pdf = File.Create(tool.Folder.PathOf("report.pdf")))
        {
            // Each row of the index has a kind, and the object's offset or the number of the stream that holds it.
            List<byte> index = [0, 0, 0, 0, 0];
            Write("%PDF-1.7\n");
            Add("<</Type/Catalog/Pages<</Type/Pages/Kids[]/Count 0>>/Names<</EmbeddedFiles 2 0 R>>>>");
            index.AddRange([2, 0, 0, 0, 3]);
            const string Tree = "2 0 <</Names[(trials.csv)<</F(trials.csv)/EF<</F 4 0 R>>>>]>>";
            AddStream("objects", "/Type/ObjStm/N 1/First 4", Encoding.ASCII.GetBytes(Tree));
            AddStream("attachment", rows, [0, 1, 2]);
            var start = pdf.Position;
            AddStream("index", "/Type/XRef/Root 1 0 R/Size 5/W[1 4 0]", [.. index]);
            Write($"startxref\n{start}\n%%EOF\n");

            void Write(string text) => pdf.Write(Encoding.Latin1.GetBytes(text));

            void Add(string body)
            {
                byte[] row = [1, 0, 0, 0, 0];
                BinaryPrimitives.WriteInt32BigEndian(row.AsSpan(1), (int)pdf.Position);
                Write($"{index.Count / row.Length} 0 obj\n{body}\nendobj\n");
                index.AddRange(row);
            }

            void AddStream(string name, string keys, byte[] content)
            {
                using var packed = new MemoryStream();
                using (var packer = new ZLibStream(packed, CompressionLevel.Fastest))
                {
                    packer.Write(content);
                    WriteZeros(packer, name == part ? 257 : 0);
                }
                var data = Encoding.Latin1.GetString(packed.ToArray());
                Add($"<<{keys}/Filter/FlateDecode/Length {data.Length}>>\nstream\n{data}\nendstream");
            }
        }

        AssertRefused("256 MB", "reproduce", "report.pdf");
    }

    [Fact]
    public void A_data_file_is_read_no_further_than_it_could_be_long()
    {
        WriteZip("data.zip", "M_1_D10.txt", 513);

        Assert.Contains("none with a SHA-256 checksum", tool.Run("data", "add", "data.zip").Expect(2).Error);
    }

    [Fact]
    public void An_endless_manifest_is_refused()
    {
        Repository.Require(File.Exists("/dev/zero"), "needs /dev/zero");

        AssertRefused("1 MB", "run", "/dev/zero");
    }

    private static void WriteZeros(Stream stream, int megabytes)
    {
        var zeros = new byte[1 << 20];
        for (var k = 0; k < megabytes; k++)
            stream.Write(zeros);
    }

    private void WriteZip(string name, string entry, int megabytes)
    {
        using var zip = ZipFile.Open(tool.Folder.PathOf(name), ZipArchiveMode.Create);
        using var content = zip.CreateEntry(entry, CompressionLevel.Fastest).Open();
        WriteZeros(content, megabytes);
    }

    private void AssertRefused(string limit, params string[] command)
    {
        var error = tool.Run(command).Expect(2).Error;

        Assert.Contains(command[1], error);
        Assert.Contains($"the limit of {limit}", error);
        Assert.Empty(Directory.GetDirectories(tool.Folder.PathOf("scratch")));
    }
}
