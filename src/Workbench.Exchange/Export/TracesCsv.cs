using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using static System.FormattableString;

namespace Workbench.Exchange.Export;

/// <summary>
/// Writes traces.csv: a row for each stored improvement of each run, and one for its last evaluation.
/// </summary>
internal static class TracesCsv
{
    public const string FileName = "traces.csv";

    public static void Write(ResultSet results, Drafts drafts) => drafts.AddText(FileName, writer =>
        {
            var hasSteps = results.Experiment.Problems.Any(problem => problem.Step is not null);
            writer.Write("algorithm,objective,dimension,instance,run,evaluations,best_so_far,error_so_far");
            writer.Write(hasSteps ? ",budget\n" : "\n");
            var problems = results.Experiment.Problems.ToDictionary(problem => (problem.Objective, problem.Dimension));
            foreach (var trial in results.Trials.Where(trial => trial.IsFeasible))
            {
                var (_, objective, dimension, instance, _) = trial.Slot;
                var problem = problems[(objective, dimension)];
                var optimum = problem.Instances.FirstOrDefault(known => known.Number == instance)?.Optimum ?? 0;
                var slot = FieldsOf(trial.Slot, problem);
                var budget = hasSteps ? $",{problem.Step?.Budget}" : "";
                var trace = results.DetailOf(trial).Trace;
                if (trace is [.., var last] && last.Evaluations < trial.Evaluations)
                    trace = [.. trace, last with { Evaluations = trial.Evaluations }];
                foreach (var (evaluations, value) in trace)
                {
                    var shortfall = problem.Maximize ? optimum - value : value - optimum;
                    var error = trial.Error is null || value == trial.Best ? trial.Error : Math.Max(0, shortfall);
                    writer.Write(Invariant($"{slot},{evaluations},{value},{error}{budget}\n"));
                }
            }
        });

    /// <summary>The first five columns.</summary>
    public static string FieldsOf(TrialSlot slot, ProblemRecord problem) =>
        $"{CsvText.Field(slot.Algorithm)},{CsvText.Field(problem.PlainObjective)},"
        + Invariant($"{slot.Dimension},{slot.Instance},{slot.Run}");
}
