using Workbench.Engine.Plugins;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;
using Workbench.Sdk.Populations;

namespace Workbench.Engine.Specs;

/// <summary>One of the functions on which <c>check</c> tries an algorithm. Its trials are never stored.</summary>
internal sealed record ProbeObjectiveSpec(Probe Probe) : ObjectiveSpec("probe")
{
    public override (Objective Objective, IReadOnlyList<string> Files) Create(
        ProblemSpec problem,
        PluginCache plugins
    ) => (new ProbeObjective(Probe, problem.Dimension), []);

    public Inspection? BeginInspection() => Probe == Probe.Populations ? new Inspection() : null;

    public ITrialObserver? NewObserver(Problem problem) =>
        Probe is Probe.Members or Probe.Plateau or Probe.Raised ? new MemberInspector(problem) : null;
}
