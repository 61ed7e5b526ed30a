namespace Workbench.Core.Text;

/// <summary>A count that may be a multiple of the dimension: 500, or 10000*D.</summary>
internal readonly record struct Quantity(long Factor, bool TimesDimension)
{
    public static Quantity? Parse(string text)
    {
        var parts = text.Split(['*', '·', '×'], StringSplitOptions.TrimEntries);
        var (number, scaled) = parts switch
        {
            ["D" or "d"] => ("1", true),
            [[.. var factor, 'D' or 'd']] => (factor, true),
            [var factor, "D" or "d"] => (factor, true),
            ["D" or "d", var factor] => (factor, true),
            _ => (text, false),
        };
        return Numbers.Whole(number) is { } whole ? new Quantity(whole, scaled) : null;
    }

    public long In(int dimension) => TimesDimension ? long.CreateSaturating((Int128)Factor * dimension) : Factor;

    /// <summary>As a sentence has it: "10,000·D".</summary>
    public string Title => Phrases.Whole(Factor) + (TimesDimension ? "·D" : "");

    public override string ToString() => Numbers.Format(Factor) + (TimesDimension ? "*D" : "");
}
