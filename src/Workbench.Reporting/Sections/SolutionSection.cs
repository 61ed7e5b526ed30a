using Workbench.Analysis.Conclusions;
using Workbench.Analysis.Scores;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Prose;

namespace Workbench.Reporting.Sections;

/// <summary>For designs and users' own problems: the best point, and the values that each algorithm reached.</summary>
internal static class SolutionSection
{
    private const int MostNumbers = 100;

    public static IEnumerable<Block> Of(ReportContext report)
    {
        foreach (var solution in report.Solutions)
        {
            var record = solution.Problem.Record;
            yield return new Heading(3, record.Objective)
            {
                Anchor = $"solution of {solution.Problem.Title}",
                Aside = $"{(record.Maximize ? "maximised" : "minimised")}  ·  {record.Dimension}-D",
                KeepsTogether = true,
            };
            yield return new Paragraph(SolutionText.Summary(report, solution));
            foreach (var line in SolutionText.Lines(solution, MostNumbers))
                yield return new Paragraph(line, ParagraphKind.Code);
            // Without an optimum, the problem's own table is of these very values.
            if (solution.Problem.Scoring.UsesErrors)
                yield return Values(report, solution) with
                {
                    Caption = null,
                };
        }
    }

    public static Table Values(ReportContext report, Solution solution)
    {
        var samples = solution.Values.ToDictionary(sample => sample.Algorithm);
        var best = Text(samples.Values.Min(sample => sample.Scores[0]));
        var table = Table.Of(
            solution.Problem.Samples.Select(sample => sample.Algorithm),
            AlgorithmStyles.ShortNameColumn,
            ("Best value", label => BestOf(samples[label])),
            ("Median", label => Text(samples[label].Median)),
            ("Mean", label => MeanOf(samples[label])),
            ("SD", label => samples[label].AllFeasible ? ScoreFormat.Spread(samples[label]) : NumberText.None),
            ("Worst", label => Text(samples[label].Scores[^1])),
            solution.Problem.Record.Constrained
                ? ("Feasible", label => $"{samples[label].Losses.Length}/{samples[label].Runs}")
                : null
        );
        return table with
        {
            Name = $"values-{solution.Problem.Slug}",
            Caption = $"The values reached on {solution.Problem.Title}; the best is bold.",
            TextSize = samples.Count > 12 ? 7 : 8.25,
        };

        Cell BestOf(Sample sample) =>
            new(Text(sample.Scores[0])) { Bold = sample.Scores[0].IsFeasible && Text(sample.Scores[0]) == best };

        string MeanOf(Sample sample) =>
            sample is { AllFeasible: true, Mean: { } mean } ? Text(new Score(Outcome.Feasible, mean)) : NumberText.None;

        string Text(Score score) =>
            solution.ByValue.Shown(score) is { } value
                ? NumberText.Significant(value, 9)
                : report.FormatOf(solution.Problem).Of(score);
    }
}
