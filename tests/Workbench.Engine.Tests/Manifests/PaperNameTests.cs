using Workbench.Core.Text;
using Workbench.Engine.Plugins;

namespace Workbench.Engine.Tests;

public sealed class PaperNameTests
{
    [Theory]
    [InlineData("L-SHADE, CMA-ES, jSO, Nelder–Mead, MDE_pBX", "lshade, cmaes, jso, nelder-mead, mde-pbx")]
    [InlineData(
        "L-SHADE-cnEpSin, SPSO 2011, SaDE (2005), DE-rand-1-bin",
        "lshade-cnepsin, spso2011, sade2005, de/rand/1/bin"
    )]
    [InlineData("champions, {id: L-SHADE, preset: published}", "champions, {id: lshade, preset: published}")]
    public void An_algorithm_as_papers_spell_it_has_the_same_labels_seeds_and_keys(string written, string ids) =>
        Assert.Equal(Plans.Of(Manifest(ids, "sphere")).Digest(), Plans.Of(Manifest(written, "sphere")).Digest());

    [Theory]
    [InlineData("BBOB_F1, BBOB f08, Schwefel 2.22, CEC2006_G1", "bbob/f1, bbob/f8, schwefel-2.22, cec2006/g01")]
    [InlineData("bbob/f1-f5", "bbob/f1, bbob/f2, bbob/f3, bbob/f4, bbob/f5")]
    [InlineData("bbob/f1-2, bbob/f9..f10, BBOB F23 – F24", "bbob/f1, bbob/f2, bbob/f9, bbob/f10, bbob/f23, bbob/f24")]
    [InlineData("cec2006/g09-g10, bbob/f3-bbob/f3", "cec2006/g09, cec2006/g10, bbob/f3")]
    [InlineData("{id: bbob/f1-f2, label: A}", "{id: bbob/f1, label: A bbob/f1}, {id: bbob/f2, label: A bbob/f2}")]
    public void So_has_an_objective_or_a_range(string written, string ids) =>
        Assert.Equal(Plans.Of(Manifest("pso", ids)).Digest(), Plans.Of(Manifest("pso", written)).Digest());

    [Theory]
    [InlineData("CEC2017_F1", "cec2017/f1")]
    [InlineData("CEC 2017 F1-F3", "cec2017/f1 cec2017/f2 cec2017/f3")]
    [InlineData("CMA-ES", "cmaes")]
    [InlineData("schwefel-12", "")]
    [InlineData("bbob/f1-g5", "")]
    public void Describe_and_check_match_the_same_way(string written, string ids) =>
        Assert.Equal(ids, string.Join(' ', Catalogue.Match(Plans.Bundled.Offers, written).Select(offer => offer.Id)));

    [Fact]
    public void Every_bundled_id_is_found_however_it_is_punctuated()
    {
        var random = new Random(17);
        var offers = Plans.Bundled.Offers;
        Assert.All(offers, offer =>
        {
            var written = string.Concat(offer.Id.Select(sign => sign is '/' or '-' ? "_ –"[random.Next(3)] : sign));
            Assert.Same(offer, Catalogue.Find(offers, written.ToUpperInvariant()));
        });
    }

    [Fact]
    public void An_exact_id_comes_first_and_a_spelling_of_two_is_refused()
    {
        var lshade = Plans.Bundled.Algorithm("lshade");
        IOffer[] offers = [lshade, new AlgorithmType("l-shade", typeof(Idle), new("l-shade"), lshade.Plugin)];
        Assert.Equal([offers[1]], Catalogue.Match(offers, "L-SHADE"));
        Assert.Empty(Catalogue.Match(offers, "L_SHADE"));
        Assert.EndsWith("it could mean lshade, l-shade", Catalogue.Unknown("algorithm", "L_SHADE", offers));
    }

    [Theory]
    [InlineData("de (w=-1)", "de (w=1)")]
    [InlineData("de (f=0.05)", "de (f=0.5)")]
    [InlineData("de (f=.5)", "de (f=5)")]
    [InlineData("de (np=1.0)", "de (np=10)")]
    [InlineData("μ+λ", "μ,λ")]
    public void Labels_that_differ_in_a_number_or_a_sign_are_not_alike(string a, string b) =>
        Assert.False(PaperNames.AreAlike(a, b));

    [Fact]
    public void The_candidate_and_the_baseline_may_be_spelt_so_too()
    {
        var text = Manifest("pso, lshade, {id: cmaes, label: mine}", "sphere") + "candidate: L-SHADE\nbaseline: CMA-ES";
        var experiment = Plans.Of(text).Experiment;
        Assert.Equal(("lshade", "mine"), (experiment.Candidate, experiment.Baseline));
        Assert.EndsWith(
            "it could mean 'de/rand/1/bin', 'de/best/1/bin'",
            Assert
                .Single(Plans.Errors(Manifest("jde, de/rand/1/bin, de/best/1/bin", "sphere") + "candidate: DE"))
                .Message
        );
    }

    [Fact]
    public void A_family_lists_the_ids_that_it_could_mean()
    {
        var errors = Plans.Errors(Case("m.yaml")).Select(error => error.Message).ToList();
        Assert.Equal(4, errors.Count);
        Assert.Contains("'DE'; it could mean de/rand/1/bin, de/best/1/bin, de/best/2/bin, ", errors[0]);
        Assert.EndsWith("it could mean de/rand/1/bin, de/rand/1/exp, de/rand/1/none", errors[1]);
        Assert.Contains("it could mean de/current-to-best/1/bin, de/current-to-best/1/exp", errors[2]);
        Assert.EndsWith("it could mean ga-binary, ga-linear, ga-real, ga-sbx", errors[3]);
    }

    [Theory]
    [InlineData("bbob/f20-f30", "includes 'bbob/f25', which does not exist")]
    [InlineData("bbob/f0-f3", "includes 'bbob/f0', which does not exist")]
    [InlineData("bbob/f5-f1", "runs backwards")]
    [InlineData("bbob/f1-f99999999999", "unknown objective")]
    [InlineData("Car side impact", "did you mean 'engineering/car-side-impact'?")]
    [InlineData("Welded beam", "it could mean cec2020rw/f19, engineering/welded-beam")]
    public void A_bad_range_or_a_full_name_gets_its_mend(string entry, string message) =>
        Assert.Contains(message, Assert.Single(Plans.Errors(Manifest("pso", entry))).Message);

    [Theory]
    [InlineData("algorithms：pso\nobjectives：sphere", 1)]
    [InlineData("algorithms: pso\nobjectives: sphere\nruns： 5\n", 3)]
    [InlineData("objectives: sphere\nalgorithms: [pso，jade]", 2)]
    [InlineData("objectives: sphere\nalgorithms: pso\ndimensions: [2、10]", 3)]
    [InlineData("objectives: sphere\nalgorithms: [{id: pso, parameters: {np：20}}]", 2)]
    [InlineData("objectives: sphere\nalgorithms: 【pso】", 2)]
    [InlineData("objectives: sphere\nalgorithms:\n\u3000- pso\n", 4)]
    public void Full_width_punctuation_in_place_of_YAMLs_is_refused_where_the_parser_stops(string yaml, int line) =>
        Assert.Contains(Plans.Errors(yaml), error => error.Line == line);

    [Fact]
    public void Full_width_punctuation_is_at_home_in_a_label()
    {
        var plan = Plans.Of("name: de：比较，一\n" + Manifest("{id: pso, label: PSO，改进}", "sphere"));
        Assert.Equal("PSO，改进", plan.Experiment.Algorithms[0].Label);
    }

    private static string Manifest(string algorithms, string objectives) =>
        $"runs: 2\nalgorithms: [{algorithms}]\nobjectives: [{objectives}]\n";

    private static string Case(string name) =>
        File.ReadAllText(Repository.PathOf($"tests/cases/import/id-hints/{name}"));

    private sealed class Idle : Sdk.IAlgorithm
    {
        public void Run(Sdk.Search search) { }
    }
}
