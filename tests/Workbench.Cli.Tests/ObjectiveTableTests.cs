using Workbench.Engine.Plugins;

namespace Workbench.Cli.Tests;

public sealed class ObjectiveTableTests : IDisposable
{
    private const string Table = "static IEnumerable<ObjectiveAttribute> IObjectiveTable.Objectives";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_table_stands_beside_attributes_and_is_not_inherited()
    {
        var catalogue = Load("""[new("level/1") { Name = "One" }, new("level/{2,3}")]""");

        Assert.Empty(catalogue.Warnings);
        Assert.Equal(["level/0", "level/1", "level/2", "level/3"], catalogue.Objectives.Select(type => type.Id));
        Assert.Equal("One", catalogue.Objective("level/1").Declared.Name);
        Assert.Equal(["Derived"], catalogue.Undeclared.Select(type => type.Name));
        var results = InProcess.Run(
            new CatalogueLoader(Path.Combine(Tool.Home, "plugins")).Load([folder.PathOf("Levels.dll")]),
            "algorithms: jde\nobjectives: level/*\ndimensions: 2\nruns: 1\nbudget: 200"
        );
        Assert.Equal([0, 1, 2, 3], results.Select(result => result.Best).Order());
    }

    [Theory]
    [InlineData("null", "Level.Objectives is null")]
    [InlineData("""throw new FormatException("no rows")""", "no rows")]
    public void A_faulty_table_is_a_warning_that_names_the_plugin(string table, string reason)
    {
        var warning = Assert.Single(Load(table).Warnings).ToString();

        Assert.Contains("Levels.dll", warning);
        Assert.Contains(reason, warning);
    }

    private Catalogue Load(string table)
    {
        var source = $$"""
            using Workbench.Sdk;
            [Objective("level/0")]
            public class Level(ObjectiveContext context) : Objective, IObjectiveTable
            {
                {{Table}} => {{table}};
                public override Bounds Bounds => new(context.Dimension, 0, 1);
                public override double Evaluate(ReadOnlySpan<double> x) => context.Id[^1] - '0';
            }
            public sealed class Derived(ObjectiveContext context) : Level(context);
            """;
        return InProcess.Load(Compiler.Build(folder.PathOf("Levels.dll"), source, Compiler.Sdk));
    }
}
