using Workbench.Analysis.Comparisons;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Interaction;
using Workbench.Loading;
using Workbench.Reporting;
using Workbench.Reporting.Export;

namespace Workbench.Publishing;

/// <summary>
/// The end of every use case that has results: the CSV files, the ranking, and the report.
/// </summary>
internal sealed class Publisher(IUserOutput output)
{
    public Publication Publish(ResultSet results, string folder, bool withReport, ReportExtras? extras = null)
    {
        var analysis = ExperimentAnalysis.Of(results);
        List<OutputException> faults = [];
        foreach (var write in CsvFiles.Writers(analysis, folder))
            Attempt(() => write(), faults);
        output.ShowRanking(analysis);
        if (!withReport)
            return new Publication(Path.Combine(folder, RunFolder.TrialsName), IsReport: false, faults);

        foreach (var warning in MissingLetters.InPdf(results.Experiment))
            output.Warn(warning);
        var report = Path.Combine(folder, RunFolder.ReportName);
        Attempt(() => Report.Write(analysis, report, extras), faults);
        return new Publication(report, IsReport: true, faults);
    }

    // A table that is open in a spreadsheet must not cost the user the report.
    private static void Attempt(Action write, List<OutputException> faults)
    {
        try
        {
            write();
        }
        catch (OutputException e)
        {
            faults.Add(e);
        }
    }
}

/// <param name="MainFile">The report, or the table of trials if no report was asked for.</param>
/// <param name="IsReport">Which of the two it is.</param>
/// <param name="Faults">One for each file that could not be written.</param>
internal sealed record Publication(string MainFile, bool IsReport, IReadOnlyList<OutputException> Faults);
