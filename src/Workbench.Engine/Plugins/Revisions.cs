using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Plugins;

/// <summary>The tool's own code is known by revisions, so that stored trials outlive its builds.</summary>
internal static class Revisions
{
    public const int First = 1;

    public static string Sdk => Code(SdkRevision.Number);

    /// <summary>What stands for a revision in a trial's key.</summary>
    public static string Code(int revision) => FormattableString.Invariant($"revision {revision}");
}
