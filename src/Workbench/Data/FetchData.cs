using System.Security.Cryptography;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Core.Text;

namespace Workbench.Data;

/// <summary>Downloads a suite's archive and takes its data files. Nothing else in Workbench uses the network.</summary>
internal sealed class FetchData(DataHome home)
{
    // The organisers' archives are under 4 MB.
    private const int MostMegabytes = 64;
    private const int MostRedirects = 5;
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    /// <summary>The suite with this name, or that of the protocol with it.</summary>
    /// <exception cref="InputException">There is none, or it needs no data.</exception>
    public static DataSuite SuiteNamed(string name)
    {
        var rules = Competitions.Named(name);
        var names = string.Join(", ", DataSuites.All.Select(suite => suite.Name));
        return DataSuites.All.FirstOrDefault(suite => suite.Name == rules?.Suite)
            ?? throw new InputException(
                null,
                null,
                rules is null
                    ? $"unknown suite {Spelling.Quote(name)}; use one of: {names}"
                    : $"{rules.Title} needs no data files; those that do are: {names}"
            );
    }

    /// <param name="suite">What to fetch. If it is all there, nothing is downloaded.</param>
    /// <param name="mirror">The address of another ZIP archive with its files; null for the organisers' own.</param>
    /// <param name="starting">Is told the address before it is asked.</param>
    /// <exception cref="IOException">The download failed, or is not the archive.</exception>
    public SuiteState Execute(DataSuite suite, string? mirror, Action<string> starting)
    {
        if (
            !Uri.TryCreate(mirror ?? suite.Address, UriKind.Absolute, out var address)
            || address.Scheme is not ("https" or "http")
        )
            throw new InputException(
                null,
                null,
                "--from needs an address that starts with https:// or http://; for a file, use 'workbench data add'"
            );
        if (SuiteState.Of(suite, home) is { IsComplete: true } present)
            return present;

        starting(address.OriginalString);
        var content = Download(address);
        if (mirror is null && Convert.ToHexStringLower(SHA256.HashData(content)) != suite.ArchiveHash)
            throw Failure(address, "what came does not have the archive's SHA-256 checksum");
        using var stream = new MemoryStream(content);
        using var archive = DataSource.OfArchive(address.OriginalString, stream);
        return DataInstaller.Install(archive, [suite], home)[0];
    }

    private static byte[] Download(Uri address)
    {
        using var handler = new SocketsHttpHandler
        {
            MaxAutomaticRedirections = MostRedirects,
            UseProxy = !address.IsLoopback,
        };
        using var client = new HttpClient(handler)
        {
            Timeout = Patience,
            MaxResponseContentBufferSize = MostMegabytes << 20,
        };
        try
        {
            return client.GetByteArrayAsync(address).GetAwaiter().GetResult();
        }
        catch (TaskCanceledException)
        {
            throw Failure(address, $"it took over {Numbers.Format(Patience.TotalMinutes)} minutes");
        }
        catch (Exception e) when (e is HttpRequestException or IOException or UriFormatException)
        {
            throw Failure(address, Reason(e));
        }
    }

    private static string Reason(Exception e) =>
        e switch
        {
            HttpRequestException { StatusCode: { } status } =>
                $"the server answered {Numbers.Format((int)status)} ({status})",
            HttpRequestException { HttpRequestError: HttpRequestError.ConfigurationLimitExceeded } =>
                $"it is over {MostMegabytes} MB, far more than the archive",
            HttpRequestException { HttpRequestError: HttpRequestError.ResponseEnded }
            or HttpIOException { HttpRequestError: HttpRequestError.ResponseEnded } => "the connection was cut",
            _ => e.GetBaseException().Message.TrimEnd('.'),
        };

    private static IOException Failure(Uri address, string reason) =>
        new(
            $"could not download {address.OriginalString}: {reason}. Nothing was added; "
                + "try again, or get the archive in a browser and run 'workbench data add FILE'"
        );
}
