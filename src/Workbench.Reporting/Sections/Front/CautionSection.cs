using Workbench.Core.Records;
using Workbench.Core.Systems;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Warnings;

namespace Workbench.Reporting.Sections.Front;

/// <summary>Warnings, notes and failed trials. No choice of sections leaves them out.</summary>
internal static class CautionSection
{
    public const string Title = "Warnings and failures";

    private const int MostCauses = 30,
        MostReplays = 4;

    public static IReadOnlyList<string> Sentences(ReportContext report) =>
        [.. report.Warnings.Select(warning => warning.Text), .. report.Experiment.Notes];

    /// <summary>Those for the first page: no hints, and none that its headline has already.</summary>
    public static IReadOnlyList<string> Pressing(ReportContext report) =>
        [
            .. report
                .Warnings.Where(warning => warning is { Severity: > Severity.Hint, Caveat: null })
                .Select(warning => warning.Text),
            .. report.Experiment.Notes,
        ];

    public static IEnumerable<Block> Of(ReportContext report)
    {
        foreach (var sentence in Sentences(report).Except(report.FrontPage.Warnings))
            yield return new Paragraph(sentence, ParagraphKind.Bullet);

        // Messages that differ only in their numbers have one cause.
        var causes = report
            .Analysis.Results.Trials.Where(trial => trial.Status != TrialStatus.Ok && trial.Cause != TrialCause.NotRun)
            .GroupBy(trial => (trial.Status, string.Concat(CauseOf(trial).Where(char.IsLetter))))
            .OrderByDescending(cause => cause.Count())
            .ToList();
        foreach (var block in causes.Take(MostCauses).SelectMany(cause => Describe(report, [.. cause])))
            yield return block;
        if (causes.Count > MostCauses)
        {
            var rest = Count(causes.Skip(MostCauses).Sum(cause => cause.Count()), "more trial");
            yield return new Paragraph($"{rest} failed in other ways; the attached trials.csv lists them all.");
        }
        var seed = report.Experiment.Confirmation is null
            ? ""
            : " Only it knows a confirmation’s seed, so name it with --out.";
        if (causes.Count > 0)
            yield return new Paragraph(
                $"The folder of results has each failure’s whole message, in failures.log.{seed}",
                ParagraphKind.Note
            );
    }

    private static IEnumerable<Block> Describe(ReportContext report, List<TrialRecord> trials)
    {
        var examples = trials.DistinctBy(trial => trial.Slot.Algorithm).ToList();
        var who = List(examples.Select(trial => report.Names[trial.Slot.Algorithm]), MostReplays);
        var fate = trials[0].Status == TrialStatus.Timeout ? "timed out" : "failed";
        var where = List(trials.Select(trial => report.Names.TitleOf(report.Analysis.RecordOf(trial.Slot))).Distinct());
        yield return new Paragraph(
            $"{who:b}: {Count(trials.Count, "trial")} {fate}, on {where}. The cause in the first of them:"
        );

        yield return new Paragraph(Theme.Caption.Fit(CauseOf(trials[0]), 5 * Theme.Width), ParagraphKind.Note);
        foreach (
            var command in examples
                .Take(MostReplays)
                .Select(trial => Replay(report.Experiment.Protocol, trial))
                .OfType<string>()
        )
            yield return new Paragraph(command, ParagraphKind.Code);
    }

    private static string CauseOf(TrialRecord trial) =>
        string.IsNullOrWhiteSpace(trial.Message) ? "No cause was recorded." : trial.Message.ReplaceLineEndings(" ");

    private static string? Replay(Protocol? protocol, TrialRecord trial)
    {
        if (protocol is null || trial.Seed is null)
            return null;
        var name = protocol.ManifestName.StartsWith('-') ? "./" + protocol.ManifestName : protocol.ManifestName;
        return $"workbench run {Quoting.ForAnyShell(name)} --trial {trial.Slot.Code()} --in-process";
    }
}
