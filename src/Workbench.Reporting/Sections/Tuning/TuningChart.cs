using System.Globalization;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Sections.Tuning;

/// <summary>The settings that a tuning tried: each parameter's values against the runs that they lasted.</summary>
internal static class TuningChart
{
    private static readonly SeriesStyle Start = Dots(Theme.Ink, Marker.Square) with { Hollow = true };
    private static readonly SeriesStyle Best = Dots(Theme.Bad, Marker.Diamond);

    public static IEnumerable<Figure> Of(ReportContext report, string label, TuningRecord tuning)
    {
        var shown = tuning.Tried.Count < tuning.Settings ? $"{Whole(tuning.Tried.Count)} of the " : "The ";
        RichText caption =
            $"{shown}{Count(tuning.Settings, "setting")} tried for {report.Names[label]}. Each is a dot for "
            + $"every parameter that it uses, darker if it "
            + $"was drawn later. A race drops a setting once it falls behind, so higher is better. "
            + $"The square is the start, and the orange diamond the winner.";
        var places = Enumerable
            .Range(0, tuning.Parameters.Count)
            .Where(place => tuning.Best[place] != TuningRecord.Unused)
            .ToList();
        return new Panels(report.Room, $"tuning-{label}", caption).Of(places, place => Panel(tuning, place));
    }

    private static Plot Panel(TuningRecord tuning, int place)
    {
        var parameter = tuning.Parameters[place];
        var runs = tuning.Tried.Select(setting => setting.Runs).ToList();
        var plot = new Plot(
            ScaleOf(parameter, tuning.Start[place]),
            Scale.Log("Runs it lasted", runs.Min(), runs.Max(), pad: 0.07)
        );
        var last = tuning.Tried.Max(setting => setting.Iteration);
        foreach (var iteration in tuning.Tried.Index().GroupBy(each => each.Item.Iteration))
        {
            var shade = Theme.Accent.Tint(0.25 + 0.75 * iteration.Key / last);
            plot.Dots(Dots(shade, Marker.None), iteration.Where(IsUsed).Select(PointOf));
        }
        plot.Dots(Start, With(tuning.Start));
        plot.Dots(Best, With(tuning.Best));
        return plot;

        IEnumerable<(double, double)> With(IReadOnlyList<string> values) =>
            tuning.Tried.Index().Where(each => each.Item.Values.SequenceEqual(values)).Where(IsUsed).Select(PointOf);

        bool IsUsed((int Index, TriedSetting Item) each) => each.Item.Values[place] != TuningRecord.Unused;

        (double, double) PointOf((int Index, TriedSetting Item) each) =>
            (ValueOf(parameter, each.Item.Values[place], each.Index), each.Item.Runs);
    }

    private static Scale ScaleOf(TunedParameter parameter, string start)
    {
        var title = Theme.Label.Fit(parameter.Name, 110) + (parameter.TimesDimension ? " / D" : "");
        if (parameter.Choices.Count > 0)
            return Scale.Categories(title, [.. parameter.Choices.Select(choice => Theme.Tick.Fit(choice, 50))]);
        var scale = parameter.Log
            ? Scale.Log(title, parameter.From, parameter.To, pad: 0.04)
            : Scale.Linear(title, parameter.From, parameter.To, pad: 0.04);
        return start != TuningRecord.Unused && ValueOf(parameter, start, 0) == double.MinValue
            ? scale.WithSlot(Theme.Tick.Fit(start, 30), atEnd: false, value => value == double.MinValue)
            : scale;
    }

    /// <returns>The least double for a default that has no place on the axis.</returns>
    private static double ValueOf(TunedParameter parameter, string text, int setting)
    {
        // The dots of one choice are spread by the golden ratio, so that they do not hide each other.
        if (parameter.Choices.Count > 0)
            return parameter.Choices.ToList().IndexOf(text) + 0.5 * ((0.5 + setting * 0.618034) % 1 - 0.5);
        var isMultiple = text.EndsWith("*D", StringComparison.Ordinal);
        return
            isMultiple == parameter.TimesDimension
            && double.TryParse(isMultiple ? text[..^2] : text, CultureInfo.InvariantCulture, out var value)
            ? value
            : double.MinValue;
    }

    private static SeriesStyle Dots(Colour colour, Marker marker) => new(new Pen(colour, 0.7), marker);
}
