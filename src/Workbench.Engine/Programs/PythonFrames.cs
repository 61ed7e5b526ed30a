using System.Text;

namespace Workbench.Engine.Programs;

/// <summary>The frames of host.py that hold no points.</summary>
internal static class PythonFrames
{
    public const long Task = 0;
    public const long End = -1;

    /// <summary>The line that follows an <see cref="End"/> from Python, as a sentence for the report.</summary>
    public static string? ReceiveVersions(ChildProgram child, TimeSpan limit)
    {
        string? versions = null;
        if (!HasArrived())
            child.Receive(limit, HasArrived);
        return versions is null ? null : $"Functions were run by {CommandReply.Printable(versions)}.";

        bool HasArrived()
        {
            versions = child.Output.TryTakeLine(out var line) ? Encoding.UTF8.GetString(line) : null;
            return versions is not null;
        }
    }
}
