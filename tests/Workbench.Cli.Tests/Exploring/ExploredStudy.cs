namespace Workbench.Cli.Tests.Exploring;

/// <summary>A study whose candidate has a parent, an ablated form and an earlier version, and its page.</summary>
public sealed class ExploredStudy : IDisposable
{
    public const string Markup = "<img src=x onerror=alert(1)> & \"co\"";

    private const string Manifest = $$"""
        name: study
        runs: 6
        budget: 1000
        dimensions: [2, 5]
        candidate: mine
        algorithms:
          - { id: jade, label: mine, parameters: { np: SIZE }, ablate: { np: 40 } }
          - jade
          - pso
          - { id: random, label: '{{Markup}}' }
        objectives: [bbob/f1-f6]
        """;

    public ExploredStudy()
    {
        foreach (var size in (string[])["12", "16"])
            Tool.Run("run", Tool.Write("study.yaml", Manifest.Replace("SIZE", size)), "--out=all", "--no-report")
                .Expect(0);
        Served = new Served(Tool, "all");
    }

    internal Tool Tool { get; } = new();

    internal Served Served { get; }

    public void Dispose()
    {
        Served.Dispose();
        Tool.Dispose();
    }
}

[CollectionDefinition(nameof(ExploredStudy))]
public sealed class SharedStudy : ICollectionFixture<ExploredStudy>;
