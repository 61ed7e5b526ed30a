using System.Text.Json;
using System.Text.Json.Nodes;
using NJsonSchema;
using Workbench.Core.Text;
using Workbench.Engine.Manifests;
using Workbench.Engine.Manifests.Yaml;
using Workbench.Reporting;

namespace Workbench.Cli.Tests;

public sealed class SchemaTests
{
    private static readonly string Text = File.ReadAllText(Repository.PathOf("experiments/manifest.schema.json"));
    private static readonly JsonNode Root = JsonNode.Parse(Text);

    [Fact]
    public void It_has_exactly_the_keys_that_the_reader_takes()
    {
        Assert.Equivalent(ManifestReader.Keys, Keys(Root), strict: true);
        Assert.Equivalent(ManifestReader.StopKeys, Keys(Root["properties"]["stop"]), strict: true);
        Assert.Equivalent(TuningOptions.Keys, Keys(Root["properties"]["tuning"]), strict: true);
        Assert.Equivalent(TuneRange.Keys, Keys(Root["definitions"]["range"]), strict: true);
        Assert.Equivalent(ReportReader.Keys, Keys(Root["properties"]["report"]), strict: true);
        Assert.Equivalent(AlgorithmReader.Keys, Keys(Root["definitions"]["algorithm"]["anyOf"][1]), strict: true);
        Assert.Equivalent(ObjectiveReader.Keys, Keys(Root["definitions"]["objective"]["anyOf"][1]), strict: true);
        Assert.Equal(
            Report.SectionNames,
            Root["properties"]["report"]["properties"]["sections"]["anyOf"][0]["enum"].Deserialize<string[]>()
        );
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
    [InlineData("algorithms: [{label: x}]\nobjectives: sphere")]
    [InlineData("algorithms: pso\nobjectives: [{id: sphere, formula: x1}]")]
    [InlineData("algorithms: pso\nobjectives: [{id: sphere, bounds: [1, 2, 3]}]")]
    public async Task It_refuses_what_the_reader_refuses(string yaml)
    {
        Assert.NotEmpty(ManifestReader.Parse(yaml, "m.yaml", Report.SectionNames).Errors);
        Assert.NotEmpty(
            (await JsonSchema.FromJsonAsync(Text, TestContext.Current.CancellationToken)).Validate(ToJson(yaml))
        );
    }

    private static string[] Keys(JsonNode schema) =>
        [.. schema["properties"].AsObject().Select(property => property.Key)];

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
