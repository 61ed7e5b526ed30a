using System.Globalization;
using System.Text.RegularExpressions;

namespace Workbench.Exchange.Import;

/// <summary>
/// What the name of a competition's result file says. Algorithms' names hold digits and underscores, so it is read from
/// the right.
/// </summary>
/// <param name="Algorithm">From the folder, where the file's name has none.</param>
/// <param name="Function">Its number.</param>
/// <param name="Dimension">Null if the name has none, as from 2024.</param>
/// <param name="Variant">CEC 2021's three bits, such as "(111)", or empty.</param>
/// <param name="IsPlain">Whether it has only one bare number, as any numbered file might.</param>
internal sealed partial record MatrixName(string Algorithm, int Function, int? Dimension, string Variant, bool IsPlain)
{
    private const string Gap = "[-_ ]+";
    private const string Start = "^((?<name>.*?)" + Gap + @")??((?<bits>\([01]{3}\))" + Gap + ")?";
    private const string Marked = "((f|fun|func|function)[-_#]?|s)(?<f>[0-9]{1,3})";
    private const string Number = "(" + Marked + "|(?<f>[0-9]{1,3}))";
    private const string Size = "((d|dim)[-_#]?(?<d>[0-9]{1,5})|(?<d>[0-9]{1,5})d)";
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public string Objective => FormattableString.Invariant($"F{Function}");

    /// <summary>Null if the name has no function's number.</summary>
    public static MatrixName? Of(ImportFile file)
    {
        var stem = Filler().Replace(file.Stem, "");
        Regex[] forms = [FunctionAndDimension(), DimensionAndFunction(), FunctionAlone()];
        if (forms.Select(form => form.Match(stem)).FirstOrDefault(match => match.Success) is not { } found)
            return null;
        var dimension = found.Groups["d"];
        return new MatrixName(
            AlgorithmOf(found.Groups["name"].Value, file),
            int.Parse(found.Groups["f"].Value, CultureInfo.InvariantCulture),
            dimension.Success ? int.Parse(dimension.Value, CultureInfo.InvariantCulture) : null,
            found.Groups["bits"].Value,
            IsPlain: !dimension.Success && !MarkedFunction().IsMatch(stem)
        );
    }

    /// <summary>Whether a file with such a name holds a suite's data, timings, or a copy of another file.</summary>
    public static bool IsNoResult(ImportFile file) =>
        OtherData().IsMatch(file.Stem)
        || file.Folder().StartsWith("input_data", StringComparison.OrdinalIgnoreCase)
        || RepeatsLastRow(file);

    // The R package cecb writes each matrix to M/, and its last row again to N/.
    private static bool RepeatsLastRow(ImportFile file) =>
        file.Folder() == "N"
        && File.Exists(
            Path.Combine(Path.GetDirectoryName(file.Path)!, "..", "M", "M" + Path.GetFileName(file.Path)[1..])
        );

    private static string AlgorithmOf(string name, ImportFile file)
    {
        if (name is "M" or "N" && file.Folder() == name)
            return file.Folder(levelsUp: 1);
        return NoName().IsMatch(name) ? ResultsOf().Replace(file.Folder(), "") : name;
    }

    // In NAME_F5_10 the marked number is the function, and in NAME_D10_5 the dimension.
    [GeneratedRegex(
        Start + "(" + Number + Gap + Size + "|" + Number + Gap + "(?<d>[0-9]{1,5})|" + Marked + Size + ")$",
        Options
    )]
    private static partial Regex FunctionAndDimension();

    [GeneratedRegex(Start + Size + Gap + Number + "$", Options)]
    private static partial Regex DimensionAndFunction();

    [GeneratedRegex(Start + Number + "$", Options)]
    private static partial Regex FunctionAlone();

    [GeneratedRegex("(^|[-_ ])" + Marked + "$", Options)]
    private static partial Regex MarkedFunction();

    [GeneratedRegex("_Min_EV$|_CEC[0-9]{2,4}_SOP(?=_)", Options)]
    private static partial Regex Filler();

    [GeneratedRegex("^(results?|res|out|output|data|errors?|)$", Options)]
    private static partial Regex NoName();

    [GeneratedRegex("^results?[-_](?=.)", Options)]
    private static partial Regex ResultsOf();

    [GeneratedRegex("^(M_[0-9]+_D[0-9]|shift_data|shuffle_data)|(^|[-_ ])(times?|timings?|seeds?)([-_ ]|$)", Options)]
    private static partial Regex OtherData();
}
