using System.Xml.Linq;
using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;

namespace Workbench.Cli.Tests.Architecture;

public sealed class ArchitectureTests
{
    [Fact]
    public void Projects_depend_only_along_the_arrows()
    {
        var arrows = Directory
            .GetFiles(Repository.PathOf("src"), "*.csproj", SearchOption.AllDirectories)
            .Select(project => $"{Name(project)} -> {string.Join(", ", References(project).Order())}".TrimEnd());

        Assert.Equal(
            [
                "Analysis -> Core",
                "Cli -> Features",
                "Core ->",
                "Engine -> Core, Sdk",
                "Exchange -> Core",
                "Features -> Engine, Exchange, Reporting, Store",
                "Notebook -> Features",
                "Reporting -> Analysis",
                "Sdk ->",
                "Store -> Core",
            ],
            arrows.Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void Bundled_plugins_use_the_sdk_alone()
    {
        var plugins = Directory.GetFiles(Path.Combine(Tool.Home, "plugins"), "*.dll");

        Assert.Equal(Directory.GetDirectories(Repository.PathOf("plugins")).Length, plugins.Length);
        Assert.All(plugins, dll =>
            Assert.Equal(
                ["Workbench.Sdk"],
                PluginFile.Read(dll).References.Keys.Where(name => !name.StartsWith("System", StringComparison.Ordinal))
            )
        );
    }

    [Fact]
    public void Only_the_pdf_folder_knows_the_pdf_library()
    {
        var users = Directory
            .GetFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories)
            .Where(file => File.ReadAllText(file).Contains("PdfSharp"));

        Assert.Equal(
            [Repository.PathOf("src/Workbench.Reporting/Pdf")],
            users.Select(Path.GetDirectoryName).Distinct()
        );
        Assert.Empty(Directory.GetFiles(Tool.Home, "*WPFonts*"));
    }

    [Fact]
    public void Only_the_systems_folder_knows_which_system_this_is()
    {
        string[] signs = ["OperatingSystem.Is", "IsOSPlatform", "[DllImport", "[LibraryImport"];
        var users = Directory
            .GetFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories)
            .Where(file => signs.Any(File.ReadAllText(file).Contains));

        Assert.Equal([Repository.PathOf("src/Workbench.Core/Systems")], users.Select(Path.GetDirectoryName).Distinct());
    }

    [Fact]
    public void Only_the_vectors_folder_knows_how_wide_the_processor_is()
    {
        string[] folders = ["src", "plugins"];
        var users = folders
            .SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories))
            .Where(file => File.ReadAllText(file).Contains("System.Runtime.Intrinsics", StringComparison.Ordinal))
            // It asks only for the processor's name.
            .Where(file => Path.GetFileName(file) != "ProcessorModel.cs");

        Assert.Equal([Repository.PathOf("src/Workbench.Sdk/Vectors")], users.Select(Path.GetDirectoryName).Distinct());
    }

    [Fact]
    public void Outside_the_sdk_only_the_notebook_api_is_public()
    {
        Type[] anchors =
        [
            typeof(Application),
            typeof(Planner),
            typeof(Loading.Loader),
            typeof(ResultSet),
            typeof(Store.StoreReader),
            typeof(Exchange.Joining.ResultJoin),
            typeof(Analysis.ResultTables),
            typeof(Reporting.Report),
            typeof(Notebook.Experiments),
        ];

        Assert.Equal(
            [
                "Experiment",
                "ExperimentResults",
                "Experiments",
                "Minimum",
                "ObjectiveFunction",
                "Optimizer",
                "ResultTables",
                "WorkbenchException",
            ],
            anchors
                .SelectMany(type => type.Assembly.GetExportedTypes())
                .Select(type => type.Name)
                .Where(name => name != "Program")
                .Order()
        );
    }

    private static string Name(string project) => Path.GetFileNameWithoutExtension(project)["Workbench.".Length..];

    private static IEnumerable<string> References(string project) =>
        XDocument
            .Load(project)
            .Descendants("ProjectReference")
            .Where(reference => reference.Attribute("ReferenceOutputAssembly")?.Value != "false")
            .Select(reference => Name(reference.Attribute("Include").Value));
}
