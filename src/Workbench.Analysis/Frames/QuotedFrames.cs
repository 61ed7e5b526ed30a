using Workbench.Analysis.Comparisons;

namespace Workbench.Analysis.Frames;

internal static class QuotedFrames
{
    /// <summary>Each published mean on a problem that has runs, and Welch's test of it against the reference.</summary>
    public static Frame Tests(ExperimentAnalysis analysis) =>
        new FrameBuilder<Quotation>(analysis.Quotations.All)
            .Text("objective", row => row.Problem.Objective)
            .Int32("dimension", row => row.Source.Dimension)
            .Text("algorithm", row => row.Source.Algorithm)
            .Int64("runs", row => row.Source.Runs)
            .Double("mean", row => row.Loss is { } loss ? row.Problem.Scoring.Shown(loss) : null)
            .Double("std", row => row.Source.Deviation)
            .Text("against", _ => analysis.Reference)
            .Double("p", row => row.P)
            .Double("p_holm", row => row.CorrectedP)
            .Text("verdict", row => row.Verdict?.ToString().ToLowerInvariant())
            .Build(analysis, row => row.Problem.Step?.ToString());
}
