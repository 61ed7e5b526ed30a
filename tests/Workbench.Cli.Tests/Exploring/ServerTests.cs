using System.Net;
using System.Net.NetworkInformation;

namespace Workbench.Cli.Tests.Exploring;

/// <summary>Whom the server answers, and how it lives beside a run.</summary>
[Slow]
[Collection(nameof(ExploredStudy))]
public sealed class ServerTests(ExploredStudy study)
{
    private readonly Served served = study.Served;

    [Fact]
    public void It_listens_on_loopback_alone()
    {
        var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();

        Assert.Equal(
            [IPAddress.Loopback],
            listeners.Where(each => each.Port == served.Address.Port).Select(each => each.Address)
        );
    }

    [Theory]
    [InlineData("/", "127.0.0.1", HttpStatusCode.Forbidden)]
    [InlineData("/screen", "127.0.0.1", HttpStatusCode.Forbidden)]
    [InlineData("/00000000000000000000000000000000/screen", "127.0.0.1", HttpStatusCode.Forbidden)]
    [InlineData("screen", "example.org", HttpStatusCode.Forbidden)]
    [InlineData("screen", "localhost.example.org", HttpStatusCode.Forbidden)]
    [InlineData("screen", "localhost", HttpStatusCode.OK)]
    [InlineData("results.db", "127.0.0.1", HttpStatusCode.NotFound)]
    [InlineData("all/results.db", "127.0.0.1", HttpStatusCode.NotFound)]
    [InlineData("..%2Fstudy.yaml", "127.0.0.1", HttpStatusCode.NotFound)]
    [InlineData("download?card=../study.yaml&format=csv", "127.0.0.1", HttpStatusCode.BadRequest)]
    [InlineData("download?format=../study.yaml", "127.0.0.1", HttpStatusCode.BadRequest)]
    public void It_answers_only_its_own_page_with_its_token_and_a_local_host(
        string path,
        string host,
        HttpStatusCode expected
    ) => Assert.Equal(expected, served.Ask(path, host).StatusCode);

    [Fact]
    public void It_only_reads()
    {
        var before = File.ReadAllBytes(study.Tool.Folder.PathOf("all/results.db"));

        served.Bytes("screen?at=20%25");

        Assert.Equal(HttpStatusCode.MethodNotAllowed, served.Ask("screen", method: HttpMethod.Post).StatusCode);
        Assert.Equal(before, File.ReadAllBytes(study.Tool.Folder.PathOf("all/results.db")));
    }

    [Fact]
    public void A_port_in_use_and_a_folder_without_results_are_refused()
    {
        var tool = study.Tool;

        Assert.Contains(
            "is in use",
            tool.Run("explore", "all", "--no-browser", $"--port={served.Address.Port}").Expect(2).Error
        );
        Assert.Contains("holds no results.db", tool.Run("explore", "absent", "--no-browser").Expect(2).Error);
    }

    [Fact]
    public void A_run_in_the_same_folder_goes_on_and_its_results_are_marked_as_unfinished()
    {
        using var tool = new Tool();
        const string Manifest =
            "{ runs: RUNS, budget: 200000, dimensions: 2, algorithms: [jade, pso], objectives: [rastrigin] }";
        var endless = tool.Write("endless.yaml", Manifest.Replace("RUNS", "5000"));
        using var run = tool.Start(Tool.Executable, "run", endless, "--out=out", "--workers=1");
        Tool.WaitUntil(() => File.Exists(tool.Folder.PathOf("out/results.db-journal")));
        using var page = new Served(tool, "out");
        try
        {
            Tool.WaitUntil(() => page.Text("?").Contains("Unfinished"));
            var first = Progress();
            Tool.WaitUntil(() => Progress() != first);
            Assert.EndsWith(" of 10,000 trials are in", first);
        }
        finally
        {
            run.Kill(entireProcessTree: true);
            run.WaitForExit();
        }

        var stamp = page.Html("stamp");
        tool.Run("run", tool.Write("endless.yaml", Manifest.Replace("RUNS", "3")), "--out=out", "--no-report")
            .Expect(0);

        Assert.NotEqual(stamp, page.Html("stamp"));
        Assert.Contains("3 runs each", page.Text("?"));
        Assert.DoesNotContain("Unfinished", page.Text("?"));
        Assert.NotEqual(served.Address.AbsolutePath, page.Address.AbsolutePath);

        tool.RunProgram(Repository.Program("kill"), "-INT", $"{page.Process.Id}").Expect(0);
        Tool.WaitUntil(() => page.Process.HasExited);
        Assert.Equal(0, page.Process.ExitCode);

        string Progress() => page.Text("?").Split("Unfinished")[1].Split(", and")[0];
    }
}
