using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Core.Text;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Definitions;

/// <summary>
/// An experiment as its user asks for it, in a manifest or in code. Ids are not yet looked up, and sweeps not yet
/// expanded.
/// </summary>
internal sealed record Definition
{
    /// <summary>The fresh evaluations that score a run where noise is found, unless the user gives a number.</summary>
    public const int ReevaluationsOfNoise = 10;

    public string Name { get; init; } = "experiment";
    public IReadOnlyList<AlgorithmEntry> Algorithms { get; init; } = [];
    public IReadOnlyList<ObjectiveEntry> Objectives { get; init; } = [];
    public long Seed { get; init; } = 1;
    public int Runs { get; init; } = 30;

    /// <summary>Set by <see cref="Under"/>.</summary>
    public Competition? Competition { get; private init; }

    /// <summary>
    /// Each is run separately. None when the protocol gives it, or only generations or seconds limit a trial.
    /// </summary>
    public IReadOnlyList<Quantity> Budgets { get; init; } = [new(10_000, TimesDimension: true)];

    /// <summary>Those that hold on every problem. The planner adds what depends on the problem.</summary>
    public TrialRules Rules { get; init; } = new();

    /// <summary>That of the key <c>stop</c>; 0 without it.</summary>
    public int StopLine { get; init; }

    public IReadOnlyList<int>? Dimensions { get; init; }
    public IReadOnlyList<Located<string>> Plugins { get; init; } = [];
    public Located<string>? Baseline { get; init; }
    public Located<string>? Candidate { get; init; }
    public Located<GivenPoint[]>? Start { get; init; }
    public Located<GivenPoint>? Guess { get; init; }
    public int? Reevaluations { get; init; }
    public bool Verify { get; init; } = true;
    public double Precision { get; init; } = 1e-8;
    public double? TimeoutSeconds { get; init; }
    public int? MemoryMegabytes { get; init; }

    /// <summary>Other output folders, whose matching trials need not run again.</summary>
    public IReadOnlyList<Located<string>> Reuse { get; init; } = [];

    public ReportOptions Report { get; init; } = new();
    public PaperDefinition Paper { get; init; } = new();

    public TuningOptions Tuning { get; init; } = new();
    public IReadOnlyList<TunedEntry> Tuned { get; init; } = [];

    /// <summary>The manifest that it was read from; empty if it was made in code.</summary>
    public string FilePath { get; init; } = "";

    /// <inheritdoc cref="FilePath"/>
    public string Text { get; init; } = "";

    /// <summary>What was wrong in the text. Planning adds its own faults to these, and reports them together.</summary>
    public IReadOnlyList<InputError> Errors { get; init; } = [];

    /// <summary>What was passed over in the text.</summary>
    public IReadOnlyList<InputError> Warnings { get; init; } = [];

    /// <summary>Where its paths start from.</summary>
    public string Folder =>
        FilePath.Length > 0 ? Path.GetDirectoryName(Path.GetFullPath(FilePath)) ?? "." : Path.GetFullPath(".");

    /// <summary>How many trials keep so many cores busy.</summary>
    public int WorkersFor(int cores) =>
        Math.Max(
            1,
            cores / Objectives.Concat(Tuning.Objectives ?? []).Select(entry => entry.Processes).DefaultIfEmpty(1).Max()
        );

    /// <summary>
    /// The same with a competition's runs, dimensions, budget, precision and stop rule, which may then be overridden.
    /// </summary>
    public Definition Under(Competition competition) =>
        this with
        {
            Competition = competition,
            Runs = competition.Runs,
            Dimensions = competition.Dimensions,
            Budgets = [],
            Precision = competition.Success,
            Rules = Rules with { StopError = competition.StopError },
        };

    /// <summary>The full form of one of its paths, which may have backslashes or start with ~/.</summary>
    public string Resolve(string path)
    {
        path = path.Replace('\\', '/').Replace('\0', '?');
        if (path.StartsWith("~/", StringComparison.Ordinal))
            path = Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), path[2..]);
        return Path.GetFullPath(path, Folder);
    }
}
