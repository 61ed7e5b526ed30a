using System.Text.RegularExpressions;
using Workbench.Core.Files;

namespace Workbench.Exchange.Import;

/// <summary>A run as a .info file lists it.</summary>
/// <param name="Instance">It may repeat.</param>
/// <param name="Evaluations">Null if the run never finished.</param>
/// <param name="Final">
/// Never taken as the result: COCO gives it two digits, and in old archives it is 1e-8 too small.
/// </param>
internal sealed record InfoRun(int Instance, long? Evaluations, double Final = double.NaN);

/// <summary>One data file of a .info file, with the settings above it and the runs that it should hold.</summary>
internal sealed record InfoRecord(
    string File,
    int Line,
    IReadOnlyDictionary<string, string> Settings,
    string Comment,
    string DataFile
)
{
    public List<InfoRun> Runs { get; } = [];

    public string? this[string key] => Settings.GetValueOrDefault(key);

    public string Algorithm => this["algId"] ?? "";

    public int Function => Whole("funcId", 0);

    public int Dimension => Whole("DIM", 1);

    private int Whole(string key, int least) =>
        LogText.SmallCount(LogText.Number(this[key])) is { } number && number >= least
            ? number
            : throw new InputException(File, Line, $"needs a whole number for {key}, as in \"{key} = 2\"");
}

/// <summary>
/// Reads the index of COCO and of older IOHprofiler logs: settings, a comment, then data files with their runs.
/// </summary>
internal sealed partial class InfoFile
{
    private const int MaxBytes = 16 << 20;

    private readonly string path;
    private readonly List<InfoRecord> records = [];
    private readonly Dictionary<string, InfoRecord> byDataFile = [];

    // What the lines read so far say of the next data file.
    private Dictionary<string, string> settings = [];
    private int settingsLine;
    private string comment = "";
    private bool awaitsData;

    private InfoFile(string path) => this.path = path;

    /// <summary>Null if the file is of some other kind.</summary>
    public static List<InfoRecord>? Read(string path, RunCollector collector)
    {
        var text = LogFolder.Read(path, collector.Encoding, MaxBytes).TrimEnd('\0');
        if (
            text.Length > 0
            && !text.Contains("funcId", StringComparison.OrdinalIgnoreCase)
            && !text.Contains("suite =", StringComparison.Ordinal)
        )
            return null;

        var file = new InfoFile(path);
        var number = 0;
        foreach (var range in text.AsSpan().Split('\n'))
        {
            var line = text[range].Trim();
            number++;
            if (line.StartsWith('%'))
                file.comment = line;
            else if (Pair().Match(line) is { Success: true, Index: 0 })
                file.ReadSettings(line, number);
            else if (line.Length > 0)
                file.ReadRuns(line, number, isLastLine: text.AsSpan(range.End.Value).IsWhiteSpace());
        }
        if (file.awaitsData || text.Length == 0)
            collector.Warn(path, "is cut off, so runs may be missing");
        return file.records;
    }

    private void ReadSettings(string line, int number)
    {
        settings = new(StringComparer.OrdinalIgnoreCase);
        foreach (Match pair in Pair().Matches(line))
            settings[pair.Groups["key"].Value] = pair.Groups["value"].Value.Trim();
        settingsLine = number;
        comment = "";
        awaitsData = true;
        if (settings.GetValueOrDefault("suite", "").Contains("biobj", StringComparison.Ordinal))
            throw new InputException(
                path,
                number,
                "holds runs with two objectives, which Workbench does not compare; leave it out"
            );
    }

    private void ReadRuns(string line, int number, bool isLastLine)
    {
        InfoRecord? record = null;
        var fields = line.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        for (var k = 0; k < fields.Length; k++)
        {
            if (settingsLine > 0 && fields[k].EndsWith(".dat", StringComparison.OrdinalIgnoreCase))
            {
                record = RecordOf(LogFolder.DataFile(path, number, fields[k]));
                awaitsData = false;
            }
            else if (record is not null && Run(fields[k]) is { } run)
                record.Runs.Add(run);
            else if (isLastLine && k == fields.Length - 1)
                awaitsData = true;
            else
                throw new InputException(
                    path,
                    number,
                    $"expected a .dat file and runs such as 1:500|2e-3, but found '{LogText.Label(fields[k])}'"
                );
        }
    }

    // A restarted experiment lists its data file again, and appends to it.
    private InfoRecord RecordOf(string dataFile)
    {
        if (byDataFile.TryGetValue(dataFile, out var listed))
            return listed;
        var record = new InfoRecord(path, settingsLine, settings, comment, dataFile);
        byDataFile[dataFile] = record;
        records.Add(record);
        return record;
    }

    private static InfoRun? Run(string field)
    {
        var parts = field.Split([':', '|'], 3);
        if (LogText.SmallCount(LogText.Number(parts[0])) is not { } instance)
            return null;
        if (parts.Length < 3)
            return new InfoRun(instance, null);
        return LogText.Count(LogText.Number(parts[1])) is { } evaluations
            ? new InfoRun(instance, evaluations, LogText.Number(parts[2].Split(';')[0]) ?? double.NaN)
            : null;
    }

    [GeneratedRegex(
        """(?<key>\w+)\s*=\s*('(?<value>.*?)'|"(?<value>.*?)"|(?<value>[^,]*))\s*(,|$)""",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex Pair();
}
