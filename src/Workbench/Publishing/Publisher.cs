using System.Security.Cryptography;
using System.Text;
using Workbench.Analysis.Comparisons;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Interaction;
using Workbench.Loading;
using Workbench.Reporting;
using Workbench.Reporting.Export;
using Workbench.Sharing;

namespace Workbench.Publishing;

/// <summary>
/// The end of every use case that has results: the CSV files, the ranking, and the report.
/// </summary>
internal sealed class Publisher(Outputs outputs, IUserOutput output)
{
    /// <summary>
    /// Into the folder of the results' own store, where <see cref="FolderClaim"/> says whose they are.
    /// </summary>
    public Publication Publish(ResultSet results, string folder, bool withReport, ReportExtras? extras = null) =>
        Publish(results, Shareable.Of(results), ["this folder"], folder, withReport, extras);

    /// <summary>Into a folder without a store, as much of the results as may be shown.</summary>
    public Publication PublishApart(StoredResults stored, ResultSet shown, string folder) =>
        Publish(stored.Results, shown, stored.Experiments, folder, withReport: true, extras: null);

    private Publication Publish(
        ResultSet results,
        ResultSet shown,
        IReadOnlyList<string> experiments,
        string folder,
        bool withReport,
        ReportExtras? extras
    )
    {
        var analysis = ExperimentAnalysis.Of(shown);
        // The report takes the longest, so it is begun first, on another core.
        var report = withReport ? Task.Run(() => PdfOf(analysis, extras)) : null;
        output.ShowRanking(analysis);
        foreach (var warning in withReport ? MissingLetters.InPdf(results.Experiment) : [])
            output.Warn(warning);
        if (withReport)
            ReportContents.Tell(analysis.Experiment, output);

        var origin = new Origin("report", experiments)
        {
            Edition = EditionOf(shown.Experiment.View is null ? results : shown),
        };
        var mainFile = Path.Combine(folder, withReport ? RunFolder.ReportName : RunFolder.TrialsName);
        try
        {
            var delivery = new OutputFolder(folder) { Displaces = true }.Write(origin, Write, RunFolder.ReportName);
            outputs.Tell(delivery);
            return new Publication(mainFile, withReport, delivery.Faults);
        }
        catch (OutputException e)
        {
            return new Publication(mainFile, withReport, [e]);
        }
        finally
        {
            // It reads the store, which the caller is about to close.
            Task.WaitAny(report ?? Task.CompletedTask);
        }

        void Write(Drafts drafts)
        {
            CsvFiles.Write(analysis, drafts);
            if (FailureLog.TextOf(results) is { Length: > 0 } log)
                drafts.Add(FailureLog.Name, log);
            if (report is not null)
                drafts.Add(RunFolder.ReportName, stream => stream.Write(report.GetAwaiter().GetResult()));
        }
    }

    private static byte[] PdfOf(ExperimentAnalysis analysis, ReportExtras? extras)
    {
        using var pdf = new MemoryStream();
        Report.Write(analysis, pdf, extras);
        return pdf.ToArray();
    }

    private static string EditionOf(ResultSet results)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes(ExperimentJson.Write(results.Experiment)));
        foreach (var trial in results.Trials)
        {
            var outcome = FormattableString.Invariant($"{trial.Key} {trial.Status} {trial.Evaluations} {trial.Best}\n");
            hash.AppendData(Encoding.UTF8.GetBytes(outcome));
        }
        return Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 8);
    }
}

/// <param name="MainFile">The report, or the table of trials if no report was asked for.</param>
/// <param name="IsReport">Which of the two it is.</param>
/// <param name="Faults">One for each file that could not be written.</param>
internal sealed record Publication(string MainFile, bool IsReport, IReadOnlyList<OutputException> Faults);
