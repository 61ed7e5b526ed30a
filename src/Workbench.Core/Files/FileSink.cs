using System.Text;

namespace Workbench.Core.Files;

/// <summary>Takes the files that a writer makes.</summary>
internal abstract class FileSink
{
    public abstract void Add(string name, Action<Stream> write);

    public void Add(string name, byte[] bytes) => Add(name, stream => stream.Write(bytes));

    public void Add(string name, string text) => Add(name, Encoding.UTF8.GetBytes(text));

    /// <summary>For UTF-8 text that is written piece by piece.</summary>
    public void AddText(string name, Action<TextWriter> write) => Add(name, stream =>
        {
            using var writer = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
            write(writer);
        });
}
