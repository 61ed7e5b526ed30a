namespace Workbench.Testing;

/// <summary>
/// Holds a file of the checkout to what the code generates. With WORKBENCH_UPDATE_DOCS=1, it rewrites the file.
/// </summary>
internal static class Generated
{
    private const string Variable = "WORKBENCH_UPDATE_DOCS";

    public static void AssertFile(string relative, string text)
    {
        var path = Repository.PathOf(relative);
        if (Environment.GetEnvironmentVariable(Variable) == "1")
            File.WriteAllText(path, text);
        Assert.True(
            File.ReadAllText(path).ReplaceLineEndings("\n") == text,
            $"{relative} is out of date; run this test with {Variable}=1"
        );
    }

    /// <summary>The part lies between the comments "generated: NAME" and "end".</summary>
    public static void AssertPart(string relative, string name, string text)
    {
        var page = File.ReadAllText(Repository.PathOf(relative));
        var mark = $"<!-- generated: {name} -->\n";
        Assert.Contains(mark, page);
        var start = page.IndexOf(mark, StringComparison.Ordinal) + mark.Length;
        var end = page.IndexOf("<!-- end -->", start, StringComparison.Ordinal);
        AssertFile(relative, page[..start] + text + page[end..]);
    }
}
