using System.Text.RegularExpressions;

namespace Workbench.Sharing;

/// <summary>
/// The cause of a failure, in our own words alone. A message may quote a command, a program's output or an exception
/// anywhere, so nothing is struck out of it: the wordings that are known here are picked out, and no other is shown.
/// </summary>
internal static partial class SharedFailure
{
    private const string Number = @"[-+−]?([\d.,]+([eE][-+]?\d+)?|NaN|∞|Infinity)";
    private const string Stray = $@"x\d+ = {Number}, (not a number|outside \[{Number}, {Number}\])";
    private const string Death = @"died of (signal \d+|[a-zA-Z ]+ \(0x[0-9A-F]{8}\)|the fault 0x[0-9A-F]{8})";

    public static string? Of(string? message)
    {
        if (message is null)
            return null;
        if (Command().Match(message) is { Success: true } command)
            return $"{command.Groups["place"]}the command {FaultOfCommand(message)}";
        if (Thrown().Match(message) is { Success: true } thrown)
            return IsOfDotnet(thrown.Groups["type"].Value) ? thrown.Value : "threw an exception";
        return Sentence().Match(message) is { Success: true } sentence ? sentence.Value : "failed";
    }

    private static string FaultOfCommand(string message) =>
        Fault().Match(message).Value switch
        {
            "" => "failed",
            "answered \"" => "gave an answer that was not the numbers asked for",
            "asked \"" => "asked for a point that could not be read",
            "printed \"" => "printed a line unasked",
            var fault => fault,
        };

    // The name of a user's own exception is a part of their code.
    private static bool IsOfDotnet(string name) =>
        ((string[])["System", "System.IO", "System.Collections.Generic"]).Any(space =>
            typeof(Exception).Assembly.GetType($"{space}.{name}") is not null
        );

    [GeneratedRegex(@"^(?<place>at (point|evaluation) \d+, )?the command '")]
    private static partial Regex Command();

    [GeneratedRegex(
        "(?<=' )((answered|asked|printed) \""
            + $"|asked for {Stray}"
            + $"|(gave no answer within|printed nothing for) {Number} s"
            + "|printed a line of over a million characters"
            + "|cannot be started"
            + "|closed its standard output"
            + "|ended without (an answer|asking for a value)"
            + @"|ended with exit code -?\d+"
            + $"|{Death})"
    )]
    private static partial Regex Fault();

    [GeneratedRegex(@"^threw (?<type>\w+)")]
    private static partial Regex Thrown();

    [GeneratedRegex(
        $@"^(evaluation \d+ has {Stray}"
            + @"|all \d+ evaluations gave NaN"
            + "|the fresh evaluations of the best point have no mean"
            + @"|its best point gave NaN in \d+ of \d+ fresh evaluations"
            + "|the program prints one answer more than it is asked for"
            + "|the objective gives its best point another value when it is asked alone"
            + @"|two threads called search\.Evaluate at once"
            + "|the algorithm ended without evaluating any point"
            + "|the algorithm did not take the manifest's 'guess' or 'start'"
            + "|the algorithm does not start from a sampled population"
            + $@"|the algorithm made {Number} evaluations without calling search\.NextGeneration"
            + @"|the manifest's 'start' has \d+ points, but the algorithm starts with \d+"
            + "|a library's loop counts no generations"
            + $"|ran past the timeout of {Number} s"
            + "|used more memory than the cap"
            + "|overflowed its stack"
            + $"|its process ({Death}|died)"
            + @"|it ended its process with exit code -?\d+"
            + "|not run: its algorithm or objective was given up"
            + "|the imported file gives it no result)"
    )]
    private static partial Regex Sentence();
}
