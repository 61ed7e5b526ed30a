using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests.Yaml;
using Workbench.Reporting.Content;
using Workbench.Reporting.Fonts;
using Workbench.Viewing;
using static Workbench.Engine.Manifests.Yaml.YamlText;

namespace Workbench.Exploring;

/// <summary>A table or a figure on a page.</summary>
/// <param name="Title">Its heading.</param>
/// <param name="IsTable">False for a figure.</param>
/// <param name="Show">The name of its kind.</param>
/// <param name="View">The results that it is of.</param>
internal sealed record Card(string Title, bool IsTable, string Show, View View)
{
    public string? Parameter { get; init; }

    /// <summary>Whether it shares a row with another, where there is room.</summary>
    public bool IsHalf { get; init; }

    /// <summary>Unique on its page, and fit to name it in a manifest.</summary>
    public string Name { get; init; } = Show;

    /// <summary>As a manifest would have it.</summary>
    public ExhibitEntry Entry =>
        new(Name, _ => 0)
        {
            Show = Show,
            Algorithms = View.Algorithms,
            Objectives = View.Objectives,
            Dimensions = View.Dimensions,
            At = View.At?.ToString(),
            Candidate = View.Candidate,
            Parameter = Parameter,
        };

    public string ManifestLines
    {
        get
        {
            (string Key, Node? Value)[] keys =
            [
                ("show", Plain(Show)),
                ("parameter", One(Parameter)),
                ("algorithms", Many(View.Algorithms)),
                ("objectives", Many(View.Objectives)),
                ("dimensions", Many([.. View.Dimensions.Select(dimension => Numbers.Format(dimension))])),
                ("candidate", One(View.Candidate)),
                ("at", One(View.At?.ToString())),
            ];
            var entry = Pairs(keys.Where(each => each.Value is not null).Select(each => (each.Key, each.Value!)));
            var lines = YamlText.Of(Plain(Name), entry, spreadsItems: false).TrimEnd().Split('\n');
            return string.Join("\n  ", [IsTable ? "tables:" : "figures:", .. lines]);

            static Node? One(string? text) => text is null ? null : Plain(text);

            static Node? Many(IReadOnlyList<string> texts) => texts is [] ? null : List(texts.Select(Plain));
        }
    }

    /// <summary>
    /// Without the algorithms whose curves the user has hidden, so that a download is what was shown.
    /// </summary>
    public Card Without(IReadOnlyList<string> hidden, ReportContext report)
    {
        var shown = report
            .Analysis.Algorithms.Where(label => !hidden.Contains(Typeface.Printable(report.Names[label])))
            .ToList();
        if (IsTable || shown.Count == 0 || shown.Count == report.Analysis.Algorithms.Count)
            return this;

        var candidate = shown.Contains(View.Candidate!) ? View.Candidate : null;
        return this with { View = View with { Algorithms = shown, Candidate = candidate } };
    }
}
