using System.Globalization;
using Workbench.Core.Files;
using Workbench.Engine.Definitions;
using Workbench.Sdk;

namespace Workbench.Notebook;

/// <summary>
/// An experiment that is built in code, and runs in this process. It writes the store and the report of the manifest
/// that says the same.
/// </summary>
/// <param name="name">The report's title.</param>
public sealed class Experiment(string name)
{
    private readonly List<(string Entry, Func<IAlgorithm>? Create)> algorithms = [];
    private readonly List<(string Entry, ObjectiveFunction? Function)> objectives = [];

    /// <summary>The runs on each problem; by default 30.</summary>
    public int? Runs { get; init; }

    /// <summary>The evaluations of a run; by default 10,000 for each variable.</summary>
    public long? Budget { get; init; }

    /// <summary>Those of the bundled objectives that scale; by default 10.</summary>
    public IReadOnlyList<int> Dimensions { get; init; } = [];

    /// <summary>Further keys of a manifest, a line each, such as "seed: 7" or "candidate: mine".</summary>
    public string Keys { get; init; } = "";

    /// <summary>Adds a bundled algorithm, a wildcard or a set.</summary>
    /// <param name="id">Its id.</param>
    /// <param name="keys">Further keys of its entry, such as "label: small, parameters: { np: 20 }".</param>
    public Experiment AddAlgorithm(string id, string keys = "")
    {
        algorithms.Add((ManifestText.Entry(id, keys), null));
        return this;
    }

    /// <summary>Adds an algorithm of your own.</summary>
    /// <param name="label">Its name in tables.</param>
    /// <param name="create">Makes a new object for each trial.</param>
    public Experiment AddOwnAlgorithm(string label, Func<IAlgorithm> create)
    {
        ArgumentNullException.ThrowIfNull(create);
        algorithms.Add((OwnEntry(label), create));
        return this;
    }

    /// <summary>Adds a bundled objective, a wildcard, a range or a group.</summary>
    /// <param name="id">Its id.</param>
    /// <param name="keys">Further keys of its entry, such as "instances: 1-5".</param>
    public Experiment AddObjective(string id, string keys = "")
    {
        objectives.Add((ManifestText.Entry(id, keys), null));
        return this;
    }

    /// <summary>Adds an objective of your own.</summary>
    /// <param name="label">Its name in tables.</param>
    /// <param name="function">Its value, its box and any constraints.</param>
    public Experiment AddOwnObjective(string label, ObjectiveFunction function)
    {
        ArgumentNullException.ThrowIfNull(function);
        objectives.Add((OwnEntry(label), function));
        return this;
    }

    /// <summary>
    /// Runs the trials that the folder lacks, one at a time. Those of your own algorithms and objectives always run
    /// again. A trial that fails is a row of the tables.
    /// </summary>
    /// <param name="folder">Where results.db, the CSV files and report.pdf go.</param>
    /// <param name="report">Whether to write the PDF.</param>
    /// <param name="progress">Is told the share of the missing trials that are done.</param>
    /// <param name="cancel">Ends the run. The trials that have ended stay in the folder.</param>
    /// <exception cref="WorkbenchException">The experiment has faults, or the folder cannot be written.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public ExperimentResults Run(
        string folder,
        bool report = true,
        IProgress<double>? progress = null,
        CancellationToken cancel = default
    )
    {
        try
        {
            return new InProcessRun(progress, cancel).Of(Defined(cancel), folder, report);
        }
        catch (Exception e) when (e is InputException or OutputException)
        {
            throw new WorkbenchException(ManifestText.WithoutLines(e));
        }
    }

    private static string OwnEntry(string label) =>
        ManifestText.Entry(OwnCode.Id, $"label: {ManifestText.Quoted(label)}");

    private Definition Defined(CancellationToken cancel)
    {
        var written = ManifestText.Parse(Text());
        new Faults(written.FilePath, written.Errors).ThrowIfAny();
        var code = new OwnCode();
        return written with
        {
            Algorithms =
            [
                .. written.Algorithms.Zip(algorithms, (entry, given) =>
                    given.Create is { } create ? new OwnAlgorithmEntry(entry, create, code) : entry
                ),
            ],
            Objectives =
            [
                .. written.Objectives.Zip(objectives, (entry, given) =>
                    given.Function is { } function ? new OwnObjectiveEntry(entry, function, code, cancel) : entry
                ),
            ],
        };
    }

    private string Text()
    {
        string?[] lines =
        [
            $"name: {ManifestText.Quoted(name)}",
            Runs is { } runs ? FormattableString.Invariant($"runs: {runs}") : null,
            Budget is { } budget ? FormattableString.Invariant($"budget: {budget}") : null,
            Dimensions.Count > 0
                ? $"dimensions: "
                    + $"[{string.Join(", ", Dimensions.Select(each => each.ToString(CultureInfo.InvariantCulture)))}]"
                : null,
            Keys,
            ManifestText.List("algorithms", algorithms.Select(each => each.Entry)),
            objectives.Count > 0 ? ManifestText.List("objectives", objectives.Select(each => each.Entry)) : null,
        ];
        return string.Join('\n', lines.OfType<string>());
    }
}
