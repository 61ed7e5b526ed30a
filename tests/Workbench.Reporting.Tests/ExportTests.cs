using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using CsCheck;
using CsvHelper;
using UglyToad.PdfPig;
using Workbench.Analysis.Comparisons;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Reporting.Exhibits;
using Workbench.Reporting.Export;

namespace Workbench.Reporting.Tests;

public sealed class ExportTests : IDisposable
{
    private const string Speedups = "speedup,speedup_low,speedup_high";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("de-DE")]
    [InlineData("cs-CZ")]
    [InlineData("tr-TR")]
    public void The_CSV_files_have_their_promised_form_in_any_culture(string culture)
    {
        var results = new Synthetic()
            .Run("=1+2", "μ, \"f\"", 0.1, trial => trial with { CpuSeconds = 0.125 })
            .Failed("B", "μ, \"f\"", TrialStatus.Timeout)
            .With(Synthetic.Problem("g", optimum: null))
            .Runs("=1+2", "g", -1.5e-20)
            .Runs("B", "g", double.PositiveInfinity);
        var point = new TrialDetail([-1.5, 0.25], [], []) { Constraints = [-0.5, 0] };
        var stored = results.Build() with { DetailOf = trial => trial.IsFeasible ? point : TrialDetail.Empty };
        const string convergence = "convergence_p,convergence_p_holm,convergence_a12,convergence_verdict";

        var paths = Tools.Under(culture, () => Export(CsvFiles.Write, ExperimentAnalysis.Of(stored)));
        Assert.Equal(
            [
                "trials",
                "summary",
                "comparisons",
                "ranks",
                "overall",
                "pairs",
                "solutions",
                "timings",
                "failures",
                "scores",
                "ablation",
                "speedups",
            ],
            paths.Select(Path.GetFileNameWithoutExtension)
        );
        Assert.Equal(
            $""""
            algorithm,objective,dimension,instance,run,seed,status,evaluations,best,error,violation,solved_at
            '=1+2,"μ, ""f""",2,1,1,,ok,100,0.1,0.1,0,
            B,"μ, ""f""",2,1,1,,timeout,0,,,,
            '=1+2,g,2,1,1,,ok,100,-1.5E-20,,0,
            B,g,2,1,1,,ok,100,Infinity,,0,
            algorithm,objective,dimension,runs,best,median,mean,std,worst
            '=1+2,"μ, ""f""",2,1,0.1,0.1,0.1,,0.1
            '=1+2,g,2,1,-1.5E-20,-1.5E-20,-1.5E-20,,-1.5E-20
            B,"μ, ""f""",2,1,,,,,
            B,g,2,1,Infinity,Infinity,Infinity,,Infinity
            objective,dimension,algorithm,baseline,p,p_holm,a12,verdict,{convergence}
            "μ, ""f""",2,B,'=1+2,1,1,0,same,1,1,0,same
            g,2,B,'=1+2,1,1,0,same,1,1,0,same
            dimension,algorithm,mean_rank,win_share,convergence_rank,convergence_win_share
            2,'=1+2,1,1,1,1
            2,B,2,0,2,0
            algorithm,mean_rank,win_share,convergence_rank,convergence_win_share
            '=1+2,1,1,1,1
            B,2,0,2,0
            dimension,order,algorithm,rival,wins,ties,losses,r_plus,r_minus,p,p_holm,verdict
            2,final,'=1+2,B,0,2,0,3,0,0.5,0.5,same
            2,final,B,'=1+2,0,2,0,0,3,0.5,0.5,same
            2,convergence,'=1+2,B,0,2,0,3,0,0.5,0.5,same
            2,convergence,B,'=1+2,0,2,0,0,3,0.5,0.5,same
            all,final,'=1+2,B,0,2,0,3,0,0.5,0.5,same
            all,final,B,'=1+2,0,2,0,0,3,0.5,0.5,same
            all,convergence,'=1+2,B,0,2,0,3,0,0.5,0.5,same
            all,convergence,B,'=1+2,0,2,0,0,3,0.5,0.5,same
            algorithm,objective,dimension,instance,run,best,violation,x,constraints
            '=1+2,"μ, ""f""",2,1,1,0.1,0,-1.5 0.25,-0.5 0
            '=1+2,g,2,1,1,-1.5E-20,0,-1.5 0.25,-0.5 0
            B,"μ, ""f""",2,1,1,,,,
            B,g,2,1,1,Infinity,0,-1.5 0.25,-0.5 0
            algorithm,objective,dimension,instance,run,evaluations,cpu_seconds
            '=1+2,"μ, ""f""",2,1,1,100,0.125
            B,"μ, ""f""",2,1,1,0,
            '=1+2,g,2,1,1,100,
            B,g,2,1,1,100,
            algorithm,objective,dimension,instance,run,status,evaluations,best_so_far,x,constraints
            B,"μ, ""f""",2,1,1,timeout,0,,,
            score,algorithm,value
            algorithm,part,form,order,group,a12,a12_low,a12_high,unit,p,p_holm,verdict,wins,ties,losses,{Speedups}
            objective,dimension,algorithm,rival,speedup,low,high

            """",
            Encoding.UTF8.GetString([.. paths.SelectMany(File.ReadAllBytes)])
        );
    }

    [Fact]
    public void Any_label_and_any_number_survive_another_CSV_reader() =>
        Gen.Select(Gen.String[Gen.Char["a=+-@' ,;\"\n\tμ"], 1, 6], Gen.Double.Where(double.IsFinite))
            .Sample(
                (label, value) =>
                {
                    var bytes = CsvFiles.TrialsCsv(new Synthetic().Runs(label, "f", value).Analyse());
                    using var parser = new CsvParser(
                        new StreamReader(new MemoryStream(bytes)),
                        CultureInfo.InvariantCulture
                    );
                    Assert.True(parser.Read() && parser.Read());
                    Assert.Contains(parser[0], new[] { label, "'" + label });
                    Assert.DoesNotMatch("^ *[=+@\t-]", parser[0]);
                    Assert.Equal(value, double.Parse(parser[8], CultureInfo.InvariantCulture));
                },
                seed: "0000000000aa",
                threads: 1
            );

    [Fact]
    public void The_usual_table_bolds_the_best_mean_and_signs_from_the_candidates_side()
    {
        // The rival has the best median on f, and mine the best mean.
        var results = new Synthetic { Candidate = "mine" };
        results.Runs("rival", "f", 1, 1, 1, 1, 626).Runs("mine", "f", 41, 42, 43, 44, 47);
        results.Runs("rival", "g", 100.02, 100.03, 100.04, 100.05, 100.06);
        results.Runs("mine", "g", 100.001, 100.002, 100.003, 100.004, 100.005);
        Export(Latex, results.Analyse());

        var table = File.ReadAllText(folder.PathOf("means-2d.tex"));
        table = Regex.Replace(table, @"\\ensuremath|\\makebox\[.*?\]\[r\]|\\hspace\*\{.*?\}", "");
        Assert.Contains(@"f & 1.26E+02~(2.80E+02){{\approx}} & \textbf{4.34E+01~(2.30E+00)}", table);
        Assert.Contains(@"g & 1.0004E+02~(1.58E-02){+} & \textbf{1.0000E+02~(1.58E-03)}", table);
        Assert.Contains("& 1 / 1 / 0 & candidate", table);
        Assert.Contains(@"at the 5\% level, with Holm", table);
    }

    [Theory]
    [InlineData("50% a_b", @"50\% a\_b")]
    [InlineData(@"\input{x}", @"\textbackslash{}input\{x\}")]
    [InlineData("1.5×10⁻⁸", @"1.5\ensuremath{\times}10\raisebox{0.75ex}[0pt][0pt]{\fontsize{7}{7}\selectfont$-8$}")]
    [InlineData("Čí--中", @"\v{C}\'{\i}-{}-{[}U+4E2D{]}")]
    public void Text_is_escaped_for_LaTeX(string text, string latex) => Assert.Equal(latex, LatexText.Escape(text));

    [Fact]
    public void Each_figure_is_a_PDF_and_an_SVG_with_its_labels_as_text()
    {
        var paths = Export(Figures, Tools.Analyse("awkward labels"));
        Assert.Equal(Directory.GetFiles(folder.Root).Order(), paths.Order());
        Assert.All(paths, path => Assert.Matches(@"^[\p{Ll}0-9-]+\.(pdf|svg)$", Path.GetFileName(path)));
        Assert.All(paths.Where(path => path.EndsWith(".pdf", StringComparison.Ordinal)), path =>
        {
            using var pdf = PdfDocument.Open(path);
            var texts = XDocument
                .Load(Path.ChangeExtension(path, "svg"))
                .Descendants()
                .Where(element => element.Name.LocalName == "text");
            Assert.Equal(Assert.Single(pdf.GetPages()).Text, string.Concat(texts.Select(text => text.Value)));
        });
        var labels = XDocument
            .Load(folder.PathOf("ecdf-2d.svg"))
            .Descendants()
            .Select(element => element.Value)
            .ToList();
        Assert.All(Scenarios.AwkwardLabels[..4], label => Assert.Contains(label, labels));
    }

    [Fact]
    public void Qpdf_unpacks_every_stream_of_a_figure()
    {
        var figure = Export(Figures, Tools.Analyse("all failed"))[0];

        Assert.Contains("No syntax or stream encoding errors", Tools.Run("qpdf", folder.Root, "--check", figure));
        Tools.Run("qpdf", folder.Root, "--qdf", figure, "plain.pdf");
    }

    [Fact]
    public void The_methods_each_caption_and_each_figure_say_that_trials_are_missing()
    {
        const string Caveat = "The experiment is unfinished, with 1 of 7 trials missing.";
        var whole = new Synthetic().Runs("A", "f", 1, 2, 3).Runs("B", "f", 4, 5, 6).Build();
        var analysis = ExperimentAnalysis.Of(whole with { Missing = [whole.Trials[^1].Slot with { Run = 4 }] });

        var texts = Export(Latex, analysis).Where(path => path.EndsWith(".tex", StringComparison.Ordinal));
        var captions = texts
            .SelectMany(File.ReadLines)
            .Where(line => line.StartsWith(@"\caption", StringComparison.Ordinal));
        Assert.NotEmpty(captions);
        Assert.All(captions, caption => Assert.EndsWith(Caveat + "}", caption));
        Assert.Contains(Caveat + "\n", File.ReadAllText(folder.PathOf("methods.tex")));

        var figures = new OutputFolder(folder.PathOf("figures")).Create(drafts => Figures(analysis, drafts));
        Assert.NotEmpty(figures);
        Assert.All(figures.Where(path => Path.GetExtension(path) == ".pdf"), path =>
        {
            using var pdf = PdfDocument.Open(path);
            Assert.EndsWith(Caveat, pdf.GetPage(1).Text);
            Assert.Contains(Caveat, File.ReadAllText(Path.ChangeExtension(path, "svg")));
        });
    }

    [Fact]
    public void File_names_are_distinct_and_stay_in_their_folder()
    {
        var names = new FileNames();
        Assert.Equal(
            ["boxes-f-1", "boxes-f-1-2", "boxes-x"],
            new[] { "boxes-F/1", "boxes-f 1", "boxes-../../x" }.Select(names.Next)
        );
    }

    private static void Latex(ExperimentAnalysis analysis, Drafts drafts) =>
        LatexExport.Write(new Manuscript(new(analysis), PageStyle.AnyArticle), drafts);

    private static void Figures(ExperimentAnalysis analysis, Drafts drafts) =>
        FigureExport.WriteVectors(new Manuscript(new(analysis), PageStyle.Manuscript), drafts);

    private IReadOnlyList<string> Export(Action<ExperimentAnalysis, Drafts> write, ExperimentAnalysis analysis) =>
        new OutputFolder(folder.Root).Create(drafts => write(analysis, drafts));
}
