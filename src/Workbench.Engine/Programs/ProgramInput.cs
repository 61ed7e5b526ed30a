using System.Buffers;
using System.Globalization;
using System.Runtime.InteropServices;
using Workbench.Sdk;

namespace Workbench.Engine.Programs;

/// <summary>
/// A program's standard input. Sending never waits: what the pipe has no room for is queued, so the program may print
/// any number of lines before it reads one.
/// </summary>
internal sealed class ProgramInput(Stream pipe)
{
    private const int LongestNumber = 32;

    private readonly ArrayBufferWriter<byte> text = new();
    private Task sent = Task.CompletedTask;

    public void SendLine(ReadOnlySpan<byte> line)
    {
        text.Write(line);
        text.Write("\n"u8);
        Send();
    }

    public void SendAnswers(ReadOnlySpan<Fitness> answers)
    {
        foreach (var answer in answers)
        {
            Write(answer.Value);
            text.Write(" "u8);
            Write(answer.Violation);
            text.Write("\n"u8);
        }
        Send();
    }

    /// <summary>For host.py: a count, and what it announces.</summary>
    public void SendFrame(long count, ReadOnlySpan<byte> content)
    {
        text.Write(MemoryMarshal.AsBytes([count]));
        text.Write(content);
        Send();
    }

    /// <summary>Ends the input, after all that was sent.</summary>
    public void Close() => sent = CloseAfter(sent);

    private void Write(double number)
    {
        if (double.IsInfinity(number))
        {
            // C, Python, R, MATLAB, Julia and Fortran all read this spelling.
            text.Write(number > 0 ? "inf"u8 : "-inf"u8);
            return;
        }
        number.TryFormat(text.GetSpan(LongestNumber), out var length, default, CultureInfo.InvariantCulture);
        text.Advance(length);
    }

    private void Send()
    {
        sent = SendAfter(sent, text.WrittenSpan.ToArray());
        text.ResetWrittenCount();
    }

    private async Task SendAfter(Task earlier, byte[] bytes)
    {
        await earlier.ConfigureAwait(false);
        try
        {
            await pipe.WriteAsync(bytes).ConfigureAwait(false);
            await pipe.FlushAsync().ConfigureAwait(false);
        }
        catch (Exception e) when (e is IOException or ObjectDisposedException or OperationCanceledException)
        {
            // The program no longer reads. Its exit code will say whether that is a fault.
        }
    }

    private async Task CloseAfter(Task earlier)
    {
        await earlier.ConfigureAwait(false);
        try
        {
            await pipe.DisposeAsync().ConfigureAwait(false);
        }
        catch (IOException)
        {
            // The program has closed its end already.
        }
    }
}
