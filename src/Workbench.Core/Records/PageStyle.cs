namespace Workbench.Core.Records;

internal enum PageLayout
{
    OneColumn,
    TwoColumn,
}

/// <summary>The pages that tables and figures are made for. Lengths are in points of 1/72 inch.</summary>
internal sealed record PageStyle
{
    /// <summary>No journal takes smaller text.</summary>
    public const int SmallestFont = 7;

    private const double TexPoint = 72 / 72.27;

    public PageLayout Layout { get; init; }

    public int FontSize { get; init; } = 8;

    // The usual lengths are the least that elsarticle and IEEEtran have in that layout.
    public double TextWidth
    {
        get => field > 0 ? field : TexPoint * (Layout == PageLayout.TwoColumn ? 516 : 384);
        init;
    }

    public double TextHeight
    {
        get => field > 0 ? field : TexPoint * (Layout == PageLayout.TwoColumn ? 672 : 548);
        init;
    }

    public double ColumnWidth
    {
        get =>
            Math.Min(
                TextWidth,
                field > 0 ? field
                    : Layout == PageLayout.TwoColumn ? (TextWidth - 12 * TexPoint) / 2
                    : TextWidth
            );
        init;
    }

    /// <summary>For an article of unknown class: no narrower text is usual, in one column or in two.</summary>
    public static PageStyle AnyArticle { get; } = new() { TextWidth = 345 * TexPoint };

    /// <summary>A4 or Letter, with margins of 2 cm.</summary>
    public static PageStyle Manuscript { get; } = new() { TextWidth = 480, TextHeight = 676 };
}

/// <summary>How wide a table or a figure is to be.</summary>
internal enum Breadth
{
    Column,
    Page,
}
