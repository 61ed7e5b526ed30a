using System.Collections.Concurrent;
using System.Text;
using Workbench.Core.Files;
using Workbench.Core.Text;
using static System.FormattableString;

namespace Workbench.Exchange.Import;

/// <summary>
/// Gathers what the readers of an import find, within limits, and what the user must be told about it.
/// </summary>
internal sealed class RunCollector
{
    public const int MaxRuns = 2_000_000;

    private const long MaxTracePoints = 100_000_000;

    private readonly HashSet<string> filesRead = [];
    private readonly ConcurrentDictionary<string, string> labels = [];
    private long tracePoints;

    /// <summary>Of the logs that are not Unicode.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>Of the runs that state none.</summary>
    public Quantity? Budget { get; init; }

    public List<ImportedRun> Runs { get; } = [];

    /// <summary>Faults of the input that did not stop the import, and assumptions made, which have no file.</summary>
    public List<InputError> Warnings { get; } = [];

    public QuotedMeans Means => field ??= new(this);

    public List<Reading> Readings { get; } = [];
    public List<string> PassedOver { get; } = [];

    /// <summary>The names of the columns of all tables.</summary>
    public HashSet<string> Headers { get; } = [];

    public static InputException TooMany(string path) =>
        new(
            path,
            null,
            "takes the import past 2 million runs or 100 million improvements; import fewer files at a time"
        );

    /// <summary>False for a file that has been read already, by whatever path.</summary>
    public bool IsNew(string path) => filesRead.Add(RealPath.Of(path));

    public void Add(ImportedRun run)
    {
        tracePoints += run.Trace.Length + run.BestPoint.Length;
        if (Runs.Count >= MaxRuns || tracePoints > MaxTracePoints)
            throw TooMany(run.File);
        var budget = run.Budget ?? Budget?.In(run.Problem.Dimension);
        if (run.Budget is null && run.Evaluations > budget)
        {
            var excess = Invariant($"has a run of {run.Evaluations} evaluations, more than --budget {Budget} allows");
            throw new InputException(run.File, run.Line, $"{excess}; raise it, or leave it out");
        }

        var label = labels.GetOrAdd(run.Algorithm, LogText.Label);
        if (label is "")
            label = LogText.Label(
                new ImportFile(run.File, IsNamed: false).Folder() is { Length: > 0 } folder ? folder : "unnamed"
            );
        Runs.Add(
            label == run.Algorithm && budget == run.Budget ? run : run with { Algorithm = label, Budget = budget }
        );
    }

    public void Understood(string file, string layout) => Readings.Add(new Reading(file, layout, []));

    public void Warn(string file, string message)
    {
        var warning = new InputError(file, null, message);
        if (Warnings.LastOrDefault() != warning)
            Warnings.Add(warning);
    }

    public void Note(string sentence)
    {
        if (!Warnings.Exists(warning => warning.File is null && warning.Message == sentence))
            Warnings.Add(new InputError(null, null, sentence));
    }

    /// <summary>Warns unless every run that was begun in a data file has been read.</summary>
    public void WarnOfUnread(string dataFile, int read, int begun)
    {
        if (!File.Exists(dataFile))
            Warn(dataFile, Invariant($"is missing: 0 of {begun} runs were read"));
        else if (read < begun)
            Warn(dataFile, Invariant($"is cut off or unfinished: {read} of {begun} runs were read"));
    }
}
