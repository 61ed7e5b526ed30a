using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Sections.Problems;

/// <summary>
/// Box plots of one problem's final scores, or of the evaluations that it took where it is mostly
/// solved. Runs without such a value have a place of their own at the worse end.
/// </summary>
internal sealed class BoxChart(ProblemAnalysis problem, AlgorithmStyles styles, RunOrder order)
{
    private const int MostDots = 60;

    public bool ShowsEvaluations { get; } = problem.HasSolvingTimes && IsMostlySolved(problem, order);

    /// <summary>Every run is solved and does not say when, which leaves nothing to draw.</summary>
    public bool IsEmpty => problem.AllSolve && !ShowsEvaluations;

    public string Guide =>
        ShowsEvaluations
            ? "the evaluations that it took to solve the problem, as median, quartiles and range. Fewer is better."
                + (problem.AllSolve ? "" : " “Never” holds the unsolved runs.")
            : $"final scores, as median, quartiles and range. "
                + $"{(problem.Scoring.LargerIsBetter ? "Higher" : "Lower")} is better."
                + (problem.Samples.All(sample => sample.AllFeasible) ? "" : " “None” holds the runs without a result.");

    /// <summary>A row for each algorithm, with its name.</summary>
    public void DrawRows(Canvas canvas, Box box)
    {
        var samples = problem.Samples;
        var scale = ScaleOf(most: 5);
        var names = samples.Select(sample => styles.Fit(sample.Algorithm, Theme.Label, 0.4 * box.Width)).ToList();
        var frame = new Plot(scale, new Scale("", position => position, []))
        {
            LeftMargin = names.Max(Theme.Label.WidthOf) + 14,
        };
        var area = frame.Draw(canvas, box);
        var pitch = area.Height / samples.Count;
        foreach (var (i, sample) in samples.Index())
        {
            var y = area.Top + (i + 0.5) * pitch;
            canvas.Text(area.Left - 13, y + Theme.Label.Drop, names[i], Theme.Label, Align.Right);
            styles[sample.Algorithm].DrawMarker(canvas, new Point(area.Left - 7, y));
            canvas.Hint(
                area with
                {
                    Top = y - pitch / 2,
                    Height = pitch,
                },
                styles.Names[sample.Algorithm],
                Quartiles(sample, scale)
            );
            DrawBox(canvas, sample, scale, Math.Min(6, 0.32 * pitch), (along, across) =>
                new Point(area.Left + along * area.Width, y + across)
            );
        }
    }

    /// <summary>A narrow column for each algorithm, over its marker.</summary>
    public void DrawColumns(Canvas canvas, Box box)
    {
        var samples = problem.Samples;
        var scale = ScaleOf(most: 6);
        var area = new Plot(new Scale(" ", position => position, []), scale).Draw(canvas, box);
        var pitch = area.Width / samples.Count;
        foreach (var (i, sample) in samples.Index())
        {
            var x = area.Left + (i + 0.5) * pitch;
            styles[sample.Algorithm].DrawMarker(canvas, new Point(x, area.Bottom + 6));
            canvas.Hint(
                area with
                {
                    Left = x - pitch / 2,
                    Width = pitch,
                },
                styles.Names[sample.Algorithm],
                Quartiles(sample, scale)
            );
            DrawBox(canvas, sample, scale, Math.Min(5, 0.34 * pitch), (along, across) =>
                new Point(x + across, area.Bottom - along * area.Height)
            );
        }
        canvas.Text(area.Centre.X, box.Bottom - 2, "Algorithms, in the set-up’s order", Theme.Label, Align.Centre);
    }

    private static bool IsMostlySolved(ProblemAnalysis problem, RunOrder order)
    {
        var solvers = problem.Samples.Count(sample => 2 * sample.Solved > sample.Runs);
        return solvers == problem.Samples.Count
            || (order == RunOrder.Convergence && 2 * solvers > problem.Samples.Count);
    }

    private Scale ScaleOf(int most)
    {
        var values = problem.Samples.SelectMany(LossesOf).Select(problem.Scoring.Shown).ToList();
        if (ShowsEvaluations)
        {
            var counts = Scale.Around("Evaluations to solve it", values, most, Scale.Abbreviated);
            return problem.AllSolve ? counts : counts.WithSlot("never", atEnd: true, double.IsInfinity);
        }

        var scale = Scale.Around(problem.Scoring.UsesErrors ? "Final error" : "Final best value", values, most);
        var worst = problem.Scoring.Shown(double.PositiveInfinity);
        foreach (var infinity in values.Where(double.IsInfinity).Distinct())
        {
            var isNone = infinity == worst && !problem.Samples.All(sample => sample.AllFeasible);
            var label = isNone ? "none" : NumberText.Significant(infinity);
            scale = scale.WithSlot(label, atEnd: infinity > 0, value => value == infinity);
        }
        return scale;
    }

    /// <summary>Of every run, best first; infinite for a run without one.</summary>
    private double[] LossesOf(Sample sample)
    {
        var known = ShowsEvaluations ? sample.SolvingTimes : sample.Losses;
        return [.. known, .. Enumerable.Repeat(double.PositiveInfinity, sample.Runs - known.Length)];
    }

    private IEnumerable<HintLine> Quartiles(Sample sample, Scale scale)
    {
        string[] names = ["Best", "Better quartile", "Median", "Worse quartile", "Worst"];
        var losses = LossesOf(sample);
        foreach (var (i, name) in names.Index())
            yield return new(name, scale.TextOf(problem.Scoring.Shown(Descriptive.Quantile(losses, i / 4.0))));
    }

    private void DrawBox(Canvas canvas, Sample sample, Scale scale, double half, Func<double, double, Point> at)
    {
        var losses = LossesOf(sample);
        double Position(double loss) => Math.Clamp(scale.Position(problem.Scoring.Shown(loss)), 0, 1);
        double Quantile(double level) => Position(Descriptive.Quantile(losses, level));
        canvas = canvas.For(styles[sample.Algorithm].Name);
        var colour = styles[sample.Algorithm].Solid;
        var pen = new Pen(colour, 0.6);
        canvas.Line(pen, [at(Quantile(0), 0), at(Quantile(1), 0)]);
        foreach (var end in new[] { Quantile(0), Quantile(1) })
            canvas.Line(pen, [at(end, -half / 2), at(end, half / 2)]);
        canvas.Polygon(
            [at(Quantile(0.25), -half), at(Quantile(0.75), -half), at(Quantile(0.75), half), at(Quantile(0.25), half)],
            colour.Tint(0.25),
            pen
        );
        if (sample.Runs <= MostDots && !styles.HasCrowd)
        {
            var faint = colour with { Opacity = 0.6 };
            // Steps of the golden ratio scatter the dots evenly, and the same way every time.
            foreach (var (i, loss) in losses.Index())
                canvas.Circle(at(Position(loss), 1.5 * half * ((0.5 + i * 0.618034) % 1 - 0.5)), 0.7, faint);
        }
        canvas.Line(new Pen(colour, 1.5), [at(Quantile(0.5), -half - 0.3), at(Quantile(0.5), half + 0.3)]);
    }
}
