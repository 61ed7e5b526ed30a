using System.Text.Json.Nodes;
using Workbench.Core.Files;

namespace Workbench.Cli.Tests;

public sealed class BuildMistakeTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void A_source_that_is_newer_than_its_dll_gets_a_warning()
    {
        var dll = tool.Write("p/bin/Debug/Misbehaving.dll", "");
        File.Copy(Tool.TestPlugin("Misbehaving"), dll, overwrite: true);
        tool.Write("p/Misbehaving.csproj", "");
        tool.Write("p/tests/Tests.csproj", "");
        var built = new DateTime(2020, 1, 1);
        void Save(string name, int days) => File.SetLastWriteTimeUtc(tool.Write(name, ""), built.AddDays(days));
        File.SetLastWriteTimeUtc(dll, built);
        Save("p/parts/Step.cs", -1);
        Save("p/obj/Generated.cs", 1);
        Save("p/tests/Test.cs", 1);
        Assert.Empty(InProcess.Load(dll).Warnings);

        Save("p/parts/Step.cs", 1);

        var warning = Assert.Single(InProcess.Load(tool.Folder.PathOf("p")).Warnings);
        Assert.Matches("Step.cs is newer.*dotnet build", warning.Message);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_class_without_its_attribute_is_named(bool besideAnother)
    {
        var dll = Compiler.Build(
            tool.Folder.PathOf("Mine.dll"),
            (besideAnother ? Compiler.Objective("other", "0") : "using Workbench.Sdk;")
                + "public class MyDe : IAlgorithm { public void Run(Search search) { } }",
            Compiler.Sdk
        );

        var refusal = Assert.Throws<InputException>(() =>
            InProcess.Plan(InProcess.Load(dll), "algorithms: myde\nobjectives: [{formula: x1, bounds: [0, 1]}]")
        );

        Assert.Matches("""the class MyDe has no id.*\[Algorithm\("myde"\)]""", refusal.Message);
    }

    [Fact]
    [Slow]
    public void A_project_for_an_older_framework_is_told_so_before_it_is_compiled()
    {
        tool.Run("new", "objective", "Old").Expect(0);
        tool.Write("Old/Old.csproj", tool.Read("Old/Old.csproj").Replace(">net10.0<", ">net8.0<"));

        var build = tool.RunProgram(Repository.Program("dotnet"), "build", "Old", "--disable-build-servers").Expect(1);

        Assert.Contains("this project targets net8.0. Set TargetFramework to net10.0", build.Out);
        Assert.DoesNotContain("CS1705", build.Out);
    }

    // These are the switches that 'dotnet run file.cs' sets.
    [Fact]
    [Slow]
    public void A_store_loads_in_a_program_without_reflection_based_json()
    {
        const string Source = """
            Console.Write(Workbench.Notebook.Experiments.Load("study").Trials.Rows.Count);
            """;
        var tests = Path.ChangeExtension(typeof(BuildMistakeTests).Assembly.Location, null);
        var settings = JsonNode.Parse(File.ReadAllText($"{tests}.runtimeconfig.json"));
        var switches = settings["runtimeOptions"]["configProperties"];
        switches["System.Text.Json.JsonSerializer.IsReflectionEnabledByDefault"] = false;
        switches["System.Runtime.CompilerServices.RuntimeFeature.IsDynamicCodeSupported"] = false;
        tool.Write("settings.json", settings.ToJsonString());
        File.Copy(Repository.PathOf("tests/releases/1.0.0/study/results.db"), tool.Write("study/results.db", ""), true);
        string[] names =
        [
            "Workbench.Notebook",
            "Workbench.Analysis",
            "Microsoft.Data.Analysis",
            "Microsoft.ML.DataView",
        ];
        string[] libraries = [.. names.Select(name => Path.Combine(AppContext.BaseDirectory, $"{name}.dll"))];

        // Beside the tests, it finds the libraries that they use.
        var script = Compiler.Build(
            $"{tests}.Script.dll",
            [Source],
            Microsoft.CodeAnalysis.OutputKind.ConsoleApplication,
            libraries
        );
        var run = tool.RunProgram(
            Repository.Program("dotnet"),
            ["exec", "--runtimeconfig", "settings.json", "--depsfile", $"{tests}.deps.json", script]
        );

        Assert.Equal("120", run.Expect(0).Out);
    }

    [Fact]
    public void Only_what_is_wrong_with_a_store_is_called_damage()
    {
        using var store = Store.StoreConnection.Open(tool.Folder.Root, create: true);
        long ReadNull()
        {
            using var command = store.Command("SELECT NULL");
            using var row = command.ExecuteReader();
            row.Read();
            return row.GetInt64(0);
        }

        Assert.Contains("is damaged", Assert.Throws<InputException>(() => store.Reading(ReadNull)).Message);
        Assert.Throws<InvalidOperationException>(() => store.Reading(() => Array.Empty<int>().First()));
        Assert.Contains(
            "cannot be opened: the share is gone",
            Assert
                .Throws<InputException>(() => store.Reading<int>(() => throw new IOException("the share is gone")))
                .Message
        );
    }
}
