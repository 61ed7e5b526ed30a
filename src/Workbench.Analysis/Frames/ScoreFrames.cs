using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Protocols;

namespace Workbench.Analysis.Frames;

/// <summary>The table of a competition's scores.</summary>
internal static class ScoreFrames
{
    /// <summary>It has no rows unless the experiment has a protocol with a score.</summary>
    public static Frame Scores(ExperimentAnalysis analysis)
    {
        var columns = CompetitionAnalysis.Of(analysis)?.Scores ?? [];
        var rows = columns.SelectMany(column =>
            analysis.Algorithms.Zip(column.Values, (algorithm, value) => (column.Name, algorithm, value))
        );
        return new FrameBuilder<(string Score, string Algorithm, double Value)>([.. rows])
            .Text("score", row => row.Score)
            .Text("algorithm", row => row.Algorithm)
            .Double("value", row => row.Value)
            .Build();
    }
}
