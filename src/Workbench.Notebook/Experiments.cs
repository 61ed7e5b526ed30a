using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using Workbench.Analysis;
using Workbench.Analysis.Comparisons;
using Workbench.Core.Files;
using Workbench.Store;

namespace Workbench.Notebook;

/// <summary>Experiments for notebooks and scripts.</summary>
public static class Experiments
{
    /// <summary>
    /// Runs what a manifest still lacks, and returns its tables. The installed tool does the work, so the numbers, the
    /// store and the containment of plugins are those of <c>workbench run</c>. Trials that failed are rows of the
    /// table, not exceptions.
    /// </summary>
    /// <param name="manifest">The manifest's path.</param>
    /// <param name="folder">Where results go; by default <c>reports/</c> and the manifest's name.</param>
    /// <param name="tool">The path of the <c>workbench</c> executable, if it is not on PATH.</param>
    /// <exception cref="WorkbenchException">The manifest has faults, or the run did not finish.</exception>
    public static ResultTables Run(string manifest, string? folder = null, string tool = "workbench")
    {
        folder ??= Path.Combine("reports", Path.GetFileNameWithoutExtension(manifest));
        var start = new ProcessStartInfo(
            tool,
            ["run", Path.GetFullPath(manifest), "--no-report", "--out", Path.GetFullPath(folder)]
        )
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardErrorEncoding = Encoding.UTF8,
        };

        try
        {
            using var process = Process.Start(start) ?? throw new Win32Exception();
            var ranking = process.StandardOutput.ReadToEndAsync();
            var messages = process.StandardError.ReadToEndAsync();
            process.WaitForExit();

            // Exit code 1 with a ranking means that the run finished, but that some trials failed.
            return process.ExitCode == 0 || (process.ExitCode == 1 && ranking.Result.Length > 0)
                ? Load(folder)
                : throw new WorkbenchException(messages.Result.Trim());
        }
        catch (Win32Exception)
        {
            throw new WorkbenchException(
                $"'{tool}' could not be started; install the Workbench.Cli tool, or pass its path"
            );
        }
    }

    /// <summary>The tables of the results that <c>run</c>, <c>merge</c> or <c>import</c> left in a folder.</summary>
    /// <exception cref="WorkbenchException">The folder holds no store that can be read.</exception>
    public static ResultTables Load(string folder)
    {
        try
        {
            using var store = StoreReader.Open(folder);
            return new ResultTables(ExperimentAnalysis.Of(store.Results));
        }
        catch (InputException e)
        {
            throw new WorkbenchException(e.Message);
        }
    }
}

/// <summary>An experiment could not be run or read.</summary>
/// <param name="message">What the tool would have printed: each fault with its file, line and mend.</param>
public sealed class WorkbenchException(string message) : Exception(message);
