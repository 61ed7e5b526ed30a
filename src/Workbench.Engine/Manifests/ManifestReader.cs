using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Manifests.Yaml;

namespace Workbench.Engine.Manifests;

/// <summary>
/// Reads a manifest's top level. Only text that is not YAML throws: other faults travel in
/// <see cref="Manifest.Errors"/>.
/// </summary>
internal static class ManifestReader
{
    public static readonly string[] Keys =
    [
        "name",
        "protocol",
        "seed",
        "runs",
        "budget",
        "stop",
        "dimensions",
        "plugins",
        "baseline",
        "candidate",
        "algorithms",
        "objectives",
        "start",
        "guess",
        "reevaluate",
        "precision",
        "timeout",
        "memory",
        "arithmetic",
        "reuse",
        "report",
        TuningOptions.Key,
        TunedEntry.Key,
        "$schema",
    ];

    public static readonly string[] StopKeys = ["error", "generations"];

    /// <summary>The longest wait that a timer can hold is about 24 days.</summary>
    public const double LongestWaitSeconds = 2_000_000;

    public static Manifest Read(string path, IReadOnlyList<string> sectionNames) =>
        Parse(TextFile.Read(path, Limits.ManifestBytes), path, sectionNames);

    /// <param name="text">The manifest.</param>
    /// <param name="path">Where it is, for messages and for the paths in it.</param>
    /// <param name="sectionNames">The names that <c>report.sections</c> may hold.</param>
    public static Manifest Parse(string text, string path, IReadOnlyList<string> sectionNames)
    {
        var faults = new Faults(path);
        var root = YamlTree.Parse(text, faults);
        if (root is not Mapping && FullWidth.InLayout(text) is { } wide)
            throw new InputException(path, wide.Line, wide.Message);
        if (root is not Mapping)
            throw new InputException(
                path,
                root?.Line ?? 1,
                "this is not a manifest; write 'algorithms:' and 'objectives:', each with a list"
            );

        var fields = new Fields(root, "the manifest", Keys, faults);
        var stop = new Fields(fields["stop"], "'stop'", StopKeys, faults);
        var generations = stop.Whole("generations", 0, Limits.Budget);
        var competition = ProtocolReader.Read(fields);
        string[] required = fields["protocol"] is null ? ["algorithms", "objectives"] : ["algorithms"];
        foreach (var list in required)
        {
            if (!((Mapping)root).Entries.Any(entry => entry.Key.Text.Equals(list, StringComparison.OrdinalIgnoreCase)))
                faults.Add(root.Line, $"'{list}' is missing; add it, with ids from 'workbench list'");
        }

        return new Manifest
        {
            FilePath = path,
            Text = text,
            Name = fields.Label("name") ?? Path.GetFileNameWithoutExtension(path),
            Seed = fields.Whole("seed", long.MinValue, long.MaxValue) ?? 1,
            Runs = (int)(fields.Whole("runs", 1, Limits.Trials) ?? competition?.Runs ?? 30),
            Competition = competition,
            Budget = fields.Budget("budget")
                ?? (generations is null && competition is null ? new Quantity(10_000, TimesDimension: true) : null),
            StopError = stop.Real("error", min: 0) ?? competition?.StopError,
            StopGenerations = generations,
            Dimensions = fields.Wholes("dimensions", 1, Limits.Dimension) ?? competition?.Dimensions,
            Plugins = [.. fields.Scalars("plugins").Select(plugin => plugin.Trimmed())],
            Baseline = fields.Single("baseline")?.Trimmed(),
            Candidate = fields.Single("candidate")?.Trimmed(),
            Start = ReadStart(fields, faults),
            Guess = fields.Point("guess"),
            Reevaluations = (int)(fields.Whole("reevaluate", 0, Limits.Reevaluations) ?? 0),
            Precision = fields.Real("precision", min: 0) ?? 1e-8,
            TimeoutSeconds = fields.Real("timeout", 0.001, LongestWaitSeconds),
            MemoryMegabytes = (int?)fields.Whole("memory", 128, 1 << 24),
            Arithmetic = ReadArithmetic(fields),
            Reuse = [.. fields.Scalars("reuse").Select(folder => folder.Trimmed())],
            Report = ReportReader.Read(fields["report"], sectionNames, faults),
            Algorithms =
            [
                .. fields
                    .Items("algorithms")
                    .Select(node => AlgorithmReader.Read(node, faults))
                    .OfType<AlgorithmEntry>(),
            ],
            Objectives = ProtocolReader.Objectives(
                competition,
                fields,
                [
                    .. fields
                        .Items("objectives")
                        .Select(node => ObjectiveReader.Read(node, faults))
                        .OfType<ObjectiveEntry>(),
                ]
            ),
            Tuning = TuningOptions.Read(fields[TuningOptions.Key], faults),
            Tuned = TunedEntry.ReadAll(fields, faults),
            Errors = faults.All,
        };
    }

    private static ArithmeticKind? ReadArithmetic(Fields fields)
    {
        if (fields.Text("arithmetic") is not { } text)
            return null;
        var kind = Choices.Find<ArithmeticKind>(text);
        if (kind is null)
            fields.Fault("arithmetic", Choices.Complaint<ArithmeticKind>("arithmetic", text));
        return kind;
    }

    private static Located<double[][]>? ReadStart(Fields fields, Faults faults)
    {
        var rows = fields.Items("start");
        foreach (var row in rows)
        {
            if (row is Sequence { SplitNumber: { } number })
                faults.Add(row.Line, $"start: {Fields.SplitComplaint(number)}");
        }
        var points = rows.Select(row => fields.Reals("start", row)).OfType<double[]>().ToArray();
        return rows.Count > 0 && points.Length == rows.Count ? new(points, fields.LineOf("start")) : null;
    }
}
