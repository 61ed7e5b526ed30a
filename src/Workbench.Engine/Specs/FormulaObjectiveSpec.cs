using Workbench.Engine.Formulas;
using Workbench.Engine.Plugins;
using Workbench.Sdk;

namespace Workbench.Engine.Specs;

/// <summary>An objective that a manifest writes as a formula, which is in <see cref="ProblemSpec.Formulas"/>.</summary>
internal sealed record FormulaObjectiveSpec(bool Maximize) : ObjectiveSpec("formula")
{
    public override int Revision => 1;

    public override (Objective Objective, IReadOnlyList<string> Files) Create(
        ProblemSpec problem,
        PluginCache plugins
    ) => (new FormulaObjective(problem.Formulas, problem.RequiredBox(), problem.Space.NamedVariables(), Maximize), []);

    public override ObjectiveIdentity Identity() => base.Identity() with { Maximize = Maximize };
}
