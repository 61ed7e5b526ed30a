namespace Workbench.Core.Files;

/// <summary>A refusal of the file system: a full disk, a lock, a missing right.</summary>
internal static class FileFault
{
    public static bool Is(Exception e) => e is IOException or UnauthorizedAccessException;

    /// <summary>Does something that may be refused, and returns the refusal; null if it was done.</summary>
    public static Exception? Of(Action act)
    {
        try
        {
            act();
            return null;
        }
        catch (Exception e) when (Is(e))
        {
            return e;
        }
    }

    public static string Words(Exception fault) => fault.Message.TrimEnd('.');
}
