using System.Globalization;

namespace Workbench.Engine.Programs;

/// <summary>
/// The programs that wait in this process for their next trial. They end with it, when their input closes.
/// </summary>
internal static class KeptPrograms
{
    private const int MostWaiting = 16;

    private static readonly Lock Guard = new();
    private static readonly List<(string Key, ChildProgram Child)> Waiting = [];
    private static readonly HashSet<ChildProgram> Alive = [];

    /// <summary>Of those that have been kept and have not ended, which the system does not count as ours yet.</summary>
    public static TimeSpan ProcessorTime
    {
        get
        {
            lock (Guard)
            {
                Alive.RemoveWhere(child => child.HasEnded);
                return Alive.Aggregate(TimeSpan.Zero, (sum, child) => sum + child.ProcessorTime);
            }
        }
    }

    /// <summary>What a waiting program must share with a trial. A file that was saved since makes it another.</summary>
    public static string KeyOf(string role, IReadOnlyList<string> words, string folder)
    {
        var saved = CommandFiles
            .Of(words, folder)
            .Select(file => File.GetLastWriteTimeUtc(file).Ticks.ToString(CultureInfo.InvariantCulture));
        return string.Join('\0', [role, folder, .. words, .. saved]);
    }

    /// <summary>Null if none is waiting. It is then the caller's to keep again, or to dispose.</summary>
    public static ChildProgram? Take(string key)
    {
        while (TakeAny(key) is { } child)
        {
            if (!child.HasEnded)
            {
                child.Log.Clear();
                return child;
            }
            child.Dispose();
        }
        return null;
    }

    public static void Keep(string key, ChildProgram child)
    {
        string? oldest;
        lock (Guard)
        {
            Alive.Add(child);
            Waiting.Add((key, child));
            oldest = Waiting.Count > MostWaiting ? Waiting[0].Key : null;
        }
        if (oldest is not null)
            TakeAny(oldest)?.Dispose();
    }

    private static ChildProgram? TakeAny(string key)
    {
        lock (Guard)
        {
            var place = Waiting.FindIndex(each => each.Key == key);
            if (place < 0)
                return null;
            var child = Waiting[place].Child;
            Waiting.RemoveAt(place);
            return child;
        }
    }
}
