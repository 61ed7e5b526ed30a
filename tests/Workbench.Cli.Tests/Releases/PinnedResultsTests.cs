using System.Text.Json.Nodes;
using Workbench.Core.Records;

namespace Workbench.Cli.Tests.Releases;

/// <summary>Holds every bundled algorithm and objective to the results of its revision.</summary>
public sealed class PinnedResultsTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData("algorithms")]
    [InlineData("options")]
    [InlineData("baselines")]
    [InlineData("champions")]
    [InlineData("rivals")]
    public void Algorithms_give_their_pinned_results(string probe) => AssertPinned(probe, slot => slot.Algorithm);

    [Theory]
    [InlineData("objectives")]
    [InlineData("formulas")]
    public void Objectives_give_their_pinned_results(string probe) => AssertPinned(probe, slot => slot.Objective);

    [Fact]
    public void The_cec_suites_give_their_pinned_results()
    {
        tool.Environment["WORKBENCH_CEC2017_DATA"] = Repository.Reference("cec2017/input_data");
        tool.Environment["WORKBENCH_CEC2022_DATA"] = Repository.Reference("cec2022/input_data");
        AssertPinned("cec", slot => slot.Objective);
    }

    [Fact]
    public void The_other_cec_suites_give_their_pinned_results()
    {
        foreach (var year in new[] { 2013, 2014, 2020 })
            tool.Environment[$"WORKBENCH_CEC{year}_DATA"] = Repository.Reference($"cec{year}/input_data");
        AssertPinned("suites", slot => slot.Objective);
    }

    [Fact]
    public void The_real_world_problems_give_their_pinned_results()
    {
        tool.Environment["WORKBENCH_CEC2020RW_DATA"] = Repository.Reference("cec2020rw/input_data");
        AssertPinned("real-world", slot => slot.Objective);
    }

    [Fact]
    public void Everything_that_is_bundled_is_pinned()
    {
        var listed = JsonNode.Parse(tool.Run("list", "--json").Expect(0).Out);
        IEnumerable<string> Ids(string kind) => listed[kind].AsArray().Select(offer => (string)offer["id"]);

        Assert.Empty(Ids("algorithms").Except(PinnedAnywhere()));
        Assert.Empty(Ids("objectives").Except(PinnedAnywhere()));
    }

    [Fact]
    public void Changed_results_need_a_new_revision_and_a_new_revision_needs_a_new_pin()
    {
        List<Pin> pinned = [Pin.Parse("aa my de")];
        string Complaint(string found) => Pin.Complaint([Pin.Parse(found)], pinned, "x.digests");

        Assert.Null(Complaint("aa my de"));
        Assert.Contains("no revision has gone up", Complaint("bb my de"));
        Assert.EndsWith("to x.digests:\nbb+1 my de", Complaint("bb+1 my de"));
        pinned.Add(Pin.Parse("bb+1 my de"));
        Assert.Null(Complaint("bb+1 my de"));
        Assert.Contains("no revision has gone up", Complaint("cc+1 my de"));
        Assert.EndsWith("to x.digests:\ncc+1:checks my de", Complaint("cc+1:checks my de"));
    }

    private void AssertPinned(string name, Func<TrialSlot, string> subjectOf)
    {
        var manifest = File.ReadAllText(ProbeFile(name + ".yaml"));
        var pinned = Pinned(name);
        tool.Run("run", tool.Write($"{name}.yaml", manifest), "--out", name, "--no-report").Expect(0);
        var subjects = pinned.Select(pin => pin.Subject).ToHashSet();

        // A wildcard also finds what came later, and has a probe of its own.
        var others = PinnedAnywhere().Except(subjects).ToHashSet();
        var found = ResultDigests.Of(tool.Folder.PathOf(name), subjectOf).FindAll(pin => !others.Contains(pin.Subject));

        var complaint = Pin.Complaint(found, pinned, $"{name}.digests");
        Assert.True(complaint is null, complaint);
        Assert.Empty(pinned.ExceptBy(found.Select(pin => (pin.Subject, pin.Rules)), pin => (pin.Subject, pin.Rules)));
    }

    private static string ProbeFile(string name) => Repository.PathOf($"tests/releases/probes/{name}");

    private static IEnumerable<string> PinnedAnywhere() =>
        Directory
            .GetFiles(ProbeFile(""), "*.digests")
            .SelectMany(file => Pinned(Path.GetFileNameWithoutExtension(file)))
            .Select(pin => pin.Subject);

    private static List<Pin> Pinned(string name) =>
        File.Exists(ProbeFile(name + ".digests"))
            ? [.. File.ReadLines(ProbeFile(name + ".digests")).Select(Pin.Parse)]
            : [];
}
