using Workbench.Analysis.Comparisons;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Content;

/// <summary>
/// Gives each algorithm the one style that it has in every chart. About twelve styles can be told apart, so beyond
/// twelve algorithms those that the text names and the best ranked are featured, and the rest are grey.
/// </summary>
internal sealed class AlgorithmStyles
{
    public const int MostNamed = 3;

    private const double WidestNameInText = 230;
    private const int LeadersAlwaysFeatured = 5;
    private const int FeaturedInACrowd = 8;
    private const int LongestList = 80;
    private readonly Dictionary<string, SeriesStyle> members = [];
    private readonly Shortener shortener;

    public AlgorithmStyles(ExperimentAnalysis analysis, IEnumerable<string> named)
    {
        var order = analysis.Overall.Leading.Ranking?.Order ?? [];
        var needed = named.Intersect(analysis.Algorithms).Union(order.Take(LeadersAlwaysFeatured)).ToList();
        var byRank = needed.Union(order).Union(analysis.Algorithms);
        var room =
            analysis.Algorithms.Count > SeriesStyle.Distinct.Count ? FeaturedInACrowd : SeriesStyle.Distinct.Count;
        var featured = analysis.Algorithms.Intersect(byRank.Take(Math.Max(needed.Count, room))).ToList();
        foreach (var label in analysis.Algorithms)
            members[label] = featured.Contains(label) ? SeriesStyle.Nth(featured.IndexOf(label)) : SeriesStyle.Crowd;
        shortener = new Shortener(analysis.Algorithms);
    }

    private AlgorithmStyles(IReadOnlyList<string> labels, Func<int, SeriesStyle> styleOf)
    {
        foreach (var (i, label) in labels.Index())
            members[label] = styleOf(i);
        shortener = new Shortener(labels);
    }

    public bool HasCrowd => members.ContainsValue(SeriesStyle.Crowd);

    public SeriesStyle this[string label] => members[label];

    /// <summary>For an algorithm and then its ablated forms, which take styles that no rival has.</summary>
    public AlgorithmStyles OfForms(IReadOnlyList<string> labels)
    {
        var taken = members.Keys.Count(IsFeatured);
        var own = members.ContainsKey(labels[0]) && IsFeatured(labels[0]) ? this[labels[0]] : SeriesStyle.Nth(taken);
        var free = Enumerable
            .Range(taken, 2 * labels.Count + 2)
            .Select(SeriesStyle.Nth)
            .Where(style => style.Pen.Colour != own.Pen.Colour)
            .ToList();
        return new(labels, i => i == 0 ? own : free[i - 1]);
    }

    /// <summary>Its name, shortened if need be by what it shares with the others.</summary>
    public string Fit(string label, TextStyle style, double width) => shortener.Fit(label, style, width);

    /// <summary>As a sentence names it: by its label, unless that is very long.</summary>
    public string InText(string label) =>
        Theme.Body.WidthOf(label) <= WidestNameInText || !members.ContainsKey(label)
            ? label
            : Fit(label, Theme.Body, WidestNameInText);

    public bool IsFeatured(string label) => this[label] != SeriesStyle.Crowd;

    /// <summary>
    /// A list for a sentence. It names no grey algorithm, since a reader could not find that in a chart.
    /// </summary>
    public string InText(IReadOnlyList<string> labels, string noun = "algorithm")
    {
        var named = labels.Where(IsFeatured).Take(labels.Count > 4 ? 3 : 4).Select(InText).ToList();
        while (named.Count > 1 && named.Sum(name => name.Length) > LongestList)
            named.RemoveAt(named.Count - 1);
        var rest = labels.Count - named.Count;
        if (rest > 0)
            named.Add(named.Count == 0 ? Count(rest, noun) : Count(rest, "other"));
        return List(named, most: 5);
    }

    /// <summary>Some of an algorithm's rivals: a few by their names, and more by their count.</summary>
    public string Rivals(IReadOnlyList<string> labels, int all)
    {
        var names = labels.Select(label => InText(label)).ToList();
        if (names.Count == 1 || (names.Count <= MostNamed && names.Sum(name => name.Length) <= LongestList))
            return List(names);
        return labels.Count < all ? $"{labels.Count} of its {all} rivals"
            : all == 2 ? "both its rivals"
            : $"all its {all} rivals";
    }

    /// <summary>The crowd first, so that the featured are drawn over it.</summary>
    public IEnumerable<string> InDrawingOrder(IEnumerable<string> labels) =>
        labels.OrderBy(label => this[label] != SeriesStyle.Crowd);

    public (Column, Func<string, Cell>) SwatchColumn =>
        (new Column("") { PictureWidth = Legend.SwatchWidth - 4 }, label => new Cell("")
        {
            Picture = (canvas, box) => this[label].DrawSwatch(canvas, box.Left, box.Centre.Y, box.Width),
        });

    public static (Column, Func<string, Cell>) NameColumn => (Column.Words("Algorithm"), label => label);

    /// <summary>For crowded tables: a name keeps to one line.</summary>
    public static (Column, Func<string, Cell>) ShortNameColumn =>
        (Column.Words("Algorithm") with { Shortens = true }, label => label);

    /// <summary>Puts a legend of these algorithms above a figure.</summary>
    public Figure WithLegend(IEnumerable<string> labels, Figure figure)
    {
        var all = labels.ToList();
        var entries = all.Where(label => this[label] != SeriesStyle.Crowd)
            .Select(label => (Name: label, Style: this[label]))
            .ToList();
        if (entries.Count < all.Count)
            entries.Add((Count(all.Count - entries.Count, "other"), SeriesStyle.Crowd));
        var legend = new Legend(entries, figure.Width);
        return figure with
        {
            Height = figure.Height + legend.Height,
            Draw = (canvas, box) =>
            {
                legend.Draw(canvas.At(box.Left, box.Top));
                figure.Draw(canvas, box.Inset(0, legend.Height, 0, 0));
            },
        };
    }
}
