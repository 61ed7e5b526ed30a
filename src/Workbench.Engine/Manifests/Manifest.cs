using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Manifests.Yaml;

namespace Workbench.Engine.Manifests;

/// <summary>
/// A manifest as it was written, with its lines. Ids are not yet looked up, and sweeps not yet expanded.
/// </summary>
internal sealed record Manifest
{
    public required string FilePath { get; init; }
    public required string Text { get; init; }

    /// <summary>What was wrong in the text. Planning adds its own faults to these, and reports them together.</summary>
    public required IReadOnlyList<InputError> Errors { get; init; }
    public required string Name { get; init; }
    public required long Seed { get; init; }
    public required int Runs { get; init; }

    /// <summary>What <c>protocol</c> names. The other members already hold what it sets, but for the budget.</summary>
    public required Competition? Competition { get; init; }

    /// <summary>Null when the protocol gives it, or only generations limit a trial.</summary>
    public required Quantity? Budget { get; init; }
    public required double? StopError { get; init; }
    public required long? StopGenerations { get; init; }
    public required IReadOnlyList<int>? Dimensions { get; init; }
    public required IReadOnlyList<Located<string>> Plugins { get; init; }
    public required Located<string>? Baseline { get; init; }
    public required Located<string>? Candidate { get; init; }
    public required Located<double[][]>? Start { get; init; }
    public required Located<double[]>? Guess { get; init; }
    public required int Reevaluations { get; init; }
    public required double Precision { get; init; }
    public required double? TimeoutSeconds { get; init; }
    public required int? MemoryMegabytes { get; init; }

    /// <summary>Null to go on as the output folder began.</summary>
    public required ArithmeticKind? Arithmetic { get; init; }

    /// <summary>Other output folders, whose matching trials need not run again.</summary>
    public required IReadOnlyList<Located<string>> Reuse { get; init; }
    public required ReportOptions Report { get; init; }
    public required IReadOnlyList<AlgorithmEntry> Algorithms { get; init; }
    public required IReadOnlyList<ObjectiveEntry> Objectives { get; init; }
    public required TuningOptions Tuning { get; init; }
    public required IReadOnlyList<TunedEntry> Tuned { get; init; }

    public string Folder => Path.GetDirectoryName(Path.GetFullPath(FilePath)) ?? ".";

    /// <summary>
    /// The full form of a path in the manifest, which is relative to it and may have backslashes or start with ~/.
    /// </summary>
    public string Resolve(string path)
    {
        path = path.Replace('\\', '/').Replace('\0', '?');
        if (path.StartsWith("~/", StringComparison.Ordinal))
            path = Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), path[2..]);
        return Path.GetFullPath(path, Folder);
    }
}
