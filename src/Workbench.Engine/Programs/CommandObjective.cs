using System.Globalization;
using Workbench.Sdk;

namespace Workbench.Engine.Programs;

/// <summary>
/// A user's program as an objective, for one trial. The program reads a point a line, and answers each with a line that
/// holds the value, then each g(x), then each h(x).
/// </summary>
internal sealed class CommandObjective(
    IReadOnlyList<string> command,
    string workingFolder,
    Bounds bounds,
    bool maximize,
    int inequalities,
    int equalities,
    TimeSpan replyTimeout
) : Objective, IDisposable
{
    private readonly double[] point = new double[bounds.Dimension];
    private CommandProcess? process;
    private double[]? reply;
    private bool valueIsUnused;

    public override Bounds Bounds => bounds;
    public override bool Maximize => maximize;
    public override int Inequalities => inequalities;
    public override int Equalities => equalities;

    /// <summary>Where the answers are kept, if anywhere. It is disposed with the objective.</summary>
    public AnswerJournal? Journal { get; set; }

    /// <summary>
    /// The full path of the program that a command would start; null if there is none that can be run.
    /// </summary>
    public static string? FindProgram(string program, string workingFolder) =>
        CommandFiles.FindProgram(program, workingFolder);

    /// <summary>
    /// The full paths of the user's files that a command names. A change to one of them may change the results.
    /// </summary>
    public static IReadOnlyList<string> FilesOf(IReadOnlyList<string> command, string workingFolder) =>
        CommandFiles.Of(command, workingFolder);

    // A repeated point is asked for again, since the program may be noisy, and must see as many points as the budget
    // counts.
    public override double Evaluate(ReadOnlySpan<double> x)
    {
        var numbers = valueIsUnused && x.SequenceEqual(point) ? reply! : Ask(x);
        valueIsUnused = false;
        return numbers[0];
    }

    public override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values) =>
        (reply is not null && x.SequenceEqual(point) ? reply : Ask(x)).AsSpan(1).CopyTo(values);

    /// <summary>Ends the program's input, and says whether it has an answer that no point asked for.</summary>
    public bool HasSpareAnswer(TimeSpan patience) =>
        process?.SpareLine(patience) is { } line && CommandReply.Parse(line)?.Length == 1 + inequalities + equalities;

    public void Dispose()
    {
        Journal?.Dispose();
        process?.Dispose();
    }

    private double[] Ask(ReadOnlySpan<double> x)
    {
        reply = null;
        valueIsUnused = false;
        x.CopyTo(point);
        reply = Journal?.Replay(point, 1 + inequalities + equalities) ?? AskProgram();
        valueIsUnused = true;
        return reply;
    }

    private double[] AskProgram()
    {
        process ??= new CommandProcess(command, workingFolder) { Points = Journal?.Replayed ?? 0 };
        var line = process.Ask(
            string.Join(' ', point.Select(value => value.ToString("R", CultureInfo.InvariantCulture))),
            replyTimeout
        );

        var numbers = CommandReply.Parse(line);
        if (numbers?.Length != 1 + inequalities + equalities)
        {
            var mend = numbers is null ? CommandProcess.OnlyNumbers : Expected();
            throw process.Fail($"answered \"{CommandReply.Quote(line)}\"; {mend}");
        }
        Journal?.Add(point, numbers);
        return numbers;
    }

    private string Expected() =>
        inequalities + equalities == 0
            ? "print one number, or declare the constraints that follow it with 'inequalities' and 'equalities'"
            : FormattableString.Invariant(
                $"print the value, then {inequalities} for 'inequalities', then {equalities} for 'equalities'"
            );
}
