using System.Text.Json;
using System.Text.Json.Serialization;

namespace Workbench.Reporting.References;

/// <summary>BibTeX's entry types.</summary>
[JsonConverter(typeof(JsonStringEnumConverter))]
internal enum WorkType
{
    Article,
    InProceedings,
    InCollection,
    Book,
    TechReport,
    PhdThesis,
    Misc,
}

/// <summary>An entry of references.json. A detail that no source confirmed is left out.</summary>
internal sealed record Work
{
    /// <summary>As in BibTeX, the last of the authors where a source names only the first.</summary>
    public const string Others = "others";

    public static IReadOnlyList<Work> All { get; } = Load();

    public required string Key { get; init; }
    public required WorkType Type { get; init; }

    /// <summary>Each as "Family name, initials".</summary>
    public required IReadOnlyList<string> Authors { get; init; }

    /// <summary>Every capital in it is kept, whatever the bibliography's style.</summary>
    public required string Title { get; init; }

    /// <summary>The journal, conference or collection; a book's publisher; a report's institution.</summary>
    public required string Venue { get; init; }

    /// <summary>A collection's publisher.</summary>
    public string? Publisher { get; init; }
    public required int Year { get; init; }
    public string? Volume { get; init; }
    public string? Number { get; init; }

    /// <summary>Such as "945-958".</summary>
    public string? Pages { get; init; }

    /// <summary>Left out if it holds an underscore, which LaTeX cannot print under natbib's styles.</summary>
    public string? Doi { get; init; }

    /// <summary>How algorithms name it: each is a whole part of a citation, between its semicolons.</summary>
    public IReadOnlyList<string> Cites { get; init; } = [];

    /// <summary>The ids of the objectives that it defines. One that ends in a slash stands for a whole suite.</summary>
    public IReadOnlyList<string> Objectives { get; init; } = [];

    /// <summary>Where the details were seen.</summary>
    public required IReadOnlyList<string> ConfirmedIn { get; init; }

    public IReadOnlyList<string> FamilyNames => [.. Authors.Select(author => author.Split(',')[0])];

    public bool Defines(string objective) =>
        Objectives.Any(id => id.EndsWith('/') ? objective.StartsWith(id, StringComparison.Ordinal) : objective == id);

    private static Work[] Load()
    {
        using var resource = typeof(Work).Assembly.GetManifestResourceStream("references.json")!;
        return JsonSerializer.Deserialize<Work[]>(resource, JsonSerializerOptions.Web)!;
    }
}
