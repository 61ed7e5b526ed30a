using System.Text.RegularExpressions;
using CsCheck;
using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Exhibits;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Layout;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Tests;

public sealed class NameTests
{
    public static TheoryData<string> Names =>
        ["four", "candidate", "one algorithm", "45", "extremes", "imported", "all failed"];

    [Theory]
    [InlineData("lshade", "lshade", "L-SHADE", "L-SHADE")]
    [InlineData("mine", "lshade", "L-SHADE", "mine")]
    [InlineData("lshade tuned", "lshade", "L-SHADE", "lshade tuned")]
    [InlineData("lshade (p=0.1)", "lshade", "L-SHADE", "L-SHADE (p=0.1)")]
    [InlineData("de/rand/1/bin (np=9)", "de/rand/1/bin", "DE", "DE/rand/1/bin (np=9)")]
    public void An_algorithm_has_its_papers_name_unless_it_has_a_label(
        string label,
        string id,
        string name,
        string printed
    )
    {
        var results = new Synthetic().With(
            new AlgorithmRecord
            {
                Label = label,
                Id = id,
                Name = name,
            }
        );

        Assert.Equal(printed, new PrintedNames(results.Build().Experiment)[label]);
    }

    [Fact]
    public void A_copy_that_kept_its_originals_name_is_not_passed_off_as_it()
    {
        var results = new Synthetic()
            .With(
                new AlgorithmRecord
                {
                    Label = "jso",
                    Id = "jso",
                    Name = "jSO",
                }
            )
            .With(
                new AlgorithmRecord
                {
                    Label = "mine",
                    Id = "mine",
                    Name = "jSO",
                }
            );

        Assert.Equal(["jso", "mine"], new PrintedNames(results.Build().Experiment).Of(["jso", "mine"]));
    }

    [Theory]
    [InlineData("cec2017/f5 sphere shifted/sphere", "F5|Sphere|Shifted Sphere")]
    [InlineData("cec2017/f5 bbob/f5 cec2006/f6", "CEC 2017 F5|BBOB F5|CEC 2006 g06")]
    public void A_function_has_its_number_and_its_suite_where_there_are_several(string ids, string printed)
    {
        var results = new Synthetic().With(new AlgorithmRecord { Label = "A", Id = "A" });
        foreach (var id in ids.Split(' '))
            results.With(Synthetic.Problem(id) with { Name = "Sphere" });

        Assert.Equal(printed.Split('|'), ids.Split(' ').Select(new PrintedNames(results.Build().Experiment).Objective));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void No_page_and_no_export_has_an_id_outside_the_set_up(string scenario)
    {
        var analysis = ExperimentAnalysis.Of(WithIds(Scenarios.All[scenario]()));
        var manuscript = new Manuscript(new(analysis), PageStyle.Manuscript);
        IEnumerable<Block> blocks =
        [
            .. Report.Compose(analysis).Blocks,
            .. manuscript.Tables().SelectMany(table => table.Items),
            .. manuscript.Figures().SelectMany(figure => figure.Items),
        ];

        var pages = Paginator.Lay(
            new Document("", [.. blocks.Where(block => block is not Table { Name: "algorithms" or "problems" })])
        );

        var text = Tools.TextOf(pages.Canvases);
        Assert.Contains("Name", text);
        Assert.Empty(Regex.Matches(text, ".{0,50}zz.{0,30}").Select(match => match.Value));
    }

    [Fact]
    public void An_algorithm_keeps_its_style_among_others_and_in_any_order_unless_two_collide() =>
        Gen.Shuffle(
                (string[])
                    ["jso", "lshade", "rdex", "pso", "cmaes", "gwo", "abc", "sade", "fade", "code", "mde", "random"]
            )
            .Select(Gen.Int[1, 12], (ids, count) => ids[..count])
            .Sample(
                ids =>
                {
                    var together = SlotsOf(ids);
                    var alone = ids.ToDictionary(id => id, id => SlotsOf([id])[id]);

                    Assert.Distinct(together.Values);
                    Assert.All(together.Values, slot => Assert.InRange(slot, 0, 11));
                    Assert.Equal(
                        together.OrderBy(each => each.Key),
                        SlotsOf([.. ids.Reverse()]).OrderBy(each => each.Key)
                    );
                    foreach (var rivals in alone.GroupBy(each => each.Value, each => each.Key))
                        Assert.Single(rivals, id => together[id] == rivals.Key);
                },
                seed: "0000000000aa",
                threads: 1
            );

    [Fact]
    public void A_rival_gives_way_to_a_colour_that_the_user_chose()
    {
        var results = new Synthetic().With(
            new AlgorithmRecord
            {
                Label = "mine",
                Id = "mine",
                Color = 0xCC0000,
            }
        );
        var styles = new ReportContext(results.Runs("mine", "f", 1).Runs("de/rand/1/bin", "f", 2).Analyse()).Styles;

        Assert.Equal(0xCC0000, styles["mine"].Pen.Colour.Rgb);
        Assert.True(SeriesStyle.Nth(SlotsOf(["de/rand/1/bin"]).Single().Value).Pen.Colour.IsNear(new(0xCC0000)));
        Assert.False(styles["de/rand/1/bin"].Pen.Colour.IsNear(new(0xCC0000)));
    }

    private static Dictionary<string, int> SlotsOf(string[] ids)
    {
        var results = new Synthetic();
        foreach (var id in ids)
            results.Runs(id, "f", 1);
        var experiment = results.Build().Experiment;
        return StyleSlots.Of(experiment.Algorithms, experiment);
    }

    /// <summary>Every algorithm and objective gets an id that starts with zz, and a name.</summary>
    private static ResultSet WithIds(ResultSet results)
    {
        var experiment = results.Experiment;
        var labels = experiment
            .Algorithms.Select(each => each.Label)
            .Union(experiment.Problems.Select(each => each.Objective));
        var ids = labels.Index().ToDictionary(each => each.Item, each => $"zz{each.Index}");
        var originals = results.Trials.ToDictionary(trial => trial.Key);
        return results with
        {
            Experiment = experiment with
            {
                Baseline = ids[experiment.Baseline],
                Candidate = experiment.Candidate is null ? null : ids[experiment.Candidate],
                Algorithms =
                [
                    .. experiment.Algorithms.Select(each =>
                        each with
                        {
                            Label = ids[each.Label],
                            Id = ids[each.Label],
                            Name = NameOf(each.Label),
                        }
                    ),
                ],
                Problems =
                [
                    .. experiment.Problems.Select(each =>
                        each with
                        {
                            Objective = ids[each.Objective],
                            Id = ids[each.Objective],
                            Name = NameOf(each.Objective),
                        }
                    ),
                ],
            },
            Trials =
            [
                .. results.Trials.Select(trial =>
                    trial with
                    {
                        Slot = trial.Slot with
                        {
                            Algorithm = ids[trial.Slot.Algorithm],
                            Objective = ids[trial.Slot.Objective],
                        },
                    }
                ),
            ],
            DetailOf = trial => results.DetailOf(originals[trial.Key]),
        };

        string NameOf(string label) => ids[label].Replace("zz", "Name");
    }
}
