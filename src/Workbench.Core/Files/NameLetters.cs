using System.Globalization;
using System.Text;
using Workbench.Core.Text;

namespace Workbench.Core.Files;

/// <summary>What a file's name may keep of a user's label.</summary>
internal static class NameLetters
{
    /// <summary>The letters and digits of any script, and the marks that belong to them.</summary>
    public static bool Has(char sign) =>
        char.IsLetterOrDigit(sign)
        || char.GetUnicodeCategory(sign) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    /// <summary>The same for all names that some file system takes for one, by case or by Unicode form.</summary>
    public static string Folded(string name)
    {
        // macOS also takes ß for ss, and the ligature ﬁ for fi.
        var plain = Accents.Composed(name).Normalize(NormalizationForm.FormKD).ToLowerInvariant();
        return plain.Replace("ß", "ss", StringComparison.Ordinal).ToUpperInvariant();
    }

    /// <summary>As much of its start as fits so many bytes of UTF-8, in which file systems limit a name.</summary>
    public static string Cut(string name, int bytes)
    {
        var length = Math.Min(name.Length, bytes);
        while (Encoding.UTF8.GetByteCount(name.AsSpan(0, length)) > bytes)
            length--;
        return name[..length];
    }
}
