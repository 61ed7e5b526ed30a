using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Workbench.Core.Files;

/// <summary>Says that Workbench wrote these bytes under this name. It proves nothing about any other bytes.</summary>
/// <param name="Name">Below the folder, with / between its parts.</param>
/// <param name="Sha256">In lower-case hexadecimal.</param>
/// <param name="Origin">What it is an output of.</param>
internal sealed record WrittenFile(string Name, string Sha256, Origin Origin);

/// <summary>The hidden record of what Workbench wrote into a folder, with a line of JSON for each file.</summary>
internal static class WrittenFiles
{
    public const string FileName = ".workbench-files";

    private const int MostBytes = 256 << 20;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <summary>A line that is damaged, or points out of the folder, is passed over: its file is the user's.</summary>
    public static List<WrittenFile> Read(string folder)
    {
        var path = Path.Combine(folder, FileName);
        if (new FileInfo(path) is not { Exists: true, LinkTarget: null, Length: > 0 and <= MostBytes })
            return [];
        return [.. File.ReadLines(path).Select(Parse).OfType<WrittenFile>().Where(file => IsBelow(file.Name))];
    }

    public static void Save(string folder, IEnumerable<WrittenFile> files)
    {
        var lines = files.Select(file => JsonSerializer.Serialize(file, Json) + "\n");
        var text = string.Concat(lines.Distinct().Order(StringComparer.Ordinal));
        AtomicFile.Write(Path.Combine(folder, FileName), stream => stream.Write(Encoding.UTF8.GetBytes(text)));
    }

    private static WrittenFile? Parse(string line)
    {
        try
        {
            return JsonSerializer.Deserialize<WrittenFile>(line, Json);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static bool IsBelow(string name) =>
        !Path.IsPathRooted(name)
        && !name.Any(char.IsControl)
        && name.Split('/', '\\').All(part => part is not ("" or "." or ".."));
}
