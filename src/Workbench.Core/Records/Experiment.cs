using System.Text.Json.Serialization;

namespace Workbench.Core.Records;

// These records are stored as JSON in results.db and in reports. None of their members may be renamed. A new one needs
// a default that is not written, since shards of one experiment know each other by a digest of this JSON.

/// <summary>All that a report says about an experiment besides its trials. Lists are in manifest order.</summary>
internal sealed record Experiment
{
    public required string Name { get; init; }
    public required IReadOnlyList<AlgorithmRecord> Algorithms { get; init; }
    public required IReadOnlyList<ProblemRecord> Problems { get; init; }

    /// <summary>The label of the algorithm that the others are tested against.</summary>
    public required string Baseline { get; init; }

    /// <summary>
    /// The label of the algorithm that the experiment asks about: is it better than each of the others?
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public string? Candidate { get; init; }

    /// <summary>Errors up to this count as 0 in the statistics.</summary>
    public double Precision { get; init; } = 1e-8;

    /// <summary>How the trials were run; null for results imported from another tool.</summary>
    public Protocol? Protocol { get; init; }

    /// <summary>The competition by whose protocol it is judged, if any.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public CompetitionEntry? Competition { get; init; }

    /// <summary>Whether the user chose the baseline, which is otherwise the first algorithm.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool NamesBaseline { get; init; }

    /// <summary>Set if the runs are on a seed that was drawn to confirm the candidate.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public Confirmation? Confirmation { get; init; }

    /// <summary>Of joined results: the largest error at which any side's runs stopped.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public double? StopError { get; init; }

    /// <summary>Set in a report of a choice among the results, and never in a store.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public ViewRecord? View { get; init; }

    public IReadOnlyList<PluginRecord> Plugins { get; init; } = [];

    public ReportOptions Report { get; init; } = new();

    /// <summary>Published means, which have no trials; null if there are none.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public IReadOnlyList<QuotedMean>? Quoted { get; init; }

    /// <summary>Sentences that the report must show, such as what an import or a join left out.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>A run with an error up to this is solved. One that stops at an error was asked for no more.</summary>
    [JsonIgnore]
    public double SolvedError => Math.Max(Precision, Protocol?.StopError ?? StopError ?? 0);

    /// <summary>Null if the user chose none.</summary>
    [JsonIgnore]
    public string? ChosenBaseline =>
        NamesBaseline || Algorithms is [var first, ..] && first.Label != Baseline ? Baseline : null;

    /// <summary>The trials that a manifest asks of one algorithm, in its order.</summary>
    public IEnumerable<TrialSlot> SlotsOf(string label) =>
        from problem in Problems
        from instance in problem.Instances
        from run in Enumerable.Range(1, Protocol?.Runs ?? 0)
        select new TrialSlot(label, problem.Objective, problem.Dimension, instance.Number, run);

    public Experiment WithoutSources() =>
        this with
        {
            Plugins = [.. Plugins.Select(plugin => plugin with { Source = null })],
        };

    public PluginRecord? PluginNamed(string? name) => Plugins.FirstOrDefault(plugin => plugin.Name == name);
}

/// <summary>Runs on a seed that their folder had never used.</summary>
/// <param name="Number">Among the folder's confirmations, from 1.</param>
/// <param name="Seed">Stands for the manifest's.</param>
/// <param name="Of">A hash of the trials that the manifest itself asks for, and of which are the candidate's.</param>
internal sealed record Confirmation(int Number, long Seed, string Of);

internal sealed record Protocol
{
    /// <summary>The manifest's file name, without its folder.</summary>
    public required string ManifestName { get; init; }
    public required string ManifestText { get; init; }
    public required long Seed { get; init; }

    /// <summary>Runs for each objective, dimension and instance.</summary>
    public required int Runs { get; init; }

    /// <summary>As the user thinks of it, such as "10000*D"; null when only generations limit a trial.</summary>
    public string? Budget { get; init; }
    public double? StopError { get; init; }
    public long? StopGenerations { get; init; }
    public double? TimeoutSeconds { get; init; }
    public required string ToolVersion { get; init; }

    /// <summary>The operating system, architecture and runtime, such as "Linux x64, .NET 10.0.1".</summary>
    public required string Platform { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public ArithmeticKind Arithmetic { get; init; }
}

/// <summary>Whose exponentials, logarithms and sines a trial uses.</summary>
internal enum ArithmeticKind
{
    /// <summary>The C library's, whose last bit depends on the system. Only earlier releases ran with it.</summary>
    System,

    /// <summary>Our own, which give the same bits everywhere.</summary>
    Portable,
}

/// <summary>
/// An assembly whose code decides results. The Sdk is one. The hash is SHA-256 in lower-case hexadecimal.
/// </summary>
internal sealed record PluginRecord(string Name, string Version, string Hash, bool Bundled)
{
    /// <summary>Only of a lone file, and only if the manifest asks for the report to carry it.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public AttachedSource? Source { get; init; }

    /// <summary>Only of the Sdk. Bundled algorithms and objectives each have their own.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int? Revision { get; init; }

    /// <summary>Only of a user's plugin: a hash that leaves out what comments and debug data change.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public string? Code { get; init; }
}

internal enum PaperSize
{
    A4,
    Letter,
}

/// <summary>The two ways to say which of two runs is the better.</summary>
internal enum RunOrder
{
    /// <summary>
    /// Who gets there first: as <see cref="Final"/>, but runs that end level go by when they got there.
    /// </summary>
    Convergence,

    /// <summary>Who ends best: solved runs tie, and the others go by their score.</summary>
    Final,
}

/// <summary>How the tests of two algorithms on the problems of a dimension allow for being many.</summary>
internal enum Correction
{
    Holm,
    None,
}

internal sealed record ReportOptions
{
    /// <summary>Null for the experiment's name.</summary>
    public string? Title { get; init; }
    public IReadOnlyList<string> Authors { get; init; } = [];
    public PaperSize Paper { get; init; }

    /// <summary>Null for all but those that are printed only on request.</summary>
    public IReadOnlyList<string>? Sections { get; init; }

    /// <summary>Adds or drops "snapshots", whatever <see cref="Sections"/> says.</summary>
    public bool? Snapshots { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool AttachSources { get; init; }

    /// <summary>Whether what is shared has the commands' arguments, and the paths in parameters.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool ShowCommands { get; init; }

    /// <summary>Null if the user chose no order.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public RunOrder? RankBy { get; init; }

    /// <summary>The level of significance; null for the usual one.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public double? Alpha { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public Correction Correction { get; init; }

    /// <summary>The order that leads the report.</summary>
    [JsonIgnore]
    public RunOrder Order => RankBy ?? RunOrder.Final;

    /// <param name="section">Its name.</param>
    /// <param name="onRequest">Whether it is printed only when it is named.</param>
    public bool Includes(string section, bool onRequest = false) =>
        section == "snapshots"
            ? Snapshots ?? Sections?.Contains(section) ?? false
            : Sections?.Contains(section) ?? !onRequest;
}
