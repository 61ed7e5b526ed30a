using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Formulas;
using Workbench.Engine.Manifests.Keys;
using Workbench.Engine.Manifests.Yaml;
using Workbench.Sdk;
using static Workbench.Engine.Manifests.Keys.Shapes;

namespace Workbench.Engine.Manifests;

/// <summary>Reads an objective's <c>constants</c>.</summary>
internal static class ConstantReader
{
    public static Shape<Located<Constant[]>> Shape { get; } =
        new("names, each with a number or a list", MappingTo(OneOrMany(Real().Schema)), Read);

    private static Located<Constant[]>? Read(Fields fields, string key)
    {
        if (fields[key] is not Mapping mapping)
        {
            fields.Fault(key, "write each name and its value, as in { g: 9.81, w: [2, 3, 5] }");
            return null;
        }

        List<Constant> constants = [];
        foreach (var (name, node) in mapping.Entries)
        {
            var quoted = $"{key}: {Spelling.Quote(name.Text)}";
            if (!Variable.IsName(name.Text))
                fields.Faults.Add(
                    name.Line,
                    $"{quoted} is no name; use up to 40 letters, digits and _, and start with a letter"
                );
            else if (node is Sequence { SplitNumber: { } number })
                fields.Faults.Add(name.Line, $"{quoted} is unclear: {Numbers.SplitComplaint(number)}");
            else if (node is Sequence { Items: [] })
                fields.Faults.Add(name.Line, $"{quoted} is empty; give its numbers");
            else if (fields.Reals(key, node) is { } values)
                constants.Add(new Constant(name.Text, values, IsList: node is Sequence));
        }
        return new([.. constants], fields.LineOf(key));
    }
}
