using Workbench.Core.Text;
using Workbench.Engine.Formulas;
using Workbench.Engine.Manifests.Yaml;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;

namespace Workbench.Engine.Manifests;

/// <summary>An objective that is written as a formula.</summary>
internal sealed record FormulaObjectiveEntry(Scalar Formula, IReadOnlyList<Scalar> Constraints, bool Maximize)
    : ObjectiveEntry
{
    public static EntryKind<ObjectiveEntry> Kind { get; } = new("formula", ["constraints", "maximize"], Read);

    public override IEnumerable<NamedObjective> Expand(Manifest manifest, Catalogue catalogue, Faults faults)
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

    private static FormulaObjectiveEntry? Read(Fields fields, Faults faults)
    {
        var formula = fields.Single("formula");
        var constraints = fields.Scalars("constraints");
        var maximize = fields.Truth("maximize") ?? false;
        return formula is null ? null : new(formula, constraints, maximize);
    }
}
