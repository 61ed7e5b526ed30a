using Workbench.Core.Text;
using Workbench.Running;
using static System.FormattableString;

namespace Workbench.Cli.Output;

/// <summary><c>run --dry-run</c>: what a manifest expands to, and how much of it is still to run.</summary>
internal static class DryRunNotice
{
    public static int Show(RunPreview preview, TextWriter writer)
    {
        var (plan, folder, trials, pending) = preview;
        var experiment = plan.Experiment;

        writer.WriteLine($"{Terminal.Printable(experiment.Name)}\n\nAlgorithms");
        TextTable.Write(
            writer,
            experiment.Algorithms.Select(algorithm =>
                new[]
                {
                    algorithm.Label
                        + (algorithm.Label == experiment.Baseline ? " (baseline)" : "")
                        + (algorithm.Label == experiment.Candidate ? " (candidate)" : ""),
                    string.Join(", ", algorithm.Parameters.Select(setting => $"{setting.Name}={setting.Value}")),
                }
            )
        );
        writer.WriteLine("\nProblems");
        TextTable.Write(
            writer,
            experiment.Problems.Select(problem =>
                new[]
                {
                    problem.Objective,
                    Invariant($"{problem.Dimension}-D"),
                    Phrases.Count(problem.Instances.Count, "instance"),
                    problem.Budget is { } budget ? Phrases.Count(budget, "evaluation")
                    : problem.Stop?.Seconds is { } seconds ? $"{Numbers.Format(seconds)} s"
                    : Phrases.Count(plan.Definition.Rules.StopGenerations ?? 0, "generation"),
                }
            )
        );
        if (experiment.Competition?.Rules is { } rules)
            writer.WriteLine($"\nProtocol: {rules.Title}");
        var stored = trials - pending - preview.Reused;
        var reused = preview.Reused > 0 ? Invariant($"{preview.Reused:N0} to reuse, ") : "";
        writer.WriteLine(
            Invariant(
                $"\n{Phrases.Count(trials, "trial")}: {stored:N0} stored in {folder}, {reused}{pending:N0} to run."
            )
        );
        return ExitCode.Done;
    }
}
