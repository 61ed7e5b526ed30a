using Workbench.Analysis.Comparisons;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;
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

    public AlgorithmStyles(ExperimentAnalysis analysis, PrintedNames names, IEnumerable<string> named)
    {
        var order = analysis.Overall.Leading.Ranking?.Order ?? [];
        var needed = named.Intersect(analysis.Algorithms).Union(order.Take(LeadersAlwaysFeatured)).ToList();
        var byRank = needed.Union(order).Union(analysis.Algorithms);
        var room =
            analysis.Algorithms.Count > SeriesStyle.Distinct.Count ? FeaturedInACrowd : SeriesStyle.Distinct.Count;
        var labels = byRank.Take(Math.Max(needed.Count, room)).ToHashSet();
        var featured = analysis.Experiment.Algorithms.Where(algorithm => labels.Contains(algorithm.Label)).ToList();
        var slots = StyleSlots.Of(featured, analysis.Experiment);
        foreach (var label in analysis.Algorithms)
            members[label] = SeriesStyle.Crowd;
        foreach (var algorithm in featured)
            members[algorithm.Label] = SeriesStyle.Nth(slots[algorithm.Label]).In(algorithm.Color) with
            {
                Name = names[algorithm.Label],
            };

        Names = names;
        shortener = new Shortener(names.Of(analysis.Algorithms));
    }

    private AlgorithmStyles(IReadOnlyList<string> labels, PrintedNames names, Func<int, SeriesStyle> styleOf)
    {
        foreach (var (i, label) in labels.Index())
            members[label] = styleOf(i) with { Name = names[label] };

        Names = names;
        shortener = new Shortener(names.Of(labels));
    }

    public PrintedNames Names { get; }

    public bool HasCrowd => members.ContainsValue(SeriesStyle.Crowd);

    public SeriesStyle this[string label] => members[label];

    public SeriesStyle? Find(string label) => members.GetValueOrDefault(label);

    /// <summary>For an algorithm and then its ablated forms, which take styles that no rival has.</summary>
    public AlgorithmStyles OfForms(IReadOnlyList<string> labels)
    {
        var taken = members.Values.Select(style => (style.Marker, style.Hollow, style.Pen.Dashes)).ToHashSet();
        var free = Enumerable
            .Range(0, taken.Count + 2 * labels.Count + 2)
            .Select(SeriesStyle.Nth)
            .Where(style => !taken.Contains((style.Marker, style.Hollow, style.Pen.Dashes)))
            .ToList();
        var own = members.ContainsKey(labels[0]) && IsFeatured(labels[0]) ? this[labels[0]] : free[0];
        free.RemoveAll(style => style.Pen.Colour == own.Pen.Colour);
        return new(labels, Names, i => i == 0 ? own : free[i - 1]);
    }

    /// <summary>Its name, shortened if need be by what it shares with the others.</summary>
    public string Fit(string label, TextStyle style, double width) => shortener.Fit(Names[label], style, width);

    /// <summary>As a sentence names it: in full, unless its name is very long.</summary>
    public string InText(string label) =>
        Theme.Body.WidthOf(Names[label]) <= WidestNameInText || !members.ContainsKey(label)
            ? Names[label]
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

    public (Column, Func<string, Cell>) NameColumn => (Column.Words("Algorithm"), label => Names[label]);

    /// <summary>For crowded tables: a name keeps to one line.</summary>
    public (Column, Func<string, Cell>) ShortNameColumn =>
        (Column.Words("Algorithm") with { Shortens = true }, label => Names[label]);

    /// <summary>Puts a legend of these algorithms above a figure.</summary>
    public Figure WithLegend(IEnumerable<string> labels, Figure figure)
    {
        var all = labels.ToList();
        var entries = all.Where(label => this[label] != SeriesStyle.Crowd)
            .Select(label => (Name: Names[label], Style: this[label]))
            .ToList();
        if (entries.Count < all.Count)
            entries.Add((Count(all.Count - entries.Count, "other"), SeriesStyle.Crowd));
        return Legend.Above(figure, entries);
    }
}
