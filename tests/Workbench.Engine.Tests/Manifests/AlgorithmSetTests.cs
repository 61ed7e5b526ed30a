using Workbench.Core.Records;
using Workbench.Engine.Plugins;

namespace Workbench.Engine.Tests;

public sealed class AlgorithmSetTests
{
    private const string Rest = "\nobjectives: sphere\nruns: 1";

    private static readonly string[] Champions =
    [
        "ea4eig",
        "jso",
        "lshade",
        "lshade-cnepsin",
        "lshade-spacma",
        "lsrtde",
        "nl-shade-lbc",
        "nl-shade-rsp",
        "rdex",
    ];

    [Fact]
    public void A_set_is_its_members_written_out() =>
        Assert.Equal(
            Plans.Of($"algorithms: [pso, {string.Join(", ", Champions)}]{Rest}").Digest(),
            Plans.Of($"algorithms: [pso, Champions]{Rest}").Digest()
        );

    [Fact]
    public void The_docs_list_the_members()
    {
        var page = File.ReadAllText(Repository.PathOf("docs/algorithms.md"));
        var table = page.Split("## Competition winners\n")[1].Split("\n#")[0].Split('\n');
        var listed = table
            .Where(line => line.StartsWith("| `", StringComparison.Ordinal))
            .Select(line => line.Split('`')[1]);
        Assert.Equal(Champions, listed.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_member_with_an_entry_of_its_own_is_run_once_as_that_entry_says()
    {
        var records = Records("[champions, {id: jso, parameters: {np: 20}}, {id: rdex, label: mine}]");
        Assert.Equal([.. Champions.Except(["jso"]), "jso", "mine"], records.Select(record => record.Label));
        Assert.Contains(new Setting("np", "20"), records[^2].Parameters);
    }

    [Fact]
    public void A_label_and_a_preset_go_to_every_member()
    {
        var records = Records("[{id: champions, label: CEC, preset: published}]");
        Assert.Equal(Champions.Select(id => $"CEC {id}"), records.Select(record => record.Label));
        Assert.Contains(new Setting("archive-winners", "true"), records[2].Parameters);
    }

    [Fact]
    public void An_id_comes_before_a_set_of_the_same_name()
    {
        var jso = Plans.Bundled.Algorithm("jso");
        IOffer[] offers = [jso, new AlgorithmType("champions", typeof(Idle), new("champions"), jso.Plugin)];
        Assert.Equal([offers[1]], Catalogue.Match(offers, "champions"));
    }

    [Fact]
    public void A_misspelled_set_is_suggested() =>
        Assert.Contains(
            "did you mean 'champions'",
            Assert.Single(Plans.Errors($"algorithms: champion{Rest}")).Message,
            StringComparison.Ordinal
        );

    private static AlgorithmRecord[] Records(string algorithms) =>
        [.. Plans.Of($"algorithms: {algorithms}{Rest}").Experiment.Algorithms];

    private sealed class Idle : Sdk.IAlgorithm
    {
        public void Run(Sdk.Search search) { }
    }
}
