using System.Globalization;
using System.Text;
using Workbench.Core.Files;
using Workbench.Core.Records;

namespace Workbench.Exchange.Export;

/// <summary>An objective under the number and the file name by which other tools will know it.</summary>
internal sealed record ExportedFunction(
    int Number,
    bool IsBbob,
    string Label,
    string FileName,
    IReadOnlyList<ProblemRecord> Problems
);

/// <summary>
/// A trial as a log holds it. One without a result is still written, as a run that never found anything.
/// </summary>
internal sealed record ExportedRun(
    int Instance,
    long Evaluations,
    double? Optimum,
    TracePoint[] Trace,
    double[] BestPoint
);

/// <summary>
/// What the two log formats have in common: a folder for each algorithm, and a number for each objective.
/// </summary>
internal sealed class ExportPlan
{
    // Clear of the numbers of the suites that those tools know.
    private const int FirstOwnNumber = 1001;

    private readonly ResultSet results;
    private readonly ILookup<(string, string, int), TrialRecord> trialsOf;
    private int withoutResult;
    private int withoutTrace;
    private int written;

    public ExportPlan(ResultSet results)
    {
        this.results = results;
        trialsOf = results.Trials.ToLookup(trial => (trial.Slot.Algorithm, trial.Slot.Objective, trial.Slot.Dimension));
        Algorithms = WithFolders(results.Experiment.Algorithms);
        Functions = Numbered(results.Experiment.Problems);
    }

    public IReadOnlyList<(AlgorithmRecord Record, string Folder)> Algorithms { get; }
    public IReadOnlyList<ExportedFunction> Functions { get; }

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Text(double value) => value.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e');

    public List<(ProblemRecord Problem, List<ExportedRun> Runs)> RunsOf(
        AlgorithmRecord algorithm,
        ExportedFunction function
    )
    {
        List<(ProblemRecord, List<ExportedRun>)> scenarios = [];
        foreach (var problem in function.Problems)
        {
            var trials = trialsOf[(algorithm.Label, problem.Objective, problem.Dimension)];
            var runs = trials.Select(trial => Run(trial, problem)).OfType<ExportedRun>().ToList();
            if (runs.Count > 0)
                scenarios.Add((problem, runs));
        }
        return scenarios;
    }

    /// <summary>What the user should know of the runs that were asked for.</summary>
    /// <exception cref="InputException">None of them has a history.</exception>
    public List<string> Finish()
    {
        if (written == 0)
            throw new InputException(
                null,
                null,
                "these results hold no convergence traces, which this format is made of; export them as csv"
            );
        List<string> warnings = [];
        if (withoutResult > 0)
            warnings.Add(
                FormattableString.Invariant(
                    $"{withoutResult} failed or infeasible runs were written as runs that reach no target"
                )
            );
        if (withoutTrace > 0)
            warnings.Add(
                FormattableString.Invariant($"{withoutTrace} runs were left out, as only their final results are known")
            );
        return warnings;
    }

    private ExportedRun? Run(TrialRecord trial, ProblemRecord problem)
    {
        var detail = trial.IsFeasible ? results.DetailOf(trial) : TrialDetail.Empty;
        var trace = Array.FindAll(detail.Trace, point => double.IsFinite(point.Value));
        var hasResult = trial is { IsFeasible: true, Best: { } best } && double.IsFinite(best);
        if (trace.Length == 0 && (hasResult || trial.Evaluations == 0 && problem.Budget is null))
        {
            withoutTrace++;
            return null;
        }
        if (trace.Length > 0)
            written++;
        if (!trial.IsFeasible)
            withoutResult++;

        // A crash must not make an algorithm look cheap.
        var spent = trial.Status == TrialStatus.Ok ? trial.Evaluations : problem.Budget ?? trial.Evaluations;
        var optimum = problem.Instances.FirstOrDefault(instance => instance.Number == trial.Slot.Instance)?.Optimum;
        return new ExportedRun(trial.Slot.Instance, Math.Max(1, spent), optimum, trace, detail.BestPoint);
    }

    public static List<(AlgorithmRecord, string)> WithFolders(IEnumerable<AlgorithmRecord> algorithms)
    {
        var names = new DistinctNames();
        return [.. algorithms.Select(algorithm => (algorithm, names.Next(SafeName(algorithm.Label))))];
    }

    private static List<ExportedFunction> Numbered(IEnumerable<ProblemRecord> problems)
    {
        var objectives = problems.GroupBy(problem => problem.Objective).ToList();
        var standard = objectives.Select(objective => objective.First()).Where(BbobNames.IsStandard).ToList();
        List<ExportedFunction> functions = [];
        var next = FirstOwnNumber;
        foreach (var objective in objectives)
        {
            var id = objective.First().Id;
            var isOnly = objective.Key == id || standard.Count(other => other.Id == id) == 1;
            if (isOnly && objective.All(BbobNames.IsStandard) && BbobNames.NumberOf(id) is { } number)
            {
                functions.Add(new(number, IsBbob: true, objective.Key, BbobNames.IohName(number), [.. objective]));
                continue;
            }
            functions.Add(new(next, IsBbob: false, objective.Key, SafeName(objective.Key), [.. objective]));
            next++;
        }
        return functions;
    }

    // Letters, digits and dashes only, and none of the names that Windows keeps for devices.
    private static string SafeName(string label)
    {
        var name = new StringBuilder();
        foreach (var sign in label.Take(60))
        {
            if (NameLetters.Has(sign) || sign == '_')
                name.Append(sign);
            else if (name.Length > 0 && name[^1] != '-')
                name.Append('-');
        }
        var safe = name.ToString().TrimEnd('-');
        var stem = safe.ToUpperInvariant().TrimEnd("0123456789".ToCharArray());
        var isDevice = stem is "CON" or "PRN" or "AUX" or "NUL" or "COM" or "LPT";
        return isDevice || safe.Length == 0 ? safe + "_" : safe;
    }
}
