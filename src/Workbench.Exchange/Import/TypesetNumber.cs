using System.Text.RegularExpressions;

namespace Workbench.Exchange.Import;

/// <summary>Numbers as they are copied from a paper: in bold, times a power of ten, or as "&lt;1e-8".</summary>
internal static partial class TypesetNumber
{
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺",
        Level = "0123456789-+";

    /// <summary>Any other cell stays as it is.</summary>
    public static string Plain(string cell)
    {
        if (cell.Length > 100 || !cell.AsSpan().ContainsAny("<≤*×"))
            return cell;
        var unbold = cell is ['*', '*', .., '*', '*'] ? cell[2..^2] : cell;
        var plain = Power().Replace(unbold, power => "e" + string.Concat(power.Groups["power"].Value.Select(Lowered)));

        // The competitions count such an error as 0.
        if (
            IsBound(plain)
            && LogText.Number(plain[1..].Replace(',', '.').Replace('−', '-')) is > 0 and <= MatrixTable.Solved
        )
            return "0";
        return QuotedCell.Of(plain) is null ? cell : plain;
    }

    public static bool IsBound(string cell) =>
        cell is ['<' or '≤' or '>' or '≥', ..] && QuotedCell.IsNumeric(cell[1..].Trim());

    private static char Lowered(char sign) =>
        Raised.IndexOf(sign, StringComparison.Ordinal) is >= 0 and var place ? Level[place] : sign;

    [GeneratedRegex(@"(?<=[0-9]) ?× ?10(\^\{?(?<power>[-+−]?[0-9]+)\}?|(?<power>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))")]
    private static partial Regex Power();
}
