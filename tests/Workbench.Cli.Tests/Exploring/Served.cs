using System.Diagnostics;
using System.Net;
using System.Text.RegularExpressions;

namespace Workbench.Cli.Tests.Exploring;

/// <summary>A <c>workbench explore</c> of the test's own, on a port that the system chose.</summary>
internal sealed class Served : IDisposable
{
    private readonly HttpClient client = new(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false });

    public Served(Tool tool, params string[] arguments)
    {
        // A shell's background job starts with SIGINT ignored, and its children would inherit that.
        string[] line = [Tool.Executable, "explore", "--no-browser", .. arguments];
        Process = OperatingSystem.IsLinux()
            ? tool.Start("env", ["--default-signal=INT", .. line])
            : tool.Start(line[0], line[1..]);
        Address = new Uri(
            Process.StandardOutput.ReadLine() ?? throw new IOException(Process.StandardError.ReadToEnd())
        );
    }

    public Process Process { get; }

    public Uri Address { get; }

    public HttpResponseMessage Ask(string path, string host = null, HttpMethod method = null)
    {
        using var request = new HttpRequestMessage(method ?? HttpMethod.Get, new Uri(Address, path));
        request.Headers.Host = host;
        return client.Send(request);
    }

    public byte[] Bytes(string path)
    {
        using var response = Ask(path);
        using var bytes = new MemoryStream();
        response.Content.ReadAsStream().CopyTo(bytes);
        Assert.True(response.IsSuccessStatusCode, $"{path}: {System.Text.Encoding.UTF8.GetString(bytes.ToArray())}");
        return bytes.ToArray();
    }

    public string Html(string path) => System.Text.Encoding.UTF8.GetString(Bytes(path));

    /// <summary>The words of a screen.</summary>
    public string Text(string query) => WordsOf(Html("screen" + query));

    public static string WordsOf(string html)
    {
        var unmarked = Regex.Replace(html, "</?(strong|b|i|em|sub|sup)>", "");
        return Regex.Replace(WebUtility.HtmlDecode(Regex.Replace(unmarked, "<[^>]*>", " ")), @"\s+", " ");
    }

    public void Dispose()
    {
        client.Dispose();
        Process.Kill();
        Process.WaitForExit();
        Process.Dispose();
    }
}
