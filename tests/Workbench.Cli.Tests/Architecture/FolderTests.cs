using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Workbench.Cli.Tests.Architecture;

public sealed class FolderTests
{
    /// <summary>Stands for the files that lie directly in a folder, beside its subfolders.</summary>
    private const string Loose = ".";

    // A folder may use only those before it. docs/architecture.md says what each is for.
    private static readonly Dictionary<string, string> Layers = new()
    {
        ["Results"] = "Systems Json Records Files Scenes Store Formats",
        ["Analysis"] = "Statistics Scores Racing Comparisons Conclusions Traces Warnings Ablations Protocols Frames .",
        ["Cli"] = "Output Hosting Commands .",
        ["Engine"] = "Text DataFiles Plugins Kinds Manifests Planning Tuning Trials Cluster Checks Watching",
        ["Reporting"] =
            "Fonts Drawing Documents Layout Pdf Formatting Plotting Content Charts Tables Prose References "
            + "Sections Export Visualisation .",
        ["UseCases"] =
            "Interaction Loading Publishing Watching Running Cluster Reproducing Importing Exporting Inspecting "
            + "Scaffolding DataFiles Tuning",
    };

    public static TheoryData<string> Projects => [.. Layers.Keys];

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_folder_is_a_namespace(string project)
    {
        var code = new SourceCode($"src/Workbench.{project}");
        Assert.All(code.Files, file =>
        {
            var expected = string.Join('.', ["Workbench", project, .. code.FoldersOf(file.FilePath)]);
            var declared = file.GetRoot(TestContext.Current.CancellationToken)
                .ChildNodes()
                .OfType<BaseNamespaceDeclarationSyntax>();
            Assert.All(declared, space => Assert.Equal(expected, space.Name.ToString()));
        });
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void Folders_depend_only_along_the_arrows(string project)
    {
        var code = new SourceCode($"src/Workbench.{project}");
        var layers = Layers[project].Split(' ').ToList();
        var arrows = code.Uses()
            .Select(use => ArrowOf(code, use.User, use.Used))
            .Where(arrow => arrow.From != arrow.To)
            .ToList();

        var folders = code.Files.Select(file => code.FoldersOf(file.FilePath).FirstOrDefault(Loose)).Distinct();
        Assert.Equal(layers.Order(), folders.Order());
        AssertNone(arrows.Where(arrow => arrow.Parent == "" && layers.IndexOf(arrow.From) < layers.IndexOf(arrow.To)));
        AssertNone(arrows.GroupBy(arrow => arrow.Parent).Where(siblings => siblings.Key != "").SelectMany(InCircles));
    }

    private sealed record Arrow(string Parent, string From, string To, string Example);

    // Two files meet as the two subfolders of the deepest folder that holds both.
    private static Arrow ArrowOf(SourceCode code, string user, string used)
    {
        var from = code.FoldersOf(user);
        var to = code.FoldersOf(used);
        var depth = from.AsSpan().CommonPrefixLength(to);
        return new Arrow(
            string.Join('/', from[..depth]),
            from.ElementAtOrDefault(depth) ?? Loose,
            to.ElementAtOrDefault(depth) ?? Loose,
            $"{Path.GetFileName(user)} uses {Path.GetFileName(used)}"
        );
    }

    // Arrows into a folder that uses no other are on no circle; dropping them in turn leaves only those that lead
    // to one.
    private static List<Arrow> InCircles(IEnumerable<Arrow> arrows)
    {
        var left = arrows.ToList();
        var users = left.Select(arrow => arrow.From).ToHashSet();
        var kept = left.FindAll(arrow => users.Contains(arrow.To));
        return kept.Count == left.Count ? kept : InCircles(kept);
    }

    private static void AssertNone(IEnumerable<Arrow> arrows) => Assert.True(!arrows.Any(), string.Join('\n', arrows));
}
