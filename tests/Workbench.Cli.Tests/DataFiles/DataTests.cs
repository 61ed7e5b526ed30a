using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using Workbench.Core.Files;
using Workbench.Core.Suites;
using Workbench.Data;

namespace Workbench.Cli.Tests.DataFiles;

/// <summary>Fetching and adding a made-up suite. No test asks any server but its own.</summary>
public sealed class DataTests : IDisposable
{
    private const string Shift = "1 2\r\n3 4\r\n";
    private const string Matrix = "1 0\n0 1\n";

    private static readonly (string Path, string Text)[] Official =
    [
        ("code/input_data/shift_data_1.txt", Shift),
        ("code/input_data/M_1_D2.txt", Matrix),
        ("code/main.cpp", "int main() {}"),
        ("code/input_data/notes.txt", "not data"),
    ];

    private readonly TempFolder folder = new();

    private DataHome Home => new(folder.PathOf("home"));

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("whole"), InlineData("moved")]
    public void A_download_gives_the_data_files_alone_and_is_not_repeated(string path)
    {
        var archive = Zip(Official);
        using var server = new LoopbackServer(archive);
        var suite = Suite(server.AddressOf(path), archive);

        Assert.True(Fetch(suite).IsComplete);

        Assert.Equal(["home/cec1999/M_1_D2.txt", "home/cec1999/shift_data_1.txt"], Written());
        Assert.Equal(Shift, File.ReadAllText(Path.Combine(Home.Find(suite), "shift_data_1.txt")));
        server.Requests.Clear();
        Fetch(suite);
        Assert.Empty(server.Requests);
    }

    [Theory]
    [InlineData("cut", "the connection was cut")]
    [InlineData("cut-unannounced", "SHA-256")]
    [InlineData("login", "SHA-256")]
    [InlineData("circle", "answered 302")]
    [InlineData("gone", "answered 404")]
    [InlineData("huge", "over 64 MB")]
    public void A_bad_download_says_why_and_leaves_nothing(string path, string reason)
    {
        var archive = Zip(Official);
        using var server = new LoopbackServer(archive);

        var failure = Assert.Throws<IOException>(() => Fetch(Suite(server.AddressOf(path), archive)));

        Assert.Contains(reason, failure.Message);
        Assert.Contains("workbench data add", failure.Message);
        Assert.Empty(Written());
    }

    [Theory]
    [InlineData("code/input_data/M_1_D2.txt", "1 0\n0 2\n", "checksum of code/input_data/M_1_D2.txt")]
    [InlineData("code/input_data/M_1_D2.txt", "1 0\n0 \r1\n", "checksum of code/input_data/M_1_D2.txt")]
    public void An_archive_with_a_bad_entry_adds_nothing(string path, string text, string reason)
    {
        var archive = Zip(Official[0], (path, text));
        using var server = new LoopbackServer(archive);

        var refusal = Assert.Throws<InputException>(() => Fetch(Suite(server.AddressOf("whole"), archive)));

        Assert.Contains(reason, refusal.Message);
        Assert.Empty(Written());
    }

    [Theory]
    [InlineData("../../")]
    [InlineData(@"code\..\..\")]
    [InlineData("/")]
    public void The_path_of_an_entry_has_no_say_in_where_it_is_written(string place)
    {
        var archive = Zip((place + "shift_data_1.txt", Shift), (place + "M_1_D2.txt", Matrix));
        File.WriteAllBytes(folder.PathOf("a.zip"), archive);
        var suite = Suite("", archive);

        Assert.True(new AddData(Home).Execute(folder.PathOf("a.zip"), [suite]).Single().IsComplete);

        var written = Directory.GetFiles(folder.Root, "*.txt", SearchOption.AllDirectories);
        Assert.Equal([Home.FolderOf(suite), Home.FolderOf(suite)], written.Select(Path.GetDirectoryName));
    }

    [Fact]
    public void A_file_that_unpacks_to_far_too_much_is_not_read_to_its_end()
    {
        using var stream = new MemoryStream(Zip(("M_1_D2.txt", Matrix + new string(' ', 1 << 22))));
        using var source = DataSource.OfArchive("a.zip", stream);

        Assert.Equal(17, source.Read(source.Files[0], mostBytes: 16).Length);
    }

    [Fact]
    public void A_copy_may_have_other_line_ends_and_capitals_and_an_altered_twin()
    {
        folder.Write("mine/C version/SHIFT_DATA_1.TXT", Shift.ReplaceLineEndings("\n"));
        folder.Write("mine/C version/M_1_D2.txt", Matrix.ReplaceLineEndings("\r\n"));
        folder.Write("mine/Matlab version/shift_data_1.txt", Shift);
        folder.Write("mine/Matlab version/M_1_D2.txt", "0 1\n1 0\n");

        var state = Assert.Single(new AddData(Home).Execute(folder.PathOf("mine"), [Suite("", [])]));

        Assert.True(state.IsComplete);
        Assert.Equal([2], state.Dimensions);
    }

    [Fact]
    public void A_damaged_file_is_found_and_fetched_again_once_it_is_out_of_the_way()
    {
        var archive = Zip(Official);
        using var server = new LoopbackServer(archive);
        var suite = Suite(server.AddressOf("whole"), archive);
        Fetch(suite);
        folder.Write("home/cec1999/M_1_D2.txt", "1 0\n");

        Assert.Equal(["M_1_D2.txt"], SuiteState.Of(suite, Home).Damaged);
        Assert.Contains("M_1_D2.txt: is in the way", Assert.Throws<InputException>(() => Fetch(suite)).Message);
        File.Move(folder.PathOf("home/cec1999/M_1_D2.txt"), folder.PathOf("mine.txt"));
        Assert.Equal("1 0\n", File.ReadAllText(folder.PathOf("mine.txt")));
        Assert.True(Fetch(suite).IsComplete);
    }

    [Theory]
    [
        InlineData("absent", "does not exist"),
        InlineData("a.tar.gz", "not a whole ZIP"),
        InlineData("", "none of the data")
    ]
    public void What_holds_no_data_is_refused(string name, string reason)
    {
        folder.Write("a.tar.gz", "something else");

        Assert.Contains(
            reason,
            Assert.Throws<InputException>(() => new AddData(Home).Execute(folder.PathOf(name))).Message
        );
    }

    [Theory]
    [InlineData("cec2013"), InlineData("cec2017"), InlineData("cec2020"), InlineData("cec2022")]
    public void The_organisers_files_are_told_apart_by_their_checksums(string name)
    {
        var original = Repository.Reference($"{name}/input_data");

        var state = Assert.Single(new AddData(Home).Execute(original));

        Assert.Equal((name, Directory.GetFiles(original).Length), (state.Suite.Name, state.Whole.Count));
    }

    [Fact]
    public void The_same_numbers_in_another_spelling_are_not_the_organisers_files()
    {
        // In this copy, the thirty matrices of 30-D are written in their shortest form.
        var respelled = Repository.Reference("cec2014/input_data");

        var refusal = Assert.Throws<InputException>(() => new AddData(Home).Execute(respelled));

        Assert.Contains("M_12_D30.txt and 27 others is not that of CEC 2014", refusal.Message);
    }

    [Fact]
    [Slow]
    public void A_missing_suite_is_one_error_and_a_run_finds_what_was_fetched()
    {
        using var tool = new Tool();
        tool.Environment["WORKBENCH_CEC2022_DATA"] = "";
        tool.Write("m.yaml", "algorithms: jso\nobjectives:\n- cec2022/*\n- {id: cec2022/f1, dimensions: 20}");
        using var archive = new MemoryStream();
        ZipFile.CreateFromDirectory(Repository.Reference("cec2022/input_data"), archive);
        using var server = new LoopbackServer(archive.ToArray());

        var error = Assert.Single(tool.Run("run", "m.yaml").Expect(2).Error.Trim().Split('\n'));
        Assert.Contains("m.yaml:3: the data of CEC 2022", error);
        Assert.Contains("'workbench data fetch cec2022'", error);

        tool.Run("data", "fetch", "cec2022", "--from", server.AddressOf("moved")).Expect(0);
        Assert.Matches(
            @"cec2020 +missing.*\ncec2022 +\d+ of 54 files +D = 10, 20",
            tool.Run("data", "list").Expect(0).Out
        );
        Assert.Contains("390 to run", tool.Run("run", "m.yaml", "--dry-run").Expect(0).Out);
    }

    private SuiteState Fetch(DataSuite suite) => new FetchData(Home).Execute(suite, mirror: null, _ => { });

    private IEnumerable<string> Written() =>
        Directory
            .GetFiles(folder.Root, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(folder.Root, path).Replace('\\', '/'))
            .Order(StringComparer.Ordinal);

    private static DataSuite Suite(string address, byte[] archive)
    {
        DataFile[] files = [FileOf("shift_data_1.txt", Shift), FileOf("M_1_D2.txt", Matrix)];
        return new DataSuite("cec1999", "CEC 1999", address, Convert.ToHexStringLower(SHA256.HashData(archive)))
        {
            Files = files.ToDictionary(file => file.Name, StringComparer.OrdinalIgnoreCase),
        };

        static DataFile FileOf(string name, string text) =>
            new(name, text.Length, Hash(text), Hash(text.ReplaceLineEndings("\n")));

        static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.ASCII.GetBytes(text)));
    }

    private static byte[] Zip(params (string Path, string Text)[] entries)
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach (var (path, text) in entries)
            {
                using var entry = archive.CreateEntry(path).Open();
                entry.Write(Encoding.ASCII.GetBytes(text));
            }
        }
        return stream.ToArray();
    }
}
