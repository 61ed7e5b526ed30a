using System.Buffers;
using System.Diagnostics;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using Workbench.Core.Records;

namespace Workbench.Engine.Programs;

/// <summary>
/// A program's answers in one trial, written as they come. The trial asks for the same points when it runs again, and
/// gets these answers for as long as they last.
/// </summary>
/// <remarks>
/// A record is the point, the answer's numbers, and a hash of both. So one test finds a record that
/// was cut short, is damaged, or belongs to another point. The journal is cut off there.
/// </remarks>
internal sealed class AnswerJournal : IDisposable
{
    private const int CheckBytes = 8;

    // A slow program's every answer reaches the disk, and a quick one is not held up.
    private static readonly TimeSpan FlushPace = TimeSpan.FromSeconds(1);

    private readonly Stopwatch sinceFlush = Stopwatch.StartNew();
    private readonly ArrayBufferWriter<byte> unsaved = new();
    private FileStream? file;
    private bool isReplaying = true;

    private AnswerJournal(FileStream file) => this.file = file;

    /// <summary>How many answers it has given back.</summary>
    public long Replayed { get; private set; }

    /// <summary>Null if it cannot be opened: the trial is worth more than its journal.</summary>
    public static AnswerJournal? Open(string path)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path) ?? ".");
            return new(
                new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0)
            );
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>The records of a journal, as far as they are whole.</summary>
    public static IEnumerable<PointAnswer> Read(string path, int dimension, int count)
    {
        using var file = File.OpenRead(path);
        var record = new byte[(dimension + count) * sizeof(double) + CheckBytes];
        while (file.ReadAtLeast(record, record.Length, throwOnEndOfStream: false) == record.Length)
        {
            var numbers = MemoryMarshal.Cast<byte, double>(record.AsSpan(..^CheckBytes)).ToArray();
            var answer = new PointAnswer(numbers[..dimension], numbers[dimension..]);
            if (!record.AsSpan().SequenceEqual(Record(answer.Point, answer.Values)))
                yield break;
            yield return answer;
        }
    }

    /// <summary>The next answer, of <paramref name="count"/> numbers; null once the program must be asked.</summary>
    public double[]? Replay(ReadOnlySpan<double> point, int count)
    {
        if (file is null || !isReplaying)
            return null;
        try
        {
            var start = file.Position;
            var record = new byte[(point.Length + count) * sizeof(double) + CheckBytes];
            var length = file.ReadAtLeast(record, record.Length, throwOnEndOfStream: false);
            var answer = MemoryMarshal.Cast<byte, double>(record.AsSpan(..^CheckBytes))[point.Length..].ToArray();
            if (length == record.Length && record.AsSpan().SequenceEqual(Record(point, answer)))
            {
                Replayed++;
                return answer;
            }
            isReplaying = false;
            file.Position = start;
            file.SetLength(start);
        }
        catch (IOException)
        {
            Close();
        }
        return null;
    }

    /// <summary>It is kept once <see cref="Save"/> is called.</summary>
    public void Add(ReadOnlySpan<double> point, ReadOnlySpan<double> answer) => unsaved.Write(Record(point, answer));

    public void Save()
    {
        if (unsaved.WrittenCount == 0)
            return;
        try
        {
            file?.Write(unsaved.WrittenSpan);
            if (sinceFlush.Elapsed < FlushPace)
                return;
            file?.Flush(flushToDisk: true);
            sinceFlush.Restart();
        }
        catch (IOException)
        {
            // The store's next write will say that the disk is full.
            Close();
        }
        finally
        {
            unsaved.ResetWrittenCount();
        }
    }

    public void Dispose()
    {
        Save();
        Close();
    }

    private void Close()
    {
        file?.Dispose();
        file = null;
    }

    private static byte[] Record(ReadOnlySpan<double> point, ReadOnlySpan<double> answer)
    {
        ReadOnlySpan<double> numbers = [.. point, .. answer];
        var bytes = MemoryMarshal.AsBytes(numbers);
        return [.. bytes, .. XxHash3.Hash(bytes)];
    }
}
