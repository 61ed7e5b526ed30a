using Workbench.Core.Records;
using Workbench.Reporting.Html;

namespace Workbench.Exploring;

/// <summary>What the page says in place of results, or above them.</summary>
internal static class Notices
{
    public static Markup Empty(string title, string text) =>
        $"""<section class="card notice"><h3>{title}</h3><p>{Sentence(text)}</p></section>""";

    public static Markup Refused(string message) =>
        $"""
            <section class="card notice failed" role="alert">
            <h3>This view cannot be shown</h3><p>{Sentence(
                message
            )}</p><p><a class="button" href="?">Show all results</a></p>
            </section>
            """;

    /// <summary>What holds of every view of these results.</summary>
    public static Markup Of(ResultSet results)
    {
        var all = results.Trials.Count + results.Missing.Count;
        var progress = $"{Whole(results.Trials.Count)} of {Count(all, "trial")} are in";
        var unfinished = Markup.If(
            results.Missing.Count > 0,
            $"""<p class="banner"><strong>Unfinished:</strong> {progress}, and every number may still change.</p>"""
        );
        var notes = results.Experiment.Notes.Select(note => Markup.Of($"""<p class="banner">{note}</p>"""));
        return $"{unfinished}{notes}";
    }

    private static string Sentence(string text) => char.ToUpperInvariant(text[0]) + text[1..].TrimEnd('.') + ".";
}
