using System.Globalization;
using System.Text.RegularExpressions;
using UglyToad.PdfPig;
using UglyToad.PdfPig.DocumentLayoutAnalysis.TextExtractor;

namespace Workbench.Cli.Tests.Verdict;

/// <summary>What a command printed and left in its folder.</summary>
internal sealed class Verdicts(Tool tool, string folder, string output)
{
    /// <summary>All that was printed, on one line.</summary>
    public string Text { get; } = OnOneLine(output);

    /// <summary>The first paragraph after what an import says of itself.</summary>
    public string Headline { get; } =
        OnOneLine(output.ReplaceLineEndings("\n").Split("\n\n").TakeWhile(part => !IsRanking(part)).Last());

    /// <summary>Runs a manifest of tests/cases/verdict, or imports a table.</summary>
    public static Verdicts Of(Tool tool, string name, params string[] flags)
    {
        var path = Repository.Case($"verdict/{name}");
        var isManifest = name.EndsWith(".yaml", StringComparison.Ordinal);
        if (isManifest && File.ReadAllText(path) is var text && text.Contains("input_data"))
        {
            var data = Repository.Reference("cec2022/input_data");
            path = tool.Write("cec.yaml", text.Replace("../../../reference/cec2022/input_data", $"'{data}'"));
        }
        if (isManifest && File.ReadAllText(path).Contains("cec2017/"))
            tool.Environment["WORKBENCH_CEC2017_DATA"] = Repository.Reference("cec2017/input_data");
        if (isManifest && File.ReadAllText(path).Contains("cec2022/*"))
            tool.Environment["WORKBENCH_CEC2022_DATA"] = Repository.Reference("cec2022/input_data");

        var folder = name.Replace('/', '-') + string.Concat(flags);
        var outcome = tool.Run([isManifest ? "run" : "import", path, "--out", folder, .. flags]).Expect(0);
        return new Verdicts(tool, folder, outcome.Out);
    }

    public string Folder => folder;

    public List<Dictionary<string, string>> Table(string name)
    {
        var lines = tool.Read($"{folder}/{name}.csv").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return [.. lines.Skip(1).Select(line => lines[0].Split(',').Zip(line.Split(',')).ToDictionary())];
    }

    public Dictionary<string, string> Pair(string order, string algorithm, string rival) =>
        Table("pairs")
            .Single(row =>
                (row["dimension"], row["order"], row["algorithm"], row["rival"]) == ("all", order, algorithm, rival)
            );

    /// <summary>The speed-up over a rival across all problems, and its bounds.</summary>
    public double[] Speedup(string rival, int digits)
    {
        var row = Table("speedups")
            .Single(row => (row["objective"], row["dimension"], row["rival"]) == ("all", "all", rival));
        return [.. new[] { "speedup", "low", "high" }.Select(column => Math.Round(Number(row[column]), digits))];
    }

    /// <summary>Labels, from the best in a column of ranks.csv.</summary>
    public List<string> Ranked(string column, int dimension) =>
        [
            .. Table("ranks")
                .Where(row => Number(row["dimension"]) == dimension)
                .OrderBy(row => Number(row[column]))
                .Select(row => row["algorithm"]),
        ];

    public List<string> Pages()
    {
        using var pdf = PdfDocument.Open(tool.Folder.PathOf($"{folder}/report.pdf"));
        return [.. pdf.GetPages().Select(page => OnOneLine(ContentOrderTextExtractor.GetText(page)))];
    }

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static bool IsRanking(string paragraph) =>
        Regex.IsMatch(paragraph, @"^(\d+-D|All dimensions)( over all budgets)?, \d+ problem");

    private static string OnOneLine(string text) =>
        string.Join(' ', text.Split((char[])null, StringSplitOptions.RemoveEmptyEntries));
}
