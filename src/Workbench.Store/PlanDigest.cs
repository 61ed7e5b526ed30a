using System.Security.Cryptography;
using System.Text;
using Workbench.Core.Records;

namespace Workbench.Store;

/// <summary>
/// A hash that two plans share only if they are one experiment: the same set-up, and the same keys in the same order.
/// </summary>
internal sealed class PlanDigest : IDisposable
{
    private readonly IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);

    public PlanDigest(Experiment experiment)
    {
        // A cluster's nodes may differ in their runtime's patch level, and copies of a file in their comments.
        var protocol = experiment.Protocol is { } stated
            ? stated with
            {
                Platform = "",
                ManifestName = "",
                ManifestText = "",
            }
            : null;
        var competition = experiment.Competition is { } entry ? entry with { Timings = null } : null;

        // Builds that behave alike are one build.
        var plugins = experiment.Plugins.Select(plugin => plugin with { Hash = "", Source = null });
        Add(
            ExperimentJson.Write(
                experiment with
                {
                    Protocol = protocol,
                    Competition = competition,
                    Plugins = [.. plugins],
                }
            )
        );
    }

    public string Value => Convert.ToHexStringLower(hash.GetCurrentHash());

    public static string Of(Experiment experiment, IEnumerable<string> keys)
    {
        using var digest = new PlanDigest(experiment);
        foreach (var key in keys)
            digest.Add(key);
        return digest.Value;
    }

    public void Add(string key) => hash.AppendData(Encoding.UTF8.GetBytes(key + "\n"));

    public void Dispose() => hash.Dispose();
}
