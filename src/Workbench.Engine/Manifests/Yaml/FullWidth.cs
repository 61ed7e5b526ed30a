using System.Text.RegularExpressions;
using Workbench.Core.Files;

namespace Workbench.Engine.Manifests.Yaml;

/// <summary>
/// Finds the wide punctuation that a Chinese or Japanese keyboard types in place of YAML's. It is fine in a label, so
/// it is only ever given as the cause of an error.
/// </summary>
internal static partial class FullWidth
{
    /// <summary>The first such sign after a key, or in an indentation.</summary>
    public static (int Line, string Message)? InLayout(string text)
    {
        foreach (var (index, line) in text.Split('\n').Index())
        {
            if (Layout().Match(line) is { Success: true } found)
                return (index + 1, $"{Describe(found.Value[^1])}; type it again");
        }
        return null;
    }

    /// <summary>The error, with a remark if its line has such a sign outside quotes and comments.</summary>
    public static InputError Explained(InputError error, string text)
    {
        var line = text.Split('\n').ElementAtOrDefault((error.Line ?? 0) - 1) ?? "";
        return Stray().Match(FreeText().Replace(line, "")) is { Success: true } found
            ? error with
            {
                Message = $"{error.Message} (on this line, {Describe(found.Value[0])})",
            }
            : error;
    }

    private static string Describe(char sign) =>
        sign switch
        {
            '：' => "a full-width colon '：' stands where YAML needs ': '",
            '，' or '、' => $"a full-width comma '{sign}' stands where YAML needs ','",
            '\u3000' => "a full-width space stands where YAML needs a plain one",
            _ => $"a full-width bracket '{sign}' stands where YAML needs a plain one",
        };

    [GeneratedRegex(@"^[ -]*(?:[A-Za-z][A-Za-z0-9_-]* *(?:：|:\u3000)|\u3000)")]
    private static partial Regex Layout();

    [GeneratedRegex(@"(?<=[ -~])[：，、\u3000［］【】｛｝]")]
    private static partial Regex Stray();

    [GeneratedRegex("""(?:^|\s)#.*|"[^"]*"|'[^']*'|\b(?:label|name|title): [^,}]*""")]
    private static partial Regex FreeText();
}
