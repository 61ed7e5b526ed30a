using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Plugins;

/// <summary>The parameters that every algorithm has, because the host carries them out.</summary>
internal sealed class HostOptions
{
    [Parameter("constraints", Summary = "how constraints are handled")]
    public ConstraintHandling Constraints { get; init; }

    [Parameter("penalty", Above = 0, Summary = "the weight of a violation under 'constraints: penalty'")]
    public double Penalty { get; init; } = TrialSettings.DefaultPenalty;

    [Parameter(
        "epsilon-end",
        Above = 0,
        Max = 1,
        When = "constraints: epsilon",
        Summary = "the share of the budget after which no violation is tolerated"
    )]
    public double EpsilonEnd { get; init; } = TrialSettings.DefaultEpsilonEnd;

    public TrialSettings SettingsOf(long seed, TrialRules rules) =>
        new((ulong)seed, rules)
        {
            Constraints = Constraints,
            Penalty = Penalty,
            EpsilonEnd = EpsilonEnd,
        };
}
