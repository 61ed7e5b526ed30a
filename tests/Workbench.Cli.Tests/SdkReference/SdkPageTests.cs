using System.Xml.Linq;

namespace Workbench.Cli.Tests.SdkReference;

public sealed class SdkPageTests
{
    [Fact]
    public void The_page_is_what_the_comments_give()
    {
        var page = SdkPage.Write();

        Generated.AssertFile("docs/sdk.md", page);
        Assert.All(typeof(Sdk.Search).Assembly.GetExportedTypes(), type =>
            Assert.Matches($@"\n### (\w+\.)*{type.Name.Split('`')[0]}\b", page)
        );
    }

    [Theory]
    [InlineData(
        """<summary>See <see cref="M:Workbench.Sdk.Search.Record(System.String)"/>.</summary>""",
        "See `Search.Record`."
    )]
    [InlineData(
        """<summary>Its <see cref="T:Workbench.Sdk.Point">points</see>, <c>a*b</c></summary>""",
        "Its points, `a*b`"
    )]
    [InlineData("<summary>18*D &lt;\n   n</summary>", @"18\*D \< n")]
    [InlineData("""<param name="x">Like <paramref name="y"/>.</param>""", "`x`: Like `y`.")]
    [InlineData("""<exception cref="T:System.Exception">Never.</exception>""", "Throws `Exception`: Never.")]
    public void A_comment_becomes_markdown(string xml, string markdown) =>
        Assert.Equal(markdown, Comment.Markdown([XElement.Parse(xml, LoadOptions.PreserveWhitespace)]));
}
