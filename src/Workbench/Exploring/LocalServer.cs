using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Workbench.Core.Files;
using Workbench.Core.Text;

namespace Workbench.Exploring;

/// <summary>
/// Serves one page to this computer alone. A request must name a local host and carry the token, since any web site
/// and any other user of the computer could reach the port.
/// </summary>
internal sealed class LocalServer : IDisposable
{
    // An address may list some hundreds of algorithms.
    private const int LongestAddress = 1 << 18;

    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; style-src-attr 'unsafe-inline'; font-src 'self'; "
        + "img-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private static readonly string[] LocalHosts = ["127.0.0.1", "localhost", "[::1]"];

    private readonly string token = RandomNumberGenerator.GetHexString(32, lowercase: true);
    private readonly WebApplication application;

    /// <param name="port">0 for any that is free.</param>
    /// <param name="answer">Gets what follows the token in a request's path.</param>
    /// <exception cref="InputException">The port cannot be had.</exception>
    public LocalServer(int port, Func<string, HttpContext, Task> answer)
    {
        // An empty builder reads no setting from the environment that could add an address.
        var builder = WebApplication.CreateEmptyBuilder(
            new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory }
        );
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromMilliseconds(200));
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(IPAddress.Loopback, port);
                kestrel.AddServerHeader = false;
                kestrel.Limits.MaxRequestLineSize = LongestAddress;
                kestrel.Limits.MaxRequestBodySize = 0;
            });
        application = builder.Build();
        application.Run(context => Guarded(context, answer));
        try
        {
            application.Start();
        }
        catch (Exception e) when (e is IOException or System.Net.Sockets.SocketException)
        {
            throw new InputException(
                null,
                null,
                $"--port: {Numbers.Format(port)} is in use, or not allowed; choose another, or leave --port out"
            );
        }
    }

    public string Address => $"{application.Urls.Single()}/{token}/";

    /// <summary>Until Ctrl+C.</summary>
    public void Wait() => application.WaitForShutdown();

    public void Dispose() => ((IDisposable)application).Dispose();

    private Task Guarded(HttpContext context, Func<string, HttpContext, Task> answer)
    {
        var request = context.Request;
        var response = context.Response;
        response.Headers.ContentSecurityPolicy = Policy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        response.Headers["Referrer-Policy"] = "no-referrer";
        var parts = (request.Path.Value ?? "").Split('/', 3);
        var hasToken =
            parts.Length > 1
            && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(parts[1]), Encoding.UTF8.GetBytes(token));
        if (!hasToken || !LocalHosts.Contains(request.Host.Host, StringComparer.OrdinalIgnoreCase))
            return Refuse(
                response,
                StatusCodes.Status403Forbidden,
                "Open the address that 'workbench explore' printed. It is new each time."
            );
        if (!HttpMethods.IsGet(request.Method))
            return Refuse(response, StatusCodes.Status405MethodNotAllowed, "This page only reads.");
        if (parts is [_, _, var rest])
            return answer(rest, context);

        response.Redirect($"/{token}/{request.QueryString}");
        return Task.CompletedTask;
    }

    public static Task Refuse(HttpResponse response, int status, string reason)
    {
        response.StatusCode = status;
        response.ContentType = "text/plain; charset=utf-8";
        return response.WriteAsync(reason);
    }
}
