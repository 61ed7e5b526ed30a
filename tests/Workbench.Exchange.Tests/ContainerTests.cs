using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using Workbench.Core.Files;
using Workbench.Exchange.Containers;

namespace Workbench.Exchange.Tests;

public sealed class ContainerTests : IDisposable
{
    private static readonly byte[] Table = Encoding.UTF8.GetBytes(Samples.Csv);

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    internal static byte[] Zip(params (string Name, byte[] Content)[] files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                var entry = zip.CreateEntry(name);
                entry.LastWriteTime = new DateTime(2020, 1, 1);
                using var stream = entry.Open();
                stream.Write(content);
            }
        }
        return bytes.ToArray();
    }

    [Fact]
    public void An_archive_reads_as_its_folder_does()
    {
        var log = Samples
            .FilesOf("coco")
            .Select(file => ($"./DE/{file.Key}", Encoding.UTF8.GetBytes(file.Value)))
            .ToArray();
        var expected = Samples.ReadIn(folder.WriteLog("coco")).Results.Trials;
        Assert.Equal(expected, Samples.ReadIn(Write("a.zip", Zip(log))).Results.Trials);
        Assert.Equal(expected, Samples.ReadIn(Write("a.tgz", Gzip(Tar(log)))).Results.Trials);
        Assert.Equal(expected, Samples.ReadIn(Write("a.tar.gz", Tar(log))).Results.Trials);
        Assert.Equal(
            expected,
            Samples.ReadIn(Write("b.zip", Zip(("paper.pdf", []), ("in.zip", Zip(log))))).Results.Trials
        );
        Assert.Equal(2, Samples.ReadIn(Write("runs.csv.gz", Gzip(Table))).Results.Trials.Count);
    }

    [Fact]
    public void A_fault_is_shown_at_its_place_in_the_archive()
    {
        var path = Write("a.zip", Zip(("in.zip", Zip(("A_1_10.txt", "2 2\n1"u8.ToArray())))));
        var error = Assert.Throws<InputException>(() => Samples.ReadIn(path)).Errors[0];
        Assert.Equal((Path.Combine(path, "in.zip", "A_1_10.txt"), 2), (error.File, error.Line));
    }

    [Fact]
    public void An_archive_stays_within_its_folder_and_its_limits()
    {
        var deep = Enumerable.Range(0, 5).Aggregate(Table, (inner, _) => Zip(("in.zip", inner)));
        Assert.Contains("too deep", Refusal("deep.zip", deep));
        Assert.Contains("leads out", Refusal("up.zip", Zip(("../runs.csv", Table))));
        Assert.Contains("leads out", Refusal("up.tar", Tar(("a/../../runs.csv", Table))));
        Assert.Contains("cut-off", Refusal("cut.csv.gz", Gzip(Table)[..^20]));

        var large = ("a.csv", new byte[2 << 20]);
        string unpacked;
        using (var archives = new Archives(null, maxBytes: 3 << 20))
        {
            unpacked = archives.Unpack(Write("one.zip", Zip(large)));
            var second = Write("two.tgz", Gzip(Tar(large)));
            Assert.Contains("limit of 3 MB", Assert.Throws<InputException>(() => archives.Unpack(second)).Message);
        }
        Assert.False(Directory.Exists(unpacked));
    }

    [Fact]
    public void A_MATLAB_matrix_is_read_by_columns_within_a_limit()
    {
        byte[] matrix = [.. Variable(2, 3, [9, 1, 8, 2, 7, 3])];
        double[][] rows =
        [
            [9, 8, 7],
            [1, 2, 3],
        ];
        Assert.Equal(rows, MatrixIn(Mat(matrix), 1000));
        Assert.Equal(rows, MatrixIn(Mat([.. Compressed(Variable(1, 1, [5])), .. Compressed(matrix)]), 1000));
        Assert.Contains("limit", Assert.Throws<InputException>(() => MatrixIn(Mat(Compressed(matrix)), 50)).Message);
        Assert.Contains("several matrices", Refusal("A_1_10.mat", Mat([.. matrix, .. matrix])));
        Assert.Contains("'-v7'", Refusal("A_1_10.mat", "MATLAB 7.3 MAT-file"u8.ToArray()));
    }

    [Fact]
    public void A_mangled_MATLAB_file_gives_results_or_a_located_error()
    {
        var matrix = Variable(2, 3, [9, 1, 8, 2, 7, 3]);
        var path = folder.PathOf("A_1_10.mat");
        var options = Samples.Options("--rows run --across algorithm");
        Mangling.Check(path, matrix, options, bytes => Mat(Compressed(bytes)), keepsLength: true);
        Mangling.Check(path, Mat(Compressed(matrix)), options, keepsLength: true);
    }

    [Fact]
    public void A_mangled_archive_gives_results_or_a_located_error()
    {
        Mangling.Check(folder.PathOf("a.zip"), Zip(("in/runs.csv", Table)), new(), keepsLength: true);
        Mangling.Check(folder.PathOf("a.tgz"), Tar(("in/runs.csv", Table)), new(), Gzip, keepsLength: true);
    }

    private static double[][] MatrixIn(byte[] bytes, int limit) =>
        SavedVariable.Choose(MatFile.Read(bytes, "a.mat", limit), null, "a.mat");

    private static byte[] Tar(params (string Name, byte[] Content)[] files)
    {
        using var bytes = new MemoryStream();
        using (var tar = new TarWriter(bytes))
        {
            foreach (var (name, content) in files)
                tar.WriteEntry(
                    new UstarTarEntry(TarEntryType.RegularFile, name)
                    {
                        DataStream = new MemoryStream(content),
                        ModificationTime = DateTimeOffset.UnixEpoch,
                    }
                );
        }
        return bytes.ToArray();
    }

    private static byte[] Gzip(byte[] content) => Packed(content, to => new GZipStream(to, CompressionMode.Compress));

    private static byte[] Packed(byte[] content, Func<Stream, Stream> packer)
    {
        using var bytes = new MemoryStream();
        using (var stream = packer(bytes))
            stream.Write(content);
        return bytes.ToArray();
    }

    private static byte[] Mat(byte[] elements) =>
        [.. Encoding.ASCII.GetBytes("MATLAB 5.0 MAT-file".PadRight(124)), 0, 1, .. "IM"u8, .. elements];

    // Flags for the class double, the sizes, the name x, and the values as bytes.
    private static byte[] Variable(int rows, int columns, byte[] values) =>
        Element(
            14,
            [
                .. Words(6, 8, 6, 0, 5, 8, rows, columns, 0x10001, 'x', 2, values.Length),
                .. values,
                .. new byte[8 - values.Length],
            ]
        );

    private static byte[] Compressed(byte[] element) =>
        Element(15, Packed(element, to => new ZLibStream(to, CompressionMode.Compress)));

    private static byte[] Element(int type, byte[] data) => [.. Words(type, data.Length), .. data];

    private static IEnumerable<byte> Words(params int[] words) => words.SelectMany(BitConverter.GetBytes);

    private string Refusal(string name, byte[] content) =>
        Assert.Throws<InputException>(() => Samples.ReadIn(Write(name, content))).Message;

    private string Write(string name, byte[] content)
    {
        File.WriteAllBytes(folder.PathOf(name), content);
        return folder.PathOf(name);
    }
}
