using System.Globalization;
using System.Text;

namespace Workbench.Core.Files;

/// <summary>What a file's name may keep of a user's label.</summary>
internal static class NameLetters
{
    /// <summary>The letters and digits of any script, and the marks that belong to them.</summary>
    public static bool Has(char sign) =>
        char.IsLetterOrDigit(sign)
        || char.GetUnicodeCategory(sign) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    /// <summary>As much of its start as fits so many bytes of UTF-8, in which file systems limit a name.</summary>
    public static string Cut(string name, int bytes)
    {
        var length = Math.Min(name.Length, bytes);
        while (Encoding.UTF8.GetByteCount(name.AsSpan(0, length)) > bytes)
            length--;
        return name[..length];
    }
}
