using Workbench.Analysis.Ablations;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Prose;

/// <summary>What the parts of an ablated algorithm add, in plain words.</summary>
internal static class AblationText
{
    private const int MostNames = 6;

    /// <summary>One sentence on all parts, in the leading order.</summary>
    public static RichText Summary(ReportContext report, Ablation ablation)
    {
        var all = ablation[report.LeadingOrder];
        var parts = all.Where(contribution => !contribution.Removal.IsOfAll).ToList();
        RichText?[] clauses =
        [
            Clause(part => part.Overall.Verdict == Verdict.Better, "help", "significantly"),
            Clause(part => part.Overall.Verdict == Verdict.Worse, "hurt", "significantly"),
            Clause(part => part is { Overall.Verdict: Verdict.Same, ChangesResults: true }, "matter", "only in places"),
            Clause(
                part => part is { ChangesResults: false, Speedup: { IsClear: true, Factor: > 1 } },
                "save",
                "only time"
            ),
            Clause(part => part is { ChangesResults: false, Speedup: { IsClear: true, Factor: < 1 } }, "cost", "time"),
            Clause(
                part => part is { ChangesResults: false, Speedup: { LeavesOutOne: true, IsClear: false } },
                "show",
                "no clear effect"
            ),
            Clause(part => !part.ShowsEffect, "show", "no effect"),
            Together(all),
        ];
        var order = Guides.By(report, report.LeadingOrder) is [_, ..] by ? $", judged{by}" : "";
        return $"Of the parts of {report.Names[ablation.Algorithm]}{order}: "
            + $"{RichText.Join("; ", clauses.OfType<RichText>())}.";

        RichText? Clause(Predicate<Contribution> belongs, string verb, string rest) =>
            parts.FindAll(belongs).ConvertAll(part => part.Removal.Part) is [_, ..] names
                ? RichText.Of($"{List(names, MostNames):b} {verb}{(names.Count == 1 ? "s" : "")} {rest}")
                : null;
    }

    /// <summary>A few sentences on one part: where it helps and hurts, and how much faster it makes the runs.</summary>
    public static RichText Of(ReportContext report, Ablation ablation, Removal removal)
    {
        var name = removal.IsOfAll ? "All parts together" : removal.Part;
        if (removal.ChangesNoRun)
            return $"{name:b}: no effect. Every run is the same without {(removal.IsOfAll ? "them" : "it")}.";
        var own = ablation[report.LeadingOrder].First(contribution => contribution.Removal == removal);
        if (!own.ShowsEffect)
            return $"{name:b}: no effect shown.{Bound(own)}";
        return $"{name:b}: {Results(report, own)}{Speed(own)}";
    }

    /// <summary>For a paper's methods section.</summary>
    public static IEnumerable<Method> Methods(ReportContext report)
    {
        foreach (var ablation in report.Ablations)
        {
            var overObjectives = ablation.Unit == EvidenceUnit.Objectives;
            var test = overObjectives
                ? "a Wilcoxon signed-rank test of A₁₂ − ½ over the objectives"
                : "van Elteren’s test, with runs compared only within a problem";
            var groups = ablation.Groups.Count > 0 ? " Within groups of problems, van Elteren’s test was used." : "";
            List<string> works = ["wilcoxon1945", "vargha2000", "holm1979"];
            if (!overObjectives || ablation.Groups.Count > 0)
                works.Add("vanelteren1960");
            yield return new Method(
                $"In an ablation, {report.Names[ablation.Algorithm]} was compared with "
                    + $"{Count(ablation.Removals.Count, "form")} of "
                    + $"itself with parts switched off, by {test}, with Holm’s correction at {Guides.Level(report)}."
                    + groups,
                [.. works]
            );
        }
    }

    // Parts that stand in for each other each look idle alone.
    private static RichText? Together(IReadOnlyList<Contribution> all)
    {
        if (all[^1] is not { Removal.IsOfAll: true, Overall.Verdict: not Verdict.Same and var verdict })
            return null;
        var isNews = all.SkipLast(1).All(part => part.Overall.Verdict != verdict);
        return isNews
            ? RichText.Of($"yet together they {(verdict == Verdict.Better ? "help" : "hurt")} significantly")
            : null;
    }

    private static string Results(ReportContext report, Contribution own)
    {
        var (subject, s) = own.Removal.IsOfAll ? ("They", "") : ("It", "s");
        if (!own.ChangesResults)
            return $"{subject} show{s} no effect on where runs end.";
        var overall = own.Overall.Verdict switch
        {
            Verdict.Better => $"help{s} significantly",
            Verdict.Worse => $"hurt{s} significantly",
            _ => $"show{s} no overall effect",
        };
        string?[] places = [Place(Verdict.Better, "help"), Place(Verdict.Worse, "hurt")];
        return $"{subject} {overall}.{string.Concat(places)}";

        string? Place(Verdict verdict, string verb)
        {
            var problems = own.Duel.Tally.Problems > 1 ? own.ProblemsWhere(verdict) : [];
            var groups = own.GroupsWhere(verdict).ConvertAll(group => $"“{group}”");
            string?[] where =
            [
                problems.Count == 0 ? null
                : problems.Count == own.Duel.Tally.Problems ? "on every problem"
                : $"on {ProblemNames.Of(report.Analysis, report.Names, problems)}",
                groups.Count == 0 ? null
                : groups.Count == own.ByGroup.Count ? "in every group"
                : $"in the group{(groups.Count > 1 ? "s" : "")} {List(groups, MostNames)}",
            ];
            return where.Any(place => place is not null)
                ? $" {subject} {verb}{s} {string.Join(", and ", where.OfType<string>())}."
                : null;
        }
    }

    private static string Speed(Contribution own)
    {
        if (own.Speedup is not { IsClear: true } speedup)
            return "";
        var (lead, slower) = speedup.Factor > 1 ? (speedup, "Without") : (speedup.Reversed, "With");
        var isLeast = own.Overall.Verdict == (speedup.Factor > 1 ? Verdict.Better : Verdict.Worse);
        var part = own.Removal.IsOfAll ? "them" : "it";
        return $" {slower} {part}, a run needs {SpeedupText.Times(lead, isLeast)} as many evaluations to do as well"
            + $"{SpeedupText.InBrackets(lead)}.";
    }

    private static string Bound(Contribution own) =>
        own.Overall.Interval is null
            ? " There are too few runs to say how large an effect could have been missed."
            : " The intervals show how large an effect could have been missed.";
}
