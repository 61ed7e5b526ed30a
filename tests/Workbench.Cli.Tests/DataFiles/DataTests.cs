using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using UglyToad.PdfPig;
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
    public void A_suite_with_an_altered_file_does_not_block_the_others()
    {
        var other = Suite("", []) with
        {
            Name = "cec1998",
            Files = new Dictionary<string, DataFile> { ["other.txt"] = FileOf("other.txt", "7") },
        };
        folder.Write("mine/a/shift_data_1.txt", Shift);
        folder.Write("mine/a/M_1_D2.txt", "altered");
        folder.Write("mine/b/other.txt", "7");

        var states = new AddData(Home).Execute(folder.PathOf("mine"), [Suite("", []), other]);

        Assert.Equal(
            ["home/cec1998/other.txt"],
            Written().Where(path => path.StartsWith("home/", StringComparison.Ordinal))
        );
        Assert.Contains(
            "a/M_1_D2.txt is not that of CEC 1999",
            Assert.Single(states.SelectMany(state => state.Omissions))
        );
    }

    [Fact]
    public void The_python_data_of_2022_are_added_with_their_short_file()
    {
        var copy = CopyOfReference("cec2022", "mine");
        var shifts = Path.Combine(copy, "shift_data_8.txt");
        File.WriteAllText(shifts, File.ReadLines(shifts).First() + "\r\n ");

        var state = Assert.Single(new AddData(Home).Execute(copy));

        Assert.Contains("shift_data_8.txt", state.Whole);
        Assert.Empty(state.Omissions);
        Assert.Matches("organisers' Python code; in shift_data_8.txt .* first row", Assert.Single(state.Notes));
    }

    [Fact]
    public void The_matlab_data_of_2020_are_named_and_added_but_for_what_differs()
    {
        var copy = CopyOfReference("cec2020", "mine");
        File.WriteAllText(Path.Combine(copy, "shuffle_data_4_D5.txt"), "2\t1\t4\t5\t3\n");

        var state = Assert.Single(new AddData(Home).Execute(copy));

        Assert.Equal(Directory.GetFiles(copy).Length - 1, state.Whole.Count);
        Assert.Matches("organisers' MATLAB code; in shuffle_data_4_D5.txt .* 5-D", Assert.Single(state.Omissions));
    }

    [Fact]
    [Slow]
    public void Altered_data_are_refused_in_the_data_folder_and_stated_elsewhere()
    {
        const string Rest = "runs: 2\nbudget: 200\ndimensions: 10\nalgorithms: [pso, jso]\nobjectives: cec2022/f1-f2";
        using var tool = new Tool();
        tool.Environment["WORKBENCH_CEC2022_DATA"] = "";
        tool.Write("m.yaml", "protocol: cec2022\n" + Rest);
        tool.Write("plain.yaml", Rest);
        tool.Run("data", "add", Repository.Reference("cec2022/input_data")).Expect(0);
        Assert.DoesNotContain("official", Text(tool.Run("run", "m.yaml", "--out", "good", "--no-report").Expect(0)));

        var zeros = string.Join(' ', Enumerable.Repeat('0', 100));
        tool.Write("data-home/cec2022/shift_data_1.txt", zeros);
        var refusal = tool.Run("run", "m.yaml", "--out", "refused").Expect(2).Error;
        Assert.Matches(
            "m.yaml:6: cec2022/f1 reads shift_data_1.txt .* checksum .*'workbench data fetch cec2022'",
            refusal
        );
        tool.Pipe("0 0 0 0 0 0 0 0 0 0\n"u8.ToArray(), "evaluate", "cec2022/f1").Expect(2);

        var mine = CopyOfReference("cec2022", "mine");
        File.WriteAllText(Path.Combine(mine, "shift_data_1.txt"), zeros);
        tool.Environment["WORKBENCH_CEC2022_DATA"] = mine;
        var judged = Text(tool.Run("run", "m.yaml", "--out", "judged", "--no-report").Expect(0));
        var plain = Text(tool.Run("run", "plain.yaml", "--out", "plain").Expect(0));

        const string Statement = "The data files of cec2022/f1 are not the official ones";
        Assert.Contains("- The data files of f1 are not the official ones", judged);
        Assert.Contains(Statement, plain);
        using var pdf = PdfDocument.Open(tool.Folder.PathOf("plain/report.pdf"));
        Assert.Contains(Statement.Replace("cec2022/f1", "F1"), string.Join(' ', pdf.GetPage(1).GetWords()));

        static string Text(Outcome outcome) => Regex.Replace(outcome.Out + outcome.Error, @"\s+", " ");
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
            @"cec2020 +missing(?s:.*)\ncec2022 +\d+ of 54 files +D = 10, 20",
            tool.Run("data", "list").Expect(0).Out
        );
        Assert.Contains("390 to run", tool.Run("run", "m.yaml", "--dry-run").Expect(0).Out);
    }

    private SuiteState Fetch(DataSuite suite) => new FetchData(Home).Execute(suite, mirror: null, _ => { });

    private string CopyOfReference(string suite, string name)
    {
        var copy = Directory.CreateDirectory(folder.PathOf(name)).FullName;
        foreach (var file in Directory.GetFiles(Repository.Reference($"{suite}/input_data")))
            File.WriteAllBytes(Path.Combine(copy, Path.GetFileName(file)), File.ReadAllBytes(file));
        return copy;
    }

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
    }

    private static DataFile FileOf(string name, string text) =>
        new(name, text.Length, Hash(text), Hash(text.ReplaceLineEndings("\n")));

    private static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.ASCII.GetBytes(text)));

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
