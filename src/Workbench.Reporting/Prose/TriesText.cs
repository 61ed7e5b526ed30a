using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Prose;

/// <summary>How often an algorithm was edited and run on the same seeds, which gives false wins.</summary>
internal static class TriesText
{
    /// <summary>For the headline: of its subject, and of a rival that beats it.</summary>
    public static IEnumerable<RichText> Of(ReportContext report)
    {
        var main = report.Answer?.Main;
        var asked = main?.Rivals.Where(rival => main.Beats(rival, main.Subject)).Prepend(main.Subject) ?? [];
        if (Edited(report.Experiment).FirstOrDefault(algorithm => asked.Contains(algorithm.Label)) is { } edited)
        {
            var versions = $"{edited.VersionsTried} versions";
            var advice = report.Experiment.Candidate == edited.Label ? "" : "name it as the candidate, and ";
            yield return $"{versions:b} of {report.Styles.InText(edited.Label)} were tried on these seeds, which "
                + $"makes a chance win likelier; to be sure, {advice}run it with --confirm.";
        }
        else if (report.Experiment.Confirmation is { } confirmation)
            yield return $"This is {$"confirmation {confirmation.Number}":b}, on a seed that had not been used before.";
    }

    /// <summary>For a paper's methods section.</summary>
    public static IEnumerable<string> Methods(Experiment experiment, PrintedNames names)
    {
        if (experiment.Confirmation is { } confirmation)
            yield return $"That seed was drawn for confirmation {confirmation.Number}, and had not been used "
                + "while the algorithms were developed.";
        foreach (var algorithm in Edited(experiment))
            yield return $"{Whole(algorithm.VersionsTried!.Value)} versions of {names[algorithm.Label]} were "
                + "tried on these seeds.";
    }

    private static IEnumerable<AlgorithmRecord> Edited(Experiment experiment) =>
        experiment
            .Algorithms.Where(algorithm => algorithm is { VersionsTried: not null, Ablated: null })
            .OrderBy(algorithm => algorithm.Label != experiment.Candidate);
}
