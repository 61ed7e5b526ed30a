using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Interaction;

namespace Workbench.Sharing;

/// <summary>Tells the user what they give away with a report.</summary>
internal static class ReportContents
{
    public static void Tell(Experiment experiment, IUserOutput output)
    {
        var sources = experiment.Plugins.Select(plugin => plugin.Source?.Name).OfType<string>().ToList();
        if (experiment.Report.AttachSources && sources.Count == 0)
            output.Warn(
                "attach-sources has nothing to attach: only a plugin that is one .cs file is attached, if it is used"
            );

        List<string> carried = ["the set-up", "every trial's result"];
        if (experiment.Protocol is not null)
            carried.Insert(0, "the manifest without its comments");
        if (sources.Count > 0)
            carried.Add($"the source of {Phrases.List(sources)}");
        output.Inform($"The PDF carries as attachments {Phrases.List(carried)}.{OfCommands(experiment)}");
    }

    private static string OfCommands(Experiment experiment)
    {
        var ids = experiment.Algorithms.Select(each => each.Id).Concat(experiment.Problems.Select(each => each.Id));
        if (!ids.Contains(ProgramSettings.Id))
            return "";
        return experiment.Report.ShowCommands
            ? " It shows each command with all its arguments."
            : " Of a command's arguments, it shows only the files.";
    }
}
