using Workbench.Core.Files;

namespace Workbench.Engine.Tests.Manifests;

public sealed class PaperKeyTests
{
    private const string Start = "objectives: sphere\nruns: 2\n";

    [Theory]
    [InlineData("style: { text-width: 468 }", "3: text-width: '468' is no length; write one with its unit")]
    [InlineData("style: { column-width: 2cm }", "column-width: must be from 6.5cm to 40cm")]
    [InlineData("style: { layout: double }", "use one-column or two-column")]
    [InlineData("tables: [means]", "3: tables: needs 1 to 200 names")]
    [InlineData("tables: { main: { show: mean } }", "no table is called 'mean'; did you mean 'means'?")]
    [InlineData("tables: { main: { dimensions: 2 } }", "'main' needs 'show', such as 'show: means'")]
    [InlineData("tables: { ../x: { show: means } }", "will name a file and a label")]
    [InlineData("tables: { Methods: { show: means } }", "is the name of another file")]
    [InlineData("tables: { a: { show: means } }\nfigures: { A: { show: convergence } }", "would share a file")]
    [InlineData("figures: { a: { show: convergence, parameter: f } }", "goes only with 'show: parameter'")]
    public void A_mistake_in_the_paper_stops_the_run(string keys, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<InputException>(() => Plans.Of($"{Start}{keys}\nalgorithms: pso")).Message
        );

    [Theory]
    [InlineData("\n  - id: pso\n    color: #c00", "put it in quotes")]
    [InlineData(" [{ id: pso, color: #c00 }]", "quotes")]
    [InlineData(" [{ id: pso, color: '#c0' }]", "is no colour")]
    public void A_colour_that_is_not_one_gets_its_mend(string algorithms, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<InputException>(() => Plans.Of($"{Start}algorithms:{algorithms}")).Message
        );

    [Fact]
    public void The_paper_changes_no_trial()
    {
        var plain = Plans.Of($"{Start}algorithms: pso");

        var styled = Plans.Of(
            $"{Start}algorithms: {{ id: pso, label: pso, color: '#C0a' }}\nstyle: {{ layout: Two-Column, "
                + $"text-width: 6.5in }}"
        );

        Assert.Equal(plain.Trials.Select(trial => trial.Key), styled.Trials.Select(trial => trial.Key));
        Assert.Equal(
            (0xCC00AA, true),
            (styled.Experiment.Algorithms[0].Color, styled.Experiment.Algorithms[0].KeepsLabel)
        );
        Assert.Equal(
            (468, 228),
            (styled.Definition.Paper.Style.TextWidth, Math.Round(styled.Definition.Paper.Style.ColumnWidth))
        );
    }
}
