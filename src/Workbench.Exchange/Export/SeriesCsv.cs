using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using static System.FormattableString;

namespace Workbench.Exchange.Export;

/// <summary>Writes series.csv: a row for each sample of the diversity, and of all else that a run recorded.</summary>
internal static class SeriesCsv
{
    public const string FileName = "series.csv";

    public static void Write(ResultSet results, Drafts drafts) => drafts.AddText(FileName, writer =>
        {
            var hasSteps = results.Experiment.Problems.Any(problem => problem.Step is not null);
            writer.Write("algorithm,objective,dimension,instance,run,series,evaluations,value");
            writer.Write(hasSteps ? ",budget\n" : "\n");
            var problems = results.Experiment.Problems.ToDictionary(problem => (problem.Objective, problem.Dimension));
            foreach (var trial in results.Trials)
            {
                var problem = problems[(trial.Slot.Objective, trial.Slot.Dimension)];
                var slot = TracesCsv.FieldsOf(trial.Slot, problem);
                var budget = hasSteps ? $",{problem.Step?.Budget}" : "";
                foreach (var (name, points) in results.DetailOf(trial).Series)
                {
                    var series = CsvText.Field(name);
                    foreach (var (evaluations, value) in points)
                        writer.Write(Invariant($"{slot},{series},{evaluations},{value}{budget}\n"));
                }
            }
        });
}
