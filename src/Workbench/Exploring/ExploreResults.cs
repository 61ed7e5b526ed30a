using System.ComponentModel;
using System.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;
using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Interaction;
using Workbench.Publishing;
using Workbench.Reporting.Fonts;
using Workbench.Reporting.Html;
using Workbench.Viewing;

namespace Workbench.Exploring;

/// <summary>Serves the page on which stored results are explored, until the user ends it.</summary>
internal sealed class ExploreResults(BundledSets sets, IUserOutput output)
{
    private const int NarrowestPage = 320,
        UsualPage = 900,
        WidestPage = 1400;

    /// <param name="folders">Those of the results.</param>
    /// <param name="viewpoint">How to judge them.</param>
    /// <param name="port">0 for any that is free.</param>
    /// <param name="onReady">Gets the page's address.</param>
    public void Execute(IReadOnlyList<string> folders, Viewpoint viewpoint, int port, Action<string> onReady)
    {
        using var explorer = new Explorer(folders, viewpoint, sets);
        explorer.Open();
        using var server = new LocalServer(port, (path, context) => Answer(path, context, explorer));
        onReady(server.Address);
        server.Wait();
    }

    public void OpenInBrowser(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            output.Inform("No browser could be started. Open the address yourself.");
        }
    }

    // A path only ever chooses among these. No file is read by a name that a request gives.
    private async Task Answer(string path, HttpContext context, Explorer explorer)
    {
        var response = context.Response;
        var query = context.Request.Query;
        try
        {
            await (
                path switch
                {
                    "" => Send(response, "text/html", Own("explore.html")),
                    "explore.css" => Send(response, "text/css", HtmlBlocks.StyleSheet + Own("explore.css")),
                    "explore.js" => Send(response, "text/javascript", Own("figures.js") + Own("explore.js")),
                    "regular.ttf" => Send(response, "font/ttf", Typeface.FileNamed(Typeface.FileNameOf(Face.Regular))),
                    "bold.ttf" => Send(response, "font/ttf", Typeface.FileNamed(Typeface.FileNameOf(Face.Bold))),
                    "stamp" => Send(response, "text/plain", explorer.Stamp),
                    "screen" => Send(
                        response,
                        "text/html",
                        explorer.Show(Address.Of(query), WidthIn(query), context.RequestAborted).ToString()
                    ),
                    "download" => Save(
                        response,
                        explorer.Download(Address.Of(query), query["card"], query["format"].ToString())
                    ),
                    _ => LocalServer.Refuse(response, StatusCodes.Status404NotFound, "There is no such page."),
                }
            );
        }
        catch (InputException e)
        {
            await LocalServer.Refuse(response, StatusCodes.Status400BadRequest, e.Message);
        }
        catch (Exception e) when (e is not OperationCanceledException)
        {
            // One view's fault must not end the others.
            output.Warn($"a view could not be made: {e.Message}");
            await LocalServer.Refuse(
                response,
                StatusCodes.Status500InternalServerError,
                $"This is a fault in Workbench: {e.Message}"
            );
        }
    }

    private static double WidthIn(IQueryCollection query) =>
        Math.Clamp(Numbers.Whole(query["width"].ToString()) ?? UsualPage, NarrowestPage, WidestPage);

    private static string Own(string name) => Resources.Text(typeof(ExploreResults).Assembly, name);

    private static Task Send(HttpResponse response, string type, string text)
    {
        response.ContentType = $"{type}; charset=utf-8";
        return response.WriteAsync(text);
    }

    private static Task Send(HttpResponse response, string type, byte[] bytes)
    {
        response.ContentType = type;
        return response.Body.WriteAsync(bytes).AsTask();
    }

    private static Task Save(HttpResponse response, Download download)
    {
        var disposition = new ContentDispositionHeaderValue("attachment");
        disposition.SetHttpFileName(download.Name);
        response.Headers.ContentDisposition = disposition.ToString();
        return Send(response, "application/octet-stream", download.Bytes);
    }
}
