using System.Globalization;
using System.Text.RegularExpressions;
using Workbench.Core.Text;

namespace Workbench.Engine.Plugins;

/// <summary>A run of numbered ids: bbob/f1-f5, also written bbob/f1-5 or bbob/f1..f5.</summary>
internal sealed partial record IdRange(string Stem, int First, int Last)
{
    /// <returns>Null if the text is no range.</returns>
    public static IdRange? Parse(string text)
    {
        if (text.Length > Limits.LabelLength || Form().Match(text) is not { Success: true, Groups: var parts })
            return null;
        var stem = parts["stem"].Value;
        var again = parts["again"].Value.Trim();
        var isSameStem = stem.TrimEnd().EndsWith(again, StringComparison.OrdinalIgnoreCase);
        return isSameStem ? new IdRange(stem, Number(parts["first"]), Number(parts["last"])) : null;

        static int Number(Group digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);
    }

    /// <returns>None unless every number has its offer.</returns>
    public IReadOnlyList<T> Members<T>(IEnumerable<T> offers)
        where T : IOffer
    {
        List<T> members = [];
        for (var number = First; number <= Last; number++)
        {
            if (OfferNames.Among(IdOf(number), offers) is not [var member])
                return [];
            members.Add(member);
        }
        return members;
    }

    /// <summary>Why it has no members; null if it has nothing to do with these offers.</summary>
    public string? Fault(IEnumerable<IOffer> offers)
    {
        if (!Exists(First) && !Exists(Last))
            return null;
        if (First > Last)
            return "runs backwards; put the lower number first";
        var missing = Enumerable.Range(First, Last - First + 1).First(number => !Exists(number));
        return $"includes {Spelling.Quote(IdOf(missing))}, which does not exist; 'workbench list' shows what does";

        bool Exists(int number) => OfferNames.Among(IdOf(number), offers).Count == 1;
    }

    private string IdOf(int number) => Stem + Numbers.Format(number);

    [GeneratedRegex(@"^(?<stem>.*[^0-9])(?<first>[0-9]{1,6}) *(?:[-–—~]|\.\.)(?<again>[^0-9]*)(?<last>[0-9]{1,6})$")]
    private static partial Regex Form();
}
