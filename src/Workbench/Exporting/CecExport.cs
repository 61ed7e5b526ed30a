using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Protocols;
using Workbench.Analysis.Scores;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Exchange.Export;
using static System.FormattableString;

namespace Workbench.Exporting;

/// <summary>
/// Writes a CEC competition's result files: for each algorithm, function and dimension a matrix of errors, with a row
/// for each checkpoint and a column for each run.
/// </summary>
internal sealed class CecExport
{
    private readonly ExperimentAnalysis analysis;
    private readonly Competition rules;
    private readonly List<string> warnings = [];

    private CecExport(ExperimentAnalysis analysis, Competition rules)
    {
        this.analysis = analysis;
        this.rules = rules;
    }

    /// <returns>What the user should know of the files.</returns>
    /// <exception cref="InputException">The results belong to no competition that has such files.</exception>
    public static IReadOnlyList<string> Write(ExperimentAnalysis analysis, Drafts drafts) =>
        RulesOf(analysis) is { Table: CompetitionTable.ValuesAndViolations } realWorld
            ? RealWorldExport.Write(analysis, realWorld, drafts)
            : new CecExport(analysis, RulesOf(analysis)).Write(drafts);

    private static Competition RulesOf(ExperimentAnalysis analysis)
    {
        var withFiles = Competitions
            .All.Where(known =>
                known.Checkpoints != CheckpointRule.None || known.Table == CompetitionTable.ValuesAndViolations
            )
            .ToList();
        var rules = analysis.Experiment.Competition?.Rules
            ?? withFiles.Find(known => analysis.Problems.Any(problem => known.FunctionOf(problem.Record) is not null));
        return rules is not null && withFiles.Contains(rules)
            ? rules
            : throw Refusal(
                $"only {List(withFiles.Select(known => known.Name), withFiles.Count)} have such result files, "
                    + "and these results belong to none of them; export them as csv, or as coco for BBOB"
            );
    }

    private List<string> Write(Drafts drafts)
    {
        var problems = Problems();
        List<string> untraced = [];
        var unfinished = 0;
        foreach (var (algorithm, own) in ExportPlan.WithFolders(analysis.Experiment.Algorithms))
        {
            foreach (var problem in problems.Where(problem => problem.Find(algorithm.Label) is not null))
            {
                var runs = new EntrantRuns(problem[algorithm.Label], problem, analysis.Results, rules);
                if (runs.LacksTraces)
                {
                    untraced.Add(algorithm.Label);
                    continue;
                }
                unfinished += runs.Errors.Count(double.IsInfinity);
                var name = FileName(own, problem.Record);
                drafts.Add($"{own}/{name}", string.Concat(Rows(runs, problem).Select(Line)));
            }
        }
        if (drafts.Files.Count == 0)
            throw Refusal(
                $"these results hold no convergence traces on the functions of {rules.Title}; export them as csv"
            );

        if (untraced.Count > 0)
            warnings.Add($"runs of {List(untraced.Distinct())} were left out, as only their final results are known");
        if (unfinished > 0)
            warnings.Add($"wrote Inf for {Count(unfinished, "run")} without a result");
        if (analysis.Experiment.Competition?.WasFollowed != true && !rules.Checkpoints.IsAlwaysTraced())
            warnings.Add(
                $"not all runs were made with 'protocol: {rules.Name}', so a row may hold the error of an earlier "
                    + "evaluation than its checkpoint; the final errors are exact"
            );
        if (
            problems.Exists(problem =>
                problem.Record.Budget is { } own && own != rules.BudgetIn(problem.Record.Dimension)
            )
        )
            warnings.Add(
                $"the checkpoints follow your budget, which is not that of {rules.Title}; "
                    + "the files cannot say so, and a reader will assume the competition's"
            );
        return warnings;
    }

    private List<ProblemAnalysis> Problems()
    {
        var problems = CompetitionAnalysis
            .AtOneBudget(analysis, rules)
            .Where(problem => problem.Scoring.UsesErrors && rules.FunctionOf(problem.Record) is not null)
            .ToList();
        var byFile = problems.GroupBy(problem => FileName("", problem.Record), problem => problem.Title);
        if (byFile.FirstOrDefault(titles => titles.Count() > 1) is { } clash)
            throw Refusal($"{List(clash)} would share one file; export results that have only one of them");
        if (
            analysis.Problems.Except(problems).Select(problem => problem.Record.Objective).ToList() is
            { Count: > 0 } others
        )
            warnings.Add($"{rules.Title} has no file for {List(others.Distinct())}");
        return problems;
    }

    // From 2024 the functions are counted without the withdrawn f2, and have one dimension.
    private string FileName(string algorithm, ProblemRecord problem)
    {
        var function = rules.FunctionOf(problem)!.Value;
        if (rules.Checkpoints != CheckpointRule.Thousandths)
            return Invariant($"{algorithm}_{function}_{problem.Dimension}.txt");
        var unusual = rules.Dimensions!.Contains(problem.Dimension) ? "" : Invariant($"_D{problem.Dimension}");
        var number = rules.Functions.Count(other => other <= function);
        return rules.Score == ScoreRule.AccuracyAndSpeed
            ? Invariant($"{algorithm}_CEC26_SOP_F{number}{unusual}.txt")
            : Invariant($"{algorithm}_F{number}{unusual}_Min_EV.mat");
    }

    private IEnumerable<IEnumerable<double>> Rows(EntrantRuns runs, ProblemAnalysis problem)
    {
        var checkpoints = rules.Checkpoints.In(problem.Record.Dimension, runs.Budget);
        if (rules.Checkpoints == CheckpointRule.Thousandths)
            checkpoints = [1, .. checkpoints];
        var errors = runs.ErrorsAt(checkpoints);

        // In 2022 a finished run fills its rows with 1e-8, and a last row says when each run ended.
        var hasTerminations = rules.Score == ScoreRule.RanksOfRuns;
        var floor = hasTerminations ? Competition.Precision : 0;
        var rows = checkpoints.Select((_, k) => errors.Select(run => Math.Max(floor, run[k])));
        return hasTerminations ? rows.Append(runs.Terminations().Select(count => (double)count)) : rows;
    }

    private static string Line(IEnumerable<double> row) =>
        string.Join(' ', row.Select(value => double.IsFinite(value) ? ExportPlan.Text(value) : "Inf")) + "\n";

    private static InputException Refusal(string message) => new(null, null, $"--format cec: {message}");
}
