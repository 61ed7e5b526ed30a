using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Workbench.Cli.Tests.Verdict;

/// <summary>A paper that a manifest defines, from its run to its revision.</summary>
[Slow]
public sealed class PaperTests(PaperTests.Study study) : IClassFixture<PaperTests.Study>
{
    private const string Manifest = """
        runs: 5
        budget: 1000
        dimensions: [3]
        candidate: OR-jSO
        style: { layout: two-column, font-size: 9 }
        algorithms:
          - { id: jso, label: OR-jSO, color: "#c00", parameters: { p: 0.5 } }
          - jso
          - lshade
          - { id: de/rand/1/bin, parameters: { np: 20 } }
        objectives: [bbob/f1-f6, engineering/welded-beam]
        tables:
          main: { show: means, objectives: "group:separable", caption: "Ours & theirs, at 100%." }
          Best_Designs: { show: designs, objectives: welded-beam }
        figures:
          few: { show: convergence, algorithms: champions, objectives: f1-f4, width: page, at: 50% }
          size: { show: parameter, parameter: NP, objectives: F2 }
          steps: { show: generations, objectives: F2 }
          share: { show: exploration, objectives: F2, algorithms: L-SHADE }
        """;

    private readonly Tool tool = study.Tool;

    public sealed class Study : IDisposable
    {
        public Study() => Tool.Run("run", Tool.Write("study.yaml", Manifest), "--out=all", "--no-report").Expect(0);

        internal Tool Tool { get; } = new();

        public void Dispose() => Tool.Dispose();
    }

    [Fact]
    public void One_export_writes_what_the_manifest_names_and_nothing_else()
    {
        tool.Run("export", "all", "--format=latex", "--out=tex").Expect(0);

        Assert.Equal(
            ["Best_Designs", "few", "main", "methods", "references", "share", "size", "steps", "tables"],
            Directory
                .GetFiles(tool.Folder.PathOf("tex"), "*.tex")
                .Select(Path.GetFileNameWithoutExtension)
                .Order(StringComparer.Ordinal)
        );
        var main = tool.Read("tex/main.tex");
        Assert.Contains(@"\caption{\upshape Ours \& theirs, at 100\%.}", main);
        Assert.Contains(@"\label{tab:study:main}", main);
        Assert.Contains("Problem & OR-jSO & jSO & L-SHADE & DE/rand/1/bin", main);
        Assert.Contains("It covers 5 of the 7 objectives.", main);
        Assert.Equal(["F1", "F2", "F3", "F4", "F5"], Regex.Matches(main, @"(?m)^F\d").Select(row => row.Value));
        Assert.Matches(
            @"(?s)figure\*.*Convergence on BBOB in 3-D.*3 of the 4 algorithms.*a cut run is not a shorter one",
            tool.Read("tex/few.tex")
        );

        var design = tool.Rows("all/solutions.csv").Single(row => row is ["lshade", "engineering/welded-beam", ..]);
        var printed = Regex.Match(tool.Read("tex/Best_Designs.tex"), "(?m)^L-SHADE & .*").Value;
        Assert.Equal(
            design[7].Split(' ').Append(design[5]).Select(Verdicts.Number),
            Regex.Matches(printed, @"\d+\.\d+").Select(number => Verdicts.Number(number.Value)),
            (exact, rounded) => Math.Abs(exact / rounded - 1) < 1e-6
        );
    }

    [Fact]
    public void A_manifest_that_was_not_run_gives_new_names_and_a_view_keeps_the_styles()
    {
        var revised = Manifest.Replace("OR-jSO", "Better jSO").Replace("#c00", "navy");
        tool.Run("export", "all", "--format=figures", "--out=new", "--manifest", tool.Write("new.yaml", revised))
            .Expect(0);

        var few = Legend("new/few.svg");
        Assert.Equal(["Better jSO", "jSO", "L-SHADE"], few.Keys);
        Assert.Equal("#000080", few["Better jSO"]);
        Assert.Subset(Legend("new/size.svg").ToHashSet(), few.ToHashSet());
        Assert.Equal("514pt", (string)XDocument.Load(tool.Folder.PathOf("new/few.svg")).Root.Attribute("width"));
        Assert.Equal(
            ["9"],
            Regex
                .Matches(tool.Read("new/few.svg"), "font-size=\"(.*?)\"")
                .Select(size => size.Groups[1].Value)
                .Distinct()
        );
    }

    [Fact]
    public void A_label_is_not_given_to_the_runs_of_other_parameters()
    {
        tool.Write(
            "other.yaml",
            "algorithms: [{ id: lshade, label: Tuned, parameters: { p: 0.3 } }]\ntables: { main: { show: medians } }"
        );

        var error = tool.Run("export", "all", "--format=latex", "--out=other", "--manifest=other.yaml").Expect(0).Error;

        Assert.Contains("other.yaml:1: these results have no runs of 'Tuned'", error);
        Assert.DoesNotContain("Tuned", tool.Read("other/main.tex"));
    }

    [Fact]
    public void The_series_have_the_generations_that_the_budget_allows_and_the_export_imports_again()
    {
        tool.Run("export", "all", "--format=csv", "--out=csv").Expect(0);

        // The first population costs 20 evaluations, as each generation does.
        var rows = tool.Rows("csv/series.csv")
            .Where(row => row is ["de/rand/1/bin", "bbob/f2", _, _, "1", ..])
            .ToLookup(row => row[5]);
        Assert.All(rows["complete generations"], row =>
            Assert.Equal(Verdicts.Number(row[6]) / 20 - 1, Verdicts.Number(row[7]))
        );
        Assert.Equal("49", rows["complete generations"].Last()[7]);
        Assert.InRange(Verdicts.Number(rows["diversity"].First()[7]), 0.2, 0.35);
        Assert.Contains("140 runs", tool.Run("import", "csv", "--out=again").Expect(0).Out);
    }

    [Theory]
    [InlineData(
        "tables:\n  main:\n    show: means\n    algorithms: [jsoo]",
        "bad.yaml:4: main: algorithms: no algorithm has the label 'jsoo'; did you mean 'jso'?"
    )]
    [InlineData(
        "figures:\n  a: { show: sweep }",
        "bad.yaml:2: a: show: these results have no 'sweep', which needs a sweep"
    )]
    [InlineData("figures:\n  a: { show: parameter, parameter: npp }", "record no 'npp'; did you mean 'np'?")]
    [InlineData("algorithms: [{ id: j*, label: X }, { id: jade, colour: red }]", "did you mean 'color'?")]
    public void A_mistake_names_its_line_and_writes_nothing(string manifest, string message)
    {
        var name = $"{message.Length}/bad.yaml";
        tool.Write(name, manifest);

        Assert.Contains(
            message,
            tool.Run("export", "all", "--format=latex", "--out=bad", "--manifest", name).Expect(2).Error
        );
        Assert.False(Directory.Exists(tool.Folder.PathOf("bad")));
    }

    /// <summary>Each name of a figure's legend, with the colour of the line before it.</summary>
    private Dictionary<string, string> Legend(string svg)
    {
        var entries = XDocument
            .Load(tool.Folder.PathOf(svg))
            .Root.Elements()
            .SkipWhile(element => element.Name.LocalName != "polyline")
            .Chunk(3);
        return entries
            .TakeWhile(entry => entry[2].Name.LocalName == "text" && entry[0].Name.LocalName == "polyline")
            .ToDictionary(entry => entry[2].Value, entry => (string)entry[0].Attribute("stroke"));
    }
}
