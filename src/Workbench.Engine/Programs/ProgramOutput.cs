using Workbench.Core.Systems;

namespace Workbench.Engine.Programs;

/// <summary>
/// The standard output of a program that is an algorithm, as lines of bytes. It is read on the trial's own thread,
/// since handing a line from one thread to another costs more than all the rest of an evaluation.
/// </summary>
internal sealed class ProgramOutput(Stream pipe)
{
    /// <summary>The longest that <see cref="TryRead"/> waits.</summary>
    public static readonly TimeSpan Slice = TimeSpan.FromMilliseconds(100);

    private const int LongestLine = 1 << 22;

    private readonly Func<TimeSpan, bool>? waitUntilReady = ThisSystem.Processes.WaiterFor(pipe);

    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private bool isInCutLine;
    private Task<int>? reading;

    public bool HasEnded { get; private set; }

    /// <summary>What has been read after the last whole line.</summary>
    public ReadOnlySpan<byte> Rest => isInCutLine ? [] : buffer.AsSpan(start, end - start);

    /// <summary>Reads what has been printed, or the end. False if neither came within a <see cref="Slice"/>.</summary>
    public bool TryRead()
    {
        if (reading is null)
            MakeRoom();
        if ((waitUntilReady is { } wait ? ReadWhenReady(wait) : ReadInBackground()) is not { } count)
            return false;
        end += count;
        HasEnded = count == 0;
        return true;
    }

    /// <summary>The next line that has been read, which is valid until the next read. An endless one is cut.</summary>
    public bool TryTakeLine(out ReadOnlySpan<byte> line)
    {
        if (isInCutLine)
            SkipRestOfLine();
        line = buffer.AsSpan(start, end - start);
        if (line.IndexOf((byte)'\n') is >= 0 and var length)
        {
            line = line[..length];
            start += length + 1;
            return true;
        }
        if (line.Length < LongestLine)
            return false;
        start = end;
        isInCutLine = true;
        return true;
    }

    private void SkipRestOfLine()
    {
        var length = buffer.AsSpan(start, end - start).IndexOf((byte)'\n');
        isInCutLine = length < 0;
        start = isInCutLine ? end : start + length + 1;
    }

    private void MakeRoom()
    {
        buffer.AsSpan(start, end - start).CopyTo(buffer);
        end -= start;
        start = 0;
        if (end == buffer.Length)
            Array.Resize(ref buffer, 2 * buffer.Length);
    }

    private int? ReadWhenReady(Func<TimeSpan, bool> wait) => wait(Slice) ? pipe.Read(buffer.AsSpan(end)) : null;

    private int? ReadInBackground()
    {
        reading ??= pipe.ReadAsync(buffer.AsMemory(end)).AsTask();
        if (!reading.Wait(Slice))
            return null;
        var count = reading.Result;
        reading = null;
        return count;
    }
}
