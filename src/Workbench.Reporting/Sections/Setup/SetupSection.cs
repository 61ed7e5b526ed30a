using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Prose;

namespace Workbench.Reporting.Sections.Setup;

/// <summary>All that it takes to describe and to repeat the experiment.</summary>
internal static class SetupSection
{
    public static IEnumerable<Block> Of(ReportContext report)
    {
        var experiment = report.Experiment;
        if (report.Analysis.Problems.Count > 0)
        {
            yield return new Heading(2, "Methods") { Aside = "written to be pasted into a paper" };
            yield return new Paragraph(Methods.Text(Methods.Of(report)));
            foreach (var design in DesignText.Of(report))
                yield return new Paragraph(Methods.Text(design));
        }
        yield return new Heading(2, "Algorithms and problems");
        yield return SetupTables.Algorithms(report);
        yield return SetupTables.Problems(report);
        if (SetupTables.Counts(report) is { } counts)
            yield return counts;

        yield return new Heading(2, "Repeating the experiment");
        if (experiment.Protocol is { } protocol)
        {
            var timeout = protocol.TimeoutSeconds is { } seconds
                ? $" A trial was allowed {NumberText.Short(seconds)} seconds."
                : "";
            var arithmetic =
                protocol.Arithmetic == ArithmeticKind.Portable
                    ? "The arithmetic was portable, so the bundled code gives the same bits on every system."
                    : "The arithmetic was the system’s, whose last bits may differ on another system.";
            yield return new Paragraph(
                $"Workbench {protocol.ToolVersion} ran {protocol.ManifestName} "
                    + $"on {protocol.Platform}, with the seed {protocol.Seed}. {arithmetic} "
                    + $"Each run’s own seed follows from that seed, the objective, "
                    + $"the dimension, the instance and the run’s number, so "
                    + $"it is the same for every algorithm.{timeout} This PDF "
                    + $"carries as attachments the manifest ({"manifest.yaml":b}), "
                    + $"the set-up with the plugins’ versions and hashes "
                    + $"({"experiment.json":b}) and every trial’s seed and result "
                    + $"({"trials.csv":b}). To run the trials again and compare:"
            );
            yield return new Paragraph("workbench reproduce report.pdf", ParagraphKind.Code);
            if (HasOutlinedCommand(experiment))
                yield return new Paragraph(
                    $"A command that ends in “{CommandOutline.Gap}” is shown only by its program and its files. "
                        + $"Ask the authors for the whole of it, and give that with {"--command LABEL=TEXT":b}."
                );
        }
        else
        {
            yield return new Paragraph(
                $"These results were imported or joined from several sources, so no one manifest repeats them. "
                    + $"This PDF carries as attachments the set-up "
                    + $"({"experiment.json":b}) and every trial’s result ({"trials.csv":b})."
            );
        }
        if (experiment.Plugins.Select(plugin => plugin.Source?.Name).OfType<string>().ToList() is [_, ..] sources)
        {
            yield return new Paragraph(
                $"It also carries the source of {string.Join(", ", sources):b}. That code runs only if you write it "
                    + $"out, and then name it with {"--plugins":b}. To write it out and read it:"
            );
            yield return new Paragraph("workbench reproduce report.pdf --extract sources", ParagraphKind.Code);
        }
        if (experiment.Plugins.Count > 0)
            yield return SetupTables.Plugins(experiment);
        foreach (var block in ReferenceList.Of(report))
            yield return block;
    }

    private static bool HasOutlinedCommand(Experiment experiment) =>
        experiment
            .Algorithms.Select(algorithm => algorithm.Parameters)
            .Concat(experiment.Problems.Select(problem => problem.Settings))
            .SelectMany(settings => settings)
            .Any(ProgramSettings.IsOutline);
}
