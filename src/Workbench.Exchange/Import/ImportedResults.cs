using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Workbench.Core.Files;
using Workbench.Core.Records;
using static System.FormattableString;

namespace Workbench.Exchange.Import;

/// <summary>Arranges imported runs as an experiment.</summary>
internal static partial class ImportedResults
{
    private const int MaxNotes = 12;

    public static ResultSet Of(RunCollector collector, IReadOnlyList<string> paths)
    {
        var runs = WithDistinctLabels(collector.Runs).ConvertAll(WithQualifier);
        var algorithms = runs.Where(run => run.Quote is null).Select(run => run.Algorithm).Distinct().ToList();
        var byProblem = InOrder(runs)
            .GroupBy(run => (run.Problem.Objective.ToUpperInvariant(), run.Problem.Dimension))
            .ToList();

        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var nothing = new TrialDetail([], [], []);
        List<ProblemRecord> problems = [];
        Dictionary<TrialSlot, TrialDetail> details = [];
        List<TrialRecord> trials = [];
        List<QuotedMean> quoted = [];
        Dictionary<string, string> spellings = new(StringComparer.OrdinalIgnoreCase);
        foreach (var group in byProblem)
        {
            var label = group.First().Problem.Objective;
            spellings.TryAdd(label, label);
            var own = group.Where(run => run.Quote is null).ToList();
            var problem = ProblemOf(own.Count > 0 ? own : [.. group]) with { Objective = spellings[label] };
            problems.Add(problem);
            quoted.AddRange(group.Where(run => run.Quote is not null).Select(run => Quoted(run, problem)));
            var scale = new CommonScale(problem);
            foreach (var (run, number) in Numbered(own, collector))
            {
                var slot = new TrialSlot(run.Algorithm, problem.Objective, problem.Dimension, run.Instance, number);
                var (trial, shift) = scale.Of(Trial(run, slot, hash), run.Optimum)
                    ?? throw new InputException(
                        run.File,
                        run.Line,
                        $"this run of {label} has a value but no error, while others have errors; "
                            + "give every run its error"
                    );
                trials.Add(trial);
                if (run.BestPoint.Length + run.Trace.Length > 0)
                    details[slot] = CommonScale.Shifted(new TrialDetail(run.BestPoint, run.Trace, []), shift);
            }
        }

        var experiment = new Experiment
        {
            Name = string.Join(", ", paths.Select(NameOf).Distinct().Take(3)) + (paths.Count > 3 ? " and others" : ""),
            Algorithms =
            [
                .. algorithms.Select(label => new AlgorithmRecord { Label = label, Id = ImportedRun.ForeignId }),
            ],
            Problems = problems,
            Baseline = algorithms.FirstOrDefault() ?? quoted[0].Algorithm,
            Quoted = quoted.Count > 0 ? quoted : null,
            Notes = Notes(collector.Warnings),
        };
        var byAlgorithm = trials.ToLookup(trial => trial.Slot.Algorithm);
        return new ResultSet(experiment, [.. algorithms.SelectMany(label => byAlgorithm[label])], trial =>
            details.GetValueOrDefault(trial.Slot, nothing)
        );
    }

    /// <summary>The last part of a path, which is all of it that a report may show to others.</summary>
    public static string NameOf(string path) =>
        LogText.Label(Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))));

    // IOHprofiler's users often keep one name, and put the settings in its "info".
    private static List<ImportedRun> WithDistinctLabels(List<ImportedRun> runs)
    {
        var variants = runs.DistinctBy(run => (run.Algorithm, run.Variant))
            .CountBy(run => run.Algorithm)
            .ToDictionary();
        return runs.ConvertAll(run =>
        {
            if (variants[run.Algorithm] == 1 || run.Variant.Length == 0)
                return run;
            return run with { Algorithm = $"{run.Algorithm} ({LogText.Label(run.Variant)})" };
        });
    }

    private static ImportedRun WithQualifier(ImportedRun run)
    {
        if (run.Qualifier.Length == 0)
            return run;
        if (run.Step is { } budget)
        {
            var step = new BudgetStep(run.Problem.Objective, budget.Factor, budget.TimesDimension);
            return run with
            {
                Budget = budget.In(run.Problem.Dimension),
                Problem = run.Problem with { Objective = step.Label, Step = step },
            };
        }

        // It is then no longer the problem that the id stands for.
        var label = $"{run.Problem.Objective} {run.Qualifier}";
        return run with { Problem = run.Problem with { Objective = label, Id = ImportedRun.ForeignId } };
    }

    // A table keeps its own order. Logs come in the order of their files' names, in which f10 stands before f2.
    private static IEnumerable<ImportedRun> InOrder(List<ImportedRun> runs)
    {
        if (runs.Exists(run => run.Line is not null))
            return runs;
        return runs.OrderBy(run => WithPaddedNumbers(run.Problem.Objective), StringComparer.Ordinal)
            .ThenBy(run => run.Problem.Dimension);
    }

    private static string WithPaddedNumbers(string label) =>
        Digits().Replace(label, digits => digits.Value.PadLeft(10, '0'));

    private static ProblemRecord ProblemOf(List<ImportedRun> runs)
    {
        var first = runs[0];
        if (runs.Find(run => run.Problem.Maximize != first.Problem.Maximize) is { } opposed)
            throw Clash(opposed, first, "is maximised in one and minimised in the other");

        List<InstanceRecord> instances = [];
        foreach (var instance in runs.GroupBy(run => run.Instance).OrderBy(group => group.Key))
        {
            var known = instance.FirstOrDefault(run => run.Optimum is not null);
            if (instance.FirstOrDefault(run => !CommonScale.Agree(run.Optimum, known?.Optimum)) is { } other)
                throw Clash(other, known!, Invariant($"has different optima for instance {instance.Key}"));
            instances.Add(new InstanceRecord(instance.Key, known?.Optimum));
        }
        return first.Problem with
        {
            Instances = instances,
            Budget = runs.TrueForAll(run => run.Budget == first.Budget) ? first.Budget ?? first.Problem.Budget : null,
            OptimumKnown = runs.Exists(run => run.Error is not null),
            Constrained = runs.Exists(run => run.Violation > 0),
        };
    }

    private static InputException Clash(ImportedRun run, ImportedRun earlier, string how) =>
        new(run.File, run.Line, $"this and {earlier.File} disagree: {run.Problem.Objective} {how}; import them apart");

    private static IEnumerable<(ImportedRun Run, int Number)> Numbered(
        IEnumerable<ImportedRun> runs,
        RunCollector collector
    )
    {
        foreach (var group in runs.GroupBy(run => (run.Algorithm, run.Instance)).OrderBy(group => group.Key.Instance))
        {
            if (group.DistinctBy(run => run.File).Count() > 1)
                collector.Note(
                    $"Runs of {group.Key.Algorithm} on the same problem "
                        + "and instance come from several files, and were pooled."
                );
            var keepsNumbers =
                group.All(run => run.Run >= 1) && group.DistinctBy(run => run.Run).Count() == group.Count();
            var ordered = keepsNumbers ? group.OrderBy(run => run.Run).AsEnumerable() : group;
            foreach (var (index, run) in ordered.Index())
                yield return (run, keepsNumbers ? run.Run!.Value : index + 1);
        }
    }

    private static TrialRecord Trial(ImportedRun run, TrialSlot slot, IncrementalHash hash)
    {
        var isOk = run.Status == TrialStatus.Ok;
        var identity =
            Invariant($"{slot.Algorithm}\n{slot.Objective}\n{slot.Dimension} {slot.Instance} {slot.Run} ")
            + Invariant($"{run.Evaluations} {run.Best}");
        hash.AppendData(Encoding.UTF8.GetBytes(identity));
        return new TrialRecord
        {
            Key = "imported-" + Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 16),
            Slot = slot,
            Seed = run.Seed,
            Status = run.Status,
            Evaluations = run.Evaluations,
            StatedSolvedAt = run.StatedSolvedAt,
            Best = isOk ? run.Best : null,
            Error = isOk && !(run.Violation > 0) ? run.Error : null,
            Violation = isOk ? run.Violation ?? 0 : null,
            Message = isOk ? null : "the imported file gives it no result",
        };
    }

    private static QuotedMean Quoted(ImportedRun mean, ProblemRecord problem) =>
        new()
        {
            Algorithm = mean.Algorithm,
            Objective = problem.Objective,
            Dimension = problem.Dimension,
            Mean = mean.Error ?? mean.Best!.Value,
            IsError = mean.Error is not null,
            Deviation = mean.Quote!.Deviation,
            Median = mean.Quote.Median - (mean.Optimum ?? 0),
            Runs = mean.Quote.Runs,
            Resolution = mean.Quote.Resolution,
        };

    private static List<string> Notes(List<InputError> warnings)
    {
        var notes = warnings
            .Take(MaxNotes)
            .Select(warning => warning.File is { } file ? $"{ShortName(file)} {warning.Message}." : warning.Message)
            .ToList();
        if (warnings.Count > MaxNotes)
            notes.Add(Invariant($"The import gave {warnings.Count - MaxNotes} more warnings."));
        return notes;
    }

    // A data file lies in a folder for its function, inside one for its algorithm.
    private static string ShortName(string file)
    {
        var parts = Path.GetFullPath(file).Split(Path.DirectorySeparatorChar);
        var shown = file.EndsWith("dat", StringComparison.Ordinal) ? 3 : 1;
        return LogText.Label(string.Join('/', parts.TakeLast(shown)));
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
