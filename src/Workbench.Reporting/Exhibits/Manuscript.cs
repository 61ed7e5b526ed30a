using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Prose;
using Workbench.Reporting.References;
using Workbench.Reporting.Sections.Dynamics;
using Workbench.Reporting.Sections.Setup;
using Workbench.Reporting.Warnings;

namespace Workbench.Reporting.Exhibits;

/// <summary>
/// What goes into a paper: the tables and figures that were ordered, or else all, and the methods. Each format has a
/// writer of it.
/// </summary>
internal sealed class Manuscript(ReportContext whole, PageStyle style)
{
    // Of a page's height, what a long caption and a legend take.
    private const double CaptionRoom = 85,
        LegendRoom = 45,
        WidestChart = 340;

    private readonly ExperimentAnalysis analysis = whole.Analysis;

    public PageStyle Style => style;

    public Experiment Experiment => analysis.Experiment;

    /// <summary>Null for all.</summary>
    public IReadOnlyList<Order>? TableOrders { get; init; }

    /// <summary>Null for all.</summary>
    public IReadOnlyList<Order>? FigureOrders { get; init; }

    /// <summary>What sets its labels apart from those of other experiments and views in one article.</summary>
    public string Key { get; init; } = whole.Experiment.Name;

    /// <summary>False for tables and figures alone.</summary>
    public bool HasMethods { get; init; } = true;

    /// <summary>Empty without runs.</summary>
    public IReadOnlyList<Method> Methods =>
        field ??=
            analysis.Problems.Count == 0 || !HasMethods
                ? []
                : [.. Prose.Methods.Of(Whole), .. DesignText.Of(Whole).SelectMany(design => design), .. Whole.Caveats];

    public IReadOnlyList<Reference> Works => HasMethods ? ReferenceList.Works(Whole) : [];

    private ReportContext Whole => field ??= whole.In(RoomFor(null));

    private double Unit => style.FontSize / Theme.Label.Size;

    /// <exception cref="InputException">An order has nothing to show.</exception>
    public IEnumerable<Exhibit<Table>> Tables()
    {
        if (TableOrders is not null)
            return TableOrders.Select(order => Ordered(order, TableKinds.All, Captioned));

        var kinds = analysis.Problems.Count > 0 ? TableKinds.All : TableKinds.All.Take(1);
        var tables = kinds.SelectMany(kind => kind.Usual(Whole)).OfType<Table>();
        return tables.Select(table => Usual(table.Name, [Captioned(table, Whole, null)]));
    }

    /// <param name="withEachProblem">Whether "all" means each problem's charts alone too.</param>
    /// <exception cref="InputException">An order has nothing to show.</exception>
    public IEnumerable<Exhibit<Figure>> Figures(bool withEachProblem = false)
    {
        if (FigureOrders is not null)
            return FigureOrders.Select(order => Ordered(order, KindsFor(order), Captioned));
        if (analysis.Problems.Count == 0)
            return [];

        var all = FigureKinds.All.SelectMany(kind => kind.Usual(Whole));
        var figures = all.Concat(withEachProblem ? FigureKinds.OfEachProblem(Whole) : []).OfType<Figure>();
        List<List<Figure>> series = [];
        foreach (var figure in figures.Select(figure => Captioned(figure, Whole, null)))
        {
            if (!figure.Continues)
                series.Add([]);
            series[^1].Add(figure);
        }

        return series.Select(pages => Usual(pages[0].Name, pages));
    }

    private Exhibit<T> Usual<T>(string name, IReadOnlyList<T> items)
        where T : Block => new(name, items) { Caveats = Whole.Caveats };

    private Exhibit<T> Ordered<T>(
        Order order,
        IEnumerable<ExhibitKind<T>> kinds,
        Func<T, ReportContext, Order?, T> captioned
    )
        where T : Block
    {
        var kind = kinds.First(known => known.Name == order.Show);
        var report = order.Report().In(RoomFor(order.Breadth) with { KeepsWhole = true });
        var hasResults = report.Analysis.Problems.Count > 0 || kind.Name == TableKinds.All[0].Name;
        List<T> items = hasResults
            ? [.. kind.Of(report).OfType<T>().Select(item => captioned(item, report, order))]
            : [];
        return items.Count > 0
            ? new(order.Name, items)
            {
                IsNamed = true,
                Breadth = order.Breadth,
                Caveats = CaveatsOf(report, order),
            }
            : throw order.Fault(
                "show",
                $"these results have no '{kind.Name}', which needs {kind.Needs}; choose other results"
            );
    }

    private static IEnumerable<ExhibitKind<Figure>> KindsFor(Order order) =>
        order.Parameter is { } name
            ? FigureKinds.All.Select(kind => kind with { Of = report => OfParameter(report, name, order) })
            : FigureKinds.All;

    private static IEnumerable<Figure> OfParameter(ReportContext report, string name, Order order)
    {
        var names = SeriesCharts.Names(report, report.Analysis.Overall);
        if (PaperNames.Among(name, names, known => known) is [var found, ..])
            return report.Scopes.SelectMany(scope => SeriesCharts.Parameter(report, scope, found));

        var mend = names.Count == 0 ? "they record none" : Spelling.Mend(name, names);
        throw order.Fault("parameter", $"these algorithms record no {Spelling.Quote(name)}; {mend}");
    }

    private Room RoomFor(Breadth? breadth)
    {
        var page = Inner(style.TextWidth);
        var column = Inner(style.ColumnWidth);
        var height = (style.TextHeight - CaptionRoom) / Unit - LegendRoom;
        return breadth switch
        {
            Breadth.Page => new(page, page, height),
            Breadth.Column => new(column, column, height),
            _ => new(page, Math.Min(column, WidestChart), height),
        };

        double Inner(double width) => Math.Floor(10 * width) / 10 / Unit - 2 * Figure.Margin;
    }

    private static Table Captioned(Table table, ReportContext report, Order? order)
    {
        var caption = CaptionOf(table.Caption!, report, order);
        var notes = $"{table.Notes} {(order is null ? "" : Choice(report))}".Trim();
        return Noted(table);

        Table Noted(Table form) =>
            form with
            {
                Caption = caption,
                Notes = notes,
                Narrower = form.Narrower is { } narrower ? Noted(narrower) : null,
            };
    }

    private Figure Captioned(Figure figure, ReportContext report, Order? order)
    {
        var own = $"{figure.Caption} {(order is null ? "" : Choice(report))}".TrimEnd();
        return figure with { Caption = CaptionOf(own, report, order), Unit = Unit };
    }

    // Any one file may be all that a paper takes.
    private static string CaptionOf(string own, ReportContext report, Order? order)
    {
        var records = report.Analysis.Problems.Select(problem => problem.Record).ToList();
        var namesSuite = records.Select(ProblemFunctions.SuiteOf).Distinct().Any(own.Contains);
        var suites = PrintedNames.Suites(records);
        var ours = namesSuite || suites.Length == 0 ? own : $"{own} The problems are those of {suites}.";
        return string.Join(' ', [order?.Caption ?? ours, .. CaveatsOf(report, order)]);
    }

    // That a figure of a paper shows some of the results is no caveat.
    private static IReadOnlyList<string> CaveatsOf(ReportContext report, Order? order) =>
        ExperimentWarnings.CaveatsOf(
            report.Warnings.Where(warning => order is null || warning.Kind != WarningKind.ChosenResults)
        );

    // A caption names a lone problem or dimension anyway.
    private static string Choice(ReportContext report) =>
        report.Experiment.View?.Shares.Where(share => share.Shown > 1).Select(share => share.ToString()).ToList()
            is [_, ..] shares
            ? $"It covers {List(shares)}."
            : "";
}
