using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Loading;
using Workbench.Reporting.Export;
using Workbench.Store;

namespace Workbench.Publishing;

/// <summary>Tells the tables and the report that Workbench wrote from a user's files of the same names.</summary>
internal static class OwnFiles
{
    private const string HeaderOfTrials = "algorithm,objective,dimension,instance,run,seed,status,evaluations,best";

    /// <summary>The names of those in the folder that publishing would replace.</summary>
    public static List<string> AtRiskIn(string folder) =>
        Directory.Exists(folder)
            ? [.. CsvFiles.Names.Append(RunFolder.ReportName).Where(name => File.Exists(Path.Combine(folder, name)))]
            : [];

    /// <summary>The experiment in the folder's store; null if there is none.</summary>
    public static Experiment? ExperimentIn(string folder)
    {
        using var store = Directory.Exists(folder) ? StoreConnection.OpenIfAny(folder) : null;
        return store?.Header() is { } header ? store.Reading(() => ExperimentJson.Read(header.Json)) : null;
    }

    /// <exception cref="InputException">Publishing would replace files that Workbench did not write.</exception>
    public static void RefuseOthersIn(string folder)
    {
        if (AtRiskIn(folder) is not [_, ..] names || HasOurTrials(folder) || ExperimentIn(folder) is not null)
            return;
        throw new InputException(
            folder,
            null,
            $"holds {string.Join(", ", names)}, which would be overwritten, and no results of Workbench; "
                + "move that away, or choose another folder with --out"
        );
    }

    // A joined report has no store, and neither has a folder whose store was deleted to start afresh.
    private static bool HasOurTrials(string folder)
    {
        var path = Path.Combine(folder, RunFolder.TrialsName);
        if (!File.Exists(path))
            return false;
        using var reader = new StreamReader(path);
        var start = new char[HeaderOfTrials.Length];
        reader.ReadBlock(start);
        return start.AsSpan().SequenceEqual(HeaderOfTrials);
    }
}
