using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Pdf;
using Workbench.Reporting.Prose;
using Workbench.Reporting.References;
using Workbench.Reporting.Sections;
using Workbench.Reporting.Sections.Ablations;
using Workbench.Reporting.Sections.Paper;
using Workbench.Reporting.Sections.Problems;
using Workbench.Reporting.Sections.Protocols;
using Workbench.Reporting.Sections.Rankings;
using Workbench.Reporting.Sections.Setup;
using Workbench.Reporting.Sections.Speed;
using Workbench.Reporting.Tables;
using static Workbench.Reporting.Export.LatexText;

namespace Workbench.Reporting.Export;

/// <summary>What goes into a paper, a file each, and tables.tex, a document that inputs them all.</summary>
internal static class LatexExport
{
    public static void Write(ExperimentAnalysis analysis, Drafts drafts)
    {
        var report = ReportContext.ForExport(analysis);
        var names = new FileNames(asciiOnly: true);
        List<string> inputs = [];
        if (analysis.Problems.Count > 0)
            Input(names.Next("methods"), Escape(WithCaveats(Methods.Of(report))) + "\n");
        foreach (var table in analysis.Results.HasOnlyMeans ? QuotedTables.Alone(analysis.Experiment) : Tables(report))
        {
            var name = names.Next(table.Name);
            Input(name, LatexFloats.Of(table with { Caption = WithCaveats($"{table.Caption}") }, name));
        }
        foreach (var grid in report.Scopes.SelectMany(scope => PaperSection.Grids(report, scope)))
        {
            var name = names.Next(grid.Name);
            drafts.Add(name + ".pdf", stream => PdfWriter.Write(grid, stream));
            Input(name, LatexFloats.Of(grid with { Caption = WithCaveats($"{grid.Caption}") }, name));
        }
        if (ReferenceList.Works(report) is { Count: > 0 } works)
        {
            drafts.Add(ReferenceList.FileName, Bibliography.Bibtex(works));
            var items = works.Select(work => $"\\bibitem{{{work.Key}}} {Escape(work.Text)}\n");
            Input("references", $"\\begin{{thebibliography}}{{99}}\n{string.Concat(items)}\\end{{thebibliography}}\n");
        }
        drafts.Add("tables.tex", Document(inputs));

        // Any one file may be all that a paper takes.
        string WithCaveats(string text) => string.Join(' ', [text, .. report.Caveats]);

        void Input(string name, string text)
        {
            inputs.Add(name);
            drafts.Add(name + ".tex", text);
        }
    }

    // LaTeX can hold back only so many floats.
    private static string Document(List<string> inputs) =>
        string.Join(
            '\n',
            [
                @"\documentclass{article}",
                @"\usepackage{booktabs,graphicx}",
                @"\addtolength{\textwidth}{4cm}\addtolength{\oddsidemargin}{-2cm}",
                @"\begin{document}",
                .. inputs.Select((name, i) => $@"\input{{{name}}}" + (i % 6 == 5 ? "\n\\clearpage" : "")),
                @"\end{document}",
                "",
            ]
        );

    private static IEnumerable<Table> Tables(ReportContext report) =>
        [
            .. report.RankedScopes.SelectMany(scope => Rankings(report, scope)),
            .. report.Scopes.SelectMany(scope => Results(report, scope)),
            .. report.Solutions.Select(solution => SolutionSection.Values(report, solution)),
            .. report.Analysis.Problems.Select(problem => OfProblem(report, problem)),
            .. OfCompetition(report),
            .. AblationSection.Tables(report),
            SetupTables.Algorithms(report),
            SetupTables.Problems(report),
        ];

    private static IEnumerable<Table> OfCompetition(ReportContext report)
    {
        if (report.Competition is not { } competition)
            return [];
        var tables = new CompetitionTables(report, competition);
        Table?[] all = [tables.Scores(), .. report.Analysis.Algorithms.SelectMany(tables.Of), tables.Complexities()];
        return all.OfType<Table>();
    }

    private static IEnumerable<Table> Rankings(ReportContext report, Scope scope)
    {
        if (!(scope.Leading.Ranking?.Order.Count > 1))
            return [];
        var rivals = scope.Contests.Select(contest => RivalTable.Of(report, scope, contest)).OfType<Table>();
        return [new StandingsTable(report, scope).Of(), .. rivals, .. GroupTables.Of(report, scope)];
    }

    private static IEnumerable<Table> Results(ReportContext report, Scope scope)
    {
        RunOrder[] orders = scope.Problems.Any(problem => problem.HasSolvingTimes)
            ? [RunOrder.Final, RunOrder.Convergence]
            : [RunOrder.Final];
        foreach (var order in orders)
        {
            foreach (var labels in scope.Algorithms.Chunk(PaperSection.MostColumns))
                yield return SuiteTables.Medians(report, scope, labels, order);
        }
        var columns = QuotedTables.Columns(report, scope);
        foreach (var some in columns.Chunk(SuiteTables.MostSideBySide))
            yield return SuiteTables.Means(report, scope, some, isStacked: false);
        foreach (var table in columns.Count > SuiteTables.MostSideBySide ? PaperSection.Means(report, scope) : [])
            yield return table with
            {
                Name = $"means-wide-{scope.Slug}",
            };

        var traces = report.Traces.Of(scope);
        if (RuntimeTables.Speedups(report, scope) is { } speedups)
            yield return speedups;
        foreach (
            var table in traces.ReachesTargets(traces.TargetProblems) ? RuntimeTables.Expected(report, traces) : []
        )
            yield return table;
        if (
            report.Experiment.Report.Includes(CostSection.Name, onRequest: true)
            && CostSection.TableOf(report, scope) is { } cost
        )
            yield return cost;
    }

    private static Table OfProblem(ReportContext report, ProblemAnalysis problem)
    {
        var subject = ProblemTable.ShowsEvaluations(problem)
            ? "Evaluations to solve"
            : $"Final {report.FormatOf(problem).Quantity}s on";
        return ProblemTable.Of(report, problem) with
        {
            Caption = $"{subject} {problem.Title}. {ProblemTable.Guide(report)}",
        };
    }
}
