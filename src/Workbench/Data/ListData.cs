using Workbench.Core.Suites;

namespace Workbench.Data;

/// <summary>Checks what the user's data folder holds of each suite.</summary>
internal sealed class ListData(DataHome home)
{
    public IReadOnlyList<SuiteState> Execute() => [.. DataSuites.All.Select(suite => SuiteState.Of(suite, home))];
}
