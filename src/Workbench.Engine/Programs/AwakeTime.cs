namespace Workbench.Engine.Programs;

/// <summary>
/// Time limits that leave out the time for which this process was stopped, as a suspended job or a closed laptop is.
/// They wait in short slices, and count each at its planned length, however long it took.
/// </summary>
internal static class AwakeTime
{
    public static readonly TimeSpan Slice = TimeSpan.FromMilliseconds(100);

    /// <param name="limit">How long to wait in all.</param>
    /// <param name="wait">Waits for at most the given time, and says whether the awaited thing has happened.</param>
    /// <returns>Whether it happened within the limit.</returns>
    public static bool Wait(TimeSpan limit, Func<TimeSpan, bool> wait)
    {
        for (var left = limit; left > TimeSpan.Zero; left -= Slice)
        {
            if (wait(left < Slice ? left : Slice))
                return true;
        }
        return false;
    }
}
