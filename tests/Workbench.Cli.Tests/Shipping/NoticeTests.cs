using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Workbench.Cli.Tests;

public sealed class NoticeTests
{
    private const string Notices = "THIRD-PARTY-NOTICES.md";

    // Of each licence, a file of the build that has its text, and words of that text.
    private static readonly Dictionary<string, (string File, string Words)> Texts = new()
    {
        ["MIT"] = ("LICENSE", "Permission is hereby granted"),
        ["Apache-2.0"] = ("LICENSE-DroidSansFallback.txt", "END OF TERMS AND CONDITIONS"),
    };

    [Fact]
    public void Every_shipped_library_has_a_notice_and_the_text_of_its_licence()
    {
        var page = File.ReadAllText(Repository.PathOf(Notices));
        var rows = Packages().Select(Row);
        var heading = page[..(page.IndexOf("| --- | --- | --- |\n", StringComparison.Ordinal) + 20)];

        Generated.AssertFile(Notices, heading + string.Concat(rows));
        Assert.True(File.Exists(Path.Combine(Tool.Home, Notices)));
        Assert.All(Texts.Values, text =>
            Assert.Contains(text.Words, File.ReadAllText(Path.Combine(Tool.Home, text.File)))
        );
    }

    /// <summary>The folders of the packages from which the tool takes a file.</summary>
    private static IEnumerable<string> Packages()
    {
        var assets = JsonNode.Parse(File.ReadAllText(Repository.PathOf("src/Workbench.Cli/obj/project.assets.json")));
        var cache = assets["packageFolders"].AsObject().First().Key;
        var folders =
            from library in assets["targets"].AsObject().First().Value.AsObject()
            where (string)library.Value["type"] == "package"
            where (library.Value["runtime"] ?? library.Value["runtimeTargets"]) is not null
            where !library.Key.StartsWith("Microsoft.ICU.", StringComparison.Ordinal)
            orderby library.Key.Split('/')[0].ToUpperInvariant()
            select Path.Combine(cache, library.Key.ToLowerInvariant());
        return folders;
    }

    private static string Row(string package)
    {
        var metadata = XDocument.Load(Directory.GetFiles(package, "*.nuspec").Single()).Descendants().ToList();
        var id = Field("id").Value;
        var licence = Field("license");
        Assert.True(licence is not null, $"{id} states no licence");

        var isFile = (string)licence.Attribute("type") == "file";
        var hasText = isFile
            ? licence.Value.StartsWith("LICENSE", StringComparison.OrdinalIgnoreCase)
            : licence.Value.Split(" OR ").Any(Texts.ContainsKey) || File.Exists(Path.Combine(package, Notices));
        Assert.True(hasText, $"the text of the licence of {id}, {licence.Value}, is not shipped");

        var name = isFile ? $"`licences/{id.ToLowerInvariant()}/{licence.Value}`" : licence.Value;
        return $"| {id} | {name} | {Field("copyright")?.Value ?? $"by {Field("authors").Value}"} |\n";

        XElement Field(string key) => metadata.Find(element => element.Name.LocalName == key);
    }
}
