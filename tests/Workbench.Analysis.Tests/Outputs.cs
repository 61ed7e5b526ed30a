using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Warnings;

namespace Workbench.Analysis.Tests;

internal static class Outputs
{
    extension(ExperimentAnalysis analysis)
    {
        public ResultTables Tables => new(analysis);

        public Contest Final => analysis.Overall[RunOrder.Final];
        public Contest Convergence => analysis.Overall[RunOrder.Convergence];

        public IReadOnlyList<string> Warnings =>
            [.. ExperimentWarnings.Of(analysis, PrintedNames.Labels).Select(warning => warning.Text)];
    }
}
