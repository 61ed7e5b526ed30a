using System.Text;
using Workbench.Analysis.Comparisons;
using Workbench.Core.Systems;
using Workbench.Interaction;
using Workbench.Reporting;

namespace Workbench.Cli.Output;

/// <summary>
/// Results go to standard output; progress, warnings and errors to standard error. Both are UTF-8 in every locale.
/// </summary>
internal sealed class Terminal : IUserOutput
{
    public Terminal() => ThisSystem.Console.UseUtf8();

    public TextWriter Out => field ??= Writer(Console.OpenStandardOutput());
    public TextWriter Error => field ??= TextWriter.Synchronized(new LossyWriter(Console.OpenStandardError()));

    /// <summary>Whether standard error is a terminal that can redraw a line.</summary>
    public static bool IsInteractive =>
        !Console.IsErrorRedirected
        && Environment.GetEnvironmentVariable("TERM") != "dumb"
        && ThisSystem.Console.TryEnableAnsi();

    public void Warn(string message) => Error.WriteLine($"warning: {Printable(message)}");

    public void Inform(string message) => Error.WriteLine(Printable(message));

    public void Fail(string message) => Error.WriteLine($"error: {Printable(message)}");

    public void ShowRanking(ExperimentAnalysis analysis) => ConsoleSummary.Write(analysis, Out);

    /// <summary>Text from a file or a plugin must not steer the terminal.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(c => char.IsControl(c) && c != '\n' ? ' ' : c));

    private static TextWriter Writer(Stream stream) =>
        TextWriter.Synchronized(
            new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)) { AutoFlush = true }
        );
}
