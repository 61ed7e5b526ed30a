namespace Workbench.Core.Text;

/// <summary>Sizes past which input is refused. They lie well above real use; docs/manifest.md lists them.</summary>
internal static class Limits
{
    public const int ManifestBytes = 1024 * 1024;
    public const int ManifestDepth = 16;
    public const int SourceBytes = 4 * 1024 * 1024;

    /// <summary>Keys and values in a manifest, with every alias expanded.</summary>
    public const int ManifestNodes = 200_000;

    /// <summary>The memory of one worker, unless the manifest says otherwise.</summary>
    public const int DefaultMemoryMegabytes = 4096;

    /// <summary>The longest wait that a timer can hold is about 24 days.</summary>
    public const double WaitSeconds = 2_000_000;

    public const int LabelLength = 200;
    public const int Dimension = 10_000;
    public const int Population = 1_000_000;
    public const int Copies = 1024;
    public const int TableBytes = 16 * 1024 * 1024;
    public const int Instance = 100_000;
    public const int Reevaluations = 1_000_000;
    public const long Budget = 1_000_000_000_000_000;

    /// <summary>After sweeps and wildcards.</summary>
    public const int Algorithms = 10_000;

    /// <summary>Objectives × dimensions × instances.</summary>
    public const int ProblemInstances = 100_000;
    public const int Trials = 10_000_000;
}
