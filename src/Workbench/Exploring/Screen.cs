using Workbench.Core.Text;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Exhibits;
using Workbench.Reporting.Export;
using Workbench.Reporting.Sections.Dynamics;
using Workbench.Viewing;

namespace Workbench.Exploring;

/// <summary>What an address shows: the overview, one problem, or one other table or figure.</summary>
/// <param name="Title">Its heading.</param>
/// <param name="View">The results that its cards are of.</param>
/// <param name="Cards">In their order.</param>
internal sealed record Screen(string Title, View View, IReadOnlyList<Card> Cards)
{
    /// <exception cref="InputException">The address names what the results lack.</exception>
    public static Screen Of(Address address, View view, ViewedResults results)
    {
        if (address.Problem is { } objective)
            return OfProblem(objective, address, view, results);
        if (address.Table is { } table)
            return OfKind(TableKinds.All, table, view);
        if (address.Figure is { } figure)
            return OfKind(FigureKinds.All, figure, view);

        Card[] cards = results.ReportOf(view).Answer is null
            ? [new("Means", IsTable: true, "means", view)]
            : [new("Ranking", IsTable: true, "ranking", view), new("Wins and losses", IsTable: false, "wins", view)];
        return new("Overview", view, cards);
    }

    /// <summary>"Critical difference".</summary>
    public static string TitleOf(string kind) =>
        (char.ToUpperInvariant(kind[0]) + kind[1..])
            .Replace('-', ' ')
            .Replace("Ecdf", "ECDF", StringComparison.Ordinal);

    private static Screen OfKind<T>(IReadOnlyList<ExhibitKind<T>> kinds, string name, View view)
        where T : Block
    {
        var isTable = typeof(T) == typeof(Table);
        return kinds.Any(kind => kind.Name == name)
            ? new(TitleOf(name), view, [new Card("", isTable, name, view)])
            : throw view.Blame(isTable ? "table" : "figure", $"none is called {Spelling.Quote(name)}");
    }

    private static Screen OfProblem(string objective, Address address, View whole, ViewedResults results)
    {
        var experiment = results.Current.Experiment;
        var dimensions = address.Dimension is { } text
            ? [ViewItems.Dimension(text) ?? throw whole.Blame("dimension", ViewItems.DimensionsNeed)]
            : whole.Dimensions;
        var problem = new ProblemChoice(experiment, whole.Blame).Among([objective], dimensions)[0];
        var curves = address.Curves ?? UsualCurves(address, whole, results);
        var view = whole with
        {
            Algorithms = curves,
            Objectives = [problem.PlainObjective],
            Dimensions = [problem.Dimension],
            Candidate = curves.Contains(whole.Candidate!) ? whole.Candidate : null,
        };

        var report = results.ReportOf(view);
        var names = new FileNames(asciiOnly: true);
        var place = $"{report.Names[problem]} {Numbers.Format(problem.Dimension)}d";
        Card[] cards =
        [
            new("Convergence", IsTable: false, "runs", view),
            new("Final results", IsTable: true, "problem", view),
            new("Box plots", IsTable: false, "boxes", view) { IsHalf = true },
            new("Diversity", IsTable: false, "diversity", view) { IsHalf = true },
            .. SeriesCharts
                .VaryingNames(report, report.Analysis.Overall)
                .Select(name => new Card($"Parameter {name}", IsTable: false, FigureKinds.Parameter, view)
                {
                    Parameter = name,
                    IsHalf = true,
                }),
        ];
        var title = $"{report.Names.WithSuite(problem)} in {Numbers.Format(problem.Dimension)}-D";
        return new(
            title,
            view,
            [.. cards.Select(card => card with { Name = names.Next(Short($"{card.Show} {card.Parameter} {place}")) })]
        );

        static string Short(string name) => string.Concat(name.Take(50));
    }

    // The candidate with its relatives, and the rival that was asked about. Without either, all that are chosen.
    private static List<string> UsualCurves(Address address, View view, ViewedResults results)
    {
        var experiment = results.Current.Experiment;
        var choice = new AlgorithmChoice(StyleSlots.Settled(experiment), view.MembersOf, view.Blame);
        var chosen = choice.Among(view.Algorithms).FindAll(algorithm => algorithm.Ablated is null);
        var labels = chosen.ConvertAll(algorithm => algorithm.Label);
        var subject = choice.Candidate(view.Candidate, chosen);
        if (subject is not null && Relatives.Of(subject, results.WithEarlier.Experiment) is [_, _, ..] family)
            return [.. family.Union(labels.Where(label => label == address.Rival))];
        return labels;
    }
}
