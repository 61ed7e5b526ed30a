using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Engine.Planning;

namespace Workbench.Watching;

/// <summary>Which trials of a plan to watch. What is left out is the manifest's first.</summary>
internal sealed record TrialChoice(
    IReadOnlyList<string> Algorithms,
    string? Objective,
    int? Dimension,
    int? Instance,
    int? Run
)
{
    private const int MostListed = 20;

    /// <summary>
    /// The trials that share the chosen problem and run: of the named algorithms, or of all if none is named.
    /// </summary>
    /// <exception cref="InputException">The manifest has no such trial.</exception>
    public IReadOnlyList<PlannedTrial> Among(Plan plan)
    {
        var problems = plan.Experiment.Problems.Select(problem => (problem.Objective, problem.Id)).Distinct().ToList();
        var objective = Objective is null ? problems[0].Objective : Label(plan, "objective", Objective, problems);
        var trials = plan.Trials.Where(trial => trial.Problem.Label == objective).ToList();
        trials = Narrow(plan, trials, "dimension", Dimension, trial => trial.Problem.Spec.Dimension);
        trials = Narrow(plan, trials, "instance", Instance, trial => trial.Problem.Spec.Instance);
        trials = Narrow(plan, trials, "run", Run, trial => trial.Run);

        var algorithms = plan.Experiment.Algorithms.Select(algorithm => (algorithm.Label, algorithm.Id)).ToList();
        return Algorithms.Count == 0
            ? trials
            :
            [
                .. Algorithms
                    .Select(name => Label(plan, "algorithm", name, algorithms))
                    .Distinct()
                    .Select(label => trials.First(trial => trial.Algorithm.Record.Label == label)),
            ];
    }

    private static string Label(Plan plan, string kind, string name, List<(string Label, string Id)> known)
    {
        bool Is(string text) => text.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase);
        return known.Find(entry => Is(entry.Label)).Label
            ?? known.Find(entry => Is(entry.Id)).Label
            ?? known.Find(entry => PaperNames.AreAlike(name, entry.Id)).Label
            ?? throw new InputException(
                plan.Definition.FilePath,
                null,
                $"--{kind}: there is no {kind} {Spelling.Quote(name)} in this manifest; "
                    + Spelling.Mend(
                        name,
                        known.Select(entry => entry.Label),
                        $"use one of: {Listed(known.ConvertAll(entry => entry.Label))}"
                    )
            );
    }

    private static List<PlannedTrial> Narrow(
        Plan plan,
        List<PlannedTrial> trials,
        string kind,
        int? wanted,
        Func<PlannedTrial, int> of
    )
    {
        var known = trials.Select(of).Distinct().ToList();
        if (wanted is not { } number || known.Contains(number))
            return trials.FindAll(trial => of(trial) == (wanted ?? known[0]));

        var listed = Listed(known.ConvertAll(value => Numbers.Format(value)));
        var mend =
            known.Count > 2 && known.SequenceEqual(Enumerable.Range(1, known.Count))
                ? $"use 1 to {Numbers.Format(known.Count)}"
                : $"use {(known.Count > 1 ? "one of: " : "")}{listed}";
        throw new InputException(
            plan.Definition.FilePath,
            null,
            $"--{kind}: {Spelling.Quote(trials[0].Problem.Label)} has "
                + $"no {kind} {Numbers.Format(number)} in this manifest; {mend}"
        );
    }

    private static string Listed(List<string> names) =>
        string.Join(", ", names.Take(MostListed)) + (names.Count > MostListed ? ", …" : "");
}
