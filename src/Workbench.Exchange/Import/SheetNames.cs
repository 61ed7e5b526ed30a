using System.Text.RegularExpressions;
using Workbench.Core.Files;

namespace Workbench.Exchange.Import;

/// <summary>What the names of a file and its sheet say, for a table that lacks a column.</summary>
internal sealed partial class SheetNames(Sheet sheet, bool hasObjectives)
{
    private readonly MatrixName? numbered = MatrixName.Of(sheet.File) is { IsPlain: false } name ? name : null;

    /// <summary>Whether it is named as mealpy names an algorithm's results.</summary>
    public bool IsBestFit => sheet.File.Stem.EndsWith("_best_fit", StringComparison.Ordinal);

    public bool NamesFunction => numbered is not null;
    public int? TabDimension => DimensionText.In(sheet.Tab ?? "");
    public int? FileDimension => DimensionText.In(sheet.File.Stem) ?? (hasObjectives ? null : numbered?.Dimension);

    public string Algorithm =>
        hasObjectives && TabLabel is { } tab ? tab
        : IsBestFit ? sheet.File.Stem[..^"_best_fit".Length]
        : IsConvergence ? sheet.File.Folder()
        : numbered is not null && (!hasObjectives || sheet.File.Extension == ".txt") ? numbered.Algorithm
        : sheet.File.Stem;

    public string Objective =>
        TabLabel
        ?? (
            IsConvergence ? sheet.File.Stem[..^"_convergence".Length]
            : numbered is not null ? FormattableString.Invariant($"F{numbered.Function}")
            : sheet.File.Stem
        );

    // mealpy writes convergence/ALGORITHM/PROBLEM_convergence.csv.
    private bool IsConvergence => !hasObjectives && sheet.File.Stem.EndsWith("_convergence", StringComparison.Ordinal);

    private string? TabLabel =>
        sheet.Tab switch
        {
            null or "" => null,
            var tab when DimensionText.IsOnly(tab) || DefaultTab().IsMatch(tab) => null,
            var tab when StatisticName.Of(tab) is { Subject: "" } => throw new InputException(
                sheet.Path,
                null,
                "is named after a statistic, and not after an algorithm or a problem; put the statistics in one "
                    + "sheet, with a column that names each row's"
            ),
            var tab => tab,
        };

    [GeneratedRegex("^(Sheet|Tabelle|Feuil|Hoja|Foglio|Planilha|Лист|工作表) ?[0-9]+$")]
    private static partial Regex DefaultTab();
}
