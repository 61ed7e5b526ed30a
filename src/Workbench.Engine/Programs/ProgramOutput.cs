using Workbench.Core.Systems;

namespace Workbench.Engine.Programs;

/// <summary>
/// A program's standard output, as lines of bytes. It is read on the trial's own thread, since handing a line from one
/// thread to another costs more than all the rest of an evaluation.
/// </summary>
internal sealed class ProgramOutput(Stream pipe)
{
    private const int LongestLine = 1 << 22;

    private readonly Func<TimeSpan, bool>? waitUntilReady = ThisSystem.Processes.WaiterFor(pipe);

    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private bool isInCutLine;
    private Task<int>? reading;

    public bool HasEnded { get; private set; }
    public int Unread => end - start;

    /// <summary>Reads what has been printed, or the end. False if neither came within the limit.</summary>
    public bool TryRead(TimeSpan limit)
    {
        if (HasEnded)
            return true;
        return waitUntilReady is { } wait ? TryReadWhenReady(wait, limit) : TryReadInBackground(limit);
    }

    /// <summary>The next of the <see cref="Unread"/> bytes, which are valid until the next read.</summary>
    public ReadOnlySpan<byte> Take(int count)
    {
        start += count;
        return buffer.AsSpan(start - count, count);
    }

    /// <summary>What has been read after the last whole line.</summary>
    public ReadOnlySpan<byte> TakeRest()
    {
        var rest = isInCutLine ? [] : buffer.AsSpan(start, end - start);
        start = end;
        return rest;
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

    private Memory<byte> MakeRoom()
    {
        buffer.AsSpan(start, end - start).CopyTo(buffer);
        end -= start;
        start = 0;
        if (end == buffer.Length)
            Array.Resize(ref buffer, 2 * buffer.Length);
        return buffer.AsMemory(end);
    }

    private void NoteRead(int count)
    {
        end += count;
        HasEnded = count == 0;
    }

    private bool TryReadWhenReady(Func<TimeSpan, bool> wait, TimeSpan limit)
    {
        if (!wait(limit))
            return false;
        NoteRead(pipe.Read(MakeRoom().Span));
        return true;
    }

    // A read is always under way, or one with no time to wait would never find anything.
    private bool TryReadInBackground(TimeSpan limit)
    {
        reading ??= pipe.ReadAsync(MakeRoom()).AsTask();
        if (!reading.Wait(limit))
            return false;
        NoteRead(reading.Result);
        reading = HasEnded ? null : pipe.ReadAsync(MakeRoom()).AsTask();
        return true;
    }
}
