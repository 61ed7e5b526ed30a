using System.Text.Json;
using System.Text.Json.Nodes;
using NJsonSchema;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests;
using Workbench.Engine.Manifests.Keys;
using Workbench.Engine.Manifests.Yaml;
using Workbench.Reporting;
using Workbench.Reporting.Exhibits;

namespace Workbench.Cli.Tests;

public sealed class SchemaTests
{
    private static readonly string Text = ManifestSchema.Text(Report.Vocabulary);

    [Fact]
    public void The_shipped_schema_is_that_of_the_keys() =>
        Generated.AssertFile("experiments/manifest.schema.json", Text);

    [Fact]
    public void The_manuals_tables_are_those_of_the_keys()
    {
        var top = ManifestKeys.Table(Report.Vocabulary).Where(key => key.Name != "$schema");
        var stop = ManifestKeys.Stop.Select(key => key with { Name = $"stop.{key.Name}" });

        AssertTable("manifest.md", "manifest", top.SelectMany(key => key.Name == "stop" ? stop : [key]));
        AssertTable("manifest.md", "algorithm", AlgorithmKeys.Table);
        AssertTable("manifest.md", "objective", ObjectiveKeys.Table);
        AssertTable("report.md", "report", ReportKeys.Table(Report.Vocabulary.Sections));
        AssertTable("paper.md", "style", StyleKeys.Table);
        AssertTable("paper.md", "table or figure", ExhibitKeys.Table("figure", []));
        AssertTable("tuning.md", "tuning", TuningKeys.Table);
    }

    [Fact]
    public void The_manual_lists_every_table_and_figure()
    {
        const string Header = "| `show` | is |\n| --- | --- |\n";
        Generated.AssertPart(
            "docs/paper.md",
            "tables",
            Header + string.Concat(TableKinds.All.Select(kind => $"| `{kind.Name}` | {kind.Help} |\n"))
        );
        Generated.AssertPart(
            "docs/paper.md",
            "figures",
            Header + string.Concat(FigureKinds.All.Select(kind => $"| `{kind.Name}` | {kind.Help} |\n"))
        );
    }

    [Fact]
    public void A_retired_key_is_refused_with_its_mend_except_in_a_report()
    {
        const string Manifest = "algorithms: pso\nobjectives: sphere\narithmetic: system";

        var error = Assert.Single(ManifestReader.Parse(Manifest, "m.yaml", new([], [], [])).Errors);

        Assert.Matches("^m.yaml:3: arithmetic: this key is gone.*remove it$", error.ToString());
        Assert.Empty(ManifestReader.Parse(Manifest, "m.yaml", new([], [], []), isOfReport: true).Errors);
    }

    [Fact]
    public async Task Every_shipped_manifest_is_valid()
    {
        var schema = await JsonSchema.FromJsonAsync(Text, TestContext.Current.CancellationToken);
        var manifests = Directory
            .GetFiles(Repository.PathOf("experiments"), "*.yaml", SearchOption.AllDirectories)
            .Concat(Directory.GetFiles(Repository.PathOf("src/Workbench/Scaffolding/Templates"), "*.yaml.txt"));

        Assert.All(manifests, path => Assert.Empty(schema.Validate(ToJson(File.ReadAllText(path)))));
    }

    [Theory]
    [InlineData("algorithms: pso")]
    [InlineData("algorithms: pso\nobjectives: sphere\nrunz: 3")]
    [InlineData("algorithms: pso\nobjectives: sphere\nbudget: lots")]
    [InlineData("algorithms: pso\nobjectives: sphere\ntables: {main: {show: convergence}}")]
    [InlineData("algorithms: pso\nobjectives: sphere\nfigures: {main: {width: page}}")]
    [InlineData("algorithms: pso\nobjectives: sphere\nstyle: {font-size: 6}")]
    [InlineData("algorithms: [{label: x}]\nobjectives: sphere")]
    [InlineData("algorithms: pso\nobjectives: [{id: sphere, formula: x1}]")]
    [InlineData("algorithms: pso\nobjectives: [{id: sphere, bounds: [1, 2, 3]}]")]
    public async Task It_refuses_what_the_reader_refuses(string yaml)
    {
        Assert.NotEmpty(ManifestReader.Parse(yaml, "m.yaml", Report.Vocabulary).Errors);
        Assert.NotEmpty(
            (await JsonSchema.FromJsonAsync(Text, TestContext.Current.CancellationToken)).Validate(ToJson(yaml))
        );
    }

    private static void AssertTable(string page, string name, IEnumerable<Key> keys)
    {
        var rows = keys.Select(key =>
        {
            var kinds =
                key.Kinds.Length > 0 ? $"with {string.Join(" or ", key.Kinds.Select(kind => $"`{kind}`"))}: " : "";
            var help = key.Help.Replace($"({page}#", "(#");
            return $"| `{key.Name}` | {key.Shape.Values} | {key.Default} | {kinds}{help} |\n";
        });
        Generated.AssertPart(
            $"docs/{page}",
            $"keys of {name}",
            "| key | value | default | meaning |\n| --- | --- | --- | --- |\n" + string.Concat(rows)
        );
    }

    private static string ToJson(string yaml) => ToJson(YamlTree.Parse(yaml, new Faults("m.yaml"))).ToJsonString();

    private static JsonNode ToJson(Node node) =>
        node switch
        {
            Mapping mapping => new JsonObject(
                mapping.Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, ToJson(entry.Value)))
            ),
            Sequence list => new JsonArray([.. list.Items.Select(ToJson)]),
            Scalar { Text: "true" or "false" } truth => truth.Text == "true",
            Scalar scalar when Numbers.Real(scalar.Text) is { } number => number,
            _ => ((Scalar)node).Text,
        };
}
