using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Engine.Formulas;

namespace Workbench.Engine.Definitions;

/// <summary>An objective's formulas and their data, with the lines of the manifest that give them.</summary>
internal sealed record WrittenFormulas
{
    private const string Rows = "rows";

    public Written? Value { get; init; }
    public IReadOnlyList<Written> Constraints { get; init; } = [];
    public Located<Constant[]>? Constants { get; init; }

    /// <summary>The path of a CSV file.</summary>
    public Located<string>? Table { get; init; }

    public IEnumerable<string> Texts => Constraints.Append(Value).OfType<Written>().Select(written => written.Text);

    /// <summary>Null if the table cannot be read, which is then among the faults.</summary>
    public FormulaSet? Load(Definition definition, Faults faults)
    {
        var constants = Constants?.Value ?? [];
        if (!Texts.Any() && (Constants?.Line ?? Table?.Line) is { } line)
            faults.Add(line, "nothing uses these data; add 'constraints' that do, or remove them");
        try
        {
            return new FormulaSet
            {
                Value = Value?.Text,
                Constraints = [.. Constraints.Select(written => written.Text)],
                Constants =
                [
                    .. constants
                        .Concat(Columns(definition, constants))
                        .OrderBy(each => each.Name, StringComparer.Ordinal),
                ],
            };
        }
        catch (InputException e)
        {
            foreach (var error in e.Errors)
                faults.Add(Table!.Line, $"table: {error}");
            return null;
        }
    }

    public void Report(FormulaException mistake, Faults faults)
    {
        var text = mistake.Constraint is { } index ? Constraints[index] : Value!;
        var what = mistake.Constraint is null ? "the formula" : $"constraint {mistake.Constraint + 1}";
        int? column = text.Column > 0 ? text.Column + mistake.Column - 1 : null;
        faults.Add(text.Line, $"in {what}, at its column {mistake.Column}: {mistake.Message}", column);
    }

    // Only the columns that are used need be numbers, and only they decide results.
    private List<Constant> Columns(Definition definition, Constant[] constants)
    {
        if (Table is null)
            return [];
        var wanted = Texts.SelectMany(FormulaTokens.ListNames).Distinct().ToList();
        var table = NumberTable.Read(definition.Resolve(Table.Value), Table.Value, wanted);
        List<Constant> columns = [new(Rows, [table.RowCount], IsList: false)];
        foreach (var name in wanted)
        {
            // Unless the table has just that name, x is the point.
            var isOwn = name is "x" or "X" || Array.Exists(constants, constant => constant.Name == name);
            if (table.Column(name, inAnyCase: !isOwn) is { } values)
                columns.Add(new Constant(name, values, IsList: true));
            else if (!isOwn)
                throw new InputException(
                    Table.Value,
                    null,
                    $"has no column {Spelling.Quote(name)}; {Spelling.Mend(name, table.Names)}"
                );
        }
        return columns;
    }
}
