using System.Text;
using System.Text.Json;
using Workbench.Core.Records;
using Workbench.Reporting.References;

namespace Workbench.Reporting.Tests;

public sealed class BibliographyTests
{
    private static IEnumerable<Reference> All => Work.All.Select(work => Bibliography.Of(work.Key));

    [Fact]
    public void Every_work_has_a_public_source() => Assert.All(Work.All, work =>
        {
            Assert.NotEmpty(work.ConfirmedIn);
            Assert.All(work.ConfirmedIn, source =>
                Assert.Matches(@"^(https://\S|[\w-]+/[\w.-]+: \w|The reference list of )|not identified$", source)
            );
        });

    [Fact]
    public void No_detail_of_a_work_is_lost_to_a_misspelt_name()
    {
        using var resource = typeof(Work).Assembly.GetManifestResourceStream("references.json");
        using var works = JsonDocument.Parse(resource);
        var known = typeof(Work).GetProperties().Select(each => JsonNamingPolicy.CamelCase.ConvertName(each.Name));
        var given = works.RootElement.EnumerateArray().SelectMany(work => work.EnumerateObject());

        Assert.Empty(given.Select(detail => detail.Name).Except(known));
    }

    [Fact]
    public void No_two_works_share_a_key_or_a_citation()
    {
        Assert.Distinct(Work.All.Select(work => work.Key));
        Assert.Distinct(Work.All.SelectMany(work => work.Cites));
    }

    [Fact]
    public void A_citation_names_its_works_first_author() =>
        Assert.All(Work.All, work =>
            Assert.All(work.Cites, citation => Assert.Contains(work.FamilyNames[0], citation, StringComparison.Ordinal))
        );

    [Theory]
    [InlineData("Tanabe and Fukunaga 2014", "tanabe2014", "")]
    [InlineData("Nelder and Mead 1965; Gao and Han 2012", "gao2012 nelder1965", "")]
    [InlineData("after Zheng et al. 2015; fireworks of Tan and Zhu 2010", "tan2010 zheng2015", "")]
    [InlineData("Brest et al. 2006", "brest2006", "")]
    [InlineData("Brest, Sepesy Maučec and Bošković 2017", "brest2017", "")]
    [InlineData("Brest et al. 2017", "", "Brest et al. 2017")]
    [InlineData("Ros and Hansen 2009", "", "Ros and Hansen 2009")]
    [InlineData("Teo 2006b", "", "Teo 2006b")]
    [InlineData("my thesis, 50% done;Teo 2006; ", "teo2006", "my thesis, 50% done")]
    [InlineData(null, "", "")]
    public void A_citation_is_matched_exactly_or_listed_as_unknown(string? cites, string keys, string unknown)
    {
        var experiment = ExperimentOf([cites, cites], []);
        Assert.Equal(keys, Keys(Bibliography.For(experiment, [])));
        Assert.Equal(unknown, string.Join('|', Bibliography.Unknown(experiment)));
    }

    [Theory]
    [InlineData("bbob/f24", "hansen2009bbob")]
    [InlineData("cec2017/f1", "awad2016")]
    [InlineData("sphere", "yao1999")]
    [InlineData("rotated/schwefel-1.2", "yao1999")]
    [InlineData("engineering/pressure-vessel", "kannan1994 sandgren1990")]
    [InlineData("engineering/welded-beam-2", "")]
    [InlineData("bbob-noisy/f101", "")]
    [InlineData("levy", "")]
    [InlineData("formula", "")]
    public void A_problem_is_matched_by_its_id(string id, string keys) =>
        Assert.Equal(keys, Keys(Bibliography.For(ExperimentOf([], [id]), [])));

    // Czech sorts "ch" after "h", Turkish has its own capital of "i", and Lithuanian sorts "y" before "j".
    [Theory]
    [InlineData("en-US")]
    [InlineData("cs-CZ")]
    [InlineData("tr-TR")]
    [InlineData("lt-LT")]
    public void Works_are_listed_once_by_author_and_year_in_any_culture(string culture)
    {
        var experiment = ExperimentOf(
            ["Hansen and Ostermeier 2001; Hansen 2016", "Hansen 2009", "Storn and Price 1997"],
            ["sphere", "bbob/f1", "bbob/f2"]
        );
        string[] methods = ["wilcoxon1945", "vargha2000", "vanelteren1960", "iman1980", "hansen2021", "hansen2016"];
        Assert.Equal(
            "hansen2009bipop hansen2016 hansen2021 hansen2009bbob hansen2001 iman1980 storn1997 vanelteren1960 "
                + "vargha2000 wilcoxon1945 yao1999",
            Keys(Tools.Under(culture, () => Bibliography.For(experiment, methods)))
        );
    }

    [Theory]
    [InlineData("wilcoxon1945", "Wilcoxon 1945")]
    [InlineData("mann1947", "Mann and Whitney 1947")]
    [InlineData("vanelteren1960", "van Elteren 1960")]
    [InlineData("vargha2000", "Vargha and Delaney 2000")]
    [InlineData("friedman1937", "Friedman 1937")]
    [InlineData("iman1980", "Iman and Davenport 1980")]
    [InlineData("holm1979", "Holm 1979")]
    [InlineData("demsar2006", "Demšar 2006")]
    [InlineData("hansen2021", "Hansen et al. 2021")]
    [InlineData("efron1979", "Efron 1979")]
    [InlineData("welch1947", "Welch 1947")]
    [InlineData("wang2011", "Wang, Cai and Zhang 2011")]
    [InlineData("abdullah2012", "Abdullah et al. 2012")]
    public void A_work_has_a_short_name(string key, string name) => Assert.Equal(name, Bibliography.Of(key).Short);

    [Fact]
    public void A_work_is_written_as_a_line_and_as_an_entry()
    {
        var jso = Bibliography.Of("brest2017");
        Assert.Equal(
            "Brest, J., Maučec, M. S. and Bošković, B. (2017). Single objective real-parameter optimization: algorithm "
                + "jSO. In IEEE Congress on Evolutionary Computation, 1311–1318. doi:10.1109/CEC.2017.7969456",
            jso.Text
        );
        Assert.Equal(
            """
            @inproceedings{brest2017,
              author = {Brest, J. and Mau{\v{c}}ec, M. S. and Bo{\v{s}}kovi{\'{c}}, B.},
              title = {Single objective real-parameter optimization: algorithm {jSO}},
              booktitle = {IEEE Congress on Evolutionary Computation},
              year = {2017},
              pages = {1311--1318},
              doi = {10.1109/CEC.2017.7969456}
            }

            """.ReplaceLineEndings("\n"),
            Bibliography.Bibtex([jso])
        );
    }

    // plainnat prints the DOIs, which plain ignores.
    [Theory]
    [InlineData("plain", "")]
    [InlineData("plainnat", @"\usepackage[numbers]{natbib}")]
    public void The_whole_file_compiles_and_keeps_its_titles(string style, string preamble)
    {
        using var folder = new TempFolder();
        var bib = Bibliography.Bibtex(All);
        Assert.True(Ascii.IsValid(bib));
        Assert.DoesNotContain('\r', bib);
        folder.Write("references.bib", bib);
        folder.Write(
            "paper.tex",
            $$"""
            \documentclass{article}{{preamble}}\pagestyle{empty}\hyphenpenalty=10000
            \begin{document}\nocite{*}\bibliographystyle{{{style}}}\bibliography{references}\end{document}
            """
        );
        string[] arguments = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "paper.tex"];
        Tools.Run("pdflatex", folder.Root, arguments);
        Assert.DoesNotContain("Warning", Tools.Run("bibtex", folder.Root, "paper"), StringComparison.Ordinal);
        Tools.Run("pdflatex", folder.Root, arguments);

        var printed = LettersAndDigits(Tools.Run("pdftotext", folder.Root, "-raw", "paper.pdf", "-"));
        Assert.All(Work.All, work => Assert.Contains(LettersAndDigits(work.Title), printed, StringComparison.Ordinal));
    }

    private static string LettersAndDigits(string text) =>
        string.Concat(text.Normalize(NormalizationForm.FormKD).Where(char.IsAsciiLetterOrDigit));

    private static string Keys(IEnumerable<Reference> references) =>
        string.Join(' ', references.Select(reference => reference.Key));

    private static Experiment ExperimentOf(string?[] citations, string[] ids) =>
        new()
        {
            Name = "cited",
            Baseline = "0",
            Algorithms =
            [
                .. citations.Select(
                    (cites, i) =>
                        new AlgorithmRecord
                        {
                            Label = $"{i}",
                            Id = "invented",
                            Cites = cites,
                        }
                ),
            ],
            Problems = [.. ids.Select(id => Synthetic.Problem("a label") with { Id = id })],
        };
}
