using Workbench.Checks;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Engine.Plugins;

namespace Workbench.Cli.Tests;

public sealed class ObjectiveMistakeTests : IDisposable
{
    private static readonly Catalogue Misbehaving = InProcess.Load(Tool.TestPlugin("Misbehaving"));

    private readonly TempFolder data = new();

    public ObjectiveMistakeTests()
    {
        data.Write("1.txt", "1");
        data.Write("2.txt", "2");
    }

    public void Dispose() => data.Dispose();

    [Theory]
    [InlineData("early/plain")]
    [InlineData("early/query")]
    [InlineData("early/override")]
    [InlineData("early/interface")]
    [InlineData("early/delegate")]
    [InlineData("early/lazy")]
    public void A_parameter_that_the_constructor_has_read_cannot_be_changed(string id)
    {
        var refusal = Assert.Throws<InputException>(() => InProcess.Plan(Misbehaving, Manifest(id, "[1, 2]")));

        Assert.Matches("reads the parameter 'level' in its constructor.*SetUp", refusal.Message);
        Assert.Equal(1, InProcess.Run(Misbehaving, Manifest(id))[0].Best);
        Assert.Contains(new ObjectiveCheck(Misbehaving.Objective(id), null).Run(), finding =>
            finding is { Check: "parameters", Mend: not null }
        );
    }

    [Theory]
    [InlineData("timely/lazy")]
    [InlineData("timely/setter")]
    [InlineData("timely/set-up")]
    public void A_parameter_that_is_read_in_time_has_each_value_of_a_sweep(string id) =>
        Assert.Equal([1, 2], InProcess.Run(Misbehaving, Manifest(id, "[1, 2]")).Select(result => result.Best));

    [Theory]
    [InlineData("late/file")]
    [InlineData("late/folder")]
    public void Data_that_is_first_asked_for_in_a_trial_is_refused(string id)
    {
        var result = InProcess.Run(Misbehaving, Manifest(id))[0];

        Assert.Equal(TrialStatus.Failed, result.Status);
        Assert.Contains("call context.DataFile in the objective's constructor", result.Message);
    }

    [Theory]
    [InlineData("timely/set-up")]
    [InlineData("late/announced")]
    public void Data_that_is_asked_for_in_time_is_in_the_key(string id)
    {
        var before = InProcess.Plan(Misbehaving, Manifest(id)).Trials[0].Key;

        data.Write("1.txt", "7");

        Assert.NotEqual(before, InProcess.Plan(Misbehaving, Manifest(id)).Trials[0].Key);
        Assert.Equal(7, InProcess.Run(Misbehaving, Manifest(id))[0].Best);
    }

    private string Manifest(string id, string levels = "1") =>
        "runs: 1\nbudget: 5\nalgorithms: sound\n"
        + $"objectives: [{{id: {id}, data: '{data.Root}', parameters: {{level: {levels}}}}}]";
}
