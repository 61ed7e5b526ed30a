namespace Workbench.Core.Files;

/// <summary>
/// An output could not be written. The tool prints the message, with no stack trace, and exits with 1.
/// </summary>
internal sealed class OutputException(string path, string reason, Exception cause)
    : Exception($"{path}: cannot be written: {reason}", cause)
{
    public static OutputException Unwritten(string path, Exception cause) =>
        new(path, $"{FileFault.Words(cause)}. Free some space or mend the folder, and run again", cause);
}
