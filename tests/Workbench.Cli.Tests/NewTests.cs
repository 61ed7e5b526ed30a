namespace Workbench.Cli.Tests;

public sealed class NewTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void A_new_experiment_runs_as_it_is_and_is_never_overwritten()
    {
        tool.Run("new", "experiment", "lab/it's: mine").Expect(0);

        tool.Run("run", "lab/it's: mine.yaml", "--dry-run").Expect(0);
        Assert.Contains("already exists", tool.Run("new", "experiment", "lab/it's: mine.yaml").Expect(2).Error);
        Assert.True(File.Exists(tool.Folder.PathOf("lab/manifest.schema.json")));
    }

    [Theory]
    [InlineData("algorithm", "my-de", "MyDe")]
    [InlineData("objective", "Hills", "Hills")]
    [Long]
    public void A_new_plugin_passes_its_checks_and_its_manifest_plans(string kind, string name, string type)
    {
        tool.Run("new", kind, name).Expect(0);
        var dll = Compiler.Build(
            tool.Folder.PathOf($"{name}/bin/{name}.dll"),
            tool.Read($"{name}/{type}.cs"),
            tool.Folder.PathOf($"{name}/sdk/Workbench.Sdk.dll")
        );

        tool.Run("check", dll).Expect(0);
        Assert.Contains(
            name.ToLowerInvariant(),
            tool.Run("run", $"{name}/{name.ToLowerInvariant()}.yaml", "--dry-run").Expect(0).Out
        );
        Assert.InRange(tool.Read($"{name}/{type}.cs").Split('\n').Length, 1, 30);
    }

    [Theory]
    [InlineData("2fast", "cannot name a class")]
    [InlineData("a;b", "cannot name a class")]
    [InlineData("Pso", "is taken")]
    [InlineData("Search", "is taken")]
    public void A_name_that_would_not_build_or_load_is_refused(string name, string reason)
    {
        Assert.Contains(reason, tool.Run("new", "algorithm", name).Expect(2).Error);
        Assert.Empty(Directory.GetFileSystemEntries(tool.Folder.Root));
    }
}
