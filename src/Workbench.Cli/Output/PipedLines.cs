using System.Text;
using Workbench.Core.Systems;

namespace Workbench.Cli.Output;

/// <summary>
/// Prints lines for as long as someone reads them. The console's own stream hides that a pipe's reader has gone, so a
/// filter on endless input would never end.
/// </summary>
internal static class PipedLines
{
    public static void Print(IEnumerable<string> lines, TextWriter otherwise)
    {
        using var handle = ThisSystem.Console.StandardOutput();
        using var stream = Console.IsOutputRedirected ? new FileStream(handle, FileAccess.Write, bufferSize: 0) : null;
        try
        {
            foreach (var line in lines)
            {
                if (stream is { CanSeek: false })
                    stream.Write(Encoding.UTF8.GetBytes(line + Environment.NewLine));
                else
                    otherwise.WriteLine(line);
            }
        }
        catch (IOException e) when (ThisSystem.Console.IsReaderGone(e))
        {
            // The reader has all that it wants.
        }
    }
}
