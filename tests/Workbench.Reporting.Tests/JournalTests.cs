using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using Workbench.Analysis.Comparisons;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Exhibits;
using Workbench.Reporting.Export;
using Workbench.Reporting.Fitting;

namespace Workbench.Reporting.Tests;

public sealed class JournalTests : IDisposable
{
    private static readonly string[] Ten =
    [
        "OR-jSO",
        "EA4eig",
        "jSO",
        "L-SHADE",
        "LSHADE-cnEpSin",
        "LSHADE-SPACMA",
        "L-SRTDE",
        "NL-SHADE-LBC",
        "NL-SHADE-RSP",
        "RDEx",
    ];

    private static readonly Lazy<ExperimentAnalysis> Study = new(() =>
        ExperimentAnalysis.Of(
            Scenarios.Changed(Scenarios.Of(Ten, problems: 29, runs: 5, [30], i => $"cec2017/f{i + 2}"), plan =>
                plan with
                {
                    Candidate = Ten[0],
                }
            )
        )
    );

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [Slow]
    [InlineData(true, "[5p,twocolumn]{elsarticle}", "[conference]{IEEEtran}")]
    [InlineData(false, "[preprint,12pt]{elsarticle}", "[journal,onecolumn]{IEEEtran}")]
    public void A_study_of_ten_algorithms_fits_both_classes_with_no_text_under_seven_points(
        bool isTwoColumn,
        params string[] classes
    )
    {
        var style = new PageStyle { Layout = isTwoColumn ? PageLayout.TwoColumn : PageLayout.OneColumn };
        string[] tables =
        [
            "means",
            "medians",
            "ranking",
            "rivals",
            "groups",
            "speedups",
            "expected-runtime",
            "algorithms",
            "problems",
        ];
        string[] figures = ["convergence", "critical-difference", "pairs", "wins", "ecdf"];

        Export(
            "paper",
            new Manuscript(new(Study.Value), style)
            {
                TableOrders = [.. tables.Select(kind => Tools.Order(kind, Study.Value))],
                FigureOrders = [.. figures.Select(kind => Tools.Order(kind, Study.Value))],
            }
        );

        var means = File.ReadAllText(folder.PathOf("paper/means.tex"));
        Assert.Matches("(?m)^Problem & .*OR-jSO .* RDEx", means);
        Assert.Equal(!isTwoColumn, means.Contains(@"\rotatebox"));
        Assert.All(Directory.GetFiles(folder.PathOf("paper"), "*.tex"), file =>
            Assert.DoesNotMatch(@"resizebox|scalebox|includegraphics\[", File.ReadAllText(file))
        );
        foreach (var article in classes.Select(name => Article.Of(folder.Root, name, "paper")))
        {
            article.AssertFit();

            // Pages that continue a table or a figure take no number of their own.
            Assert.Matches(@"newlabel\{tab:an-invented-experiment:problems\}\{\{(9|IX)\}", article.Labels);
            Assert.Matches(@"newlabel\{fig:an-invented-experiment:ecdf\}\{\{5\}", article.Labels);
            Assert.Contains("Continued.", article.Text);
            Assert.Contains("MeanerrorsonCEC2017in30-D", article.Text.Replace(" ", ""));
        }
    }

    [Theory]
    [Slow]
    [InlineData("awkward labels", "{article}", "=1+2", "50% a", "µ+λ", "{#1}", "$&", "<|>")]
    [InlineData("extremes", "[journal]{IEEEtran}", "infeasible", "6059.722", "∞")]
    [InlineData("long labels", "[5p,twocolumn]{elsarticle}", "repair=resample")]
    [InlineData(
        "candidate",
        "[review]{elsarticle}",
        "Speed-up of",
        "R+",
        "E+00",
        "Convergence on suite in 10-D",
        "Vargha",
        "no correction"
    )]
    public void Without_a_style_everything_fits_any_class_and_prints_its_labels(
        string scenario,
        string documentClass,
        params string[] expected
    )
    {
        var paths = Export("all", new Manuscript(new(Tools.Analyse(scenario)), PageStyle.AnyArticle));

        var article = Article.Of(folder.Root, documentClass, "all");

        article.AssertFit();
        Assert.All(paths.Where(path => Path.GetExtension(path) != ".pdf"), path =>
            Assert.True(Ascii.IsValid(File.ReadAllBytes(path)), path)
        );
        Assert.All(expected, label => Assert.Contains(Plain(label), Plain(article.Text), StringComparison.Ordinal));

        static string Plain(string text) => text.Normalize(NormalizationForm.FormKC).Replace(" ", "");
    }

    [Fact]
    public void Its_own_document_compiles_and_the_methods_cite_the_works_that_it_lists()
    {
        var results = new Synthetic().With(
            new AlgorithmRecord
            {
                Label = "jso",
                Id = "jso",
                Name = "jSO",
                Cites = "Brest, Sepesy Maučec and Bošković 2017",
            }
        );
        var analysis = results.Runs("jso", "cec2017/f5", 1, 2, 3).Runs("B", "cec2017/f5", 4, 5, 6).Analyse();

        Export("all", new Manuscript(new(analysis), PageStyle.AnyArticle));

        var methods = File.ReadAllText(folder.PathOf("all/methods.tex"));
        var cited = Regex.Matches(methods, @"\\cite\{(.*?)\}").SelectMany(match => match.Groups[1].Value.Split(','));
        var listed = Regex.Matches(File.ReadAllText(folder.PathOf("all/references.bib")), @"@\w+\{(.*?),");
        Assert.Equal(listed.Select(match => match.Groups[1].Value).Order(), cited.Distinct().Order());
        Assert.Contains(@"jSO~\cite{brest2017}", methods);
        Assert.Contains(@"CEC 2017~\cite{awad2016}.", methods);
        Assert.DoesNotContain(
            "Overfull",
            Tools.Run("pdflatex", folder.PathOf("all"), "-interaction=nonstopmode", "-halt-on-error", "tables.tex")
        );
    }

    [Fact]
    public void Two_experiments_share_no_label_whatever_their_script()
    {
        var analysis = new Synthetic().Runs("A", "f", 1).Analyse();
        string[] names = ["first", "实验一", "实验二"];

        var labels = names
            .SelectMany(name =>
                Export(name, new Manuscript(new(analysis), PageStyle.AnyArticle) { Key = name, FigureOrders = [] })
            )
            .SelectMany(path => Regex.Matches(File.ReadAllText(path), @"\\label\{[\w:-]+\}"), (_, label) => label.Value)
            .ToList();

        Assert.Contains(@"\label{tab:first:means-2d}", labels);
        Assert.Distinct(labels);
    }

    [Fact]
    public void A_split_table_has_every_cell_once_in_parts_that_fit_and_are_even() =>
        Gen.Select(Gen.Int[1, 40], Gen.Int[1, 80], Gen.Bool, Gen.Int[7, 10])
            .Sample(
                (columns, sets, isTwoColumn, size) =>
                {
                    var rows = Enumerable
                        .Range(0, 2 * sets + 1)
                        .Select(
                            Cell[] (i) =>
                                [$"F{i}", .. Enumerable.Range(0, columns).Select(j => new Cell($"{i:000}.{j:00}"))]
                        );
                    var table = new Table(
                        [Column.Words("Problem"), .. Enumerable.Range(0, columns).Select(j => new Column($"A{j}"))],
                        [.. rows]
                    )
                    {
                        Caption = "A table.",
                        RowsInASet = 2,
                        Totals = 1,
                    };
                    var style = new PageStyle
                    {
                        Layout = isTwoColumn ? PageLayout.TwoColumn : PageLayout.OneColumn,
                        FontSize = size,
                    };

                    var fitted = TableFitter.Fit(table, style, null);

                    var parts = fitted.Pages.SelectMany(page => page).ToList();
                    Assert.Equal(Numbers(table).Order(), parts.SelectMany(part => Numbers(part.Table)).Order());
                    Assert.All(parts, part => Assert.InRange(part.Width, 0, fitted.Width + 1e-6));
                    Assert.All(parts, part => Assert.Equal(0, (part.Table.Rows.Count - part.Table.Totals) % 2));
                    Assert.All(fitted.Pages, page =>
                        Assert.InRange(
                            page.Sum(part => part.Height),
                            0,
                            fitted.IsTurned ? style.TextWidth : style.TextHeight
                        )
                    );
                    Assert.InRange(parts.Max(part => part.Widths.Count) - parts.Min(part => part.Widths.Count), 0, 1);
                    Assert.InRange(
                        parts.Max(part => part.Table.Rows.Count) - parts.Min(part => part.Table.Rows.Count),
                        0,
                        3
                    );

                    static IEnumerable<string> Numbers(Table some) =>
                        some.Rows.SelectMany(row => row[1..], (_, cell) => cell.Text);
                },
                seed: "0000000000aa",
                iter: 40,
                threads: 1
            );

    [Theory]
    [InlineData("candidate")]
    [InlineData("45")]
    [InlineData("extremes")]
    public void Every_table_and_figure_of_a_report_can_be_named(string scenario)
    {
        var analysis = Tools.Analyse(scenario);
        var manuscript = new Manuscript(new(analysis), PageStyle.Manuscript);
        var named = manuscript
            .Tables()
            .Select(table => table.Name)
            .Concat(manuscript.Figures(withEachProblem: true).Select(figure => figure.Name));

        var printed = Report
            .Compose(analysis)
            .Blocks.Select(block => (block as Table)?.Name ?? (block as Figure)?.Name)
            .OfType<string>();

        // These are two or three that can be named, side by side.
        string[] pairs = ["verdict", "runtime", "convergence", .. analysis.Problems.Select(problem => problem.Slug)];
        Assert.Empty(printed.Except(named).Except(pairs));
    }

    private IReadOnlyList<string> Export(string name, Manuscript manuscript) =>
        new OutputFolder(folder.PathOf(name)).Create(drafts => LatexExport.Write(manuscript, drafts));
}
