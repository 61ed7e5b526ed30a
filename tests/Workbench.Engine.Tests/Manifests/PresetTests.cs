using Workbench.Core.Records;
using Workbench.Engine.Plugins;
using Workbench.Sdk;

namespace Workbench.Engine.Tests;

public sealed class PresetTests
{
    private const string Rest = "\nobjectives: sphere\nruns: 1";

    [Theory]
    [InlineData("id: shade, preset: Published", "id: shade, parameters: {archive-winners: true}")]
    [InlineData("id: shade, preset: published, parameters: {archive-winners: false}", "id: shade")]
    [InlineData(
        "id: ipop-cmaes, preset: published, parameters: {sigma: [0.1, 0.2]}",
        "id: ipop-cmaes, parameters: {active: false, sigma: [0.1, 0.2]}"
    )]
    public void A_preset_gives_the_keys_and_labels_of_its_parameters(string withPreset, string spelledOut) =>
        Assert.Equal(
            Plans.Of($"algorithms: [{{{spelledOut}}}]{Rest}").Digest(),
            Plans.Of($"algorithms: [{{{withPreset}}}]{Rest}").Digest()
        );

    [Fact]
    public void A_start_overrides_the_size_of_a_preset()
    {
        var plan = Plans.Of(
            $"algorithms: [{{id: de/rand/1/bin, preset: published}}]\ndimensions: 1\nstart: [1, 2, 3, 4]{Rest}"
        );
        Assert.Contains(new Setting("np", "4"), plan.Experiment.Algorithms[0].Parameters);
        Assert.Contains(new Setting("selection", "strict"), plan.Experiment.Algorithms[0].Parameters);
    }

    [Theory]
    [InlineData("id: shade", AlgorithmFidelity.Paper)]
    [InlineData("id: shade, preset: published", AlgorithmFidelity.Validated)]
    [InlineData("id: shade, parameters: {archive-winners: yes, np: 1e2}", AlgorithmFidelity.Validated)]
    [InlineData("id: shade, preset: published, parameters: {np: 50}", AlgorithmFidelity.Paper)]
    [InlineData("id: jso", AlgorithmFidelity.Validated)]
    [InlineData("id: jso, parameters: {repair: clip}", AlgorithmFidelity.Paper)]
    [InlineData("id: ipop-cmaes", AlgorithmFidelity.Paper)]
    [InlineData("id: ipop-cmaes, preset: published-active", AlgorithmFidelity.Validated)]
    [InlineData("id: ade, parameters: {np: 9}", AlgorithmFidelity.Reconstruction)]
    internal void The_fidelity_follows_the_parameters(string entry, AlgorithmFidelity expected) =>
        Assert.Equal(expected, Plans.Of($"algorithms: [{{{entry}}}]{Rest}").Experiment.Algorithms[0].Fidelity);

    [Fact]
    public void The_bundled_declarations_which_no_command_checks_in_full_have_no_fault()
    {
        Assert.NotEmpty(Plans.Bundled.Offers);
        Assert.All(Plans.Bundled.Offers, offer => Assert.Null(Record.Exception(offer.CheckDeclarations)));
    }

    [Fact]
    public void Every_validated_algorithm_is_validated_as_published()
    {
        var validated = Plans.Bundled.Algorithms.Where(type => type.Declared.Fidelity == Fidelity.Validated).ToList();
        var entries = string.Join(", ", validated.Select(type => $"{{id: {type.Id}, preset: published}}"));
        Assert.NotEmpty(validated);
        Assert.All(Plans.Of($"algorithms: [{entries}]{Rest}").Experiment.Algorithms, algorithm =>
            Assert.Equal(AlgorithmFidelity.Validated, algorithm.Fidelity)
        );
    }

    [Theory]
    [InlineData("shade", "publishd", "shade has no preset 'publishd'; did you mean 'published'?")]
    [InlineData("de/best/1/bin", "published", "has no preset 'published'; it has none, so remove 'preset'")]
    [InlineData("shade", "[a, b]", "preset: ")]
    public void A_wrong_preset_is_one_error_on_its_line(string id, string preset, string message)
    {
        var error = Assert.Single(Plans.Errors($"algorithms:\n  - id: {id}\n    preset: {preset}{Rest}"));
        Assert.Equal(3, error.Line);
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("no-colon", "write each as")]
    [InlineData("unknown", "there is no parameter 'size'")]
    [InlineData("range", "np: 1 is out of range")]
    [InlineData("repeated", "np is given twice")]
    [InlineData("twins", "the preset 'A' twice")]
    public void A_faulty_declaration_is_refused_with_its_reason(string id, string message)
    {
        var fault = Assert.Throws<SetupException>(() =>
            Preset.Of(typeof(Faulty), id, Parameter.Of(typeof(Faulty), null))
        );
        Assert.Contains(message, fault.Message, StringComparison.OrdinalIgnoreCase);
    }

    [Preset("a", "np 5", For = "no-colon")]
    [Preset("a", "size: 5", For = "unknown")]
    [Preset("a", "np: 1", For = "range")]
    [Preset("a", "np: 5", "NP: 6", For = "repeated")]
    [Preset("a", For = "twins")]
    [Preset("A", For = "twins")]
    private sealed class Faulty
    {
        [Parameter("np", Min = 4)]
        public int Size { get; init; }
    }
}
