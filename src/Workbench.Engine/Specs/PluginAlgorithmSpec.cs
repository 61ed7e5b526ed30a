using Workbench.Core.Records;
using Workbench.Engine.Plugins;
using Workbench.Sdk;

namespace Workbench.Engine.Specs;

/// <summary>An algorithm that is a class in a plugin.</summary>
internal sealed record PluginAlgorithmSpec(
    PluginPin Plugin,
    string Id,
    IReadOnlyList<Setting> Parameters,
    string SdkHash
) : AlgorithmSpec
{
    public static PluginAlgorithmSpec Of(AlgorithmType type, IReadOnlyList<Setting> parameters) =>
        new(PluginPin.Of(type), type.Id, parameters, PluginFile.Sdk.Hash);

    public override (IAlgorithm Algorithm, HostOptions Options) Create(int dimension, PluginCache plugins)
    {
        if (SdkHash != PluginFile.Sdk.Hash)
            throw StalePlanException.Changed(PluginFile.Sdk.FilePath);
        var (algorithm, options) = plugins.Algorithm(Plugin, Id).Create(Parameters, dimension);
        return (new PluginAlgorithm(algorithm), options);
    }

    public override AlgorithmIdentity Identity() => new(Plugin.Code, Id, Parameters);
}
