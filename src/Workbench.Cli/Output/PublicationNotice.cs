using Workbench.Publishing;

namespace Workbench.Cli.Output;

/// <summary>Says where the results are, or which files could not be written.</summary>
internal static class PublicationNotice
{
    /// <param name="publication">What was written.</param>
    /// <param name="terminal">Where to say it.</param>
    /// <param name="showTrials">Prints what went wrong in trials, and gives the exit code for that.</param>
    /// <returns>The exit code.</returns>
    public static int Show(Publication publication, Terminal terminal, Func<int>? showTrials = null)
    {
        foreach (var fault in publication.Faults.SkipLast(1))
            terminal.Fail(fault.Message);
        if (publication.Faults.Count == 0)
        {
            terminal.Out.WriteLine();
            terminal.Out.WriteLine($"{(publication.IsReport ? "Report" : "Results")}: {publication.MainFile}");
        }

        // A file's fault is worse than a trial's, so one is kept for the last line.
        var exitCode = showTrials?.Invoke() ?? ExitCode.Done;
        if (publication.Faults is not [.., var last])
            return exitCode;
        terminal.Fail(last.Message);
        return ExitCode.Failures;
    }
}
