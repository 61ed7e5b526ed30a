using System.CommandLine;
using System.Text.RegularExpressions;
using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Viewing;

namespace Workbench.Cli.Commands;

/// <summary>The options with which a command takes only some of the stored results.</summary>
internal sealed class ViewOptions(BundledSets sets)
{
    private readonly Option<string[]> algorithms = new("--algorithms")
    {
        Description = "Only these, in this order: labels, ids, wildcards or a set, with commas between them",
        HelpName = "LIST",
    };

    private readonly Option<string[]> objectives = new("--objectives")
    {
        Description = "Only these: ids, ranges such as f1-f5, wildcards, or a group such as group:hybrid",
        HelpName = "LIST",
    };

    private readonly Option<string[]> dimensions = new("--dimensions")
    {
        Description = "Only these, such as 10,30",
        HelpName = "LIST",
    };

    private readonly Option<string> at = new("--at")
    {
        Description = "Cut every run after so many evaluations, such as 5000 or 1000*D, or at a share such as 50%",
        HelpName = "N",
    };

    public void AddTo(Command command)
    {
        foreach (var option in new Option[] { algorithms, objectives, dimensions, at })
            command.Add(option);
    }

    /// <exception cref="InputException">A value is not one of those allowed.</exception>
    public View Read(ParseResult args) =>
        new()
        {
            MembersOf = sets.MembersOf,
            Algorithms = Items(args, algorithms),
            Objectives = Items(args, objectives),
            Dimensions = Items(args, dimensions).ConvertAll(Dimension),
            At = args.GetValue(at) is not { } text
                ? null
                : CutPoint.Parse(text) ?? throw new InputException(null, null, $"--at {CutPoint.Needs}"),
        };

    private static List<string> Items(ParseResult args, Option<string[]> option)
    {
        var items = ViewItems.Of(args.GetValue(option) ?? []);
        return items.Contains("")
            ? throw new InputException(null, null, $"{option.Name} has an empty item; write it as a,b, without spaces")
            : items;
    }

    private static int Dimension(string text) =>
        ViewItems.Dimension(text) ?? throw new InputException(null, null, $"--dimensions {ViewItems.DimensionsNeed}");
}
