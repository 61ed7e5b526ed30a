using System.Text.RegularExpressions;

namespace Workbench.Exchange.Import;

/// <summary>The labels that stand outside a table: in its path, in its sheet's name, or in a flag.</summary>
internal sealed partial class OuterLabels
{
    private readonly Sheet sheet;
    private readonly Dictionary<ColumnRole, string> stated;
    private readonly string? tab;

    public OuterLabels(Sheet sheet, ImportOptions options)
    {
        this.sheet = sheet;
        stated = options.Names?.Match(sheet.File) ?? [];
        Numbered = options.Names is null ? MatrixName.Of(sheet.File) : null;
        if (options.Sheets is { } role && sheet.Name is { } name)
            stated[role] = name;
        else if (sheet.Tab is { Length: > 0 } own && !DefaultTab().IsMatch(own))
            tab = own;
        if (options.Algorithm is { } algorithm)
            stated[ColumnRole.Algorithm] = algorithm;
        if (options.Objective is { } objective)
            stated[ColumnRole.Objective] = objective;
    }

    /// <summary>What its name says as that of a competition's file.</summary>
    public MatrixName? Numbered { get; }

    public bool NamesProblem => stated.ContainsKey(ColumnRole.Objective) || Marked is not null;

    /// <summary>That of all its values, where the sheet is named after one.</summary>
    public string? Statistic =>
        this[ColumnRole.Statistic] ?? (StatisticName.Of(tab ?? "") is { Subject: "" } ? tab : null);

    public int? TabDimension => DimensionText.In(tab ?? "");

    private MatrixName? Marked => Numbered is { IsPlain: false } ? Numbered : null;

    private string? TabLabel => tab is null || DimensionText.IsOnly(tab) || Statistic is not null ? null : tab;

    /// <summary>Only what the user or a known form has stated.</summary>
    public string? this[ColumnRole role] => stated.GetValueOrDefault(role);

    /// <param name="hasObjectives">Whether the table names its problems, which leaves the sheet's name for
    /// this.</param>
    public string Algorithm(bool hasObjectives) =>
        this[ColumnRole.Algorithm]
        ?? (hasObjectives ? TabLabel : null)
        ?? (!hasObjectives || sheet.File.Extension == ".txt" ? Marked?.Algorithm : null)
        ?? sheet.File.Stem;

    public string Objective => this[ColumnRole.Objective] ?? TabLabel ?? Marked?.Objective ?? sheet.File.Stem;

    public int? FileDimension(bool hasObjectives) =>
        DimensionText.In(sheet.File.Stem) ?? (hasObjectives ? null : Marked?.Dimension);

    [GeneratedRegex("^(Sheet|Tabelle|Feuil|Hoja|Foglio|Planilha|Лист|工作表) ?[0-9]+$")]
    private static partial Regex DefaultTab();
}
