using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Plugins;
using Workbench.Engine.Programs;
using Workbench.Engine.Specs;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Planning;

/// <summary>
/// Builds each problem instance once, so that whatever is wrong with it is known before anything runs.
/// </summary>
internal sealed class ProblemPlanner(Definition definition, PluginCache plugins, Faults faults, bool isPreview)
{
    // A suite without its data would otherwise say so for each of its functions.
    private const int MostFaultsOfEntry = 3;

    // A rotation takes D³ steps to draw. Between these dimensions, bundled code that draws one refuses nothing that it
    // accepts in the first of them. Above, it refuses before it draws.
    private const int StandInDimension = 100;
    private const int LargestRotation = 2000;

    private readonly Dictionary<ObjectiveEntry, int> faultCounts = new(ReferenceEqualityComparer.Instance);
    private readonly OfficialData officialData = new(DataHome.OfUser());

    /// <summary>Null if it cannot be built, which is then among the faults.</summary>
    public PlannedProblem? Plan(ProblemDraft draft)
    {
        var entry = draft.Entry;
        if (faultCounts.GetValueOrDefault(entry) >= MostFaultsOfEntry || !entry.CheckBeforeBuilding(definition, faults))
            return null;
        try
        {
            return Build(draft);
        }
        catch (Exception e)
        {
            entry.ReportBuildFault(draft.Objective, e, faults);
        }
        faultCounts[entry] = faultCounts.GetValueOrDefault(entry) + 1;
        return null;
    }

    private PlannedProblem Build(ProblemDraft draft)
    {
        var objective = draft.Objective;
        var template = Specify(draft);
        var standIn = isPreview ? StandInFor(draft, template) : null;
        var isUsers = objective.Revision is null || objective.Spec.IsExternal;
        var conduct = isUsers ? new Conduct { IsSpared = !(draft.Entry.Verify ?? definition.Verify) } : null;
        List<PlannedInstance> instances = [];
        List<InstanceRecord> records = [];
        Problem? problem = null;
        var centred = true;
        var atOrigin = true;
        foreach (var number in draft.Instances)
        {
            var spec = template with { Instance = number };
            var built = (standIn is null ? spec : standIn with { Instance = number }).Build(plugins);
            problem = built.Problem;
            var known = new KnownPointPlanner(problem, draft.Label, faults).Of(GuessOf(draft), definition.Start);
            centred &= HasOptimumNear(problem, (box, j) => box.Lower[j] + box.Width[j] / 2);
            atOrigin &= HasOptimumNear(problem, (_, _) => 0);
            var pinned = spec with
            {
                FilesHash = built.FilesHash,
                Rules = spec.Rules with { Start = known, Reevaluations = ReevaluationsOf(draft, problem) },
            };
            instances.Add(
                new PlannedInstance(draft.Label, objective.SeedName, pinned)
                {
                    Files = built.Files,
                    IsConstrained = problem.IsConstrained,
                    HasOwnSearchBox = problem.HasOwnSearchBox,
                    IsUsers = conduct is not null,
                    Asking = conduct is { IsSpared: false } ? AskingOf(draft, problem) : null,
                }
            );
            records.Add(new InstanceRecord(number, problem.Optimum));
        }
        ArgumentNullException.ThrowIfNull(problem);

        var unofficial = officialData.Departures(objective.DataSuite, instances.SelectMany(each => each.Files));
        var record = new ProblemRecord
        {
            Objective = draft.Label,
            Dimension = draft.Dimension,
            Id = objective.Spec.Id,
            Name = objective.FullName,
            Group = draft.Entry.Group ?? objective.Group,
            Budget = template.Rules.Budget == TrialRules.NoBudget ? null : template.Rules.Budget,
            Step = draft.Step,
            Maximize = problem.Sign < 0,
            Constrained = problem.IsConstrained,
            OptimumKnown = records.All(instance => instance.Optimum is not null),
            OptimumAtCentre = centred,
            OptimumAtOrigin = atOrigin,
            Instances = records,
            Settings = [.. ProblemSettings.Of(problem, template), .. Rules(draft, problem, instances[0].Spec.Rules)],
            Variables = problem.Space.Variables is [_, ..] named
                ? [.. named.Select(each => new VariableName(each.Name, each.Words))]
                : null,
            Stop = StopOf(template.Rules),
            Reevaluations = ReevaluationsOf(draft, problem),
            Plugin = objective.Plugin.Record.Name,
            Revision = objective.Revision,
            Outline = draft.Entry.Program is { } command ? CommandFiles.Outline(command, definition.Folder) : null,
            Conduct = conduct,
            FilesHash = instances.DistinctBy(each => each.Spec.FilesHash).ToList() is [var all]
                ? all.Spec.FilesHash
                : null,
            UnofficialFiles = unofficial.Count > 0 ? unofficial : null,
        };
        return new PlannedProblem(record, instances, objective.Plugin);
    }

    /// <summary>A smaller problem that has the same faults; null if only the problem itself can show them.</summary>
    private ProblemSpec? StandInFor(ProblemDraft draft, ProblemSpec spec) =>
        draft is { Dimension: > StandInDimension and <= LargestRotation, Objective.IsDrawnByUs: true }
        && draft.Entry.Space is { Dimension: null, Integers: [] }
        && draft.Entry.Formulas.Constraints is []
        && GuessOf(draft) is null
        && definition.Start is null
            ? spec with
            {
                Dimension = StandInDimension,
                Space = draft.Entry.Space.In(StandInDimension),
            }
            : null;

    private ProblemSpec Specify(ProblemDraft draft)
    {
        var entry = draft.Entry;
        var asked = entry.Budget ?? draft.Step?.Budget ?? (definition.Budgets is [var only] ? only : null);
        var budget = asked?.In(draft.Dimension) ?? ProtocolPlanner.Budget(definition.Competition, draft.Dimension);
        var evaluations = budget is { } count ? Math.Min(count, Limits.Budget) : TrialRules.NoBudget;
        var rules = definition.Rules with
        {
            Budget = evaluations,
            Checkpoints = ProtocolPlanner.Checkpoints(definition.Competition, draft.Dimension, evaluations),
            // The objective's id and the budget decide them, so they need no place in a trial's key.
            Milestones = KnownSuites.Of(draft.Objective.Spec.Id)?.MilestonesIn(evaluations),
        };
        return new ProblemSpec(draft.Objective.Spec, draft.Dimension, 1, rules)
        {
            Space = entry.Space.In(draft.Dimension),
            Formulas = draft.Objective.Formulas,
            Optimum = entry.Optimum,
            Tolerance = entry.Tolerance,
        };
    }

    private Located<GivenPoint>? GuessOf(ProblemDraft draft) => draft.Entry.Guess ?? definition.Guess;

    // The manifest's own count is for the objectives that can have noise, so that the trials of the others stay valid.
    private int ReevaluationsOf(ProblemDraft draft, Problem problem) =>
        draft.Entry.Reevaluations
        ?? (problem.IsNoisy || draft.Objective.Spec.IsExternal ? definition.Reevaluations ?? 0 : 0);

    private Asking AskingOf(ProblemDraft draft, Problem problem)
    {
        var count = draft.Entry.Reevaluations ?? definition.Reevaluations ?? Definition.ReevaluationsOfNoise;
        return new(problem, draft.Entry.Repeatability, Scoring: ReevaluationsOf(draft, problem) > 0 ? 0 : count);
    }

    private static StopRecord? StopOf(TrialRules rules) =>
        rules is { StopValue: null, StopStagnation: null, StopSeconds: null }
            ? null
            : new(rules.StopValue, rules.StopStagnation, rules.StopSeconds);

    private IEnumerable<Setting> Rules(ProblemDraft draft, Problem problem, TrialRules rules)
    {
        if (GuessOf(draft) is not null && rules.Start is [var guess])
            yield return new(
                "guess",
                string.Join(
                    ", ",
                    guess.Select((value, j) => problem.Space.WordsOf(j)?[(int)value] ?? Numbers.Format(value))
                )
            );
        if (ReevaluationsOf(draft, problem) is > 0 and var count)
            yield return new("reevaluate", Numbers.Format(count));
    }

    private static bool HasOptimumNear(Problem problem, Func<Bounds, int, double> place)
    {
        var box = problem.SearchBox;
        return problem.OptimumPoint is { } values
            && problem.Space.Encoded(values) is var point
            && Enumerable.Range(0, point.Length).All(j => Math.Abs(point[j] - place(box, j)) <= 0.025 * box.Width[j]);
    }
}
