using System.Diagnostics;
using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Workbench.Cli.Tests.Watching;

/// <summary>
/// A headless Chromium of the test's own, driven with real mouse and key events over its DevTools protocol.
/// </summary>
internal sealed class Browser : IDisposable
{
    private readonly TempFolder profile = new();
    private readonly ClientWebSocket socket = new() { Options = { Proxy = null } };

    // Not a test of speed: it only keeps a hang from stalling the whole suite.
    private readonly CancellationTokenSource patience = new(TimeSpan.FromMinutes(5));
    private readonly Process process;
    private readonly string session;
    private int calls;

    public Browser()
    {
        string[] arguments =
        [
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            $"--user-data-dir={profile.Root}",
            "--remote-debugging-port=0",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : (string[])[],
        ];
        process = Process.Start(
            new ProcessStartInfo(Repository.Program("chromium"), arguments) { RedirectStandardError = true }
        );
        try
        {
            const string Announcement = "DevTools listening on ";
            var line = "";
            while (!line.StartsWith(Announcement, StringComparison.Ordinal))
                line = Wait(process.StandardError.ReadLineAsync(patience.Token).AsTask())
                    ?? throw new IOException("Chromium did not start");
            _ = process.StandardError.ReadToEndAsync();
            socket.ConnectAsync(new Uri(line[Announcement.Length..]), patience.Token).GetAwaiter().GetResult();

            var targetId = (string)Call("Target.createTarget", new { url = "about:blank" })["targetId"];
            session = (string)Call("Target.attachToTarget", new { targetId, flatten = true })["sessionId"];
            foreach (var domain in (string[])["Runtime", "Log", "Network"])
                Call(domain + ".enable", new { });
            Resize(1280, 900);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>
    /// The page's exceptions and logged errors, and every request for anything but a page that was opened.
    /// </summary>
    public List<string> Complaints { get; } = [];

    public void Open(string path)
    {
        var url = new Uri(path).AbsoluteUri;
        Call("Page.navigate", new { url });
        Tool.WaitUntil(() => Ask("document.readyState === 'complete' && location.href") == url);
        Complaints.RemoveAll(complaint => complaint == url);
    }

    /// <summary>The value of a script's expression, once the page has drawn what is pending.</summary>
    public string Ask(string script)
    {
        var expression =
            $"new Promise(done => requestAnimationFrame(() => setTimeout(done))).then(() => String({script}))";
        var answer = Call("Runtime.evaluate", new { expression, awaitPromise = true });
        Assert.True(answer["exceptionDetails"] is null, answer.ToJsonString());
        return (string)answer["result"]["value"];
    }

    public void Resize(int width, int height) =>
        Call(
            "Emulation.setDeviceMetricsOverride",
            new
            {
                width,
                height,
                deviceScaleFactor = 1,
                mobile = false,
            }
        );

    public void SaveTo(string downloadPath) =>
        Call("Page.setDownloadBehavior", new { behavior = "allow", downloadPath });

    /// <summary>A finger, from the middle of an element upwards.</summary>
    public void Swipe(string selector, int distance)
    {
        var (x, y) = Locate(selector, 0.5);
        Call("Emulation.setTouchEmulationEnabled", new { enabled = true });
        Call("Input.dispatchTouchEvent", new { type = "touchStart", touchPoints = new[] { new { x, y } } });
        for (var moved = 20; moved <= distance; moved += 20)
            Call(
                "Input.dispatchTouchEvent",
                new { type = "touchMove", touchPoints = new[] { new { x, y = y - moved } } }
            );
        Call("Input.dispatchTouchEvent", new { type = "touchEnd", touchPoints = Array.Empty<object>() });
    }

    public string Text(string selector) => Ask($"document.querySelector('{selector}').textContent");

    public int Pixels(string selector) =>
        Ask($"document.querySelector('{selector}').toDataURL()").GetHashCode(StringComparison.Ordinal);

    public void Click(string selector, double across = 0.5) => Drag(selector, 0, 0, across);

    public void Drag(string selector, int dx, int dy, double across = 0.5)
    {
        var (x, y) = Locate(selector, across);
        foreach (var (type, share) in ((string, int)[])[("mousePressed", 0), ("mouseMoved", 1), ("mouseReleased", 1)])
            Call(
                "Input.dispatchMouseEvent",
                new
                {
                    type,
                    x = x + share * dx,
                    y = y + share * dy,
                    button = "left",
                    clickCount = 1,
                }
            );
    }

    public void Scroll(string selector, int deltaY)
    {
        var (x, y) = Locate(selector, 0.5);
        Call(
            "Input.dispatchMouseEvent",
            new
            {
                type = "mouseWheel",
                x,
                y,
                deltaX = 0,
                deltaY,
            }
        );
    }

    public void Press(string key) => Call("Input.dispatchKeyEvent", new { type = "keyDown", key });

    /// <summary>Keeps a screenshot in the folder that WORKBENCH_SCREENSHOTS names, if it is set.</summary>
    public void Photograph(string name)
    {
        if (Environment.GetEnvironmentVariable("WORKBENCH_SCREENSHOTS") is { Length: > 0 } folder)
            File.WriteAllBytes(
                Path.Combine(folder, name + ".png"),
                Convert.FromBase64String((string)Call("Page.captureScreenshot", new { })["data"])
            );
    }

    public void Dispose()
    {
        socket.Dispose();
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
        patience.Dispose();
        Tool.WaitUntil(ProfileIsGone);
    }

    // The browser's children may write to it for a moment more.
    private bool ProfileIsGone()
    {
        try
        {
            profile.Dispose();
            return true;
        }
        catch (IOException)
        {
            return !Directory.Exists(profile.Root);
        }
    }

    private static T Wait<T>(Task<T> task) => task.GetAwaiter().GetResult();

    private (double X, double Y) Locate(string selector, double across)
    {
        var box = JsonNode.Parse(Ask($"JSON.stringify(document.querySelector('{selector}').getBoundingClientRect())"));
        return ((double)box["x"] + across * (double)box["width"], (double)box["y"] + (double)box["height"] / 2);
    }

    private JsonNode Call(string method, object arguments)
    {
        var request = new JsonObject
        {
            ["id"] = ++calls,
            ["method"] = method,
            ["params"] = JsonSerializer.SerializeToNode(arguments),
        };
        if (session is not null)
            request["sessionId"] = session;
        socket
            .SendAsync(JsonSerializer.SerializeToUtf8Bytes(request), WebSocketMessageType.Text, true, patience.Token)
            .GetAwaiter()
            .GetResult();
        while (true)
        {
            var message = Receive();
            if ((int?)message["id"] == calls)
                return message["result"] ?? throw new InvalidOperationException(message.ToJsonString());
            if ((string)message["method"] is "Runtime.exceptionThrown" or "Log.entryAdded")
                Complaints.Add(message.ToJsonString());
            else if (
                (string)message["method"] == "Network.requestWillBeSent"
                && (string)message["params"]["request"]["url"] is not "data:," and var url
            )
                Complaints.Add(url);
        }
    }

    private JsonNode Receive()
    {
        using var message = new MemoryStream();
        var buffer = new byte[1 << 16];
        var ended = false;
        while (!ended)
        {
            var part = Wait(socket.ReceiveAsync(new ArraySegment<byte>(buffer), patience.Token));
            message.Write(buffer, 0, part.Count);
            ended = part.EndOfMessage;
        }
        return JsonNode.Parse(message.ToArray());
    }
}
