using Workbench.Core.Text;

namespace Workbench.Core.Records;

/// <summary>A way in which two experiments differ.</summary>
/// <param name="Aspect">What it is, to stand before "changed": "the budget".</param>
/// <param name="Before">Its value in the first, if that can be shown.</param>
/// <param name="After">Its value in the second.</param>
internal sealed record Change(string Aspect, string? Before = null, string? After = null)
{
    /// <summary>The algorithm or objective that it concerns; null if it concerns all.</summary>
    public string? Subject { get; init; }

    /// <summary>Whether it is an edit to a user's code or files, which may well leave every result as it was.</summary>
    public bool IsEdit { get; init; }

    /// <summary>Whether it is Workbench itself that computes otherwise.</summary>
    public bool IsOfRelease { get; init; }
}

/// <summary>The one account of how two experiments differ, as far as their records show.</summary>
internal static class Changes
{
    private const int HashShown = 12;
    private const string SeedAspect = "the seed";

    // The host carries these out, so no edit to the user's code explains that one comes or goes.
    private static readonly string[] HostParameters = ["constraints", "penalty", ProgramSettings.Clip.Name];

    // Each is a change of its own kind.
    private static readonly string[] SettingsToldApart = [ProgramSettings.FilesHash, ProblemRecord.SearchBox];

    /// <summary>Those that can change the result of a trial that both have.</summary>
    public static List<Change> OfTrial(Experiment before, Experiment after, TrialSlot slot) =>
        [
            .. OfRules(before, after),
            .. OfAlgorithm(before, after, slot.Algorithm),
            .. OfProblem(before, after, slot.Objective, slot.Dimension),
            .. OfChecks(before, after, slot),
        ];

    /// <summary>All of them, also those that change no trial.</summary>
    public static List<Change> OfAll(Experiment before, Experiment after)
    {
        return
        [
            .. Of("the name", experiment => experiment.Name),
            .. Of("the version of Workbench", experiment => experiment.Protocol?.ToolVersion),
            .. Of("the number of runs", experiment => experiment.Protocol?.Runs),
            .. Of("the timeout", experiment => experiment.Protocol?.TimeoutSeconds),
            .. Of("the baseline", experiment => experiment.Baseline),
            .. Of("the list of algorithms", experiment => Joined(experiment.Algorithms.Select(each => each.Label))),
            .. Of("the list of problems", experiment =>
                Joined(experiment.Problems.Select(each => (each.Objective, each.Dimension)))
            ),
            .. OfRules(before, after),
            .. after.Algorithms.SelectMany(each => OfAlgorithm(before, after, each.Label)),
            .. after.Problems.SelectMany(each => OfProblem(before, after, each.Objective, each.Dimension)),
        ];

        IEnumerable<Change> Of(string aspect, Func<Experiment, object?> value) => Compare(aspect, before, after, value);
    }

    /// <summary>
    /// Whether an earlier experiment had a problem of a later one, under the same rules but for the seed.
    /// </summary>
    public static bool IsSameProblem(Experiment before, Experiment after, ProblemRecord problem) =>
        Find(before, problem.Objective, problem.Dimension) is not null
        && OfRules(before, after).All(change => change.Aspect == SeedAspect)
        && !OfProblem(before, after, problem.Objective, problem.Dimension).Any();

    /// <summary>Such as "the seed and the budget".</summary>
    public static string Aspects(IEnumerable<Change> changes) =>
        Phrases.List(changes.Select(change => change.Aspect).Distinct(), most: 6, others: "other things");

    private static IEnumerable<Change> OfRules(Experiment before, Experiment after)
    {
        return
        [
            .. Of(SeedAspect, experiment => experiment.Protocol?.Seed),
            .. OfRelease(
                Of("the arithmetic", experiment => experiment.Protocol?.Arithmetic.ToString().ToLowerInvariant())
            ),
            .. OfRelease(
                Of("the Sdk's revision", experiment => experiment.Plugins.Max(plugin => plugin.Revision) ?? 1)
            ),
            .. Of("the protocol", experiment => experiment.Competition?.Name),
            .. Of("the stop rule", experiment => experiment.Protocol?.StopError),
            .. Of("the stop rule", experiment => experiment.Protocol?.StopGenerations),
        ];

        IEnumerable<Change> Of(string aspect, Func<Experiment, object?> value) => Compare(aspect, before, after, value);
    }

    private static IEnumerable<Change> OfAlgorithm(Experiment before, Experiment after, string label) =>
        Find(before, label) is { } was && Find(after, label) is { } now ? OfAlgorithm(before, was, after, now) : [];

    /// <summary>Of two algorithms, which need not have one label.</summary>
    public static IEnumerable<Change> OfAlgorithm(
        Experiment before,
        AlgorithmRecord was,
        Experiment after,
        AlgorithmRecord now
    )
    {
        var label = now.Label;
        if (was.Id != now.Id)
            return [new("the algorithm's id", was.Id, now.Id) { Subject = label }];

        List<Change> edits =
        [
            .. OfCode("the algorithm's code", before.PluginNamed(was.Plugin), after.PluginNamed(now.Plugin)),
            .. OfFiles("the algorithm's files", was.FilesHash, now.FilesHash),
        ];
        IEnumerable<Change> all =
        [
            .. OfRelease(Compare("the algorithm's revision", was, now, algorithm => algorithm.Revision ?? 1)),
            .. edits,
            .. OfSettings("the algorithm's parameters", was.Parameters, now.Parameters, MayComeWithEdit),
        ];
        return all.Select(change => change with { Subject = ProgramSettings.IsProgram(now) ? label : now.Id });

        bool MayComeWithEdit(string name) => edits.Count > 0 && !HostParameters.Contains(name);
    }

    private static IEnumerable<Change> OfProblem(Experiment before, Experiment after, string label, int dimension)
    {
        if (Find(before, label, dimension) is not { } was || Find(after, label, dimension) is not { } now)
            return [];
        if (was.Id != now.Id)
            return [new("the objective's id", was.Id, now.Id) { Subject = label }];

        IEnumerable<Change> all =
        [
            .. OfRelease(Compare("the objective's revision", was, now, problem => problem.Revision ?? 1)),
            .. OfRelease(OfIntegers(was, now)),
            .. OfCode("the objective's code", before.PluginNamed(was.Plugin), after.PluginNamed(now.Plugin)),
            .. OfFiles("the objective's files", was.FilesHash, now.FilesHash),
            .. OfSettings("the objective's settings", was.Settings, now.Settings, _ => false),
            .. Compare("the budget", was, now, problem => problem.Budget),
            .. Compare("the stop rule", was, now, problem => problem.Stop?.Value),
            .. Compare("the stop rule", was, now, problem => problem.Stop?.Stagnation),
            .. Compare("the stop rule", was, now, problem => problem.Stop?.Seconds),
        ];
        return all.Select(change => change with { Subject = now.IsDefinedInManifest ? label : now.Id });
    }

    private static IEnumerable<Change> OfIntegers(ProblemRecord was, ProblemRecord now) =>
        was.DiffersInIntegerRule(now)
            ? Compare("Workbench's rule for integer variables", was, now, problem =>
                problem.ValueOf(ProblemRecord.SearchBox) is null ? "unequal shares of the box" : "equal shares"
            )
            : [];

    // Regeneration makes checks only where there are constraints.
    private static IEnumerable<Change> OfChecks(Experiment before, Experiment after, TrialSlot slot)
    {
        if (
            Regenerating(before) is not { } was
            || Regenerating(after) is not { } now
            || Find(after, slot.Objective, slot.Dimension) is not { Constrained: true }
        )
            return [];
        var changes = Compare("Workbench's rule for the checks of regeneration", was, now, algorithm =>
            algorithm.PaysForChecks ? "counted as evaluations" : "outside the budget"
        );
        return OfRelease(changes).Select(change => change with { Subject = now.Id });

        AlgorithmRecord? Regenerating(Experiment experiment) =>
            Find(experiment, slot.Algorithm) is { } found && found.Parameters.Contains(AlgorithmRecord.Regenerate)
                ? found
                : null;
    }

    private static AlgorithmRecord? Find(Experiment experiment, string label) =>
        experiment.Algorithms.FirstOrDefault(each => each.Label == label);

    private static ProblemRecord? Find(Experiment experiment, string label, int dimension) =>
        experiment.Problems.FirstOrDefault(each => each.Objective == label && each.Dimension == dimension);

    // Our own code has no such hash, and is told apart by its revisions.
    private static IEnumerable<Change> OfCode(string aspect, PluginRecord? was, PluginRecord? now) =>
        now?.Code is not null && now.Hash != was?.Hash && now.Code != was?.Code
            ? [new(aspect, Build(was), Build(now)) { IsEdit = true }]
            : [];

    // A record has no hash of files where its instances read different ones.
    private static IEnumerable<Change> OfFiles(string aspect, string? was, string? now) =>
        was is not null && now is not null && was != now ? [new(aspect, Short(was), Short(now)) { IsEdit = true }] : [];

    private static IEnumerable<Change> OfSettings(
        string aspect,
        IReadOnlyList<Setting> was,
        IReadOnlyList<Setting> now,
        Func<string, bool> mayComeWithEdit
    )
    {
        // Of a command whose arguments a report leaves out, nobody can say whether it differs.
        var unknown = was.Concat(now).Where(ProgramSettings.IsOutline).Select(setting => setting.Name);
        var names = was.Concat(now).Select(setting => setting.Name).Except([.. SettingsToldApart, .. unknown]);
        foreach (var name in names)
        {
            var before = ValueIn(was, name);
            var after = ValueIn(now, name);
            if (before != after)
                yield return new(aspect, before, after)
                {
                    IsEdit = (before is null || after is null) && mayComeWithEdit(name),
                };
        }

        static string? ValueIn(IReadOnlyList<Setting> settings, string name) =>
            settings.FirstOrDefault(setting => setting.Name == name) is { } found ? $"{name} = {found.Value}" : null;
    }

    private static IEnumerable<Change> Compare<T>(string aspect, T before, T after, Func<T, object?> value) =>
        Equals(value(before), value(after)) ? [] : [new(aspect, Text(value(before)), Text(value(after)))];

    private static IEnumerable<Change> OfRelease(IEnumerable<Change> changes) =>
        changes.Select(change => change with { IsOfRelease = true });

    private static string? Text(object? value) => value is null ? null : FormattableString.Invariant($"{value}");

    private static string Joined<T>(IEnumerable<T> items) => string.Join(", ", items);

    private static string? Build(PluginRecord? plugin) => plugin is null ? null : $"{plugin.Name} {Short(plugin.Hash)}";

    private static string Short(string hash) => string.Concat(hash.Take(HashShown));
}
