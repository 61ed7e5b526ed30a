using Workbench.Core.Text;
using Workbench.Engine.Formulas;
using Workbench.Engine.Manifests.Yaml;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;

namespace Workbench.Engine.Definitions;

/// <summary>An objective that is written as a formula.</summary>
internal sealed record FormulaObjectiveEntry(Written Formula) : ObjectiveEntry
{
    public IReadOnlyList<Written> Constraints { get; init; } = [];

    public override IEnumerable<NamedObjective> Expand(Definition definition, Catalogue catalogue, Faults faults)
    {
        var spec = new FormulaObjectiveSpec(Formula.Text, [.. Constraints.Select(text => text.Text)], Maximize);
        return [new NamedObjective(Label ?? spec.Id, spec, PluginFile.Engine)];
    }

    /// <summary>As many variables as it names, if it names any by number.</summary>
    public override int DefaultDimension()
    {
        var highest = Constraints.Append(Formula).Max(text => FormulaObjective.HighestVariable(text.Text));
        return highest > 0 ? Math.Min(highest, Limits.Dimension) : base.DefaultDimension();
    }

    public override void ReportBuildFault(NamedObjective objective, Exception thrown, Faults faults)
    {
        if (thrown is not FormulaException mistake)
        {
            base.ReportBuildFault(objective, thrown, faults);
            return;
        }
        var text = mistake.Constraint is { } index ? Constraints[index] : Formula;
        var what = mistake.Constraint is null ? "the formula" : $"constraint {mistake.Constraint + 1}";
        int? column = text.Column > 0 ? text.Column + mistake.Column - 1 : null;
        faults.Add(text.Line, $"in {what}, at its column {mistake.Column}: {mistake.Message}", column);
    }
}
