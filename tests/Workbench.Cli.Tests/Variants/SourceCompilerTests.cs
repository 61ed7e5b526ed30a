using System.Diagnostics;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Engine.Plugins.Sources;

namespace Workbench.Cli.Tests.Variants;

public sealed class SourceCompilerTests
{
    private const string Code = "class A\n{\n#if B\n    int b;\n#endif\n    string s = \"a b\";\n}\n";

    [Fact]
    public void The_code_is_optimised_and_carries_its_source()
    {
        var dll = SourceCompiler.Compile(Code, "lab/A.cs");

        Assert.False(Assembly.Load(dll).GetCustomAttribute<DebuggableAttribute>().IsJITOptimizerDisabled);
        Assert.Equal(("A.cs", Code), (SourceIn(dll).FileName, SourceIn(dll).Text));
    }

    [Theory]
    [InlineData("class A", "// Mine.\n\nclass   A", true)]
    [InlineData("a b", "a  b", false)]
    [InlineData("class A", "#define B\nclass A", false)]
    public void Only_a_change_to_the_code_changes_its_hash(string from, string to, bool same)
    {
        var before = SourceIn(SourceCompiler.Compile(Code, "A.cs"));
        var after = SourceIn(SourceCompiler.Compile(Code.Replace(from, to), "other/B.cs"));

        Assert.Equal(same, before.Hash == after.Hash);
    }

    [Theory]
    [InlineData("class A\n{\n    int a = 0.5;\n}", "A.cs:3:13", "CS0266")]
    [InlineData("// Mine.\nusing MathNet.Numerics;", "A.cs:2:7", "need a project")]
    [InlineData("Console.WriteLine();", "A.cs:1:1", "into the Run method")]
    public void An_error_is_at_its_line(string code, string place, string words)
    {
        var error = Assert.Single(Assert.Throws<InputException>(() => SourceCompiler.Compile(code, "A.cs")).Errors);

        Assert.StartsWith(place, error.ToString());
        Assert.Contains(words, error.ToString());
    }

    [Fact]
    public void An_edit_leaves_the_earlier_build_whole_and_a_damaged_build_is_replaced()
    {
        using var folder = new TempFolder();
        var cache = folder.PathOf("cache");
        var first = SourceCache.DllOf(folder.Write("A.cs", Code), cache);
        var bytes = File.ReadAllBytes(first);

        Assert.NotEqual(first, SourceCache.DllOf(folder.Write("A.cs", "class B;"), cache));
        Assert.Equal(bytes, File.ReadAllBytes(first));

        File.WriteAllBytes(first, bytes[..100]);
        Assert.Equal(bytes, File.ReadAllBytes(SourceCache.DllOf(folder.Write("A.cs", Code), cache)));
    }

    [Fact]
    public void A_cache_that_cannot_be_written_is_done_without()
    {
        using var folder = new TempFolder();

        var dll = SourceCache.DllOf(folder.Write("A.cs", Code), folder.Write("cache", "a file"));

        Assert.Equal(Code, SourceIn(File.ReadAllBytes(dll)).Text);
    }

    [Fact]
    public void Attached_files_get_plain_names_of_their_own()
    {
        string[] names = ["My.cs", "my.CS", "my de.cs", "aux.cs", "-x.cs"];

        var plugins = AttachedSource.Named(
            names.Select(name => new PluginRecord(name, "0.0.0", "", Bundled: false) { Source = new(name, "") })
        );

        Assert.Equal(["My.cs", "my_2.cs", "my_de.cs", "aux_2.cs", "_x.cs"], plugins.Select(one => one.Source.Name));
    }

    private static PluginSource SourceIn(byte[] dll)
    {
        using var image = new PEReader(new MemoryStream(dll));
        return PluginSource.In(image, image.GetMetadataReader());
    }
}
