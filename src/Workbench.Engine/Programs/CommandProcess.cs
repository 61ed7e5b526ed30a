using System.ComponentModel;
using System.Text;
using Workbench.Core.Systems;
using Workbench.Sdk.Hosting;
using static System.FormattableString;

namespace Workbench.Engine.Programs;

/// <summary>
/// A running program that answers a line with a line. A fault ends it, with all that it started, and fails the trial.
/// </summary>
internal sealed class CommandProcess : IDisposable
{
    public const string OnlyNumbers =
        "print only numbers, with a decimal point, on standard output, and all else on standard error";

    /// <summary>How long a program gets to end by itself.</summary>
    public static readonly TimeSpan Grace = ProcessFamily.Grace;

    private readonly string name;
    private readonly ProcessFamily family;
    private readonly CommandOutput output;
    private readonly Task exited;
    private Task<string?> nextLine;
    private TrialFailedException? fault;
    private bool disposed;

    public CommandProcess(IReadOnlyList<string> command, string workingFolder)
    {
        name = $"the command '{CommandReply.Quote(string.Join(' ', command))}'";
        var program = CommandFiles.FindProgram(command[0], workingFolder)
            ?? throw new TrialFailedException(
                $"{name} cannot be started: no such program on PATH or beside the manifest"
            );
        try
        {
            family = ThisSystem.Processes.Start(program, command.Skip(1), workingFolder);
        }
        catch (Win32Exception e)
        {
            throw new TrialFailedException($"{name} cannot be started: {e.Message}");
        }
        output = new CommandOutput(family.Head.StandardOutput, family.Head.StandardError);
        exited = family.Head.WaitForExitAsync();
        nextLine = output.ReadLine();
    }

    /// <summary>How many points the trial has asked for, for messages.</summary>
    public long Points { get; set; }

    public string Ask(string question, TimeSpan timeout)
    {
        // An algorithm may swallow the exception and ask again.
        if (fault is not null)
            throw fault;
        Points++;

        // A spare line would make every later value belong to the wrong point.
        if (nextLine is { IsCompleted: true, Result: { } spare })
            throw Fail(
                $"printed \"{CommandReply.Quote(spare)}\" unasked",
                "print exactly one line for each point, and all else on standard error"
            );

        var answer = Exchange(question);
        if (!AwakeTime.Wait(timeout, slice => Task.WaitAny([answer, exited], slice) >= 0))
        {
            throw Fail(
                Invariant($"gave no answer within {timeout.TotalSeconds} s"),
                "end each answer with a newline and flush it, or raise 'reply-timeout'"
            );
        }
        if (!answer.IsCompleted)
        {
            // Its last answer may still be in the pipe, which its children hold open.
            family.Kill();
            answer.Wait(Grace);
        }
        if (answer is not { IsCompleted: true, Result: { } line })
            throw FailEnded();
        if (line.Length >= CommandOutput.MaxLineLength)
            throw Fail("printed a line of over a million characters", OnlyNumbers);
        nextLine = output.ReadLine();
        return line;
    }

    /// <summary>Ends the program, and words the failure.</summary>
    public TrialFailedException Fail(string what, string? mend, FailureCause cause = FailureCause.Other)
    {
        family.Kill();
        var tail = output.ErrorTail();
        fault = new TrialFailedException(
            Invariant($"at point {Points}, {name} {what}")
                + (mend is null ? "" : $"; {mend}")
                + (tail.Length == 0 ? "" : $". Its standard error ends:\n{tail}"),
            cause
        );
        return fault;
    }

    public void Dispose()
    {
        if (disposed)
            return;
        disposed = true;
        family.Input.Dispose();
        exited.Wait(Grace);
        family.Dispose();
    }

    private TrialFailedException FailEnded() =>
        (exited.Wait(Grace) ? family.Head.ExitCode : (int?)null) switch
        {
            null => Fail("closed its standard output", "keep it open until standard input ends"),
            0 => Fail(
                "ended without an answer",
                "it is started once for a trial, so it must answer line after line until its input ends"
            ),
            var code => Fail(ExitCodes.Describe(code.Value), null, ExitCodes.CauseOf(code.Value)),
        };

    private async Task<string?> Exchange(string question)
    {
        try
        {
            var input = family.Input;
            await input.WriteAsync(Encoding.ASCII.GetBytes(question + "\n")).ConfigureAwait(false);
            await input.FlushAsync().ConfigureAwait(false);
        }
        catch (Exception e) when (e is IOException or ObjectDisposedException or OperationCanceledException)
        {
            return null;
        }
        return await nextLine.ConfigureAwait(false);
    }
}
