using Workbench.Core.Records;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Tables;

namespace Workbench.Reporting.Sections.Front;

/// <summary>The whole report of published means without any runs, from which nothing can be ranked.</summary>
internal static class QuotedPage
{
    public const string Explanation =
        "These are published means without their runs, so nothing is ranked or tested. "
        + "To set them beside your own runs, give both folders to 'workbench report'.";

    public static Document Of(Experiment experiment) =>
        new(
            experiment.Name,
            [
                new Heading(1, $"Published means: {experiment.Name}"),
                new Paragraph(Explanation),
                .. QuotedTables.Alone(experiment, Room.OfReport),
                .. experiment.Notes.Select(note => new Paragraph(note)),
            ]
        )
        {
            Paper = experiment.Report.Paper,
        };
}
