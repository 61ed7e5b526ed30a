using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Workbench.Cli.Tests.Architecture;

public sealed class FolderTests
{
    private const string Sdk = "Workbench.Sdk";

    /// <summary>Stands for the files that lie directly in a folder, beside its subfolders.</summary>
    private const string Loose = ".";

    // Two pairs of the Sdk's folders are one room each. An operator hands itself to the narrator, which runs it and
    // reports its steps; and a trial runs an IAlgorithm, whose Search is the public face of that trial.
    private static readonly Dictionary<string, string> SameRoom = new()
    {
        ["Narration"] = "Operators",
        ["Hosting"] = "Contract",
    };

    public static TheoryData<string> Projects => [.. ProjectsIn("src"), .. ProjectsIn("plugins")];

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_folder_is_a_namespace_except_for_the_public_types_of_the_sdk(string project)
    {
        var code = new SourceCode(project);
        var root = Path.GetFileName(project);
        foreach (var file in code.Files)
        {
            var spaces = file.GetRoot(TestContext.Current.CancellationToken)
                .ChildNodes()
                .OfType<BaseNamespaceDeclarationSyntax>();
            foreach (var space in spaces)
            {
                var types = space.Members.OfType<BaseTypeDeclarationSyntax>();
                var isPublic = types.Any(type => type.Modifiers.Any(SyntaxKind.PublicKeyword));

                // The parts have names, such as Matrix, that plugins also use. So a plugin has to ask for them.
                var isOfContract = root == Sdk && isPublic && code.FoldersOf(file.FilePath) is not ["Parts"];
                var expected = isOfContract ? Sdk : string.Join('.', [root, .. code.FoldersOf(file.FilePath)]);
                Assert.True(expected == space.Name.ToString(), $"{file.FilePath} belongs in {expected}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void Folders_form_no_circle(string project)
    {
        var code = new SourceCode(project);
        var arrows = code.Uses()
            .Select(use => ArrowOf(code, use.User, use.Used, project.EndsWith(Sdk, StringComparison.Ordinal)));
        var circles = arrows
            .Where(arrow => arrow.From != arrow.To)
            .GroupBy(arrow => arrow.Parent)
            .SelectMany(InCircles)
            .DistinctBy(arrow => (arrow.Parent, arrow.From, arrow.To))
            .ToList();

        Assert.True(circles.Count == 0, string.Join('\n', circles));
    }

    [Fact]
    public void A_circle_is_found_and_what_only_leads_to_it_is_not()
    {
        Arrow[] arrows = [new("", "a", "b", ""), new("", "b", "c", ""), new("", "c", "b", ""), new("", "c", "d", "")];

        Assert.Equal(arrows[1..3], InCircles(arrows));
    }

    private sealed record Arrow(string Parent, string From, string To, string Example);

    private static IEnumerable<string> ProjectsIn(string parent) =>
        Directory
            .GetFiles(Repository.PathOf(parent), "*.csproj", SearchOption.AllDirectories)
            .Select(file => $"{parent}/{Path.GetFileName(Path.GetDirectoryName(file))}");

    // Two files meet as the two subfolders of the deepest folder that holds both.
    private static Arrow ArrowOf(SourceCode code, string user, string used, bool isSdk)
    {
        var from = code.FoldersOf(user);
        var to = code.FoldersOf(used);
        var depth = from.AsSpan().CommonPrefixLength(to);
        return new Arrow(
            string.Join('/', from[..depth]),
            Room(from.ElementAtOrDefault(depth) ?? Loose),
            Room(to.ElementAtOrDefault(depth) ?? Loose),
            $"{Path.GetFileName(user)} uses {Path.GetFileName(used)}"
        );

        string Room(string folder) => isSdk ? SameRoom.GetValueOrDefault(folder, folder) : folder;
    }

    // An arrow from a folder that nothing uses, or into one that uses nothing, is on no circle.
    private static List<Arrow> InCircles(IEnumerable<Arrow> arrows)
    {
        var left = arrows.ToList();
        var users = left.Select(arrow => arrow.From).ToHashSet();
        var used = left.Select(arrow => arrow.To).ToHashSet();
        var kept = left.FindAll(arrow => users.Contains(arrow.To) && used.Contains(arrow.From));
        return kept.Count == left.Count ? kept : InCircles(kept);
    }
}
