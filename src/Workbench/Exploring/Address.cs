using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Viewing;

namespace Workbench.Exploring;

/// <summary>All that decides what the page shows. It is the query of the page's address.</summary>
internal sealed record Address
{
    /// <summary>
    /// Null for all, and empty for none. The same holds for the objectives, the dimensions and the curves.
    /// </summary>
    public IReadOnlyList<string>? Algorithms { get; init; }

    public IReadOnlyList<string>? Objectives { get; init; }

    public IReadOnlyList<string>? Dimensions { get; init; }

    public string? Candidate { get; init; }

    public string? At { get; init; }

    /// <summary>The kind of table that is shown in place of the overview.</summary>
    public string? Table { get; init; }

    /// <summary>Likewise.</summary>
    public string? Figure { get; init; }

    /// <summary>The objective that is shown in place of the overview.</summary>
    public string? Problem { get; init; }

    /// <summary>That of <see cref="Problem"/>.</summary>
    public string? Dimension { get; init; }

    /// <summary>The one for whose sake the user opened that problem.</summary>
    public string? Rival { get; init; }

    /// <summary>The algorithms that are shown on that problem, once the user has chosen them.</summary>
    public IReadOnlyList<string>? Curves { get; init; }

    /// <summary>The names in a legend that are switched off.</summary>
    public IReadOnlyList<string> Hidden { get; init; } = [];

    /// <summary>The same choice of results, on the first page.</summary>
    public Address Overview =>
        new()
        {
            Algorithms = Algorithms,
            Objectives = Objectives,
            Dimensions = Dimensions,
            Candidate = Candidate,
            At = At,
        };

    public bool ChoosesNothing => Algorithms is [] || Objectives is [] || Dimensions is [] || Curves is [];

    public static Address Of(IQueryCollection query)
    {
        return new Address
        {
            Algorithms = List("algorithms"),
            Objectives = List("objectives"),
            Dimensions = List("dimensions"),
            Candidate = One("candidate"),
            At = One("at"),
            Table = One("table"),
            Figure = One("figure"),
            Problem = One("problem"),
            Dimension = One("dimension"),
            Rival = One("rival"),
            Curves = List("curves"),
            Hidden = List("hide") ?? [],
        };

        List<string>? List(string key) =>
            query.ContainsKey(key) ? [.. query[key].OfType<string>().Where(value => value.Length > 0)] : null;

        string? One(string key) => List(key)?.LastOrDefault();
    }

    /// <summary>Starts with "?".</summary>
    public override string ToString()
    {
        var query = new QueryBuilder();
        foreach (var (key, values) in Keys())
            query.Add(key, values is [] ? [""] : values);
        return query.ToString() is [_, ..] text ? text : "?";
    }

    /// <exception cref="InputException">A dimension or the point of the budget is none.</exception>
    public View ViewIn(Experiment experiment, BundledSets sets)
    {
        Blame blame = (key, message) => new InputException(null, null, $"{key}: {message}");
        return new View
        {
            Algorithms = Algorithms ?? [],
            Objectives = Objectives ?? [],
            Dimensions = ViewItems
                .Of(Dimensions ?? [])
                .ConvertAll(text => ViewItems.Dimension(text) ?? throw blame("dimensions", ViewItems.DimensionsNeed)),
            Candidate = Candidate == experiment.Candidate ? null : Candidate,
            At = At is null ? null : CutPoint.Parse(At) ?? throw blame("at", CutPoint.Needs),
            MembersOf = sets.MembersOf,
            Blame = blame,
        };
    }

    private IEnumerable<(string, IReadOnlyList<string>)> Keys()
    {
        (string Key, IReadOnlyList<string>? Values)[] all =
        [
            ("algorithms", Algorithms),
            ("objectives", Objectives),
            ("dimensions", Dimensions),
            ("candidate", Alone(Candidate)),
            ("at", Alone(At)),
            ("table", Alone(Table)),
            ("figure", Alone(Figure)),
            ("problem", Alone(Problem)),
            ("dimension", Alone(Dimension)),
            ("rival", Alone(Rival)),
            ("curves", Curves),
            ("hide", Hidden is [] ? null : Hidden),
        ];
        return all.Where(each => each.Values is not null).Select(each => (each.Key, each.Values!));

        static string[]? Alone(string? value) => value is null ? null : [value];
    }
}
