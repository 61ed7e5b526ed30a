using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Exchange.Import;
using static System.FormattableString;

namespace Workbench.Cli.Output;

/// <summary>Says how an import understood its files, so that a misreading shows at once.</summary>
internal static class ImportNotice
{
    private const int MostProblems = 8;

    public static void Show(ResultImport import, TextWriter writer, bool isDryRun)
    {
        foreach (var alike in import.Readings.GroupBy(reading => (reading.Layout, string.Concat(reading.Columns))))
        {
            Line($"Read {Phrases.List(alike.Select(reading => reading.File))} as {alike.Key.Layout}.");
            TextTable.Write(writer, alike.First().Columns.Select(column => new[] { column.Name, column.Role }));
        }
        if (import.PassedOver.Count > 0)
            Line($"Passed over {Phrases.List(import.PassedOver)}. Name a file to have it read.");

        // A real import prints these with its ranking.
        foreach (var note in import.Warnings.Where(warning => isDryRun && warning.File is null))
            Line(note.Message);
        writer.WriteLine();

        var results = import.Results;
        var problems = results.Experiment.Problems;
        Line($"{(isDryRun ? "Would import" : "Imported")} {Counts(results)}:");
        TextTable.Write(writer, Algorithms(results));
        foreach (var same in problems.GroupBy(problem => problem.Dimension, problem => problem.Objective))
            Line(Invariant($"In {same.Key}-D: {Phrases.List(same, MostProblems)}"));
        if (!isDryRun)
            writer.WriteLine();

        void Line(string text) => writer.WriteLine(Terminal.Printable(text));
    }

    private static string Counts(ResultSet results)
    {
        var experiment = results.Experiment;
        var quoted = experiment.Quoted ?? [];
        List<string> parts = [];
        if (results.Trials.Count > 0)
            parts.Add(Of(results.Trials.Count, "run", experiment.Algorithms.Count));
        if (quoted.Count > 0)
            parts.Add(Of(quoted.Count, "quoted mean", quoted.DistinctBy(mean => mean.Algorithm).Count()));
        return $"{Phrases.List(parts)} on {Phrases.Count(experiment.Problems.Count, "problem")}";

        static string Of(int count, string noun, int algorithms) =>
            $"{Phrases.Count(count, noun)} of {Phrases.Count(algorithms, "algorithm")}";
    }

    private static IEnumerable<string[]> Algorithms(ResultSet results)
    {
        foreach (var runs in results.Trials.GroupBy(trial => trial.Slot.Algorithm))
        {
            var problems = runs.DistinctBy(trial => (trial.Slot.Objective, trial.Slot.Dimension)).Count();
            yield return [runs.Key, Phrases.Count(runs.Count(), "run"), "on " + Phrases.Count(problems, "problem")];
        }
        foreach (var means in (results.Experiment.Quoted ?? []).GroupBy(mean => mean.Algorithm))
        {
            var runs = means.All(mean => mean.Runs is not null)
                ? $"of {Phrases.Range(means.Select(mean => (long)mean.Runs!))} runs"
                : "of an unknown number of runs (--runs)";
            yield return [means.Key, Phrases.Count(means.Count(), "quoted mean"), runs];
        }
    }
}
