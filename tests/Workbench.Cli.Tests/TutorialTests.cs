using System.Text.RegularExpressions;

namespace Workbench.Cli.Tests;

/// <summary>Follows docs/tutorial.md, block by block, as its reader would.</summary>
public sealed class TutorialTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    [Slow]
    public void The_tutorials_commands_work_and_print_what_it_says()
    {
        var pdflatex = Repository.Program("pdflatex");
        var page = File.ReadAllText(Repository.PathOf("docs/tutorial.md"));
        var printed = "";
        foreach (
            Match block in Regex.Matches(
                page,
                @"^```(\w+)\n(.*?)^```",
                RegexOptions.Multiline | RegexOptions.Singleline
            )
        )
        {
            var text = block.Groups[2].Value;
            var lastFileNamed = Regex.Match(
                page[..block.Index],
                @"`([\w/]+\.(cs|yaml|tex))`",
                RegexOptions.RightToLeft
            );
            switch (block.Groups[1].Value)
            {
                case "sh":
                    foreach (var command in Lines(text))
                        printed = Run(command.Split(' '), pdflatex);
                    break;
                case "text":
                    Assert.Contains(OnOneLine(text), OnOneLine(printed));
                    break;
                case "diff":
                    Edit(lastFileNamed.Groups[1].Value, Lines(text));
                    break;
                default:
                    tool.Write(lastFileNamed.Groups[1].Value, text);
                    break;
            }
        }

        using var article = UglyToad.PdfPig.PdfDocument.Open(tool.Folder.PathOf("article.pdf"));
        Assert.Contains(article.GetPages(), sheet => sheet.Text.Contains("Wilcoxon"));
    }

    private static string[] Lines(string text) => text.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    private static string OnOneLine(string text) => Regex.Replace(text.Trim(), @"\s+", " ");

    private string Run(string[] command, string pdflatex)
    {
        var program = command[0] switch
        {
            "workbench" => Tool.Executable,
            "pdflatex" => pdflatex,
            var other => throw new NotSupportedException(other),
        };
        return tool.RunProgram(program, command[1..]).Expect(0).Out;
    }

    private void Edit(string file, string[] diff)
    {
        var removed = diff[0]["- ".Length..];
        var added = diff[1]["+ ".Length..];
        Assert.Contains(removed, tool.Read(file));
        tool.Write(file, tool.Read(file).Replace(removed, added));
    }
}
