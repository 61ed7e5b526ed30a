using Workbench.Core.Text;
using Workbench.Engine.Formulas;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;

namespace Workbench.Engine.Definitions;

/// <summary>An objective that is written as a formula.</summary>
internal sealed record FormulaObjectiveEntry : ObjectiveEntry
{
    public FormulaObjectiveEntry(Written formula) => Formulas = new() { Value = formula };

    public override IEnumerable<NamedObjective> Expand(Definition definition, Catalogue catalogue, Faults faults)
    {
        var spec = new FormulaObjectiveSpec(Maximize);
        return Formulas.Load(definition, faults) is { } formulas
            ? [new NamedObjective(Label ?? spec.Id, spec, PluginFile.Engine) { Formulas = formulas }]
            : [];
    }

    /// <summary>As many variables as it names, if it names any by number.</summary>
    public override int DefaultDimension()
    {
        var highest = Formulas.Texts.Max(FormulaTokens.HighestVariable);
        return highest > 0 ? Math.Min(highest, Limits.Dimension) : base.DefaultDimension();
    }
}
