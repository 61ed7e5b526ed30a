using Workbench.Cluster.Submitting;
using Workbench.Engine.Manifests;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;
using Workbench.Reporting;

namespace Workbench.Cli.Tests.Identity;

public sealed class NativeLibraryTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    [Slow]
    public void A_library_that_a_native_library_needs_is_hashed_and_submitted_too()
    {
        Repository.Require(!OperatingSystem.IsWindows(), "needs a POSIX system");
        const string Import = """[System.Runtime.InteropServices.DllImport("outer")] static extern double outer();""";
        Compiler.Build(
            tool.Folder.PathOf("n/Native.dll"),
            Compiler.Objective("native", "outer()", Import),
            Compiler.Sdk
        );
        var inner = OperatingSystem.IsMacOS() ? "libinner.1.dylib" : "libinner.so.1";
        Library(inner, "double inner() { return 3; }");
        Library(NativeCode.FileName("outer"), "double inner(); double outer() { return inner(); }", $"n/{inner}");
        Library(NativeCode.FileName("unused"), "int unused;");
        var manifest = tool.Write("m.yaml", "runs: 1\nbudget: 1\nplugins: n\nalgorithms: random\nobjectives: native");

        var before = PlanOf(manifest);
        Library(NativeCode.FileName("unused"), "int other;");
        Assert.Equal(before.Trials[0].Key, PlanOf(manifest).Trials[0].Key);
        Library(inner, "double inner() { return 4; }");
        Assert.NotEqual(before.Trials[0].Key, PlanOf(manifest).Trials[0].Key);

        tool.Write("bin/sbatch", "#!/bin/sh\necho 41");
        tool.Write("bin/squeue", "#!/bin/sh");
        tool.RunProgram("chmod", "+x", "bin/sbatch", "bin/squeue").Expect(0);
        tool.Environment["PATH"] = $"{tool.Folder.PathOf("bin")}:{Environment.GetEnvironmentVariable("PATH")}";
        tool.Run("submit", "m.yaml", "--out", "out").Expect(0);
        Directory.Delete(tool.Folder.PathOf("n"), recursive: true);
        var pinned = Submission.LastIn(tool.Folder.PathOf("out")).Folder;
        tool.Run("run", "m.yaml", "--out", "out", "--pinned", pinned, "--shard=1/1").Expect(0);
        tool.Run("merge", "out", "--no-report").Expect(0);
        Assert.Equal("4", tool.Rows("out/trials.csv").Single()[8]);
    }

    private Plan PlanOf(string manifest)
    {
        var bundled = Path.Combine(Tool.Home, "plugins");
        var catalogue = new CatalogueLoader(bundled).Load([tool.Folder.PathOf("n")]);
        return Planner.Plan(ManifestReader.Read(manifest, Report.Vocabulary), catalogue);
    }

    private void Library(string name, string code, params string[] needs)
    {
        string[] flags = ["-shared", "-fPIC", NativeCode.FoundBesideItsUser(name), "-o", $"n/{name}"];
        tool.RunProgram(Repository.Program("cc"), [.. flags, tool.Write("library.c", code), .. needs]).Expect(0);
    }
}
