using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Store;

namespace Workbench.Tuning;

/// <summary>training.csv: a row for each run of a tuning.</summary>
internal static class TrainingTable
{
    private const string Header =
        "algorithm,setting,iteration,parameters,objective,dimension,instance,seed,"
        + "status,evaluations,best,error,violation";

    public static void Write(Drafts drafts, IEnumerable<AlgorithmTuning> tunings) =>
        drafts.AddText("training.csv", writer =>
        {
            writer.Write(Header + "\n");
            foreach (var row in tunings.SelectMany(Rows))
                writer.Write(string.Join(',', row) + "\n");
        });

    private static IEnumerable<string[]> Rows(AlgorithmTuning tuning)
    {
        var names = tuning.Algorithm.Parameters.Select(parameter => parameter.Name);
        foreach (var (setting, tried, trial) in tuning.Trials)
        {
            yield return
            [
                CsvText.Field(tuning.Algorithm.Label),
                Numbers.Format(setting),
                Numbers.Format(tried.Iteration),
                CsvText.Field(string.Join(' ', names.Zip(tried.Values, (name, value) => $"{name}={value}"))),
                CsvText.Field(trial.Slot.Objective),
                Numbers.Format(trial.Slot.Dimension),
                Numbers.Format(trial.Slot.Instance),
                Numbers.Format(trial.Seed ?? 0),
                trial.Status.ToText(),
                Numbers.Format(trial.Evaluations),
                Real(trial.Best),
                Real(trial.Error),
                Real(trial.Violation),
            ];
        }

        static string Real(double? value) => value is { } number ? Numbers.Format(number) : "";
    }
}
