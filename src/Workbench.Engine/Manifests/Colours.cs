using System.Drawing;
using System.Text.RegularExpressions;

namespace Workbench.Engine.Manifests;

internal static partial class Colours
{
    /// <returns>0xRRGGBB, for a colour as a web page would give it; else null.</returns>
    public static int? Parse(string text)
    {
        var isNamed = Color.FromName(text) is { IsKnownColor: true, IsSystemColor: false, A: 255 };
        return isNamed || Hexadecimal().IsMatch(text) ? ColorTranslator.FromHtml(text).ToArgb() & 0xFFFFFF : null;
    }

    [GeneratedRegex(@"^#([0-9a-fA-F]{3}){1,2}\z")]
    private static partial Regex Hexadecimal();
}
