using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Workbench.Cli.Tests;

public sealed class DocsTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    [Slow]
    public void The_plugin_walk_through_compiles_and_passes_its_checks()
    {
        var dll = Compiler.Build(
            tool.Folder.PathOf("Walk.dll"),
            Blocks("docs/plugins.md", "csharp"),
            OutputKind.DynamicallyLinkedLibrary,
            Compiler.Sdk
        );

        var checks = tool.Run("check", dll).Expect(0).Out.Split('\n', StringSplitOptions.TrimEntries);

        Assert.Superset(new HashSet<string> { "own-f", "bowl", "fence" }, checks.ToHashSet());
    }

    [Fact]
    public void The_notebook_example_compiles()
    {
        string[] references =
        [
            typeof(Notebook.Experiments).Assembly.Location,
            typeof(Analysis.ResultTables).Assembly.Location,
            typeof(Sdk.IAlgorithm).Assembly.Location,
            typeof(Microsoft.Data.Analysis.DataFrame).Assembly.Location,
            typeof(Microsoft.ML.IDataView).Assembly.Location,
        ];

        const string OwnCode = "class MyDe : Workbench.Sdk.IAlgorithm { public void Run(Workbench.Sdk.Search s) { } }";
        Assert.All(Blocks("docs/csharp.md", "csharp"), block =>
            Assert.True(
                File.Exists(
                    Compiler.Build(
                        tool.Folder.PathOf("Cell.dll"),
                        [block, OwnCode],
                        OutputKind.ConsoleApplication,
                        references
                    )
                )
            )
        );
    }

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/manifest.md")]
    public void The_example_manifest_plans(string page) =>
        Assert.Contains(
            "to run",
            tool.Run("run", tool.Write("m.yaml", Blocks(page, "yaml")[0]), "--dry-run").Expect(0).Out
        );

    [Fact]
    public void Every_link_leads_to_a_file()
    {
        var pages = Directory.GetFiles(Repository.PathOf("docs"), "*.md").Append(Repository.PathOf("README.md"));
        var links = pages
            .SelectMany(page =>
                Regex
                    .Matches(File.ReadAllText(page), @"\]\((?!https?:|#)([^)#\s]+\.\w+|[^)#\s]+/)(#[^)]*)?\)")
                    .Select(link => Path.GetFullPath(link.Groups[1].Value, Path.GetDirectoryName(page)))
            )
            .ToList();

        Assert.NotEmpty(links);
        Assert.All(links, link => Assert.True(Path.Exists(link), link));
    }

    private static string[] Blocks(string page, string language) =>
        [
            .. Regex
                .Matches(File.ReadAllText(Repository.PathOf(page)), $"```{language}\n(.*?)```", RegexOptions.Singleline)
                .Select(block => block.Groups[1].Value),
        ];
}
