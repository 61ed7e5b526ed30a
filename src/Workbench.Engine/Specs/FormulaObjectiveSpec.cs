using Workbench.Core.Records;
using Workbench.Engine.Formulas;
using Workbench.Engine.Plugins;
using Workbench.Sdk;

namespace Workbench.Engine.Specs;

/// <summary>An objective that a manifest writes as a formula.</summary>
internal sealed record FormulaObjectiveSpec(string Formula, IReadOnlyList<string> Constraints, bool Maximize)
    : ObjectiveSpec("formula")
{
    public override int Revision => 1;

    public override (Objective Objective, IReadOnlyList<string> Files) Create(
        ProblemSpec problem,
        PluginCache plugins
    ) => (FormulaObjective.Create(Formula, Constraints, problem.RequiredBox(), Maximize), []);

    public override ObjectiveIdentity Identity() =>
        base.Identity() with
        {
            Formula = Formula,
            Constraints = Constraints,
            Maximize = Maximize,
        };

    public override IEnumerable<Setting> Definition() => [new("formula", Formula.Trim())];

    public override IReadOnlyList<string> WrittenConstraints() => Constraints;
}
