using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Exhibits;
using Workbench.Reporting.Fonts;
using Workbench.Reporting.Layout;
using Workbench.Reporting.Plotting;
using Workbench.Reporting.Prose;
using Workbench.Reporting.Sections.Front;

namespace Workbench.Reporting.Tests;

/// <summary>Set WORKBENCH_KEEP_REPORTS to a folder to get each scenario's PDF and look at it.</summary>
public class LayoutTests
{
    public static TheoryData<string> Names => [.. Scenarios.All.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_scenario_is_legible(string scenario)
    {
        var analysis = Tools.Analyse(scenario);
        if (Environment.GetEnvironmentVariable("WORKBENCH_KEEP_REPORTS") is { } folder)
        {
            using var file = File.Create(Path.Combine(Directory.CreateDirectory(folder).FullName, scenario + ".pdf"));
            Report.Write(analysis, file);
        }
        AssertLegible(analysis);
    }

    [Fact]
    public void So_is_any_mixture_of_gaps_failures_and_extreme_values()
    {
        double[] levels =
        [
            0,
            double.Epsilon,
            1e-320,
            1e-9,
            1,
            1 + 1e-15,
            6059.7143,
            -3,
            -1e300,
            double.MaxValue,
            double.PositiveInfinity,
        ];
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            var results = new Synthetic();
            for (var i = 0; i < 3; i++)
            {
                var objective = $"f{i / 2}";
                var values = random.GetItems(levels, 3);
                var problem = Synthetic.Problem(objective, 1 + i % 2, random.Next(2) == 0 ? 0 : null);
                results.With(problem with { Maximize = random.Next(3) == 0 });
                foreach (var label in random.GetItems(["A", "B", "C"], 1 + random.Next(16)))
                {
                    var value = values[random.Next(3)];
                    _ = random.Next(8) switch
                    {
                        0 => results.Failed(label, objective),
                        1 => results.Infeasible(label, objective, value, 1),
                        _ => results.Traced(
                            label,
                            objective,
                            random.Next(50, 101),
                            [new(random.Next(1, 50), value)],
                            new Series("diversity", [new(1, values[0]), new(40, values[1])]),
                            new Series("F", [new(1, 1), new(9, value)])
                        ),
                    };
                }
            }
            AssertLegible(results.Analyse());
        }
    }

    private static void AssertLegible(ExperimentAnalysis analysis)
    {
        var document = Report.Compose(analysis);
        var pages = Paginator.Lay(document);

        Assert.Equal(2, pages.Headings[0].Page);
        Assert.All(document.Blocks.OfType<Figure>(), figure =>
            Assert.True(figure.Caption.ToString().Length > 40, figure.Name)
        );
        var anchors = pages.Headings.Select(placed => placed.Heading.Anchor).ToList();
        Assert.Distinct(anchors);
        var margin = (pages.Width - Theme.Width) / 2 - 1;
        foreach (var (index, page) in pages.Canvases.Index())
            AssertLegible(page, new Box(margin, 0, pages.Width - 2 * margin, pages.Height - 30), $"page {index + 1}");
    }

    private static void AssertLegible(Canvas page, Box frame, string name)
    {
        var texts = page
            .Shapes.OfType<TextShape>()
            .Select(text => (text.Text, text.Style.Size, Box: BoundsOf(text)))
            .OrderBy(text => text.Box.Top)
            .ToList();
        foreach (var (i, (text, size, box)) in texts.Index())
        {
            var where = $"'{text}' on {name}";
            Assert.True(size >= 6, $"{where} is too small");
            Assert.True(
                box.Left >= frame.Left
                    && box.Right <= frame.Right
                    && box.Top >= frame.Top
                    && box.Bottom <= frame.Bottom,
                $"{where} is in the margin"
            );
            Assert.DoesNotMatch(@"NaN\d|Infinity|−0(?![.\d])", text);
            foreach (var other in texts.Skip(i + 1).TakeWhile(other => other.Box.Top < box.Bottom))
                Assert.False(
                    other.Box.Left < box.Right - 0.1 && box.Left < other.Box.Right - 0.1,
                    $"{where} overlaps '{other.Text}'"
                );
        }

        Assert.All(page.Shapes.OfType<PathShape>().SelectMany(path => path.Points), point =>
            Assert.True(double.IsFinite(point.X + point.Y))
        );
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_figure_is_legible_in_a_column_and_has_the_font_size_asked_for(string scenario)
    {
        var style = new PageStyle { Layout = PageLayout.TwoColumn, FontSize = 7 + scenario.Length % 3 };
        var analysis = Tools.Analyse(scenario);
        var shown = 0;
        foreach (var kind in FigureKinds.All)
        {
            var order = Tools.Order(kind.Name, analysis) with { Breadth = Breadth.Column };
            foreach (
                var figure in Tools.OrNone(() =>
                    new Manuscript(new(analysis), style) { FigureOrders = [order] }.Figures()
                )
            )
            {
                var canvas = figure.DrawnAlone();
                AssertLegible(canvas, figure.Alone, figure.Name);
                Assert.All(canvas.Shapes.OfType<TextShape>(), text => Assert.Equal(style.FontSize, text.Style.Size));
                Assert.InRange(figure.Alone.Width, 50, style.ColumnWidth);
                Assert.InRange(figure.Alone.Height, 20, style.TextHeight - 50);
                shown++;
            }
        }

        Assert.Equal(analysis.Problems.Count > 0, shown > 0);
    }

    [Fact]
    public void Beyond_twelve_algorithms_the_baseline_and_the_leaders_keep_looks_of_their_own()
    {
        var analysis = Synthetic
            .Table([
                [.. Enumerable.Range(0, 13).Select(i => 13.0 - i)],
            ])
            .Analyse();
        var styles = new ReportContext(analysis).Styles;
        var featured = analysis.Algorithms.Where(label => styles[label] != SeriesStyle.Crowd).ToList();
        Assert.Equal(["A", "G", "H", "I", "J", "K", "L", "M"], featured);
    }

    [Fact]
    public void Twelve_styles_differ_in_colour_in_dashes_and_in_marker()
    {
        var styles = SeriesStyle.Distinct;

        Assert.Equal(12, styles.DistinctBy(style => style.Pen.Colour).Count());
        Assert.Distinct(styles.Select(style => string.Join(' ', style.Pen.Dashes ?? [])));
        Assert.Distinct(styles.Select(style => (style.Marker, style.Hollow)));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_first_page_has_the_headline_the_ranking_and_a_chart_and_nothing_is_repeated(string scenario)
    {
        var analysis = Tools.Analyse(scenario);
        var blocks = Report.Compose(analysis).Blocks;
        var front = blocks.TakeWhile(block => block is not PageBreak).ToList();
        var later = blocks.Skip(front.Count).ToList();
        Assert.Contains(front, block => block is Paragraph { Kind: ParagraphKind.Headline });
        if (analysis.Problems.Count == 0)
            return;

        var table = Assert.Single(front.OfType<Table>());
        var charts = front.OfType<Figure>().ToList();
        Assert.NotEmpty(charts);
        var captions = string.Concat(charts.Select(chart => chart.Caption));
        Assert.DoesNotContain(later.OfType<Figure>(), figure => captions.Contains(figure.Caption.ToString()));
        var rowsLater = later.OfType<Table>().Where(other => other.Name == table.Name).SelectMany(other => other.Rows);
        Assert.Equal(analysis.Algorithms.Count, table.Rows.Count + rowsLater.Count());
        Assert.Empty(Texts(front).Intersect(Texts(later)));

        static IEnumerable<string> Texts(List<Block> blocks) =>
            blocks.OfType<Paragraph>().Select(paragraph => paragraph.Text.ToString());
    }

    [Fact]
    public void An_algorithm_that_the_text_names_is_never_grey()
    {
        for (var seed = 0; seed < 6; seed++)
        {
            var labels = Enumerable.Range(0, 20).Select(i => $"<{(i * 7 + seed) % 20}>").ToArray();
            var results = Scenarios.Of(
                labels,
                problems: seed % 2 == 0 ? 3 : 16,
                runs: 5,
                seed < 2 ? [5] : [2, 5, 20, 40]
            );
            var candidate = seed % 3 == 0 ? labels[13] : null;
            var analysis = ExperimentAnalysis.Of(
                Scenarios.Changed(results, plan => plan with { Candidate = candidate })
            );
            var report = new ReportContext(analysis);
            var text = string.Concat([
                Headline.Of(report),
                .. Findings.Overall(report),
                .. CautionSection.Sentences(report),
            ]);
            var named = labels.Where(text.Contains).ToList();
            Assert.True(report.Styles.HasCrowd);
            Assert.All(named, label => Assert.NotEqual(SeriesStyle.Crowd, report.Styles[label]));
            Assert.Distinct(
                labels
                    .Where(report.Styles.IsFeatured)
                    .Select(label => (report.Styles[label].Pen.Colour, report.Styles[label].Marker))
            );
        }
    }

    [Fact]
    public void Labels_are_shortened_by_what_they_share()
    {
        string[] labels =
        [
            "de/rand/1/bin (np=50, f=0.3, cr=0.1)",
            "de/rand/1/bin (np=100, f=0.3, cr=0.1)",
            "de/rand/1/bin (np=50, f=0.3, cr=0.9)",
            "de/rand/1/bin (np=100, f=0.3, cr=0.9)",
        ];
        var shortener = new Shortener(labels);
        Assert.Equal(labels[0], shortener.Fit(labels[0], Theme.Label, 200));
        Assert.Equal("de/…(np=100, …cr=0.1)", shortener.Fit(labels[1], Theme.Label, 80));
        Assert.Distinct(labels.Select(label => shortener.Fit(label, Theme.Label, 70)));
    }

    [Fact]
    public void Values_beyond_1e300_keep_their_places_on_an_axis()
    {
        var scale = Scale.Around("Best value", [-1.7e308, -1e305, -1e302]);
        double[] positions = [0, scale.Position(-1.7e308), scale.Position(-1e305), scale.Position(-1e302), 1];
        Assert.Equal(positions.Distinct().Order(), positions);
        Assert.Contains(scale.Ticks, tick => tick.Label == "−1×10³⁰⁸");
    }

    [Fact]
    public void Where_every_run_is_solved_the_evaluations_are_shown_and_flat_panels_are_not()
    {
        var results = new Synthetic();
        foreach (var dimension in new[] { 2, 5 })
            results.With(Synthetic.Problem("f", dimension)).Solved("A", "f", 11, 12, 13).Solved("B", "f", 71, 72, 73);
        var blocks = Report.Compose(results.Analyse()).Blocks;
        var table = blocks.OfType<Table>().Single(table => table.Name == "problem-f-2d");
        Assert.Equal(["B", "72", "72", "1", "71", "73"], table.Rows[1][..6].Select(cell => cell.Text));
        var figures = blocks.OfType<Figure>().ToList();
        Assert.Contains(
            "Evaluations to solve it",
            Tools.TextOf(figures.Single(figure => figure.Name == "boxes-f-2d").DrawnAlone())
        );
        Assert.DoesNotContain(figures, figure => figure.Name == "scaling-scores");
    }

    [Fact]
    public void On_a_log_axis_zero_lies_below_every_value_and_inside_the_chart()
    {
        var scale = Scale.LogAround("Error", [0, 1e-8, 5, double.PositiveInfinity]);
        double[] positions =
        [
            0,
            scale.Position(0),
            scale.Breaks[0],
            scale.Position(1e-8),
            scale.Position(5),
            1,
            scale.Position(double.PositiveInfinity),
        ];
        Assert.Equal(positions.Distinct().Order(), positions);
        Assert.Contains(new Tick(scale.Position(0), "0"), scale.Ticks);
    }

    [Fact]
    public void Wrapping_loses_no_letter_and_overfills_no_line()
    {
        var random = new Random(1);
        for (var i = 0; i < 200; i++)
        {
            var text = random.GetString("Wil /-μ", random.Next(200));
            var width = random.Next(12, 200);
            var canvas = new Canvas();
            foreach (var line in TextFlow.Wrap(text, Theme.Body, width))
            {
                Assert.InRange(line.Width, 0, width + 1e-3);
                line.Draw(canvas, 0, 0);
            }
            Assert.Equal(text.Replace(" ", ""), Tools.TextOf(canvas).Replace(" ", ""));
        }
    }

    [Fact]
    public void A_missing_glyph_gets_a_visible_stand_in() =>
        Assert.Equal("μЖ 中 ‹0645›‹1F600›", Typeface.Printable("μЖ\n中\u3000\u0645😀"));

    private static Box BoundsOf(TextShape text)
    {
        var width = text.Style.WidthOf(text.Text);
        var height = 0.7 * text.Style.Size;
        return text.Angle == 0
            ? new Box(text.Start.X, text.Start.Y - height, width, height)
            : new Box(text.Start.X - height, text.Start.Y - width, height, width);
    }
}
