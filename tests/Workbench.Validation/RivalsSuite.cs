using System.Globalization;
using static Workbench.Validation.Table;

namespace Workbench.Validation;

/// <summary>The rivals that reviewers ask for, against runs of their authors' programs, by rank-sum tests.</summary>
internal static class RivalsSuite
{
    private static readonly int[] RealWorld =
    [
        1,
        3,
        4,
        5,
        .. Enumerable.Range(8, 8),
        .. Enumerable.Range(17, 7),
        25,
        .. Enumerable.Range(27, 6),
    ];

    public static Suite Popular(string rivals, RunSource ours)
    {
        var comparisons = Read(Path.Combine(rivals, "runs.csv"))
            .GroupBy(row => row["algorithm"])
            .SelectMany(own =>
                RankSumCell.Compare(
                    own.Key,
                    [.. own.GroupBy(row => row["function"]).Select(runs => Cell(own.Key, runs))]
                )
            );
        return new("Popular methods", "median (mean)", RequiredShare: 0.9, [.. comparisons]);

        RankSumCell Cell(string id, IGrouping<string, Row> runs) =>
            new(
                runs.Key,
                [.. ours("rivals/popular", id, runs.Key, 10).Select(run => run.Error)],
                [.. runs.Select(row => row.Number("best"))]
            );
    }

    public static Suite Entries(string rivals, ToolRuns ours)
    {
        var rows = Read(Path.Combine(rivals, "cec2020_runs.csv"))
            .Concat(Read(Path.Combine(rivals, "..", "champions", "cec2020_runs.csv")));
        var comparisons = rows.Where(row => row.Whole("dimension") <= 10 && row["objective"] != "cec2020/f4")
            .GroupBy(row => (Id: row["algorithm"].ToLowerInvariant(), Dimension: row.Whole("dimension")))
            .OrderBy(own => own.Key)
            .SelectMany(own =>
                RankSumCell.Compare(
                    $"{own.Key.Id}, {own.Key.Dimension}-D",
                    [.. own.GroupBy(row => row["objective"]).Select(runs => Cell(own.Key.Id, own.Key.Dimension, runs))]
                )
            );
        return new(
            "Entries of CEC 2020",
            "median (mean)",
            RequiredShare: 0.9,
            [.. comparisons, .. ColShade(rivals, ours)]
        );

        RankSumCell Cell(string id, int dimension, IGrouping<string, Row> runs) =>
            new(
                runs.Key.Split('/')[1],
                Printed(ours.Of($"rivals/cec2020-{dimension}d", id, runs.Key, dimension).Select(run => run.Error)),
                Printed(runs.Select(row => row.Number("error")))
            );

        static double[] Printed(IEnumerable<double> errors) =>
            [.. errors.Select(error => error <= 1e-8 ? 0 : CecSuite.AsPrinted(error))];
    }

    // Most of these are solved in every run, so the results after a tenth of the budget are the sharper test.
    private static IEnumerable<Comparison> ColShade(string rivals, ToolRuns ours)
    {
        var theirs = Read(Path.Combine(rivals, "cec2020rw_runs.csv"))
            .Where(row => row["algorithm"] == "COLSHADE")
            .ToLookup(row => row["problem"]);
        var files = Path.Combine(ours.CompetitionFiles("rivals/colshade"), "colshade");
        var problems = RealWorld.Select(number => $"RC{number:00}").ToList();
        return
        [
            .. RankSumCell.Compare(
                "colshade, at a tenth",
                problems.ConvertAll(problem => Cell(problem, 0, "_at_tenth"))
            ),
            .. RankSumCell.Compare("colshade, at the end", problems.ConvertAll(problem => Cell(problem, 9, ""))),
        ];

        RankSumCell Cell(string problem, int checkpoint, string suffix) =>
            new(
                problem,
                [.. Line(problem, "F", checkpoint).Zip(Line(problem, "CV", checkpoint), Score)],
                [
                    .. theirs[problem]
                        .Select(row => Score(row.Number("value" + suffix), row.Number("violation" + suffix))),
                ]
            );

        IEnumerable<double> Line(string problem, string kind, int checkpoint) =>
            File.ReadAllLines(Path.Combine(files, $"colshade_{problem}_{kind}.txt"))[checkpoint]
                .Split(' ')
                .Select(text => double.Parse(text, CultureInfo.InvariantCulture));

        // Infeasible runs follow all others, by their violations.
        static double Score(double value, double violation) =>
            double.Parse(
                (violation > 0 ? 1e30 * violation : value).ToString("E5", CultureInfo.InvariantCulture),
                CultureInfo.InvariantCulture
            );
    }
}
