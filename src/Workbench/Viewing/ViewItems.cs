using System.Text.RegularExpressions;
using Workbench.Core.Text;

namespace Workbench.Viewing;

internal static partial class ViewItems
{
    public const string DimensionsNeed = "needs whole numbers, such as 10,30";

    /// <returns>Null unless it reads like 30 or 30-D.</returns>
    public static int? Dimension(string text) =>
        Numbers.Whole(text.TrimEnd('D', 'd', '-')) is > 0 and <= int.MaxValue and { } dimension ? (int)dimension : null;

    /// <summary>The items of some lists with commas between them.</summary>
    public static List<string> Of(IEnumerable<string> lists) =>
        [.. lists.SelectMany(list => Comma().Split(list)).Select(item => item.Trim())];

    // A sweep's label has commas inside its brackets.
    [GeneratedRegex(@",(?![^()]*\))")]
    private static partial Regex Comma();
}
